package org.pumpbench.io;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.pumpbench.api.Finding;
import org.pumpbench.model.file.FileProblem;

/** Turns the bytes of a text file into text. */
final class TextDecoding {
    private TextDecoding() {}

    /** Goes by the byte-order mark, then tries UTF-16 and UTF-8. Anything else is Windows-1252, with a warning. */
    static String decode(String file, byte[] bytes, Consumer<Finding> findings) throws FileProblem {
        String text;
        try {
            text = unicode(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUnicode) {
            text = new String(bytes, Charset.forName("windows-1252"));
            findings.accept(Finding.warning(
                    file + " is not Unicode and was read as Windows-1252. If names look wrong, save it as UTF-8."));
        }
        if (text.chars().anyMatch(letter -> letter < '\t' || letter > '\r' && letter < 0x1A)) {
            throw new FileProblem(file, 0, "this is not a text file; save the curves as CSV");
        }
        return text.replace("\uFEFF", "").replace("\u001A", "");
    }

    private static Charset unicode(byte[] bytes) {
        if (bytes.length < 4) {
            return StandardCharsets.UTF_8;
        }
        if (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE || bytes[0] != 0 && bytes[1] == 0) {
            return bytes[2] == 0 && bytes[3] == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        if (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF || bytes[0] == 0) {
            return bytes[1] == 0 ? Charset.forName("UTF-32BE") : StandardCharsets.UTF_16BE;
        }
        return StandardCharsets.UTF_8;
    }
}

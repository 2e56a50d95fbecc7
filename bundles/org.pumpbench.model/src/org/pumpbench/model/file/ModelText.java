package org.pumpbench.model.file;

import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.xml.sax.InputSource;

/** What editors and version control do to the text of a model. */
final class ModelText {
    private static final Pattern CONFLICT = Pattern.compile("(<{7}|>{7}|\\|{7})( .*)?|={7}");

    private ModelText() {}

    /** An editor that saves as UTF-16 leaves the first line saying UTF-8, so the byte-order mark counts. Blank lines may come first. */
    static InputSource source(byte[] bytes) {
        return isUtf16(bytes)
                ? new InputSource(new StringReader(withoutLead(new String(bytes, StandardCharsets.UTF_16))))
                : bytes.length > 0 && Character.isWhitespace(bytes[0])
                        ? new InputSource(
                                new ByteArrayInputStream(withoutLead(new String(bytes, StandardCharsets.ISO_8859_1))
                                        .getBytes(StandardCharsets.ISO_8859_1)))
                        : new InputSource(new ByteArrayInputStream(bytes));
    }

    /** For a file that could not be read: throws the cause in plain words, if it is a usual one. */
    static void diagnose(String name, byte[] bytes) throws FileProblem {
        String text = new String(bytes, isUtf16(bytes) ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        if (!text.contains("<" + PumpFile.ROOT)) {
            return;
        }
        List<String> lines = text.lines().toList();
        for (int index = 0; index < lines.size(); index++) {
            if (CONFLICT.matcher(lines.get(index).strip()).matches()) {
                throw new FileProblem(
                        name,
                        index + 1,
                        "a merge is not resolved here. Keep one of the two versions between <<<<<<< and "
                                + ">>>>>>>, and delete the lines with those marks");
            }
        }
        if (!isUtf16(bytes)
                && lines.get(0).matches("(?i)(?!.*encoding).*|.*utf-8.*")
                && StandardCharsets.UTF_8
                        .newDecoder()
                        .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), true)
                        .isError()) {
            throw new FileProblem(
                    name,
                    (int) text.substring(0, text.indexOf('\uFFFD') + 1).lines().count(),
                    "the file was saved in another encoding than UTF-8, such as Windows' ANSI. Open it in a text editor, and save it as UTF-8");
        }
    }

    /** The declaration must come first, so it changes places with the blank lines, and all others keep their numbers. */
    private static String withoutLead(String text) {
        return text.replaceFirst("^(\\s+)(<\\?xml[^>]*>)", "$2$1");
    }

    private static boolean isUtf16(byte[] bytes) {
        return bytes.length > 1
                && (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE
                        || bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF);
    }
}

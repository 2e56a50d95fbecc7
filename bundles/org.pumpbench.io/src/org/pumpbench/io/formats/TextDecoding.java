package org.pumpbench.io.formats;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.pumpbench.api.Finding;
import org.pumpbench.io.options.ImportOptions;
import org.pumpbench.io.table.Heading;
import org.pumpbench.model.file.FileProblem;

/** Turns the bytes of a text file into text. */
public final class TextDecoding {
    /** Western European, Central European and Cyrillic Windows; then the old code pages of DOS and the Mac. */
    private static final List<String> CODE_PAGES =
            List.of("windows-1252", "windows-1250", "windows-1251", "ISO-8859-2", "IBM850", "x-MacRoman");

    private static final int HEAD = 8192;

    private TextDecoding() {}

    /** The text of a whole file. */
    public static String decode(String file, byte[] bytes, ImportOptions options, Consumer<Finding> findings)
            throws FileProblem {
        return clean(file, new String(bytes, charset(file, bytes, true, options, findings)));
    }

    /**
     * Goes by the byte-order mark, then tries UTF-16 and UTF-8. For anything else it takes, with a warning, the code page
     * in which most words of the header are understood.
     *
     * @param whole whether the bytes are the whole file, rather than its start
     */
    public static Charset charset(
            String file, byte[] bytes, boolean whole, ImportOptions options, Consumer<Finding> findings)
            throws FileProblem {
        Optional<String> named = options.find(ImportOptions.ENCODING);
        if (named.isPresent()) {
            try {
                return Charset.forName(named.get());
            } catch (IllegalArgumentException unknown) {
                throw new FileProblem(
                        "--encoding: \"" + named.get() + "\" is not known; use a name such as windows-1250 or UTF-8");
            }
        }
        Charset unicode = unicode(bytes);
        if (!unicode.newDecoder()
                .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), whole)
                .isError()) {
            return unicode;
        }
        Charset best = CODE_PAGES.stream()
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .max(Comparator.comparingInt(
                        page -> understood(new String(bytes, 0, Math.min(HEAD, bytes.length), page))))
                .orElseThrow();
        findings.accept(Finding.warning(file + " is not Unicode and was read as " + best
                + ". If names look wrong, give its encoding or save it as UTF-8."));
        return best;
    }

    /** Refuses what is not text, and drops the marks that only programs read. */
    public static String clean(String file, String text) throws FileProblem {
        if (text.chars().anyMatch(letter -> letter < '\t' || letter > '\r' && letter < 0x1A)) {
            throw new FileProblem(file, 0, "this is not a text file; save it as CSV or xlsx");
        }
        return text.replace("\uFEFF", "").replace("\u001A", "");
    }

    private static int understood(String head) {
        return Stream.of(head.split("[\\r\\n\\t;,|\"]"))
                .flatMap(cell -> Heading.parse(cell).stream())
                .mapToInt(heading ->
                        heading.unit().isEmpty() || heading.knownUnit().isPresent() ? 2 : 1)
                .sum();
    }

    private static Charset unicode(byte[] bytes) {
        if (bytes.length < 4) {
            return StandardCharsets.UTF_8;
        }
        if (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE || bytes[0] != 0 && bytes[1] == 0) {
            return bytes[2] == 0 && bytes[3] == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        if (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF || bytes[0] == 0) {
            return bytes[1] == 0 && bytes[0] == 0 ? Charset.forName("UTF-32BE") : StandardCharsets.UTF_16BE;
        }
        return StandardCharsets.UTF_8;
    }
}

package org.pumpbench.io.words;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.Finding;
import org.pumpbench.api.UserFolder;

/** The lists of words that come with the product, and those in the user's folder. */
public final class Words {
    private static final int LONGEST_PHRASE = 5;
    private static final Pattern MARKS = Pattern.compile("\\p{M}");
    private static final Pattern BREAKS = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern IN_UNITS = Pattern.compile("[\\s^.·*_()]");
    private static final Pattern CAMEL = Pattern.compile("(?<=\\p{Ll}{3})(?=\\p{Lu})");
    private static final Pattern UNSPACED =
            Pattern.compile("[\\p{IsHan}\\p{IsKatakana}\\p{IsHiragana}\\p{IsHangul}ー]+");
    private static final Map<String, Phrase> KEYS = new HashMap<>();

    static {
        Stream.of(Role.values())
                .forEach(role -> KEYS.put(plain(role.name()), new Phrase("", List.of(role), List.of())));
        Stream.of(Sense.values())
                .forEach(sense -> KEYS.put(plain(sense.name()), new Phrase("", List.of(), List.of(sense))));
    }

    private static volatile Words current = new Words(userFiles());

    private final Map<Path, Long> files;
    private final Map<String, Phrase> phrases = new HashMap<>();
    private final Map<String, Set<String>> unitParts = new HashMap<>();
    private final Map<String, Set<String>> hints = new HashMap<>();
    private final List<String> faults = new ArrayList<>();

    private Words(Map<Path, Long> files) {
        this.files = files;
        shipped("index").lines().forEach(language -> add(language, shipped(language + ".txt")));
        for (Path file : files.keySet()) {
            try {
                add(file.toString(), Files.readString(file));
            } catch (IOException failure) {
                faults.add(file + " cannot be read as UTF-8, so its words are not used.");
            }
        }
    }

    /** Reads the user's words again if they have changed, and returns what is wrong with them. */
    public static List<Finding> refresh() {
        Map<Path, Long> now = userFiles();
        if (!now.equals(current.files)) {
            current = new Words(now);
        }
        return current.faults.stream().map(Finding::warning).toList();
    }

    /** In lower case, without accents or punctuation. */
    public static String plain(String text) {
        return BREAKS.matcher(folded(text)).replaceAll(" ").strip();
    }

    /** With a space before each capital that starts a further word, as in "FlowRate". */
    public static String spaced(String text) {
        return CAMEL.matcher(text).replaceAll(" ");
    }

    /** A text as its longest known phrases, and the words between them. */
    public static List<Phrase> in(String text) {
        Words words = current;
        List<String> parts = Stream.of(
                        UNSPACED.matcher(plain(spaced(text))).replaceAll(" $0 ").split(" "))
                .filter(word -> !word.isEmpty())
                .flatMap(word -> words.parted(word).stream())
                .toList();
        List<Phrase> found = new ArrayList<>();
        int length;
        for (int from = 0; from < parts.size(); from += length) {
            length = Math.min(LONGEST_PHRASE, parts.size() - from);
            while (length > 1 && !words.phrases.containsKey(String.join(" ", parts.subList(from, from + length)))) {
                length--;
            }
            String phrase = String.join(" ", parts.subList(from, from + length));
            found.add(words.phrases.getOrDefault(phrase, new Phrase(phrase, List.of(), List.of())));
        }
        return found;
    }

    /** Whether a text has a word of this sense. */
    public static boolean has(String text, Sense sense) {
        return in(text).stream().anyMatch(phrase -> phrase.senses().contains(sense));
    }

    /** The roles of a long word that is one letter off. */
    public static List<Role> near(String text) {
        String word = plain(text);
        return word.length() < 7
                ? List.of()
                : current.phrases.values().stream()
                        .filter(known -> known.text().length() >= 7
                                && known.roles().stream().anyMatch(role -> !role.isOfAnExport())
                                && isNear(known.text(), word))
                        .map(Phrase::roles)
                        .findFirst()
                        .orElse(List.of());
    }

    static Set<String> hints(Hint hint) {
        return current.hints.getOrDefault(key(hint), Set.of());
    }

    private static String key(Hint hint) {
        return "any." + hint.name().toLowerCase(Locale.ROOT);
    }

    /** The keys of the parts of units that are spelt so. */
    static Set<String> unitPart(String spelling) {
        return current.unitParts.getOrDefault(spelling, Set.of());
    }

    static String plainUnit(String text) {
        return IN_UNITS.matcher(folded(text)).replaceAll("").replace('−', '-').replace('⁄', '/');
    }

    static boolean isUnspaced(String text) {
        return UNSPACED.matcher(text).matches();
    }

    private static String folded(String text) {
        return MARKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT))
                .replaceAll("")
                .replace('ł', 'l')
                .replace('ı', 'i')
                .replace("ß", "ss");
    }

    /** A compound as its known words: of any number in a script without spaces, and otherwise of two. */
    private List<String> parted(String word) {
        boolean unspaced = isUnspaced(word);
        int least = unspaced ? 1 : 3;
        for (int cut = word.length() - least; cut >= least && !phrases.containsKey(word); cut--) {
            String first = word.substring(0, cut);
            String second = word.substring(cut);
            String stem = phrases.containsKey(first) ? first : first.replaceFirst("[sn]$", "");
            if (phrases.containsKey(stem) && (unspaced || phrases.containsKey(second))) {
                return Stream.concat(Stream.of(stem), parted(second).stream()).toList();
            }
        }
        return IntStream.range(1, unspaced && !phrases.containsKey(word) ? word.length() : 0)
                .filter(cut -> phrases.containsKey(word.substring(cut)))
                .mapToObj(cut -> List.of(word.substring(0, cut), word.substring(cut)))
                .findFirst()
                .orElse(List.of(word));
    }

    private void add(String file, String text) {
        List<String> lines = text.replace("\uFEFF", "").lines().toList();
        for (int index = 0; index < lines.size(); index++) {
            String[] sides = lines.get(index).split("=", 2);
            String key = sides[0].strip();
            Phrase meaning = KEYS.get(plain(key));
            if (key.startsWith("#") || lines.get(index).isBlank()) {
                continue;
            } else if (sides.length == 2 && meaning != null) {
                Stream.of(sides[1].split(","))
                        .map(Words::plain)
                        .filter(word -> !word.isEmpty())
                        .forEach(word ->
                                phrases.merge(word, new Phrase(word, meaning.roles(), meaning.senses()), Phrase::plus));
            } else if (sides.length == 2
                    && key.startsWith("unit.")
                    && UnitGrammar.isPart(key.substring("unit.".length()))) {
                Stream.of(sides[1].split(","))
                        .forEach(word -> unitParts
                                .computeIfAbsent(plainUnit(word), absent -> new TreeSet<>())
                                .add(key.substring("unit.".length())));
            } else if (sides.length == 2
                    && Stream.of(Hint.values()).map(Words::key).anyMatch(key::equals)) {
                Stream.of(sides[1].split(","))
                        .map(Words::plain)
                        .filter(word -> !word.isEmpty())
                        .forEach(hints.computeIfAbsent(key, absent -> new TreeSet<>())::add);
            } else {
                faults.add(
                        "%s, line %d: \"%s\" is no known key, so the line is not used. Write, for instance, \"flow = my word, another\"."
                                .formatted(file, index + 1, key));
            }
        }
    }

    private static String shipped(String name) {
        try (InputStream stream = Words.class.getResourceAsStream("languages/" + name)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }

    private static Map<Path, Long> userFiles() {
        File[] files = UserFolder.named("words").toFile().listFiles((folder, name) -> name.endsWith(".txt"));
        Map<Path, Long> stamps = new TreeMap<>();
        Stream.of(files == null ? new File[0] : files)
                .forEach(file -> stamps.put(file.toPath(), file.lastModified() + file.length()));
        return stamps;
    }

    private static boolean isNear(String one, String other) {
        int start = Arrays.mismatch(one.toCharArray(), other.toCharArray());
        int end = Arrays.mismatch(
                new StringBuilder(one).reverse().toString().toCharArray(),
                new StringBuilder(other).reverse().toString().toCharArray());
        return Math.abs(one.length() - other.length()) <= 1
                && start + end >= Math.max(one.length(), other.length()) - 1;
    }
}

package org.pumpbench.pump.losses;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.UserFiles;
import org.pumpbench.api.UserFolder;
import org.pumpbench.units.Numbers;

/** A fitted loss model as a file of "key = value" lines, and the user's folder of them. */
public final class LossFile {
    private static final String ENDING = ".loss";

    private LossFile() {}

    /** The file of the user's model with this id. */
    public static Path location(String id) {
        return folder().resolve(id + ENDING);
    }

    /** Whether another model is saved under its id. */
    public static boolean differs(LossModel model) {
        try {
            return Files.exists(location(model.id()))
                    && !Arrays.equals(Files.readAllBytes(location(model.id())), bytes(model));
        } catch (IOException unreadable) {
            return true;
        }
    }

    /** Saves a model whole or not at all. */
    public static void write(LossModel model) throws AnalysisException {
        if (differs(model) || !Files.exists(location(model.id()))) {
            UserFiles.write(location(model.id()), bytes(model));
        }
    }

    private static byte[] bytes(LossModel model) {
        StringBuilder text =
                new StringBuilder("# A PumpBench loss model, written by \"pumpbench predict-fit\".\nformat = 1\n");
        BiConsumer<String, Double> line = (key, value) ->
                text.append(key).append(" = ").append(Numbers.rounded(value, 6)).append('\n');
        line.accept("band", model.band());
        Stream.of(Constant.values())
                .forEach(
                        constant -> line.accept(key(constant), model.constants().get(constant)));
        new TreeMap<>(model.known().ranges()).forEach((trait, range) -> {
            line.accept("least_" + key(trait), range.least());
            line.accept("most_" + key(trait), range.most());
        });
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    static Path folder() {
        return UserFolder.named("losses");
    }

    static List<String> saved() {
        String[] names = folder().toFile().list((folder, name) -> name.endsWith(ENDING));
        return Stream.of(names == null ? new String[0] : names)
                .sorted()
                .map(name -> name.substring(0, name.length() - ENDING.length()))
                .toList();
    }

    static Constants shipped() {
        try (InputStream stream = LossFile.class.getResourceAsStream("standard" + ENDING)) {
            return constants("standard" + ENDING, lines(new String(stream.readAllBytes(), StandardCharsets.UTF_8)));
        } catch (IOException | AnalysisException damaged) {
            throw new IllegalStateException(damaged);
        }
    }

    static LossModel read(String id) throws AnalysisException {
        String file = location(id).toString();
        try {
            Properties lines = lines(Files.readString(location(id)));
            if (number(file, lines, "format") != 1) {
                throw damaged(file, "its format needs a newer release");
            }
            Map<Trait, Known.Range> ranges = new EnumMap<>(Trait.class);
            for (Trait trait : Trait.values()) {
                ranges.put(
                        trait,
                        new Known.Range(
                                number(file, lines, "least_" + key(trait)), number(file, lines, "most_" + key(trait))));
            }
            return new LossModel(
                    id, constants(file, lines), number(file, lines, "band"), new Known(ranges), Optional.empty());
        } catch (IOException failure) {
            throw damaged(file, "it cannot be read (" + failure + ")");
        }
    }

    private static Properties lines(String text) throws IOException {
        Properties lines = new Properties();
        lines.load(new StringReader(text.replace("\\", "\\\\")));
        return lines;
    }

    private static Constants constants(String file, Properties lines) throws AnalysisException {
        double[] values = new double[Constant.values().length];
        for (Constant constant : Constant.values()) {
            values[constant.ordinal()] = number(file, lines, key(constant));
        }
        return Constants.of(constant -> values[constant.ordinal()]);
    }

    private static double number(String file, Properties lines, String key) throws AnalysisException {
        try {
            double value = Numbers.parse(lines.getProperty(key, "").strip(), '.');
            if (value < 0) {
                throw damaged(file, key + " must not be negative");
            }
            return value;
        } catch (NumberFormatException bad) {
            throw damaged(file, key + ": " + bad.getMessage());
        }
    }

    private static String key(Enum<?> name) {
        return name.name().toLowerCase(Locale.ROOT);
    }

    private static AnalysisException damaged(String file, String cause) {
        return new AnalysisException(
                AnalysisException.Kind.BAD_INPUT, file + ": " + cause + ". Make the model again with predict-fit.");
    }
}

package org.pumpbench.trimming.laws;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Properties;
import java.util.UUID;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Contribution;
import org.pumpbench.api.UserFolder;
import org.pumpbench.trimming.TrimmingLaw;
import org.pumpbench.units.Numbers;

/** A fitted law as a file of "key = value" lines, and the user's folder of them. */
public final class LawFile {
    private static final String ENDING = ".law";
    private static final int FORMAT = 1;
    private static final List<String> KEYS = List.of(
            "format",
            "flowExponent",
            "headExponent",
            "inlet",
            "widening",
            "narrow",
            "shutOffPower",
            "pumps",
            "curves",
            "error",
            "band",
            "leastFlowNumber",
            "mostFlowNumber",
            "deepestTrim");

    private LawFile() {}

    static FittedLaw shipped() {
        try (InputStream stream = LawFile.class.getResourceAsStream("fitted" + ENDING)) {
            return parse("fitted" + ENDING, new String(stream.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException | AnalysisException damaged) {
            throw new IllegalStateException(damaged);
        }
    }

    /** The file of the user's law with this id. */
    public static Path location(String id) {
        return UserFolder.named("laws").resolve(id + ENDING);
    }

    /** The user's laws. Each is read when it is used, so that a damaged one spoils only itself. */
    static List<Contribution<TrimmingLaw>> saved() {
        String[] names = UserFolder.named("laws").toFile().list((folder, name) -> name.endsWith(ENDING));
        return Stream.of(names == null ? new String[0] : names)
                .sorted()
                .map(name -> name.substring(0, name.length() - ENDING.length()))
                .map(id -> Contribution.<TrimmingLaw>of(
                        id, id, () -> (basis, request) -> read(location(id)).prepare(basis, request)))
                .toList();
    }

    /** Saves a law whole or not at all. */
    public static void write(FittedLaw law, Path file) throws IOException {
        Coefficients c = law.coefficients();
        Evidence e = law.evidence();
        double[] values = {
            FORMAT,
            c.flowExponent(),
            c.headExponent(),
            c.inlet(),
            c.widening(),
            c.narrow(),
            c.shutOffPower(),
            e.pumps(),
            e.curves(),
            e.error(),
            e.band(),
            e.leastFlowNumber(),
            e.mostFlowNumber(),
            e.deepestTrim()
        };
        StringBuilder text = new StringBuilder("# A PumpBench trimming law, written by \"pumpbench trim-fit\".\n");
        for (int i = 0; i < values.length; i++) {
            text.append(KEYS.get(i))
                    .append(" = ")
                    .append(Numbers.rounded(values[i], 5))
                    .append('\n');
        }
        Files.createDirectories(file.getParent());
        Path temporary = Files.writeString(file.resolveSibling(UUID.randomUUID() + ".tmp"), text);
        Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
    }

    static FittedLaw read(Path file) throws AnalysisException {
        try {
            return parse(file.toString(), Files.readString(file));
        } catch (IOException failure) {
            throw damaged(file.toString(), "it cannot be read (" + failure + ")");
        }
    }

    private static FittedLaw parse(String file, String text) throws AnalysisException, IOException {
        Properties lines = new Properties();
        lines.load(new StringReader(text.replace("\\", "\\\\")));
        double[] v = new double[KEYS.size()];
        for (int i = 0; i < v.length; i++) {
            try {
                v[i] = Numbers.parse(lines.getProperty(KEYS.get(i), ""), '.');
            } catch (NumberFormatException bad) {
                throw damaged(file, KEYS.get(i) + ": " + bad.getMessage());
            }
            if (v[0] != FORMAT) {
                throw damaged(file, "it has format " + Numbers.rounded(v[0], 4) + ", which needs a newer release");
            }
        }
        return new FittedLaw(
                new Coefficients(v[1], v[2], v[3], v[4], v[5], v[6]),
                new Evidence((int) v[7], (int) v[8], v[9], v[10], v[11], v[12], v[13]));
    }

    private static AnalysisException damaged(String file, String cause) {
        return new AnalysisException(
                AnalysisException.Kind.BAD_INPUT, file + ": " + cause + ". Make the law again with trim-fit.");
    }
}

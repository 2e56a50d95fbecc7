package org.pumpbench.trimming.laws;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Contribution;
import org.pumpbench.api.UserFiles;
import org.pumpbench.api.UserFolder;
import org.pumpbench.trimming.TrimmingLaw;
import org.pumpbench.trimming.learning.Exponents;
import org.pumpbench.trimming.learning.PowerRule;
import org.pumpbench.trimming.learning.Prior;
import org.pumpbench.trimming.learning.Scatter;
import org.pumpbench.trimming.learning.Spread;
import org.pumpbench.units.Numbers;

/** A fitted law as a file of "key = value" lines, and the user's folder of them. */
public final class LawFile {
    private static final String ENDING = ".law";
    private static final List<String> FORMAT_1 = List.of(
            "flowExponent headExponent inlet widening narrow shutOffPower pumps curves error band leastFlowNumber mostFlowNumber deepestTrim"
                    .split(" "));
    private static final List<String> FORMAT_2 = List.of(
            ("flowExponent headExponent seriesFlow seriesCross seriesHead pumpFlow pumpCross pumpHead wanderFlow wanderCross wanderHead bend "
                            + "shutOffPower powerSpread efficiencySpread series pumps curves error leastFlowNumber mostFlowNumber deepestTrim")
                    .split(" "));

    private LawFile() {}

    static Prior shipped() {
        try (InputStream stream = LawFile.class.getResourceAsStream("fitted" + ENDING)) {
            return ((FittedLaw) parse("fitted" + ENDING, new String(stream.readAllBytes(), StandardCharsets.UTF_8)))
                    .prior();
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
    public static void write(Prior law, Path file) throws AnalysisException {
        Scatter scatter = law.scatter();
        Prior.Extent extent = law.extent();
        double[] values = Stream.of(
                        DoubleStream.of(law.mean().flow(), law.mean().head()),
                        Stream.of(law.series(), scatter.pumps(), scatter.wander())
                                .flatMapToDouble(
                                        spread -> DoubleStream.of(spread.flow(), spread.cross(), spread.head())),
                        DoubleStream.of(
                                scatter.bend(),
                                law.power().shutOff(),
                                law.power().powerSpread(),
                                law.power().efficiencySpread()),
                        DoubleStream.of(extent.series(), extent.pumps(), extent.curves(), extent.error()),
                        DoubleStream.of(extent.leastFlowNumber(), extent.mostFlowNumber(), extent.deepestTrim()))
                .flatMapToDouble(part -> part)
                .toArray();
        StringBuilder text =
                new StringBuilder("# A PumpBench trimming law, written by \"pumpbench trim-fit\".\nformat = 2\n");
        for (int i = 0; i < values.length; i++) {
            text.append(FORMAT_2.get(i))
                    .append(" = ")
                    .append(Numbers.rounded(values[i], 5))
                    .append('\n');
        }
        UserFiles.write(file, text.toString().getBytes(StandardCharsets.UTF_8));
    }

    static TrimmingLaw read(Path file) throws AnalysisException {
        try {
            return parse(file.toString(), Files.readString(file));
        } catch (IOException failure) {
            throw damaged(file.toString(), "it cannot be read (" + failure + ")");
        }
    }

    private static TrimmingLaw parse(String file, String text) throws AnalysisException, IOException {
        Properties lines = new Properties();
        lines.load(new StringReader(text.replace("\\", "\\\\")));
        double format = numbers(file, lines, List.of("format"))[0];
        if (format == 1) {
            double[] v = numbers(file, lines, FORMAT_1);
            return new Format1Law(
                    new Coefficients(v[0], v[1], v[2], v[3], v[4], v[5]),
                    new Evidence((int) v[6], (int) v[7], v[8], v[9], v[10], v[11], v[12]));
        }
        if (format != 2) {
            throw damaged(file, "it has format " + Numbers.rounded(format, 4) + ", which needs a newer release");
        }
        double[] v = numbers(file, lines, FORMAT_2);
        for (int i = 0; i < v.length; i++) {
            if (v[i] < 0 && !FORMAT_2.get(i).endsWith("Cross")) {
                throw damaged(file, FORMAT_2.get(i) + " must not be negative");
            }
        }
        return new FittedLaw(new Prior(
                new Exponents(v[0], v[1]),
                new Spread(v[2], v[3], v[4]),
                new Scatter(new Spread(v[5], v[6], v[7]), new Spread(v[8], v[9], v[10]), v[11]),
                new PowerRule(v[12], v[13], v[14]),
                new Prior.Extent((int) v[15], (int) v[16], (int) v[17], v[18], v[19], v[20], v[21])));
    }

    private static double[] numbers(String file, Properties lines, List<String> keys) throws AnalysisException {
        double[] numbers = new double[keys.size()];
        for (int i = 0; i < numbers.length; i++) {
            try {
                numbers[i] = Numbers.parse(lines.getProperty(keys.get(i), ""), '.');
            } catch (NumberFormatException bad) {
                throw damaged(file, keys.get(i) + ": " + bad.getMessage());
            }
        }
        return numbers;
    }

    private static AnalysisException damaged(String file, String cause) {
        return new AnalysisException(
                AnalysisException.Kind.BAD_INPUT, file + ": " + cause + ". Make the law again with trim-fit.");
    }
}

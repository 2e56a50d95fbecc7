package org.pumpbench.io.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.pumpbench.api.Analysis;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Contribution;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Series;
import org.pumpbench.api.Value;
import org.pumpbench.api.host.AnalysisEntry;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** On a² + b², which has no result for a above 8, warns above 6, and whose whole part is a second output. */
class SweepTest {
    private static final Input<Double> A =
            Input.number("a", "A", Measure.LENGTH).byDefault(0.0);
    private static final Input<Double> B =
            Input.number("b", "B", Measure.LENGTH).byDefault(0.003);
    private static final Input<Integer> N = Input.integer("n", "N").byDefault(1);
    private static final AnalysisEntry ENTRY =
            new AnalysisEntry(Contribution.<Analysis>of("radius", "Radius", Radius::new));

    private static final class Radius implements Analysis {
        @Override
        public List<Input<?>> inputs() {
            return List.of(A, B, N);
        }

        @Override
        public Result run(Request request) throws AnalysisException {
            if (request.get(A) > 0.008) {
                throw AnalysisException.noSolution("Too long.");
            }
            double radius = request.get(N) * Math.hypot(request.get(A), request.get(B));
            return Result.builder()
                    .add(Value.number("r", "R", Measure.LENGTH, radius).headline())
                    .add(Value.number("whole", "Whole", Measure.NUMBER, Math.floor(1000 * radius)))
                    .add(request.get(A) > 0.006 ? Finding.warning("=Long.") : Finding.info("Fine."))
                    .build();
        }
    }

    private static Steps steps(Input<?> input, String from, String to, String count) throws AnalysisException {
        return Steps.parse(input, from, to, count, UnitSystem.METRIC);
    }

    private static Samples sweep(Steps... varied) throws AnalysisException {
        return new Sweep(ENTRY, Request.of(List.of(), Map.of()), List.of(varied)).run(() -> false);
    }

    private static GoalSeek seek(Samples samples, int output, String goal) throws AnalysisException {
        return new GoalSeek(samples, samples.outputs().get(output), goal, () -> false);
    }

    @Test
    void theCsvHasEveryRunWithItsDoubts() throws AnalysisException {
        Samples samples = sweep(steps(A, "0", "12", "4"));
        assertEquals(
                "A (mm),R (mm),Warnings\n0,3,\n4,5,\n8,8.544003745,'=Long.\n12,,Too long.\n",
                new String(samples.csv(samples.mainOutputs()), StandardCharsets.UTF_8));
    }

    @Test
    void theContoursOfARadiusAreCircles() throws AnalysisException {
        Samples samples = sweep(steps(A, "0", "10", "41"), steps(B, "0", "10", "41"));
        List<Series> contours = samples.plot(samples.outputs().get(0), List.of()).panels().get(0).series().stream()
                .filter(series -> !series.tag().isEmpty())
                .toList();
        assertTrue(contours.size() > 5);
        for (Series line : contours) {
            for (int i = 0; i < line.size(); i++) {
                assertEquals(Double.parseDouble(line.tag()), 1000 * Math.hypot(line.x(i), line.y(i)), 0.01);
            }
        }
    }

    @Test
    void everySolutionIsFoundEvenBesideAGap() throws AnalysisException {
        List<Double> both = seek(sweep(steps(A, "-7", "7", "6")), 0, "5").solutions();
        assertEquals(2, both.size());
        assertEquals(-0.004, both.get(0), 1e-12);
        assertEquals(0.004, both.get(1), 1e-12);
        assertEquals(
                Math.sqrt(55) / 1000,
                seek(sweep(steps(A, "0", "12", "3")), 0, "0.8 cm").solutions().get(0),
                1e-12);
        assertEquals(
                List.of(7.0), seek(sweep(steps(N, "1", "100", "3")), 0, "21").solutions());
    }

    @Test
    void aJumpIsNoSolution() throws AnalysisException {
        Samples samples = sweep(steps(A, "0", "6", "5"));
        assertEquals(List.of(), seek(samples, 1, "4.5").solutions());
        assertTrue(seek(samples, 1, "4.5").whyNone().contains("jumps past that at A 4 mm"));
        assertTrue(seek(samples, 0, "20").whyNone().contains("from 3 mm to 6.708 mm"));
    }

    @Test
    void itCanBeCancelled() throws AnalysisException {
        Sweep sweep = new Sweep(ENTRY, Request.of(List.of(), Map.of()), List.of(steps(A, "0", "5", "1000")));
        assertThrows(CancellationException.class, () -> sweep.run(() -> sweep.progress() > 0.1));
        assertTrue(sweep.progress() < 0.5);
    }

    @Test
    void badRangesAreRefused() {
        assertTrue(assertThrows(AnalysisException.class, () -> steps(A, "1", "1", ""))
                .getMessage()
                .contains("two different ends"));
        assertTrue(assertThrows(AnalysisException.class, () -> steps(A, "1", "2", "1"))
                .getMessage()
                .contains("from 2 to"));
        assertTrue(assertThrows(AnalysisException.class, () -> sweep(steps(A, "9", "10", "")))
                .getMessage()
                .contains("Too long"));
    }
}

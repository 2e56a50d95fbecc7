package org.pumpbench.trimming.learning;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.trimming.TrimBasis;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;

/** Where a prediction reaches beyond what it has learned from, and what to measure then. */
record Doubts(Lessons lessons, Request request) {
    /** A cut of more than this share below the smallest known diameter is deep. */
    private static final double DEEP = 0.15;

    /** So far beyond the φ of the pumps that were seen, as a factor, a pump still counts as among them. */
    private static final double NEAR = 1.2;

    /** In standard deviations. */
    private static final double SURPRISING = 2.5;

    private static final String MEASURE = "Cut in steps, and measure flow and head near the duty after each";

    List<Finding> at(double ratio, Optional<AfterTest> test) {
        List<Finding> doubts = new ArrayList<>();
        TrimBasis basis = lessons.basis();
        MachineData machine = basis.machine();
        double diameter = ratio * basis.diameter();
        double smallest = basis.known().get(basis.known().size() - 1).diameter().orElseThrow();
        if (basis.known().size() == 1) {
            ofKind(doubts);
        } else if (diameter < smallest * (1 - 1e-9) && !lessons.testedDiameter().equals(Optional.of(smallest))) {
            doubts.add(Finding.warning(
                    "%s is below the smallest known diameter of %s, so its curves are extrapolated. Ask the maker whether the impeller may be cut that far."
                            .formatted(length(diameter), length(smallest))));
        }
        double nearest = Math.min(smallest, lessons.testedDiameter().orElse(smallest));
        double deepest = lessons.prior().extent().deepestTrim();
        if (diameter < nearest * (1 - DEEP) || diameter < nearest && 1 - ratio > deepest) {
            doubts.add(Finding.warning(
                    "This is a deep cut, %s below the nearest known diameter of %s%s. %s, first at about %s."
                            .formatted(
                                    request.format(Measure.FRACTION, 1 - diameter / nearest),
                                    length(nearest),
                                    1 - ratio > deepest
                                            ? ", and beyond the " + request.format(Measure.FRACTION, deepest)
                                                    + " that the law was fitted on"
                                            : "",
                                    MEASURE,
                                    length(Math.ceil(500 * (nearest + diameter)) / 1000))));
        }
        long idle = machine.sisters().size() - lessons.sisterPumps();
        if (idle > 0) {
            doubts.add(Finding.warning(
                    "Nothing is learned from %d of the %d sister pumps: each needs catalogue or measured curves of two diameters at one speed."
                            .formatted(idle, machine.sisters().size())));
        } else if (machine.sisters().isEmpty() && basis.known().size() == 1) {
            machine.series()
                    .ifPresent(series -> doubts.add(Finding.info("No other pump of this model is of the series "
                            + series + ", so there is no sister to learn from.")));
        }
        test.filter(known -> known.deviations() > SURPRISING)
                .ifPresent(known -> doubts.add(Finding.warning(
                        "The tested head is far from the expected %s. Check the gauges, the speed and the diameter, and test a second point before you cut."
                                .formatted(request.format(
                                        Measure.HEAD, known.site().head())))));
        return doubts;
    }

    private void ofKind(List<Finding> doubts) {
        MachineData machine = lessons.basis().machine();
        Prior.Extent extent = lessons.prior().extent();
        Shape shape = lessons.shape();
        if (shape.stages() != machine.stages()) {
            doubts.add(shape.noteOnStages(machine));
        }
        DoubleSummaryStatistics seen = DoubleStream.concat(
                        DoubleStream.of(extent.leastFlowNumber(), extent.mostFlowNumber()),
                        lessons.sisters().stream().mapToDouble(Family::flowNumber))
                .summaryStatistics();
        boolean wide = shape.flowNumber() > NEAR * seen.getMax();
        if (machine.isFan()) {
            doubts.add(
                    Finding.warning(
                            "The law was fitted on pumps and is untried on fans, so its band does not hold. Add the curve of a second diameter."));
        } else if (wide || shape.flowNumber() < seen.getMin() / NEAR) {
            doubts.add(Finding.warning(
                    "This pump is unlike any that the law was fitted on: its flow number φ is %s, %s their %s, so the error may exceed the band. %s."
                            .formatted(
                                    Numbers.rounded(shape.flowNumber(), 2),
                                    wide ? "above" : "below",
                                    Numbers.rounded(wide ? seen.getMax() : seen.getMin(), 2),
                                    MEASURE)));
        } else if (machine.geometry()
                        .blades()
                        .count()
                        .filter(blades -> blades < 4)
                        .isPresent()
                || machine.hasDiffuser()
                || shape.stages() > 1) {
            doubts.add(Finding.warning(
                    "This pump is unlike the volute pumps of one stage and four or more blades that the law is made for, so the error may exceed the band. "
                            + MEASURE + "."));
        }
        if (extent.series() == 1) {
            doubts.add(Finding.info(
                    "This law was fitted on one series, and its band holds for pumps of that series only."));
        }
    }

    private String length(double diameter) {
        return request.format(Measure.LENGTH, diameter);
    }
}

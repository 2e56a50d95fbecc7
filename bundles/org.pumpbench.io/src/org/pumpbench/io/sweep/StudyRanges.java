package org.pumpbench.io.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Input;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.host.AnalysisEntry;
import org.pumpbench.io.table.CellNumbers;
import org.pumpbench.model.pump.StudyRange;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.UnitSystem;

/** The steps of a study. An end that is left empty lies a fifth below or above the value that the case has. */
record StudyRanges(AnalysisEntry entry, Request request) {
    private static final double REACH = 0.2;

    List<Steps> steps(List<StudyRange> ranges) throws AnalysisException {
        if (ranges.isEmpty()) {
            throw new AnalysisException(AnalysisException.Kind.INCOMPLETE, "Choose an input to vary.");
        }
        List<Steps> varied = new ArrayList<>();
        for (StudyRange range : ranges) {
            Input<?> input = entry.inputs().stream()
                    .filter(each -> each.key().equals(range.getKey()))
                    .findFirst()
                    .orElseThrow(() -> new AnalysisException(
                            AnalysisException.Kind.BAD_INPUT,
                            entry.name() + " has no input " + range.getKey() + " to vary."));
            varied.add(
                    range.getValues() == null
                            ? between(input, range)
                            : Steps.listed(input, range.getValues(), UnitSystem.METRIC));
        }
        return varied;
    }

    private Steps between(Input<?> input, StudyRange range) throws AnalysisException {
        Optional<Double> value = range.getFrom() == null || range.getTo() == null
                ? valueOf(input).filter(own -> own != 0)
                : Optional.empty();
        return Steps.parse(
                input,
                Objects.requireNonNullElse(range.getFrom(), end(input, value, 1 - REACH)),
                Objects.requireNonNullElse(range.getTo(), end(input, value, 1 + REACH)),
                Objects.requireNonNullElse(range.getSteps(), ""),
                UnitSystem.METRIC);
    }

    private static String end(Input<?> input, Optional<Double> value, double factor) {
        return value.map(si -> UnitSystem.METRIC.unit(input.measure()).fromSi(si) * factor)
                .map(end -> input.kind() == Input.Kind.INTEGER
                        ? Numbers.fixed(factor < 1 ? Math.floor(end) : Math.ceil(end), 0)
                        : Numbers.rounded(end, 2))
                .orElse("");
    }

    /** The value that is given, or else the one that the analysis says it has taken. */
    private Optional<Double> valueOf(Input<?> input) throws AnalysisException {
        Optional<Double> given = request.aside().find(input).flatMap(Steps::number);
        if (given.isPresent()) {
            return given;
        }
        Result result = entry.run(request.inUnits(UnitSystem.METRIC));
        return result.number(input.measure().key(input.key().replace('-', '_')))
                .or(() -> result.tables().stream()
                        .filter(table ->
                                "inputs".equals(table.key()) && table.columns().size() > 2)
                        .flatMap(table -> table.text(UnitSystem.METRIC).stream())
                        .filter(row -> row.get(0).equals(input.key()) && CellNumbers.looksNumeric(row.get(2)))
                        .findFirst()
                        .map(row -> UnitSystem.METRIC.unit(input.measure()).toSi(CellNumbers.roughly(row.get(2)))));
    }
}

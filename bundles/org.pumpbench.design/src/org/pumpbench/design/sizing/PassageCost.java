package org.pumpbench.design.sizing;

import java.util.List;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Column;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Value;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.geometry.volute.PumpPassage;
import org.pumpbench.geometry.volute.Volute;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.pump.sizing.Regressions;
import org.pumpbench.pump.sizing.SewagePump;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.Unit;

/** Sets a pump that was opened for its sphere beside the one that the published regressions give. */
record PassageCost(SewagePump design, SizedPump sized, PumpPassage passage, Request request) {
    /** Assumed: twice the 95 % interval of each intercept, which is what the scatter of the head coefficient comes to. */
    private static final double WIDTH_BAND = 0.054;

    private static final double EYE_BAND = 0.044;

    private static final List<Dimension> COMPARED = List.of(
            Dimension.OUTER_DIAMETER,
            Dimension.EYE_DIAMETER,
            Dimension.INLET_DIAMETER,
            Dimension.OUTLET_WIDTH,
            Dimension.INLET_ANGLE,
            Dimension.WRAP_ANGLE,
            Dimension.VOLUTE_WIDTH,
            Dimension.THROAT_AREA);

    void add(Result.Builder result) throws AnalysisException {
        addRanges(result);
        if (!request.isGiven(SizingInputs.SPHERE)) {
            return;
        }
        try {
            MachineData plain = design.withoutSphere();
            if (COMPARED.stream()
                    .anyMatch(dimension -> Math.abs(new Sizes(plain).of(dimension)
                                            / sized.shape().sizes().of(dimension)
                                    - 1)
                            > 1e-3)) {
                addCost(
                        SizedPump.of(
                                Volute.of(plain, request.units()),
                                sized.prediction().model(),
                                request),
                        result);
            }
        } catch (ImpellerShape.Impossible impossible) {
            result.add(Finding.info("What the sphere costs is not known, since the regressions alone give no impeller. "
                    + impossible.getMessage()));
        }
    }

    private void addRanges(Result.Builder result) {
        Regressions sizes = design.sizes();
        Sizes made = sized.shape().sizes();
        double outer = made.of(Dimension.OUTER_DIAMETER);
        range(
                result,
                "The width b2/d2",
                made.of(Dimension.OUTLET_WIDTH) / outer,
                sizes.width() / sizes.outer(),
                WIDTH_BAND);
        range(result, "The eye d0/d2", made.of(Dimension.EYE_DIAMETER) / outer, sizes.eye() / sizes.outer(), EYE_BAND);
        range(
                result,
                "The head coefficient",
                sizes.headCoefficient() * Math.pow(sizes.outer() / outer, 2),
                sizes.headCoefficient(),
                Regressions.HEAD_COEFFICIENT_BAND);
    }

    private static void range(Result.Builder result, String what, double value, double published, double band) {
        if (Math.abs(value - published) > band) {
            result.add(Finding.warning(
                    "%s of %s is outside the %s to %s of the series pumps, so the published efficiency does not hold for this pump."
                            .formatted(
                                    what,
                                    Numbers.rounded(value, 3),
                                    Numbers.rounded(published - band, 2),
                                    Numbers.rounded(published + band, 2))));
        }
    }

    private void addCost(SizedPump plain, Result.Builder result) throws ImpellerShape.Impossible {
        DataTable.Builder table = DataTable.builder(
                        "sphere_cost",
                        "What the sphere costs",
                        List.of(
                                Column.text("what", "What"),
                                Column.number("published", "By the regressions", Measure.NUMBER),
                                Column.number("designed", "For the sphere", Measure.NUMBER),
                                Column.text("unit", "Unit")))
                .withOwnDigits()
                .formula("The same sizing without the sphere and with it. The curves of both are the loss model's");
        row(
                table,
                "Free passage",
                Measure.LENGTH,
                PumpPassage.of(plain.shape(), request.units()).diameter(),
                passage.diameter());
        COMPARED.forEach(dimension -> row(
                table,
                dimension.label(),
                dimension.measure(),
                plain.shape().sizes().of(dimension),
                sized.shape().sizes().of(dimension)));
        for (Quantity quantity : List.of(Quantity.HEAD, Quantity.EFFICIENCY, Quantity.POWER, Quantity.NPSHR)) {
            plain.at(quantity)
                    .ifPresent(before -> sized.at(quantity)
                            .ifPresent(after -> row(table, quantity.label(), quantity.measure(), before, after)));
        }
        row(
                table,
                "Best flow",
                Measure.FLOW,
                plain.prediction().bestFlow(),
                sized.prediction().bestFlow());
        result.add(table.build());
        plain.at(Quantity.EFFICIENCY)
                .flatMap(before -> sized.at(Quantity.EFFICIENCY).map(after -> before - after))
                .ifPresent(lost -> result.add(
                                Value.number("sphere_efficiency_cost", "Cost of the sphere", Measure.FRACTION, lost)
                                        .term("Efficiency that the sphere costs, in points")
                                        .basis("By the loss model, whose error for two blades is not known"),
                                "η by the regressions' sizes − η for the sphere",
                                request.format(Measure.FRACTION, lost))
                        .add(Finding.info((lost > 0
                                        ? "Opening the pump for the sphere costs "
                                                + request.units()
                                                        .number(Measure.FRACTION, Math.round(1000 * lost) / 1000.0)
                                                + " points of efficiency by the loss model."
                                        : "The loss model finds no loss of efficiency from opening the pump for the sphere. Real pumps with wide channels lose some, so do not count on a gain.")
                                + " The table What the sphere costs has both pumps.")));
    }

    private void row(DataTable.Builder table, String what, Measure measure, double published, double designed) {
        Unit unit = request.units().unit(measure);
        table.row(what, unit.fromSi(published), unit.fromSi(designed), unit.symbol());
    }
}

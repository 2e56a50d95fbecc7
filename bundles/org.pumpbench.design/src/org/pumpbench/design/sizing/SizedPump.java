package org.pumpbench.design.sizing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Company;
import org.pumpbench.api.CurveChart;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Duty;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.ModelEdit;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Series;
import org.pumpbench.api.Step;
import org.pumpbench.design.requirements.Requirement;
import org.pumpbench.geometry.impeller.Housing;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Material;
import org.pumpbench.hydraulics.BestEfficiencyPoint;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.pump.losses.LossModel;
import org.pumpbench.pump.losses.LossModels;
import org.pumpbench.pump.losses.MeanLine;
import org.pumpbench.pump.losses.PredictedPump;
import org.pumpbench.pump.losses.Stability;
import org.pumpbench.pump.sizing.Estimate;
import org.pumpbench.pump.sizing.SizedCurves;
import org.pumpbench.snapshot.views.Tidy;
import org.pumpbench.units.Measure;

/** A sized pump with its one set of curves, which every other view will show too. */
record SizedPump(MachineData pump, PredictedPump prediction, Request request) {
    /** A head this far from the duty's misses it. */
    private static final double MISSED = 0.01;

    /** Round figures may leave this much more head. */
    private static final double SURPLUS = 0.02;

    /** A best flow this far from the duty's is worth a word, and so is a head this far above that of a published method. */
    private static final double ASIDE = 0.1;

    /** Its curves are those of the dimensions as they are saved, so that a prediction gives the very same. */
    static SizedPump of(Housing volute, LossModel model, Request request) throws AnalysisException {
        MachineData.Builder whole = LossModels.choose(volute.sizes().machine().copy(), model.id());
        request.find(SizingInputs.SPHERE)
                .ifPresent(sphere -> whole.change(pump -> Requirement.SPHERE.into(pump, sphere)));
        MachineData exact = whole.build();
        double speed = exact.speed().orElseThrow();
        MachineData pump = rounded(exact);
        PredictedPump prediction;
        try {
            prediction = PredictedPump.prepare(pump, speed, request.units()).by(model);
        } catch (AnalysisException atALimit) {
            pump = exact;
            prediction = PredictedPump.prepare(pump, speed, request.units()).by(model);
        }
        return new SizedPump(SizedCurves.add(pump, prediction.curves()), prediction, request);
    }

    private static MachineData rounded(MachineData exact) {
        MachineData.Builder saved = exact.copy();
        Stream.of(Dimension.values())
                .forEach(each -> exact.dimension(each)
                        .ifPresent(value -> saved.dimension(each, Tidy.dimension(each.measure(), value))));
        return saved.build();
    }

    /** The same pump with the curves of the textbook's rules, and their NPSH at the design flow. */
    SizedPump byTheBook(Estimate rules, double npsh) throws AnalysisException {
        MachineData bare = pump.copy()
                .change(part -> part.withChildren("curves", List.of()))
                .build();
        Performance curves = rules.curves(
                bare.geometry().outerDiameter().orElseThrow(), bare.speed().orElseThrow());
        Performance.Builder whole = curves.copy();
        PredictedPump.npshRequired(bare, curves, bare.stages())
                .ifPresent(curve -> whole.curve(Quantity.NPSHR, curve.scaled(1, npsh / curve.at(rules.flow()))));
        return new SizedPump(SizedCurves.add(bare, whole.build()), prediction, request);
    }

    /** With its dimensions as they are saved, so that the editor shows the same figures. */
    ImpellerShape shape() {
        return prediction.stage().model().channel().shape();
    }

    /** A value of the curves at the design flow, if they reach that flow. */
    Optional<Double> at(Quantity quantity) {
        return curves().curve(quantity)
                .filter(curve -> curve.covers(duty().flow()))
                .map(curve -> curve.at(duty().flow()));
    }

    /** The loss model's state of one eye and one stage at the design flow. */
    MeanLine.Point point() {
        return prediction.stage().model().at(duty().flow() / prediction.eyes());
    }

    Performance curves() {
        return pump.curves().get(0);
    }

    /**
     * The chart, the table and the step of the curves, and the offer of the pump.
     *
     * @param beside the curves of the other method, where the sizes are not the loss model's
     * @param name of that method
     */
    void add(Result.Builder result, Optional<Performance> beside, String name) throws AnalysisException {
        addMisses(result, beside.isPresent());
        prediction.trust().finding(request.units()).ifPresent(result::add);
        Stability.of(curves()).flatMap(known -> known.warning(request.units())).ifPresent(result::add);
        CurveChart chart =
                new CurveChart(pump).curves(curves(), Series.Style.DASHED, "", series -> series.named("Estimate"));
        beside.ifPresent(other -> chart.curves(
                other,
                Series.Style.THIN,
                "",
                series -> series.coloured(Series.GREY).named(name)));
        result.add(chart.duty(duty(), curves()).plot("Curves"))
                .add(pump, curves())
                .add(new Step(
                        "Estimated curves",
                        "H = u2 c2u/g − Σ losses, with c2u from the flow through the blades",
                        "Euler's head " + request.format(Measure.HEAD, point().theory()) + " and losses of "
                                + request.format(Measure.HEAD, point().theory() - point().head()) + " for a stage",
                        "By " + prediction.model().name() + ". The view Prediction shows each loss."))
                .add(ModelEdit.newPump("Add pump", ofTheCompany(forTheDuty(result), result)));
    }

    /** With the duty that was asked for, where the impellers are sized for a leakage too. */
    private MachineData forTheDuty(Result.Builder result) throws AnalysisException {
        double flow = request.get(SizingInputs.FLOW);
        if (Math.abs(duty().flow() / flow - 1) < 1e-6) {
            return pump;
        }
        result.add(Finding.info(
                "With the leakage, the impellers are sized for " + request.format(Measure.FLOW, duty().flow())
                        + ", and the figures here are for that flow. The pump's duty stays at "
                        + request.format(Measure.FLOW, flow) + "."));
        return pump.copy()
                .name(pump.name()
                        .replace(request.format(Measure.FLOW, duty().flow()), request.format(Measure.FLOW, flow)))
                .change(part -> part.withChildren("duty", List.of()))
                .duty(new Duty(duty().name(), flow, duty().head()))
                .build();
    }

    /** With the name of the company's material, and with its default requirements. */
    private MachineData ofTheCompany(MachineData sized, Result.Builder result) throws AnalysisException {
        Company company = Company.current();
        company.findings().forEach(result::add);
        MachineData.Builder made = sized.copy();
        if (Material.of(sized).isPresent()) {
            SizingRequest.companys(request)
                    .ifPresent(own -> made.change(part -> part.withChild(
                            "impeller",
                            impeller ->
                                    impeller.withChild("material", material -> material.with("called", own.name())))));
        }
        if (company.requirements().isPresent()) {
            made.change(part -> part.withChild("requirements", company::complete));
            result.add(
                    Finding.info(
                            "The new pump gets the company's requirements. It is not sized for them: its tab Requirements says if it meets them."));
        }
        return made.build();
    }

    private Duty duty() {
        return pump.duties().get(0);
    }

    private void addMisses(Result.Builder result, boolean published) {
        Optional<Double> head = at(Quantity.HEAD);
        boolean fixed = SizingRequest.fixesAny(request);
        if (head.filter(own -> own / duty().head() - 1 >= -MISSED
                        && own / duty().head() - 1 <= (published && !fixed ? ASIDE : SURPLUS))
                .isEmpty()) {
            result.add(Finding.warning("The duty is missed: with the "
                    + (fixed
                            ? "fixed dimensions"
                            : published ? "sizes of the published method" : "sizes that can be made")
                    + ", "
                    + head.map(own -> "the head is " + request.format(Measure.HEAD, own) + ", "
                                    + (own > duty().head() ? "above" : "below") + " the duty's "
                                    + request.format(Measure.HEAD, duty().head()))
                            .orElse("the curve ends at "
                                    + request.format(
                                            Measure.FLOW, curves().head().maxFlow()))
                    + (fixed ? ". Free d2 or the throat to meet it." : ". Leave a margin to trim.")));
        }
        double best = curves().bestEfficiency().map(BestEfficiencyPoint::flow).orElse(prediction.bestFlow());
        if (Math.abs(best / duty().flow() - 1) > ASIDE) {
            result.add(Finding.warning(
                    "The best efficiency is at " + request.format(Measure.FLOW, best) + ", and not at the duty."));
        }
    }
}

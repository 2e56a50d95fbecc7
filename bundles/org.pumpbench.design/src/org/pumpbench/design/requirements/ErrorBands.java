package org.pumpbench.design.requirements;

import java.util.Optional;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.hydraulics.BestEfficiencyPoint;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.pump.PumpState;
import org.pumpbench.pump.formulas.Calibration;
import org.pumpbench.pump.state.HeadBand;
import org.pumpbench.snapshot.views.Rerated;
import org.pumpbench.units.UnitSystem;

/** How far the real pump may be from the values of its curves. */
public final class ErrorBands {

    /** The band of the head that the loss model has for the pumps that it knows. */
    private static final double USUAL = 0.08;

    /** Gülich's scatter of a predicted efficiency, as a share of the loss. */
    private static final double OF_THE_LOSS = 0.2;

    /** The EU index moves by this for each point of efficiency. */
    private static final double INDEX_PER_POINT = 0.07;

    private final Optional<Double> head;
    private final boolean predicted;
    private final boolean predictedNpsh;
    private final double efficiency;

    /** The least and the greatest value that the real pump may have. */
    public record Band(double low, double high) {}

    public ErrorBands(PumpState state, UnitSystem units) {
        predicted = !Rerated.weight(state.source(), state.machine().part(state.source()))
                .isEvidence();
        predictedNpsh = predicted
                || state.has("geometry")
                || state.source().curve(Quantity.NPSHR).isEmpty();
        efficiency = state.curves()
                .bestEfficiency()
                .map(BestEfficiencyPoint::efficiency)
                .orElse(0.7);
        head = HeadBand.of(state.derivation(), state.source(), predicted ? Optional.empty() : trimBand(state), units)
                .share();
    }

    /** Of the efficiency, in points as a share; there is none where the loss model has no band. */
    public Optional<Double> ofEfficiency() {
        return head.map(share -> predicted ? OF_THE_LOSS * (1 - efficiency) * share / USUAL : share * efficiency);
    }

    /** Whether the real pump may well lie on the other side of the limit. Without a band, that is always so. */
    public boolean isUncertain(Judgement verdict) {
        return verdict.value().isPresent()
                && verdict.scatter() != Judgement.Scatter.NONE
                && of(verdict)
                        .filter(band -> verdict.limit() < band.low() || verdict.limit() > band.high())
                        .isEmpty();
    }

    /** The band about a value, if one is known. */
    public Optional<Band> of(Judgement verdict) {
        // Eight of ten real impellers, about a value that is set a tenth above their median.
        double low = predictedNpsh ? Calibration.NPSH.low(true) / 1.1 : 1 - HeadBand.CATALOGUE;
        double high = predictedNpsh ? Calibration.NPSH.high(true) / 1.1 : 1 + HeadBand.CATALOGUE;
        return verdict.value()
                .flatMap(value -> head.flatMap(share -> switch (verdict.scatter()) {
                    case NONE -> Optional.<Band>empty();
                    case HEAD, POWER -> Optional.of(about(value, share * value));
                    case RISE -> Optional.of(about(value, share));
                    case EFFICIENCY -> ofEfficiency().map(points -> about(value, points));
                    case INDEX -> ofEfficiency().map(points -> about(value, 100 * points * INDEX_PER_POINT));
                    case NPSH -> Optional.of(new Band(low * value, high * value));
                    case SUCTION_SPEED ->
                        Optional.of(new Band(value / Math.pow(high, 0.75), value / Math.pow(low, 0.75)));
                }));
    }

    private static Band about(double value, double reach) {
        return new Band(Math.max(0, value - reach), value + reach);
    }

    private static Optional<Curve> trimBand(PumpState state) {
        try {
            return state.trimBand();
        } catch (AnalysisException noTrim) {
            return Optional.empty();
        }
    }
}

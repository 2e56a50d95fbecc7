package org.pumpbench.application.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.trimming.learning.Family;

/**
 * How well curves were predicted. The error of one is the RMS miss over its points that lie in the predicted range of
 * flow, as a share of its highest value; the score is the mean over the curves.
 */
final class Score {
    private final List<CurvePoint> errors = new ArrayList<>();
    private int points;
    private int covered;
    private int banded;
    private int inBand;

    void add(Trial trial, Quantity quantity, Curve predicted, Optional<Curve> band) {
        double squares = 0;
        double highest = 0;
        int count = 0;
        for (CurvePoint point : Family.points(trial.actual(), quantity)) {
            points++;
            highest = Math.max(highest, point.value());
            if (predicted.covers(point.flow())) {
                double miss = predicted.at(point.flow()) - point.value();
                squares += miss * miss;
                count++;
                inBand += band.isPresent() && Math.abs(miss) <= band.get().at(point.flow()) ? 1 : 0;
            }
        }
        covered += count;
        banded += band.isPresent() ? count : 0;
        if (count > 0 && highest > 0) {
            errors.add(new CurvePoint(1 - trial.ratio(), Math.sqrt(squares / count) / highest));
        }
    }

    /** The error of each curve against its trim. */
    List<CurvePoint> errors() {
        return errors;
    }

    Optional<Double> error() {
        return errors.isEmpty()
                ? Optional.empty()
                : Optional.of(errors.stream().mapToDouble(CurvePoint::value).sum() / errors.size());
    }

    Optional<Double> coverage() {
        return points == 0 ? Optional.empty() : Optional.of((double) covered / points);
    }

    Optional<Double> shareInBand() {
        return banded == 0 ? Optional.empty() : Optional.of((double) inBand / banded);
    }
}

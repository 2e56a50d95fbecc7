package org.pumpbench.io.picture;

import java.util.List;
import java.util.Optional;
import org.pumpbench.hydraulics.CurvePoint;

/** Between the pixels of a chart and its values. Each axis has its own direction, so a scan may be turned or skewed. */
public record Axes(Axis flow, Axis value) {
    /** Two ticks of one axis, with their values in SI. */
    public record Axis(Pixel first, double firstValue, Pixel second, double secondValue, boolean logarithmic) {
        private double valueAt(double share) {
            return logarithmic
                    ? firstValue * Math.pow(secondValue / firstValue, share)
                    : firstValue + share * (secondValue - firstValue);
        }

        private double shareAt(double wanted) {
            return logarithmic
                    ? Math.log(wanted / firstValue) / Math.log(secondValue / firstValue)
                    : (wanted - firstValue) / (secondValue - firstValue);
        }

        private double right() {
            return second.x() - first.x();
        }

        private double down() {
            return second.y() - first.y();
        }
    }

    /** Why these ticks give no scale, if they do not. */
    public Optional<String> objection() {
        for (Axis axis : List.of(flow, value)) {
            if (axis.firstValue == axis.secondValue || Math.hypot(axis.right(), axis.down()) < 10) {
                return Optional.of("The two ticks of an axis must lie apart, and have different values.");
            }
            if (axis.logarithmic && Math.min(axis.firstValue, axis.secondValue) <= 0) {
                return Optional.of("The values on a logarithmic axis must be above zero.");
            }
        }
        return Math.abs(area()) < 0.5 * Math.hypot(flow.right(), flow.down()) * Math.hypot(value.right(), value.down())
                ? Optional.of("Each pair of ticks must lie along its own axis.")
                : Optional.empty();
    }

    /** The values at a pixel. */
    public CurvePoint at(Pixel pixel) {
        double alongFlow =
                ((pixel.x() - flow.first.x()) * value.down() - (pixel.y() - flow.first.y()) * value.right()) / area();
        double alongValue =
                (flow.right() * (pixel.y() - value.first.y()) - flow.down() * (pixel.x() - value.first.x())) / area();
        return new CurvePoint(flow.valueAt(alongFlow), value.valueAt(alongValue));
    }

    /** Where values are drawn. On a logarithmic axis they must be above zero. */
    public Pixel place(CurvePoint point) {
        double up = value.shareAt(point.value()) - value.shareAt(at(flow.first).value());
        double across = flow.shareAt(point.flow());
        return new Pixel(
                flow.first.x() + across * flow.right() + up * value.right(),
                flow.first.y() + across * flow.down() + up * value.down());
    }

    private double area() {
        return flow.right() * value.down() - flow.down() * value.right();
    }
}

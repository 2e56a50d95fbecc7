package org.pumpbench.pump.losses;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.hydraulics.CurvePoint;

/** Fits the loss model to a maker's own pumps, from the standard one, and scores it with each pump left out. */
public final class MakersFit {
    /** The scatter of a test about a fitted model, as shares of the head and the power at the best point. */
    private static final double HEAD = 0.02;

    private static final double POWER = 0.03;

    /** The points of one curve err together, and count as so many. */
    private static final double WORTH = 3;

    /** No band is narrower than a test is exact. */
    private static final double LEAST_BAND = 0.02;

    private final List<Tested> pumps;
    private final Constants constants;
    private final List<double[]> leftOut = new ArrayList<>();

    /**
     * A geometry with the points of its test, for one eye and one stage in water.
     *
     * @param head that at the best point, by which its errors are divided
     */
    public record Tested(
            PredictedPump.Prepared geometry, List<CurvePoint> heads, List<CurvePoint> powers, double head) {
        /** Each as a share of {@link #head}. */
        public double[] headMisses(LossModel model) throws AnalysisException {
            return model.use(geometry.channel(), geometry.housing(), geometry.speed(), this::headMisses);
        }

        private double[] headMisses(Stage stage) {
            return heads.stream()
                    .mapToDouble(point -> (stage.head(point.flow()) - point.value()) / head)
                    .toArray();
        }

        private double[] weighted(LossModel model) throws AnalysisException {
            double power =
                    powers.stream().mapToDouble(CurvePoint::value).average().orElse(1);
            return model.use(
                    geometry.channel(),
                    geometry.housing(),
                    geometry.speed(),
                    stage -> DoubleStream.concat(
                                    DoubleStream.of(headMisses(stage)).map(miss -> weight(heads) * miss / HEAD),
                                    powers.stream()
                                            .mapToDouble(point -> weight(powers)
                                                    * (stage.power(point.flow()) - point.value())
                                                    / power
                                                    / POWER))
                            .toArray());
        }

        private static double weight(List<CurvePoint> points) {
            return Math.sqrt(Math.min(1, WORTH / points.size()));
        }
    }

    /** @param progress is told the share that is done, and may cancel */
    public MakersFit(List<Tested> pumps, DoubleConsumer progress) throws AnalysisException {
        this.pumps = List.copyOf(pumps);
        constants = fit(this.pumps, LossModels.standard().constants());
        for (Tested pump : pumps) {
            progress.accept((leftOut.size() + 1.0) / (pumps.size() + 1));
            leftOut.add(pump.headMisses(LossModel.with(
                    fit(pumps.stream().filter(other -> other != pump).toList(), constants))));
        }
    }

    /** The root of the mean square. */
    public static double error(double[] misses) {
        return Math.sqrt(
                DoubleStream.of(misses).map(miss -> miss * miss).average().orElseThrow());
    }

    /** That of a pump by a fit to all the others. */
    public double leftOutError(int pump) {
        return error(leftOut.get(pump));
    }

    /** Its band holds nine of ten points that were left out, and is wider by 2/n for n pumps, since few pumps tell it badly. */
    public LossModel model(String id) throws AnalysisException {
        double[] misses = leftOut.stream()
                .flatMapToDouble(DoubleStream::of)
                .map(Math::abs)
                .sorted()
                .toArray();
        double band = Math.max(LEAST_BAND, misses[(int) Math.ceil(0.9 * misses.length) - 1] * (1 + 2.0 / pumps.size()));
        List<Map<Trait, Double>> traits = new ArrayList<>();
        for (Tested pump : pumps) {
            traits.add(pump.geometry().by(LossModel.with(constants)).traits());
        }
        return new LossModel(id, constants, band, Known.of(traits), Optional.empty());
    }

    private static Constants fit(List<Tested> used, Constants guess) throws AnalysisException {
        return ConstantFit.of(
                LossModels.standard().constants(),
                Constant::makersSpread,
                model -> {
                    DoubleStream.Builder misses = DoubleStream.builder();
                    for (Tested pump : used) {
                        DoubleStream.of(pump.weighted(model)).forEach(misses);
                    }
                    return misses.build().toArray();
                },
                guess);
    }
}

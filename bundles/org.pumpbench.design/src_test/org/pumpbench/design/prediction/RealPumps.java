package org.pumpbench.design.prediction;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.volute.Volute;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Fit;
import org.pumpbench.hydraulics.FitMethod;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.pump.formulas.Calibration;
import org.pumpbench.pump.formulas.HydraulicEfficiency;
import org.pumpbench.pump.formulas.Rating;
import org.pumpbench.pump.losses.Constant;
import org.pumpbench.pump.losses.ConstantFit;
import org.pumpbench.pump.losses.Constants;
import org.pumpbench.pump.losses.LossModel;
import org.pumpbench.pump.losses.LossModels;
import org.pumpbench.pump.losses.Stage;
import org.pumpbench.pump.sizing.Brief;
import org.pumpbench.pump.sizing.RadialDesign;
import org.pumpbench.pump.sizing.Regressions;
import org.pumpbench.pump.sizing.TwoBladeDesign;
import org.pumpbench.pump.sizing.VoluteDesign;
import org.pumpbench.pump.sizing.VoluteMatch;
import org.pumpbench.units.UnitSystem;

/** The public data on real pumps, as observations for a fit of the loss model. What the data lacks of a geometry is sizing's usual choice. */
final class RealPumps {
    private static final Path DATA = Path.of("../../../shared/data");
    private static final double ANGLE = Math.toRadians(25);

    /** The scatter of real pumps about any model: of the head, of the efficiency, of ln of the throat, and of a curve's shape. */
    private static final double HEAD = 0.07;

    private static final double EFFICIENCY = 0.035;
    private static final double THROAT = 0.4;
    private static final double SHAPE = 0.04;
    private static final double POWER = 0.03;

    private RealPumps() {}

    /** One pump, and what a stage misses of it. */
    record Observed(
            String series, VoluteMatch match, double bookThroat, Rating rating, Function<Stage, DoubleStream> misses) {
        /** No volute is known. It is taken to put the best point on the rated flow, and to be near the textbook's. */
        DoubleStream by(LossModel model) {
            try {
                Volute volute = match.volute(model);
                return DoubleStream.concat(
                        DoubleStream.of(model.use(
                                match.channel(),
                                volute,
                                rating.speed(),
                                stage -> misses.apply(stage).toArray())),
                        DoubleStream.of(Math.log(volute.of(Dimension.THROAT_AREA) / bookThroat) / THROAT));
            } catch (AnalysisException | ImpellerShape.Impossible noPump) {
                throw new AssertionError(noPump);
            }
        }
    }

    /** The largest impeller of a catalogue pump. Its flows are those of the whole pump. */
    record Listed(
            int eyes, double speed, double diameter, Curve head, Optional<Curve> power, Optional<CurvePoint> best) {
        Rating rating() {
            double flow = best.map(CurvePoint::flow).orElse(0.75 * head.maxFlow());
            return new Rating(flow / eyes, head.at(flow), speed);
        }

        boolean reaches(double flow) {
            return head.covers(flow) || flow == 0 && head.minFlow() < 0.05 * eyes * rating().flow();
        }
    }

    /** Without one series, which may be none. */
    static Constants fit(List<Observed> all, String without) throws AnalysisException {
        List<Observed> used =
                all.stream().filter(pump -> !pump.series().equals(without)).toList();
        return ConstantFit.of(
                Constants.of(Constant::start),
                Constant::spread,
                model -> used.parallelStream()
                        .flatMapToDouble(pump -> pump.by(model))
                        .toArray(),
                LossModels.standard().constants());
    }

    static List<Observed> all() throws Exception {
        List<Observed> all = new ArrayList<>();
        for (String[] row : rows("impellers.csv")) {
            impeller(row).ifPresent(all::add);
        }
        for (String series : List.of("pumpiran", "ksb-omega", "ksb", "ksb-more")) {
            for (Listed pump : catalogue(series)) {
                all.add(pump.best().isPresent() ? redesigned(series, pump) : shutOff(pump));
            }
        }
        for (double flow : List.of(60.0, 180.0, 500.0)) {
            for (double nsf : List.of(45.0, 65.0, 85.0, 105.0, 125.0)) {
                all.add(twoBlades(flow / 3600, nsf));
            }
        }
        return all;
    }

    static List<String[]> rows(String name) throws IOException {
        Path file = DATA.resolve(name);
        assumeTrue(Files.exists(file), "The public data has no licence to be shipped, and is not at " + file);
        return Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
    }

    /** A row has: maker, pump, speed, diameter, quantity, flow and value. Pumps below nq 12 are left out. */
    static List<Listed> catalogue(String series) throws IOException {
        List<Listed> pumps = new ArrayList<>();
        for (List<String[]> rows : rows("catalogue/" + series + ".csv").stream()
                .collect(Collectors.groupingBy(row -> row[1] + row[2], TreeMap::new, Collectors.toList()))
                .values()) {
            boolean headOnly = series.matches("ksb|ksb-more");
            rows.stream()
                    .filter(row -> headOnly || !"head_m".equals(row[4]))
                    .map(row -> row[3])
                    .max(Comparator.comparing(Double::valueOf))
                    .map(diameter -> listed(rows, diameter, series.endsWith("omega") ? 2 : 1))
                    .filter(pump -> pump.rating().nq() >= 12 && (!headOnly || pump.reaches(0)))
                    .ifPresent(pumps::add);
        }
        return pumps;
    }

    private static Listed listed(List<String[]> rows, String diameter, int eyes) {
        Curve head = new Fit(points(rows, diameter, "head_m", 1), FitMethod.AUTOMATIC).curve();
        Optional<Fit> power = Optional.of(points(rows, diameter, "power_kw", 1000))
                .filter(points -> !points.isEmpty())
                .map(points -> new Fit(points, FitMethod.AUTOMATIC));
        return new Listed(
                eyes,
                Double.parseDouble(rows.get(0)[2]) / 60,
                Double.parseDouble(diameter) / 1000,
                head,
                power.map(Fit::curve),
                power.map(fit -> Performance.builder()
                                .curve(Quantity.HEAD, head)
                                .fit(Quantity.POWER, fit)
                                .build()
                                .curve(Quantity.EFFICIENCY)
                                .orElseThrow()
                                .peak())
                        .or(() -> points(rows, diameter, "efficiency_pct", 0.01).stream()
                                .findFirst()));
    }

    private static List<CurvePoint> points(List<String[]> rows, String diameter, String quantity, double scale) {
        return rows.stream()
                .filter(row -> row[3].equals(diameter) && row[4].equals(quantity))
                .map(row -> new CurvePoint(Double.parseDouble(row[5]) / 3600, scale * Double.parseDouble(row[6])))
                .toList();
    }

    /** A row has: id, flow, head, speed, suction, d2, b2, eye, hub, blades, β2, efficiency. One whose eye leaves no room for our blades is left out. */
    private static Optional<Observed> impeller(String[] row) {
        Rating rating = new Rating(
                Double.parseDouble(row[1]) / 3600, Double.parseDouble(row[2]), Double.parseDouble(row[3]) / 60);
        try {
            return Optional.of(observed(
                    "impellers",
                    rating,
                    1,
                    Map.of(
                            Dimension.OUTER_DIAMETER,
                            Double.parseDouble(row[5]) / 1000,
                            Dimension.OUTLET_WIDTH,
                            Double.parseDouble(row[6]) / 1000,
                            Dimension.EYE_DIAMETER,
                            Double.parseDouble(row[7]) / 1000),
                    stage -> DoubleStream.concat(
                            DoubleStream.of((stage.head(rating.flow()) / rating.head() - 1) / HEAD),
                            Stream.of(row[11])
                                    .filter(cell -> !cell.isEmpty())
                                    .mapToDouble(
                                            cell -> (stage.efficiency(rating.flow()) - Double.parseDouble(cell) / 100)
                                                    / EFFICIENCY))));
        } catch (AnalysisException | ImpellerShape.Impossible noRoom) {
            return Optional.empty();
        }
    }

    /** With the usual sizes for its best point, since its widths are not known. The many pumps of one series count half. */
    private static Observed redesigned(String series, Listed pump) throws Exception {
        Rating rating = pump.rating();
        double flow = rating.flow();
        double weight = pump.eyes() == 2 ? 0.5 : 1;
        return observed(
                series,
                rating,
                pump.eyes(),
                Map.of(),
                stage -> Stream.of(
                                DoubleStream.of((stage.efficiency(flow)
                                                - pump.best().orElseThrow().value())
                                        / EFFICIENCY),
                                DoubleStream.of((stage.head(flow) / rating.head() - 1) / HEAD),
                                DoubleStream.of(0, 0.3, 0.6, 1.2)
                                        .filter(share -> pump.reaches(share * pump.eyes() * flow))
                                        .map(share -> (stage.head(share * flow) / stage.head(flow)
                                                        - pump.head().at(share * pump.eyes() * flow) / rating.head())
                                                / SHAPE),
                                pump.power().stream()
                                        .flatMapToDouble(power -> DoubleStream.of(0.4, 0.5, 0.6, 0.7)
                                                .filter(share -> power.covers(share * flow))
                                                .map(share -> (stage.power(share * flow) / stage.power(flow)
                                                                - power.at(share * flow) / power.at(flow))
                                                        / POWER)))
                        .flatMapToDouble(misses -> misses)
                        .map(miss -> weight * miss));
    }

    /** With head alone, the best point is not known, and is taken at three quarters of the curve. */
    private static Observed shutOff(Listed pump) throws Exception {
        return observed(
                "ksb",
                pump.rating(),
                1,
                Map.of(Dimension.OUTER_DIAMETER, pump.diameter()),
                stage -> DoubleStream.of((stage.head(0) / pump.head().at(0) - 1) / HEAD));
    }

    /** The published regressions stand for their 33 points of real pumps. */
    private static Observed twoBlades(double flow, double nsf) throws ImpellerShape.Impossible {
        double speed = 1450 / 60.0;
        Regressions sizes = new Regressions(
                flow,
                Math.pow(1000 * speed * Math.sqrt(flow) / nsf, 4.0 / 3) / Physics.G,
                speed,
                "linear",
                "flow",
                "both");
        Rating rating = new Rating(flow, sizes.head(), speed);
        return whole(
                "two blades",
                TwoBladeDesign.shape(sizes, 1.075, Map.of(), UnitSystem.METRIC),
                rating,
                Math.sqrt(sizes.efficiency()),
                stage -> DoubleStream.of(
                        (stage.head(flow) / rating.head() - 1) / SHAPE,
                        (stage.efficiency(flow) - sizes.efficiency()) / EFFICIENCY,
                        (stage.head(0) / sizes.shutOffHead() - 1) / SHAPE));
    }

    private static Observed observed(
            String series, Rating rating, int eyes, Map<Dimension, Double> known, Function<Stage, DoubleStream> misses)
            throws AnalysisException, ImpellerShape.Impossible {
        Map<Dimension, Double> fixed = new EnumMap<>(Map.of(
                Dimension.OUTLET_ANGLE,
                ANGLE,
                Dimension.OUTER_DIAMETER,
                rating.outerDiameter() * Calibration.OUTER.factor(rating)));
        fixed.putAll(known);
        Brief brief = new Brief(
                rating,
                6,
                1,
                Brief.USUAL_INCIDENCE,
                eyes == 2 ? Set.of(Brief.Option.DOUBLE_SUCTION) : Set.of(),
                fixed,
                VoluteDesign.USUAL);
        return whole(
                series,
                new RadialDesign(brief, LossModels.standard(), UnitSystem.METRIC).shape(),
                rating,
                HydraulicEfficiency.expected(rating),
                misses);
    }

    private static Observed whole(
            String series, ImpellerShape shape, Rating rating, double hydraulic, Function<Stage, DoubleStream> misses)
            throws ImpellerShape.Impossible {
        double swirl = Physics.G
                * rating.head()
                / (hydraulic * Math.PI * shape.sizes().of(Dimension.OUTER_DIAMETER) * rating.speed());
        return new Observed(
                series,
                new VoluteMatch(shape, rating, VoluteDesign.USUAL, UnitSystem.METRIC),
                VoluteDesign.USUAL
                        .around(shape.sizes(), rating, swirl, UnitSystem.METRIC)
                        .of(Dimension.THROAT_AREA),
                rating,
                misses);
    }
}

package org.pumpbench.design.sizing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Column;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Request;
import org.pumpbench.geometry.impeller.FreePassage;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.pump.sizing.Regressions;
import org.pumpbench.pump.sizing.TwoBladeDesign;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;

/** The same duty at the usual speeds of induction motors under load. */
final class MotorSpeeds {
    private static final int[] POLES = {2, 4, 6, 8, 10};
    private static final int[] AT_50_HZ = {2900, 1450, 960, 725, 580};
    private static final int[] AT_60_HZ = {3500, 1750, 1160, 870, 700};

    private final Regressions asked;
    private final Request request;
    private final List<Option> options = new ArrayList<>();

    /** @param passage empty outside the method's range */
    private record Option(int hertz, int poles, Regressions sizes, Optional<Double> passage) {}

    MotorSpeeds(Regressions asked, Request request) throws AnalysisException {
        this.asked = asked;
        this.request = request;
        for (int hertz : new int[] {50, 60}) {
            for (int i = 0; i < POLES.length; i++) {
                Regressions sizes = asked.atSpeed((hertz == 50 ? AT_50_HZ : AT_60_HZ)[i] / 60.0);
                options.add(new Option(hertz, POLES[i], sizes, sizes.isInRange() ? passage(sizes) : Optional.empty()));
            }
        }
    }

    DataTable table() {
        DataTable.Builder table = DataTable.builder(
                        "motor_speeds",
                        "The duty at standard motor speeds",
                        List.of(
                                Column.number("supply_hz", "Supply (Hz)", Measure.NUMBER),
                                Column.number("poles", "Poles", Measure.NUMBER),
                                Column.number("speed", "Speed", Measure.SPEED),
                                Column.number("nsf", "n_sf", Measure.NUMBER),
                                Column.number("d2", "d2", Measure.LENGTH),
                                Column.number("free_passage", "Free passage", Measure.LENGTH),
                                Column.number("efficiency", "Efficiency", Measure.FRACTION),
                                Column.text("note", "Note")))
                .formula("The same sizing at the speed of each motor");
        for (Option option : options) {
            Optional<Regressions> sound = Optional.of(option.sizes()).filter(Regressions::isInRange);
            table.row(
                    option.hertz(),
                    option.poles(),
                    option.sizes().speed(),
                    option.sizes().nsf(),
                    sound.map(Regressions::outer),
                    option.passage(),
                    sound.map(TwoBladeDesign::efficiency),
                    sound.isPresent() ? "" : "Outside n_sf 40–130");
        }
        return table.build();
    }

    /** The value, the limit and a speed that fits. */
    String outOfRange() {
        String fitting = Stream.of(50, 60)
                .flatMap(hertz -> options.stream()
                        .filter(option ->
                                option.hertz() == hertz && option.sizes().isInRange())
                        .min(Comparator.comparingDouble(
                                option -> Math.abs(option.sizes().speed() - asked.speed())))
                        .stream())
                .map(this::name)
                .collect(Collectors.joining(" or "));
        String remedy = fitting.isEmpty()
                ? "No standard motor speed fits; it takes "
                        + request.units()
                                .number(
                                        Measure.SPEED,
                                        Math.ceil(60
                                                        * asked.atNsf(Regressions.LEAST_NSF)
                                                                .speed())
                                                / 60)
                        + " to "
                        + request.format(
                                Measure.SPEED,
                                Math.floor(60
                                                * asked.atNsf(Regressions.MOST_NSF)
                                                        .speed())
                                        / 60) + "."
                : "Use " + fitting + ".";
        return "n_sf is " + Numbers.rounded(asked.nsf(), 4) + ", outside the method's range of 40 to 130. " + remedy;
    }

    /** The fastest standard speed whose impeller lets a sphere through. */
    Optional<String> passing(double sphere) {
        return options.stream()
                .filter(option -> option.passage().orElse(0.0) >= sphere)
                .max(Comparator.comparingDouble(option -> option.sizes().speed()))
                .map(option -> name(option) + ", whose impeller passes "
                        + request.format(Measure.LENGTH, option.passage().orElseThrow()));
    }

    private String name(Option option) {
        return request.format(Measure.SPEED, option.sizes().speed()) + " (" + option.hertz() + " Hz, n_sf "
                + Numbers.rounded(option.sizes().nsf(), 3) + ")";
    }

    private Optional<Double> passage(Regressions sizes) throws AnalysisException {
        request.checkCancelled();
        try {
            return Optional.of(FreePassage.diameterOf(SizingRequest.twoBlades(sizes, request)));
        } catch (ImpellerShape.Impossible withThisBlade) {
            return Optional.empty();
        }
    }
}

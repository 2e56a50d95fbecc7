package org.pumpbench.design.thrust;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.pump.loads.MeasuredThrust;
import org.pumpbench.pump.loads.NominalPoint;
import org.pumpbench.pump.loads.Relief;
import org.pumpbench.snapshot.Part;
import org.pumpbench.units.Measure;

/** The measured thrusts of a run: those of the pump, and those that are given as inputs. */
final class TestData {
    /** The fit solves a full matrix of this size. */
    private static final int MOST = 300;

    private static final String KIND = "thrust";

    /** By the attribute of a reading that each gives. */
    private static final Map<String, Input<List<Double>>> LISTS = Map.of(
            "flow",
            ThrustInputs.TEST_AT,
            "holes",
            ThrustInputs.TEST_HOLES,
            "holeDiameter",
            ThrustInputs.TEST_DRILLS,
            "backSeal",
            ThrustInputs.TEST_SEALS,
            "speed",
            ThrustInputs.TEST_SPEEDS);

    private final Sources sources;
    private final Request request;
    private final NominalPoint pump;
    private final List<MeasuredThrust> all = new ArrayList<>();
    private final List<Part> given = new ArrayList<>();

    /**
     * @param ring the back seal that a test has unless it names one, with the pump's own holes or none
     * @param full the diameter that a reading of the model holds for unless it names one
     */
    TestData(Sources sources, NominalPoint pump, Relief ring, double full) throws AnalysisException {
        this.sources = sources;
        this.request = sources.request();
        this.pump = pump;
        List<Part> readings = sources.machine().part().children(KIND);
        for (Part reading : readings) {
            if (reading.number("thrust").isEmpty()) {
                sources.add(Finding.warning("Measured thrust " + (readings.indexOf(reading) + 1)
                        + " of the pump has no value, and is left out."));
            } else {
                all.add(carried(
                        reading, ring, sources.machine().speed().orElse(pump.speed()), full, Physics.WATER_DENSITY));
            }
        }
        Relief asked = new Relief(
                request.aside().find(ThrustInputs.BACK_SEAL).orElse(ring.seal()),
                request.aside().find(ThrustInputs.HOLES).orElse(ring.holes()),
                request.aside().find(ThrustInputs.HOLE_DIAMETER).orElse(ring.drill()),
                ring.clearance(),
                ring.length());
        for (Part reading : fromInputs()) {
            MeasuredThrust test = carried(reading, asked, pump.speed(), pump.diameter(), pump.density());
            all.add(test);
            given.add(completed(reading, test));
        }
        if (all.size() > MOST) {
            throw AnalysisException.badInput(
                    ThrustInputs.TEST_THRUSTS,
                    all.size() + " measured thrusts are more than the limit of " + MOST
                            + ". Keep one for each flow and design.");
        }
    }

    List<MeasuredThrust> all() {
        return all;
    }

    /** The inputs that {@link #into} moves. */
    List<Input<List<Double>>> inputs() {
        return Stream.concat(LISTS.values().stream(), Stream.of(ThrustInputs.TEST_THRUSTS))
                .filter(request::isGiven)
                .toList();
    }

    /** Adds the tests that are given as inputs to a pump, but for those that it has. */
    MachineData.Builder into(MachineData.Builder machine) {
        return machine.change(part -> part.withChildren(
                KIND,
                Stream.concat(
                                part.children(KIND).stream(),
                                given.stream()
                                        .filter(reading -> !part.children(KIND).contains(reading)))
                        .toList()));
    }

    private List<Part> fromInputs() throws AnalysisException {
        if (inputs().isEmpty()) {
            return List.of();
        }
        if (inputs().equals(List.of(ThrustInputs.TEST_THRUSTS))) {
            request.get(ThrustInputs.TEST_SEALS);
        }
        List<Part> readings = new ArrayList<>(request.get(ThrustInputs.TEST_THRUSTS).stream()
                .map(thrust -> Part.of(KIND).with("thrust", thrust))
                .toList());
        for (Map.Entry<String, Input<List<Double>>> list : new TreeMap<>(LISTS).entrySet()) {
            List<Double> values = request.find(list.getValue()).orElse(List.of());
            if (values.size() > 1 && values.size() != readings.size()) {
                throw AnalysisException.badInput(
                        ThrustInputs.TEST_THRUSTS,
                        "%s has %d values, but %s has %d."
                                .formatted(
                                        ThrustInputs.TEST_THRUSTS.label(),
                                        readings.size(),
                                        list.getValue().label(),
                                        values.size()));
            }
            if (list.getValue() == ThrustInputs.TEST_HOLES
                    && values.stream().anyMatch(count -> count != Math.rint(count))) {
                throw AnalysisException.badInput(
                        ThrustInputs.TEST_HOLES, "The number of holes in a test must be a whole number.");
            }
            for (int index = 0; index < readings.size() && !values.isEmpty(); index++) {
                readings.set(
                        index, readings.get(index).with(list.getKey(), values.get(Math.min(index, values.size() - 1))));
            }
        }
        return readings;
    }

    /** By the affinity laws: flow goes with n·D, and the pressure on the same ring with ρ (n·D)². */
    private MeasuredThrust carried(Part reading, Relief usual, double speed, double diameter, double density)
            throws AnalysisException {
        double cut = pump.diameter() / reading.number("diameter").orElse(diameter);
        double tip = cut * pump.speed() / reading.number("speed").orElse(speed);
        boolean exact = Math.abs(cut - 1) < 1e-3;
        if (!exact) {
            sources.add(
                    Finding.warning(
                            "The thrusts were measured with another impeller diameter. They are scaled with its square, which is an estimate, so the whole band applies."));
        }
        Relief relief = new Relief(
                reading.number("backSeal").orElse(usual.seal()),
                reading.number("holes").map(Double::intValue).orElse(usual.holes()),
                reading.number("holeDiameter").orElse(usual.drill()),
                usual.clearance(),
                usual.length());
        if (relief.seal() >= pump.diameter()) {
            throw AnalysisException.badInput(
                    ThrustInputs.TEST_SEALS,
                    "A tested seal of " + request.format(Measure.LENGTH, relief.seal())
                            + " is not smaller than the impeller.");
        }
        boolean none = reading.number("holes").equals(Optional.of(0.0))
                || reading.number("holeDiameter").equals(Optional.of(0.0));
        boolean known = none || relief.openingRatio() > 0;
        if (!none) {
            sayWhatIsTaken(reading, relief, known);
        }
        return new MeasuredThrust(
                reading.number("flow").map(flow -> flow * tip).orElse(pump.flow()),
                relief,
                known ? relief.openingRatio() : Relief.FULL,
                reading.number("thrust").orElseThrow()
                        * tip
                        * tip
                        * pump.density()
                        / reading.number("density").orElse(density),
                exact);
    }

    private void sayWhatIsTaken(Part reading, Relief relief, boolean known) {
        if (reading.number("holes").isEmpty() || reading.number("holeDiameter").isEmpty()) {
            sources.add(Finding.warning("A test does not say which holes it was made with. They are taken as "
                    + (known
                            ? relief.holes() + " × " + request.format(Measure.LENGTH, relief.drill())
                            : "large enough for the full relief")
                    + ". Give their number and size with the tests (--test-holes, --test-hole-diameters)."));
        }
        if (reading.number("backSeal").isEmpty()) {
            sources.add(Finding.warning("A test does not say which back seal it was made with. It is taken as "
                    + request.format(Measure.LENGTH, relief.seal()) + "."));
        }
        if (reading.number("flow").isEmpty()) {
            sources.add(Finding.info("Tests without a flow are taken at the nominal flow."));
        }
    }

    /** With all that was taken for it, so that it holds whatever becomes of the pump. */
    private Part completed(Part reading, MeasuredThrust test) {
        double speed = reading.number("speed").orElse(pump.speed());
        Part whole = reading.without("holes")
                .with("flow", reading.number("flow").orElse(pump.flow() * speed / pump.speed()))
                .with("backSeal", test.relief().seal())
                .with("speed", speed)
                .with("diameter", pump.diameter());
        whole = pump.density() == Physics.WATER_DENSITY ? whole : whole.with("density", pump.density());
        return test.relief().openingRatio() == test.openingRatio()
                ? whole.with("holes", test.relief().holes())
                        .with("holeDiameter", test.relief().drill())
                : whole;
    }
}

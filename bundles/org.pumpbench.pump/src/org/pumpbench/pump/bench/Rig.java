package org.pumpbench.pump.bench;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pumpbench.api.Finding;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.pump.formulas.Npsh;
import org.pumpbench.snapshot.Part;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** Reduces the readings of a test one by one, and notes what it had to assume. */
final class Rig {
    private final Part test;
    private final Optional<Double> rated;
    private final Optional<Double> ratedDensity;
    private final UnitSystem units;
    private final Set<Finding> findings = new LinkedHashSet<>();
    private final Set<String> assumed = new LinkedHashSet<>();
    private final List<Integer> overApparent = new ArrayList<>();
    private final List<Integer> withoutInlet = new ArrayList<>();
    private final Map<Double, FluidState> waters = new HashMap<>();
    private boolean electrical;

    /** @param ratedDensity empty where the powers stay those of the test's water */
    Rig(Part test, Optional<Double> rated, Optional<Double> ratedDensity, UnitSystem units) {
        this.test = test;
        this.rated = rated;
        this.ratedDensity = ratedDensity;
        this.units = units;
    }

    /** Whether any power is what the motor takes. */
    boolean isWireToWater() {
        return electrical;
    }

    List<Finding> findings() {
        List<Finding> all = new ArrayList<>(findings);
        List<String> assumptions = new ArrayList<>(assumed);
        List<Part> readings = test.children("reading");
        if (!withoutInlet.isEmpty()) {
            assumptions.add(
                    readings.stream()
                                    .anyMatch(other ->
                                            other.number("inletPressure").isPresent())
                            ? "an inlet gauge pressure of zero in " + Reduction.rows(withoutInlet)
                                    + ", which lacks one; type it, or leave the reading out"
                            : "an inlet gauge pressure of zero, since none is read");
        }
        if (test.number("gaugeHeight").isPresent()
                && readings.stream()
                        .anyMatch(other -> other.number("gaugeHeight").isPresent())) {
            all.add(Finding.warning(
                    "The gauge height of the test takes the place of the heights or levels in its readings."));
        }
        if (!assumptions.isEmpty()) {
            all.add(0, Finding.warning("Assumed: " + String.join("; ", assumptions) + "."));
        }
        if (!overApparent.isEmpty()) {
            all.add(Finding.warning("The electrical power is more than voltage times current allows in "
                    + Reduction.rows(overApparent) + ". Check the instruments."));
        }
        return all;
    }

    Optional<Double> speed(Part reading) {
        return reading.number("speed").or(() -> test.number("speed"));
    }

    /** The test liquid. One of a given density has the other properties of water. */
    FluidState water(Part reading) {
        double temperature = reading.number("temperature")
                .or(() -> test.number("temperature"))
                .orElse(Double.NaN);
        return waters.computeIfAbsent(temperature, absent -> {
            FluidState water = FluidState.water(
                    Double.isNaN(temperature)
                            ? assume(
                                    (test.number("density").isPresent() ? "a liquid at " : "water at ")
                                            + units.format(Measure.TEMPERATURE, FluidState.ROOM) + " (--temperature)",
                                    FluidState.ROOM)
                            : temperature);
            return test.number("density").map(water::withDensity).orElse(water);
        });
    }

    /** Of a reading that has a flow and an outlet pressure. */
    Point reduce(Part reading, int row) {
        FluidState water = water(reading);
        double weight = water.density() * Physics.G;
        double flow = reading.number("flow").orElseThrow();
        double inlet = reading.number("inletPressure")
                .map(pressure -> pressure - offset("inletGauge", "outletGauge"))
                .orElseGet(() -> {
                    withoutInlet.add(row);
                    return 0.0;
                });
        double outlet = reading.number("outletPressure").orElseThrow() - offset("outletGauge", "inletGauge");
        Optional<Double> first = velocity(reading, "inlet", flow);
        Optional<Double> second = velocity(reading, "outlet", flow);
        double dynamic = first.isPresent() && second.isPresent()
                ? (second.get() * second.get() - first.get() * first.get()) / (2 * Physics.G)
                : assume("equal bores at both tappings (--inlet-bore and --outlet-bore)", 0);
        double head = (outlet - inlet) / weight
                + test.number("gaugeHeight")
                        .or(() -> reading.number("gaugeHeight"))
                        .orElseGet(() -> assume("both gauges at one height (--gauge-height)", 0))
                + dynamic;
        double npsh = Npsh.available(
                inlet + barometer(), water, test.number("inletHeight").orElse(0.0), first.orElse(0.0));
        Optional<Double> speed = speed(reading);
        double ratio = rated.isPresent()
                ? rated.get()
                        / speed.orElseGet(() -> assume("the rated speed where none is read (--speed)", rated.get()))
                : 1;
        Optional<Double> power = power(reading, row, speed.or(() -> rated)).filter(watts -> watts > 0);
        return new Point(
                row,
                !reading.text("used").equals(Optional.of("no")),
                ratio,
                flow * ratio,
                head * ratio * ratio,
                power.map(watts -> watts * Math.pow(ratio, 3) * ratedDensity.orElse(water.density()) / water.density()),
                power.map(watts -> weight * flow * head / watts),
                inlet,
                npsh);
    }

    private Optional<Double> power(Part reading, int row, Optional<Double> speed) {
        if (reading.number("torque").isPresent() && speed.isEmpty()) {
            findings.add(Finding.warning("The torque gives no power without a speed (--speed)."));
        }
        Optional<Double> shaft = reading.number("torque")
                .flatMap(torque -> speed.map(turns -> 2 * Math.PI * turns * torque))
                .or(() -> reading.number("shaftPower"));
        if (shaft.isPresent()) {
            return shaft;
        }
        boolean single = test.text("phases").equals(Optional.of("single"));
        Optional<Double> apparent = reading.number("voltage")
                .flatMap(volts ->
                        reading.number("current").map(amperes -> (single ? 1 : Math.sqrt(3)) * volts * amperes));
        Optional<Double> taken = reading.number("electricalPower");
        if (taken.isPresent() && apparent.isPresent() && taken.get() > apparent.get()) {
            overApparent.add(row);
        }
        if (taken.isEmpty() && apparent.isPresent()) {
            Optional<Double> factor = reading.number("powerFactor").or(() -> test.number("powerFactor"));
            findings.add(
                    factor.isEmpty()
                            ? Finding.warning(
                                    "Voltage and current give no power without a power factor (--power-factor).")
                            : Finding.info("The power is that of " + (single ? "one phase" : "three phases")
                                    + " (--phases)."));
            taken = factor.map(cosine -> cosine * apparent.get());
        }
        Optional<Double> motor = test.number("motorEfficiency");
        electrical |= taken.isPresent() && motor.isEmpty();
        return taken.map(watts -> watts * motor.orElse(1.0));
    }

    private Optional<Double> velocity(Part reading, String side, double flow) {
        return test.number(side + "Bore")
                .map(bore -> 4 * flow / (Math.PI * bore * bore))
                .or(() -> reading.number(side + "Velocity"));
    }

    /** What makes a gauge's readings gauge pressures. */
    private double offset(String gauge, String other) {
        if (isAbsolute(gauge) && !isAbsolute(other) && test.number("barometer").isEmpty()) {
            assume("an air pressure of " + units.format(Measure.LIQUID_PRESSURE, barometer()) + " (--barometer)", 0);
        }
        return isAbsolute(gauge) ? barometer() : 0;
    }

    private boolean isAbsolute(String gauge) {
        return test.text(gauge).equals(Optional.of("absolute"));
    }

    private double barometer() {
        return test.number("barometer").orElse(FluidState.ATMOSPHERE);
    }

    private double assume(String what, double value) {
        assumed.add(what);
        return value;
    }
}

package org.pumpbench.application.energy;

import java.util.Optional;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Request;

/**
 * The motor and the speed drive of each machine, and their limits.
 *
 * @param rating shaft power, W; where it is absent, a motor is taken to be rated for its machine's greatest power
 * @param leastSpeed and {@code topSpeed} are shares of the full speed
 */
record Drivetrain(
        Optional<Double> rating,
        Optional<Double> motorEfficiency,
        Optional<Double> driveEfficiency,
        double leastFlow,
        double leastSpeed,
        double topSpeed,
        boolean sarbu,
        boolean stops) {
    /** The shares of the full-load losses that remain at no load. The drive's fits generic figures for 3 to 400 hp. */
    private static final double MOTOR_IDLE = 0.4;

    private static final double DRIVE_IDLE = 0.5;

    static Drivetrain of(Request request) throws AnalysisException {
        if (request.get(EnergyInputs.MIN_SPEED) > request.get(EnergyInputs.MAX_SPEED)) {
            throw AnalysisException.badInput(EnergyInputs.MIN_SPEED, "The least speed is above the top speed.");
        }
        if (request.isGiven(EnergyInputs.DRIVE_EFFICIENCY)) {
            request.get(EnergyInputs.MOTOR_EFFICIENCY);
        }
        return new Drivetrain(
                request.find(EnergyInputs.MOTOR_POWER),
                request.find(EnergyInputs.MOTOR_EFFICIENCY),
                request.find(EnergyInputs.DRIVE_EFFICIENCY),
                request.find(EnergyInputs.MIN_FLOW).orElse(0.0),
                request.get(EnergyInputs.MIN_SPEED),
                request.get(EnergyInputs.MAX_SPEED),
                request.get(EnergyInputs.SARBU),
                request.get(EnergyInputs.STOPS));
    }

    /** Which power the energies are of. */
    String basis() {
        return motorEfficiency.isPresent() ? "electrical" : "shaft";
    }

    /**
     * The shaft power at a share of the full speed.
     *
     * @param similarFlow the flow over that share, which is where the full-speed curves are read
     */
    double shaftPower(Member member, double similarFlow, double speed) {
        double power = speed * speed * speed * member.power(similarFlow);
        if (!sarbu || speed == 1 || speed == 0) {
            return power;
        }
        double efficiency = member.efficiency(similarFlow);
        return power
                / (efficiency > 0 ? Math.max(0.5, (1 - (1 - efficiency) * Math.pow(speed, -0.1)) / efficiency) : 0.5);
    }

    /** The power that is paid for. */
    double input(Member member, double shaftPower, boolean onDrive) {
        if (motorEfficiency.isEmpty()) {
            return shaftPower;
        }
        double rated = rating.orElse(member.greatestPower());
        double load = shaftPower / rated;
        double fullInput = rated / motorEfficiency.get();
        double motor = shaftPower + (fullInput - rated) * (MOTOR_IDLE + (1 - MOTOR_IDLE) * load * load);
        return onDrive
                ? motor
                        + (1 / driveEfficiency.orElse(usualDrive(rated)) - 1)
                                * (DRIVE_IDLE * fullInput + (1 - DRIVE_IDLE) * motor)
                : motor;
    }

    /** From 94 % at 2.2 kW to 97 % from 15 kW on. */
    private static double usualDrive(double rated) {
        return 0.94 + 0.03 * Math.max(0, Math.min(1, Math.log(rated / 2200) / Math.log(15_000 / 2200.0)));
    }
}

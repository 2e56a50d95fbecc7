package org.pumpbench.application.energy;

import java.util.List;

/** The ways in which one group of machines can be made to deliver a flow against a head. */
record Control(Drivetrain drivetrain) {
    /** A flow at the operating point itself must not fail by rounding. */
    private static final double SLACK = 1e-7;

    /** On its own curve; a valve takes the head that is left over. */
    Run throttle(Group group, double flow, double head) {
        boolean reaches =
                flow <= group.head().reach() && group.head().curve().at(flow) >= head - SLACK * Math.abs(head);
        return reaches ? at(group, flow, 1, false) : Run.refused(Run.TOO_MUCH);
    }

    /** At the flow that has just the needed head; the rest goes back. */
    Run bypass(Group group, double flow, double head) {
        double through = group.head().greatestFlow(any -> head);
        return through > 0 && through >= flow * (1 - SLACK) ? at(group, through, 1, false) : Run.refused(Run.TOO_MUCH);
    }

    /** All at one speed, similar to where the parabola through the needed point meets the full-speed curve. */
    Run speed(Group group, double flow, double head) {
        double speed;
        if (flow == 0) {
            speed = Math.sqrt(Math.max(0, head) / group.head().curve().at(0));
        } else {
            double steepness = Math.max(0, head) / (flow * flow);
            speed = flow / group.head().greatestFlow(similar -> steepness * similar * similar);
        }
        if (!(speed <= drivetrain.topSpeed() * (1 + SLACK))) {
            return Run.refused(Run.TOO_MUCH);
        }
        double allowed = Math.max(speed, drivetrain.leastSpeed());
        return at(group, flow == 0 ? 0 : flow / allowed, allowed, true);
    }

    /** One machine on a drive makes up what the fixed ones leave. */
    Run mixed(Group driven, Group fixed, double flow, double head, String label) {
        if (fixed.isSeries()) {
            double rest = head - fixed.head().curve().at(flow);
            Run both = rest > 0 && flow <= fixed.head().reach()
                    ? speed(driven, flow, rest).plus(at(fixed, flow, 1, false), label)
                    : Run.refused(Run.TOO_MUCH);
            return new Run(both.power(), both.speed(), flow, both.beyond(), label, both.refusal());
        }
        double given = fixed.head().greatestFlow(any -> head);
        return given < flow
                ? speed(driven, flow - given, head).plus(at(fixed, given, 1, false), label)
                : Run.refused(Run.TOO_MUCH);
    }

    /**
     * Between the two settings of vanes or admitted air whose heads lie on either side of the needed one. Below the last
     * setting the flow is throttled.
     *
     * @param settings from the open one on
     */
    Run between(List<Group> settings, double flow, double head) {
        Run above = throttle(settings.get(0), flow, head);
        for (int i = 1; i < settings.size() && above.isServed(); i++) {
            double upper = settings.get(i - 1).head().curve().at(flow);
            double lower = settings.get(i).head().curve().at(flow);
            Run below = at(settings.get(i), flow, 1, false);
            if (lower < head && below.isServed()) {
                double share = Math.max(0, (upper - head) / (upper - lower));
                return new Run(
                        above.power() + share * (below.power() - above.power()),
                        1,
                        flow,
                        above.beyond() || below.beyond() && share > SLACK,
                        above.running(),
                        "");
            }
            above = below;
        }
        return above;
    }

    /** The group at a share of its full speed, where its full-speed curves are read at a flow. */
    Run at(Group group, double similarFlow, double speed, boolean onDrive) {
        double[] flows = group.flows(similarFlow);
        double power = 0;
        boolean beyond = false;
        for (int i = 0; i < flows.length; i++) {
            Member member = group.members().get(i);
            double shaft = drivetrain.shaftPower(member, flows[i], speed);
            if (flows[i] < drivetrain.leastFlow() * (1 - SLACK)) {
                return Run.refused("a machine would run below its least flow");
            }
            if (drivetrain.rating().isPresent() && shaft > drivetrain.rating().get()) {
                return Run.refused("a motor would be overloaded");
            }
            power += drivetrain.input(member, shaft, onDrive);
            beyond |= !member.covers(flows[i]);
        }
        return new Run(power, speed, similarFlow * speed, beyond, group.label(), "");
    }
}

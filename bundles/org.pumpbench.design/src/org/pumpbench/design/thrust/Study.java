package org.pumpbench.design.thrust;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.pump.formulas.SealRing;
import org.pumpbench.pump.loads.AxialThrust;
import org.pumpbench.pump.loads.Balance;
import org.pumpbench.pump.loads.BalanceSeals;
import org.pumpbench.pump.loads.NominalPoint;
import org.pumpbench.pump.loads.Relief;
import org.pumpbench.pump.loads.ReliefDesigner;
import org.pumpbench.pump.loads.Stock;
import org.pumpbench.units.Measure;

/**
 * One run of the thrust analysis, as far as all its reports share it.
 *
 * @param checked the design that was given; what was not is equal seals and the proposed holes
 * @param exists whether any of that design was given
 * @param flow the flow at which the pump runs
 * @param departures for each stage, against flow, by how much its head is above the mean of all
 * @param from the start of the working range, which ends at {@code to}
 */
record Study(
        Request request,
        Operation operation,
        Balance balance,
        ReliefDesigner designer,
        Relief checked,
        boolean exists,
        ReliefDesigner.Proposal proposal,
        TestData tests,
        double worn,
        double flow,
        double balanceFlow,
        double from,
        double to,
        List<DoubleUnaryOperator> departures) {
    static Study of(Sources sources) throws AnalysisException {
        Request request = sources.request();
        Operation operation = new Operation(sources);
        NominalPoint pump = operation.point();
        AxialThrust plain = ThrustSetup.unrelieved(pump, sources);

        MachineData base = dimensions(sources.machine(), operation, plain);
        checkSleeve(sources, plain.sleeve(), operation.suction());
        double clearance = clearance(sources, base, plain);
        double length = sources.take(
                ThrustInputs.SEAL_LENGTH, Dimension.BACK_SEAL_LENGTH, new Sizes(base).of(Dimension.BACK_SEAL_LENGTH));
        TestData tests = new TestData(
                sources,
                pump,
                asBuilt(base, plain, clearance, length),
                base.dimension(Dimension.OUTER_DIAMETER).orElse(pump.diameter()));
        Balance balance = ThrustSetup.balance(plain, operation.suction(), tests.all(), sources);
        Optional<Integer> holes = request.find(ThrustInputs.HOLES)
                .or(() -> base.dimension(Dimension.RELIEF_HOLES_COUNT).map(Double::intValue));
        Optional<Double> drill =
                request.find(ThrustInputs.HOLE_DIAMETER).or(() -> base.dimension(Dimension.RELIEF_HOLES_DIAMETER));
        boolean exists = holes.isPresent()
                || drill.isPresent()
                || request.isGiven(ThrustInputs.BACK_SEAL)
                || base.dimension(Dimension.BACK_SEAL_DIAMETER).isPresent();
        double seal = exists
                ? sources.take(ThrustInputs.BACK_SEAL, Dimension.BACK_SEAL_DIAMETER, plain.frontSeal())
                : plain.frontSeal();
        checkRing(sources, plain, seal, drill.orElse(0.0));

        double balanceFlow = request.find(ThrustInputs.BALANCE_FLOW).orElse(pump.flow());
        double to = request.find(ThrustInputs.MAX_FLOW).orElse(1.2 * pump.flow());
        double from = request.find(ThrustInputs.MIN_FLOW).orElse(Math.min(0.6 * pump.flow(), to / 2));
        sources.requireBelow(ThrustInputs.MIN_FLOW, from, to, "the end of the working range");
        double flow = request.find(ThrustInputs.AT_FLOW).orElse(pump.flow());
        checkFlows(sources, pump, balanceFlow, to, flow);

        ReliefDesigner designer = new ReliefDesigner(
                balance,
                base,
                balanceFlow,
                request.get(ThrustInputs.TARGET),
                Stock.valueOf(request.get(ThrustInputs.STOCK).toUpperCase(Locale.ROOT)));
        Relief given = new Relief(seal, holes.orElse(0), drill.orElse(0.0), clearance, length);
        ReliefDesigner.Proposal proposal = designer.propose(given);
        Relief checked =
                given.withHoles(proposal.relief().holes(), proposal.relief().drill());
        if (exists) {
            int count = (int) sources.take(ThrustInputs.HOLES, Dimension.RELIEF_HOLES_COUNT, checked.holes());
            checked = given.withHoles(
                    count,
                    count == 0
                            ? 0
                            : sources.take(
                                    ThrustInputs.HOLE_DIAMETER,
                                    Dimension.RELIEF_HOLES_DIAMETER,
                                    designer.drillFor(
                                            given.withSeal(Math.max(
                                                    seal, proposal.relief().seal())),
                                            count)));
        }
        double worn = wornClearance(request, base, clearance);
        checkOneWay(sources, base);
        return new Study(
                request,
                operation,
                balance,
                designer,
                checked,
                exists,
                proposal,
                tests,
                worn,
                flow,
                balanceFlow,
                from,
                to,
                operation.stageDepartures());
    }

    private static void checkOneWay(Sources sources, MachineData pump) {
        if (BalanceSeals.isNamed(pump) && (new Sizes(pump).holes() > 0 || new Sizes(pump).hasBackVanes())) {
            sources.add(Finding.warning(
                    "The pump has a drum or opposed impellers, and also holes or back vanes. Together they are not calculated; "
                            + "the thrust as it is leaves the holes and the vanes out."));
        }
    }

    /** Without one of its own, the back seal has that of the front seal. */
    private static double clearance(Sources sources, MachineData base, AxialThrust plain) throws AnalysisException {
        double clearance = sources.take(
                ThrustInputs.CLEARANCE,
                base.geometry().backSeal().clearance().isEmpty()
                                && base.geometry().frontSeal().clearance().isPresent()
                        ? Dimension.FRONT_SEAL_CLEARANCE
                        : Dimension.BACK_SEAL_CLEARANCE,
                SealRing.usualClearance(plain.frontSeal()));
        sources.requireBelow(
                ThrustInputs.CLEARANCE, clearance, plain.frontSeal() / 10, "a tenth of the seal, that is a gap");
        return clearance;
    }

    private static void checkRing(Sources sources, AxialThrust plain, double seal, double drill)
            throws AnalysisException {
        Request request = sources.request();
        sources.requireBelow(ThrustInputs.BACK_SEAL, seal, plain.pump().diameter(), "the outer diameter");
        if (seal <= plain.sleeve()) {
            throw AnalysisException.badInput(
                    ThrustInputs.BACK_SEAL,
                    "The back seal of " + request.format(Measure.LENGTH, seal) + " must be larger than the sleeve of "
                            + request.format(Measure.LENGTH, plain.sleeve()) + ".");
        }
        sources.requireBelow(
                ThrustInputs.HOLE_DIAMETER,
                drill,
                (seal - plain.sleeve()) / 2,
                "the ring between sleeve and back seal");
    }

    private static void checkFlows(Sources sources, NominalPoint pump, double balanceFlow, double to, double flow)
            throws AnalysisException {
        double reach = Math.max(1.5 * pump.flow(), 1.1 * pump.curves().head().maxFlow());
        sources.requireBelow(ThrustInputs.BALANCE_FLOW, balanceFlow, reach, "the reach of the curve");
        sources.requireBelow(ThrustInputs.MAX_FLOW, to, reach, "the reach of the curve");
        sources.requireBelow(ThrustInputs.AT_FLOW, flow, reach, "the reach of the curve");
    }

    /** The pump's own holes and back seal, whatever is being tried. */
    private static Relief asBuilt(MachineData pump, AxialThrust plain, double clearance, double length) {
        return new Relief(
                pump.dimension(Dimension.BACK_SEAL_DIAMETER).orElse(plain.frontSeal()),
                pump.dimension(Dimension.RELIEF_HOLES_COUNT).orElse(0.0).intValue(),
                pump.dimension(Dimension.RELIEF_HOLES_DIAMETER).orElse(0.0),
                pump.dimension(Dimension.BACK_SEAL_CLEARANCE).orElse(clearance),
                length);
    }

    /** Such as "5 × 8 mm, seal 113 mm". */
    String describe(Relief relief) {
        return (relief.holes() == 0 ? "No holes" : relief.holes() + " × " + length(relief.drill())) + ", seal "
                + length(relief.seal());
    }

    /** Where the results hold, as the end of a sentence. */
    String where() {
        return flow == pump().flow() ? "at the nominal point" : "at " + request.format(Measure.FLOW, flow);
    }

    private static void checkSleeve(Sources sources, double sleeve, double suction) {
        Request request = sources.request();
        sources.machine()
                .dimension(Dimension.SHAFT_DIAMETER)
                .filter(shaft -> shaft > sleeve && suction != 0)
                .ifPresent(shaft -> sources.add(Finding.warning("The suction pressure is taken to act on a sleeve of "
                        + request.format(Measure.LENGTH, sleeve)
                        + ", which is thinner than the shaft of "
                        + request.format(Measure.LENGTH, shaft)
                        + ". Give the sleeve's diameter at the shaft seal, since that force grows with its square.")));
    }

    private static double wornClearance(Request request, MachineData pump, double clearance) throws AnalysisException {
        double worn = request.find(ThrustInputs.WORN)
                .or(pump.geometry().backSeal()::wornClearance)
                .orElse(2 * clearance);
        if (worn < clearance) {
            throw AnalysisException.badInput(
                    ThrustInputs.WORN,
                    "The worn clearance must not be below the new one of " + request.format(Measure.LENGTH, clearance)
                            + ".");
        }
        return worn;
    }

    AxialThrust plain() {
        return balance.plain();
    }

    NominalPoint pump() {
        return plain().pump();
    }

    /** The design that the price and the bearing are about: the one that was given, or else the proposal. */
    Relief subject() {
        return exists ? checked : proposal.relief();
    }

    /** Whether the pump has a back seal that is worn now. */
    boolean isWorn() {
        return exists
                && operation
                        .state()
                        .machine()
                        .geometry()
                        .backSeal()
                        .wornClearance()
                        .isPresent();
    }

    /** The checked design as it is now: worn, if the pump is. */
    Relief present() {
        return isWorn() ? checked.withClearance(worn) : checked;
    }

    /** What a stage, counted from 0, pushes beyond the mean of all for its own head. */
    double beyondTheMean(int stage, double atFlow) {
        return plain().perHead() / pump().stages() * departures.get(stage).applyAsDouble(atFlow);
    }

    /** Through the holes of one impeller, at the flow that the pump runs at. */
    double leakage(Relief relief) {
        return relief.leakage(
                plain().pressure(flow, relief.seal()) / (pump().density() * Physics.G), relief.openingRatio());
    }

    /** The thrust of a design over the working range. */
    Curve working(Balance with, Relief relief) {
        return new Curve(from, to, at -> with.at(relief, at));
    }

    String force(double newtons) {
        return request.format(Measure.FORCE, tidy(newtons));
    }

    String length(double metres) {
        return request.format(Measure.LENGTH, metres);
    }

    /** What is left of a solved balance is rounding. */
    static double tidy(double newtons) {
        return Math.abs(newtons) < 1e-5 ? 0 : newtons;
    }

    /** The pump with the seal, sleeve and eye that are in use. A trim stays out of its geometry. */
    private static MachineData dimensions(MachineData machine, Operation operation, AxialThrust plain) {
        MachineData.Builder settled = Sizes.withOuter(
                        machine,
                        operation.state().fullDiameter().orElse(plain.pump().diameter()))
                .machine()
                .copy()
                .dimension(Dimension.SLEEVE_DIAMETER, plain.sleeve())
                .dimension(Dimension.EYE_DIAMETER, plain.eye());
        return settled.dimension(
                        plain.semiOpen() ? Dimension.FRONT_SHROUD_DIAMETER : Dimension.FRONT_SEAL_DIAMETER,
                        plain.frontSeal())
                .build();
    }
}

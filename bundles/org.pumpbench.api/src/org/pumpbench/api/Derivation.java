package org.pumpbench.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.pumpbench.hydraulics.BestEfficiencyPoint;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.units.Measure;

/**
 * How the curves of a result came from the saved curves of its pump. Immutable. {@code PumpState.derivation()} gives a
 * derivation, and {@link Result.Builder#about} shows it.
 *
 * @param line one plain line, such as "Tested at 200 mm, trimmed to 185 mm, with relief holes"
 * @param changes the source first, and then each step that changed the curves
 * @param findings the assumptions and doubts that hold for all that rests on these curves
 * @param steps the formulas behind the changes
 */
public record Derivation(
        MachineData machine, String line, List<Change> changes, List<Finding> findings, List<Step> steps) {
    /** Creates a derivation, with its own copies of the lists. */
    public Derivation {
        changes = List.copyOf(changes);
        findings = List.copyOf(findings);
        steps = List.copyOf(steps);
    }

    /**
     * One step on the way from the saved curves to the pump as it is, with the curves after that step.
     *
     * @param step one of source, geometry, trim, stack, filing, holes, wear, vanes, balancing, stages, speed, liquid and efficiency. Later
     *     releases may add some
     * @param words what was done, in a sentence
     */
    public record Change(String step, String words, Performance curves) {}

    /** The curves after the last step. */
    public Performance curves() {
        return changes.get(changes.size() - 1).curves();
    }

    /**
     * A flow at which to compare the steps, m³/s. It is the duty flow if the head curve covers that, or else the flow of best
     * efficiency, or else the middle of the head curve.
     */
    public double flow() {
        Curve head = curves().head();
        return machine.duty()
                .map(Duty::flow)
                .filter(head::covers)
                .or(() -> curves().bestEfficiency().map(BestEfficiencyPoint::flow))
                .orElse((head.minFlow() + head.maxFlow()) / 2);
    }

    /** A table with a row for each step, which shows the curves after that step at one flow in m³/s. The JSON key is {@code made_from}. */
    public DataTable table(double flow) {
        List<Quantity> quantities = List.of(machine.lift(), Quantity.EFFICIENCY, Quantity.POWER);
        List<Column> columns =
                new ArrayList<>(List.of(Column.text("step", "Step"), Column.number("flow", "Flow", Measure.FLOW)));
        quantities.forEach(quantity -> columns.add(
                Column.number(quantity.name().toLowerCase(Locale.ROOT), quantity.label(), quantity.measure())));
        columns.add(Column.text("what", "What was done"));
        DataTable.Builder table = DataTable.builder("made_from", "How the curves were made", columns)
                .formula("Each row shows the curves after its step, at one flow");
        for (Change change : changes) {
            List<Object> cells = new ArrayList<>(List.of(change.step(), flow));
            quantities.forEach(quantity -> cells.add(change.curves()
                    .curve(quantity)
                    .filter(curve -> curve.covers(flow))
                    .map(curve -> curve.at(flow))));
            cells.add(change.words());
            table.row(cells.toArray());
        }
        return table.build();
    }

    /** A chart of the curves after each step. The final curves are solid lines, and the earlier curves are dashed. */
    public Plot plot(String title) {
        CurveChart chart = new CurveChart(machine);
        int last = changes.size() - 1;
        for (int index = 0; index <= last; index++) {
            Change change = changes.get(index);
            String name = (index == 0 ? "Source" : "After " + change.step()) + (index == last ? ": as it is" : "");
            int colour = index == last ? 0 : index == 0 ? Series.GREY : index;
            chart.curves(
                    change.curves(),
                    index == last ? Series.Style.LINE : Series.Style.DASHED,
                    "",
                    series -> series.named(name).coloured(colour));
        }
        machine.duty().ifPresent(duty -> chart.duty(duty, curves()));
        return chart.plot(title);
    }
}

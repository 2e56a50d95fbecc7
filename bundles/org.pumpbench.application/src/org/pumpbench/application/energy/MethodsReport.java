package org.pumpbench.application.energy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Column;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.Profile;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Step;
import org.pumpbench.api.Value;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;

/** The control methods side by side, for one flow or over a profile, with their cost. */
final class MethodsReport {
    private static final double KWH = 3.6e6;
    private static final Map<String, String> FORMULAS = Map.of(
            Method.THROTTLE,
            "eV = ρg H(Q1)/η(Q1)",
            Method.SPEED,
            "eV = ρg H1/η(QN), where (H1/Q1²) Q² meets the curve at QN; the speed ratio is Q1/QN",
            "bypass",
            "eV = ρg H1 Qp/(η(Qp) Q1), where H(Qp) = H1",
            Method.TRIM,
            "Throttled on the curve that is trimmed to the greatest flow, by at most 30 %");

    private final Scenario scenario;
    private final Request request;
    private final Demand demand;
    private final Result.Builder result;
    private final List<Column> columns = new ArrayList<>();
    private final List<Map<String, Object>> rows = new ArrayList<>();

    MethodsReport(Scenario scenario, Demand demand, Result.Builder result) {
        this.scenario = scenario;
        this.request = scenario.request();
        this.demand = demand;
        this.result = result;
    }

    void add(List<Method> methods) throws AnalysisException {
        List<Totals> totals = methods.stream()
                .map(method -> new Totals(demand.profile(), method.run(), request))
                .toList();
        if (totals.stream().allMatch(each -> each.specificEnergy().isEmpty())) {
            throw AnalysisException.noSolution("No method serves "
                    + (demand.single() ? scenario.flow(demand.flow()) : "any flow of the profile") + ": "
                    + String.join(", or ", totals.get(1).unserved().keySet()) + ". Uncontrolled, the flow is "
                    + scenario.flow(scenario.plant().capacity(scenario.plant().all())) + ".");
        }
        result.add(
                Value.number("flow", demand.single() ? "Wanted flow" : "Mean flow", Measure.FLOW, demand.flow()),
                "Σ Q t/Σ t, while there is a flow",
                "Q = " + scenario.flow(demand.flow()));
        if (!demand.single()) {
            addProfile();
        }
        for (int i = 0; i < methods.size(); i++) {
            rows.add(new HashMap<>(Map.of("", methods.get(i).label())));
            addMethod(methods.get(i), totals.get(i), totals.get(0));
        }
        DataTable.Builder table = DataTable.builder(
                        "",
                        "The control methods"
                                + (demand.single() ? " at " + scenario.flow(demand.flow()) : " over the profile") + ", "
                                + scenario.basis() + " energy",
                        Stream.concat(Stream.of(Column.text("", "Method")), columns.stream())
                                .toList())
                .formula("E = Σ P(Q) t; specific energy = E/Σ Q t; cost = E × price; payback = outlay/yearly saving");
        rows.forEach(row ->
                table.row(Stream.concat(Stream.of(""), columns.stream().map(Column::key))
                        .map(key -> Optional.ofNullable(row.get(key)))
                        .toArray()));
        result.add(table.build());
    }

    private void addProfile() {
        Profile profile = demand.profile();
        result.add(
                Value.number("profile", "Time in the profile", Measure.DURATION, profile.duration()),
                "Σ t",
                profile.loads().size() + " flows");
        profile.log()
                .map(log -> log.span() - profile.duration())
                .filter(gaps -> gaps > 1e-4 * profile.duration())
                .ifPresent(gaps -> result.add(Value.number("gaps", "Gaps in the log", Measure.DURATION, gaps))
                        .add(Finding.warning(
                                "The log has " + time(gaps) + " of gaps, for which no energy is counted.")));
        double idle = profile.loads().stream()
                .filter(load -> load.flow() == 0)
                .mapToDouble(Profile.Load::duration)
                .sum();
        if (idle > 0 && !scenario.plant().control().drivetrain().stops()) {
            result.add(
                    Finding.info(
                            "For " + time(idle)
                                    + " the flow is zero, and a machine is taken to run on. If it stops, choose \"Off at zero flow\" (--stops-at-zero)."));
        }
    }

    private void addMethod(Method method, Totals totals, Totals throttled) throws AnalysisException {
        Run run = totals.first();
        if (scenario.hasPower() && totals.specificEnergy().isPresent()) {
            double specific = totals.specificEnergy().get();
            put(
                    method,
                    "specific_energy",
                    "Specific energy",
                    Measure.SPECIFIC_ENERGY,
                    specific,
                    demand.single() && !scenario.machine().isFan());
            if (scenario.machine().isFan()) {
                put(method, "sfp_w_m3s", "SFP in W/(m³/s)", Measure.NUMBER, specific, demand.single());
            }
            if (demand.single()) {
                put(method, "power", "Power", Measure.POWER, run.power(), false);
            }
            if (demand.timed()) {
                addCost(method, totals, throttled);
            }
            if (Method.SPEED.equals(method.id()) || Method.TRIM.equals(method.id())) {
                addSaving(method, totals, throttled);
            }
            result.add(new Step(
                    method.label(),
                    FORMULAS.getOrDefault(
                            method.id(),
                            "The power between your curves of the two neighbouring settings; throttled below the last"),
                    (demand.single()
                                    ? "Q1 = " + scenario.flow(demand.flow()) + ", H1 = "
                                            + scenario.lift(scenario.plant().need(demand.flow()))
                                    : "Summed over the profile")
                            + ": eV = " + request.format(Measure.SPECIFIC_ENERGY, specific)
                            + (demand.timed()
                                    ? "\nE = Σ eV Q t = " + request.format(Measure.ENERGY, totals.energy())
                                    : "")
                            + (Stream.of(EnergyInputs.PRICE, EnergyInputs.CO2).anyMatch(request::isGiven)
                                            && demand.timed()
                                    ? "\nA year is " + Numbers.rounded(demand.yearly(), 4)
                                            + " E; cost and CO₂ are that times their rates; payback = investment/cost saved"
                                    : ""),
                    "After Popov, Klimentov and Kostov; " + scenario.basis() + " energy."));
        }
        if (demand.single() && run.isServed() && Method.SPEED.equals(method.id())) {
            put(method, "speed_ratio", "Speed ratio", Measure.NUMBER, run.speed(), false);
        } else if (demand.single() && run.isServed() && "bypass".equals(method.id())) {
            put(method, "pump_flow", "Through the machine", Measure.FLOW, run.flow(), false);
        }
        method.diameter().ifPresent(diameter -> put(method, "diameter", "Diameter", Measure.LENGTH, diameter, false));
        if (!demand.single()) {
            put(method, "unserved", "Not served", Measure.DURATION, totals.unservedTime(), false);
        }
        totals.unserved()
                .forEach((why, time) -> result.add(Finding.warning(method.label() + " cannot serve "
                        + (demand.single() ? "this flow" : time(time) + " of the profile, which are not in its energy")
                        + ": " + why + ".")));
        if (totals.timeBeyond() > 0) {
            result.add(Finding.warning(method.label() + " runs beyond the known curves"
                    + (demand.single() ? "" : " for " + time(totals.timeBeyond()))
                    + ", which are extrapolated by up to 15 %. Add points to them."));
        }
    }

    /** Over the flows that both serve. */
    private void addSaving(Method method, Totals totals, Totals throttled) {
        if (throttled.energy() > 0 && totals.unservedTime() <= throttled.unservedTime()) {
            double share = totals.savedAgainst(throttled) / throttled.energy();
            Value saving = Value.number(
                            "methods." + method.id() + ".saving",
                            (Method.SPEED.equals(method.id()) ? "Speed control" : "Trimming") + " saves",
                            Measure.FRACTION,
                            Math.abs(share) < 1e-9 ? 0 : share)
                    .basis("Of the energy with throttling")
                    .explainedBy(method.label());
            result.add(Method.SPEED.equals(method.id()) || share > 0.005 ? saving.headline() : saving);
        }
    }

    private void addCost(Method method, Totals totals, Totals throttled) throws AnalysisException {
        put(method, "energy", "Energy", Measure.ENERGY, totals.energy(), !demand.single());
        if (demand.yearly() != 1) {
            put(method, "yearly_energy", "A year", Measure.ENERGY, totals.energy() * demand.yearly(), false);
        }
        double yearly = totals.energy() * demand.yearly() / KWH;
        request.find(EnergyInputs.PRICE)
                .ifPresent(price -> put(method, "yearly_cost", "Cost a year", Measure.NUMBER, price * yearly, false));
        request.find(EnergyInputs.CO2)
                .ifPresent(factor -> put(method, "yearly_co2", "CO₂ a year", Measure.MASS, factor * yearly, false));
        Input<Double> investment = Method.SPEED.equals(method.id()) ? EnergyInputs.DRIVE_COST : EnergyInputs.TRIM_COST;
        if (request.isGiven(investment) && (Method.SPEED.equals(method.id()) || Method.TRIM.equals(method.id()))) {
            double saved = totals.savedAgainst(throttled) * demand.yearly() / KWH * request.get(EnergyInputs.PRICE);
            if (saved > 1e-9 * request.get(investment)) {
                put(
                        method,
                        "payback_years",
                        "Payback in years",
                        Measure.NUMBER,
                        request.get(investment) / saved,
                        false);
            } else {
                result.add(Finding.info(method.label() + " saves nothing against throttling, and so never pays back."));
            }
        }
        if (Stream.of(EnergyInputs.PRICE, EnergyInputs.CO2).anyMatch(request::isGiven)) {
            result.add(Finding.info("A year is taken as "
                    + time(demand.yearly() * demand.profile().duration()) + " of this load"
                    + ("shaft".equals(scenario.basis())
                            ? ", and its cost is that of shaft energy, without the motor's losses."
                            : ".")));
        }
    }

    /** Into the table and into the JSON. Throttle and speed, which most decisions are between, can be headlines. */
    private void put(Method method, String key, String label, Measure measure, double value, boolean headline) {
        Column column = Column.number(key, label, measure);
        if (columns.stream().noneMatch(other -> other.key().equals(column.key()))) {
            columns.add(column);
        }
        rows.get(rows.size() - 1).put(column.key(), value);
        boolean shown = headline && (Method.THROTTLE.equals(method.id()) || Method.SPEED.equals(method.id()));
        Value outcome = Value.number(
                        "methods." + method.id() + "." + key,
                        shown
                                ? Method.SPEED.equals(method.id()) ? "Speed control" : "Throttled"
                                : method.label() + ": " + label.substring(0, 1).toLowerCase(Locale.ROOT)
                                        + label.substring(1),
                        measure,
                        value)
                .explainedBy(method.label());
        result.add(
                shown
                        ? outcome.term(label
                                        + (Method.SPEED.equals(method.id())
                                                ? " with speed control"
                                                : " with throttling"))
                                .basis(label + ", " + scenario.basis())
                                .headline()
                        : outcome.unlisted());
    }

    private String time(double seconds) {
        return request.format(Measure.DURATION, seconds);
    }
}

package org.pumpbench.application.selection;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Column;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Derivation;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Value;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.pump.state.PreferredRegion;
import org.pumpbench.units.Measure;

/** The candidates as a table, and the best of them as headlines. */
record CandidateReport(Request request, List<Candidate> ranked, Optional<Year> year, Optional<Double> npsh) {

    void addTo(Result.Builder result, String key) throws AnalysisException {

        String motors = request.get(SelectInputs.MOTORS);
        List<Column> columns = new ArrayList<>(List.of(
                Column.text("pump", "Pump"),
                Column.number("speed", "Speed", Measure.SPEED),
                Column.number("diameter", "Impeller", Measure.LENGTH),
                Column.number("efficiency", "Efficiency", Measure.FRACTION),
                Column.number("power", "Power", Measure.POWER),
                Column.number("motor", "Motor", Measure.POWER),
                Column.number("bep_share", "Of BEP flow", Measure.FRACTION),
                Column.number("npshr", "NPSHr", Measure.HEAD),
                Column.number("npsh_margin", "NPSH margin", Measure.HEAD),
                Column.text("note", "Note")));
        year.ifPresent(known -> columns.add(5, Column.number("energy", "Energy", Measure.ENERGY)));
        DataTable.Builder table = DataTable.builder(key, "Candidates", columns)
                .formula(
                        "Each is trimmed to the duty by its default law. The motor is the smallest rating that covers the whole known power curve, with no margin added.");
        for (Candidate each : ranked) {
            List<Object> cells = new ArrayList<>(List.of(
                    each.member().pump().name(),
                    each.member().speed(),
                    RangeMember.boxed(each.curves().diameter()),
                    each.value(Quantity.EFFICIENCY),
                    each.value(Quantity.POWER),
                    each.mostPower().flatMap(power -> Motors.atLeast(power, motors)),
                    each.share(),
                    each.value(Quantity.NPSHR),
                    npsh.flatMap(available -> each.value(Quantity.NPSHR).map(needed -> available - needed)),
                    each.note()));
            year.ifPresent(known -> cells.add(5, each.energy()));
            table.row(cells.toArray());
        }
        result.add(table.build())
                .add(Value.number("count", "Candidates", Measure.NUMBER, ranked.size())
                        .basis("By " + (year.isPresent() ? "energy" : "shaft power at the duty") + "; see Tables")
                        .headline());
        if (ranked.isEmpty()) {
            result.add(Finding.warning("No pump meets the duty. See the near misses, or size a new pump."));
            return;
        }
        addBest(result, ranked.get(0));
        long unchecked = ranked.stream()
                .filter(each -> each.value(Quantity.NPSHR).isEmpty())
                .count();
        if (npsh.isPresent() && unchecked > 0) {
            result.add(Finding.warning(
                    unchecked + " of the candidates have no NPSHr at this flow, and are not checked for cavitation."));
        }
        long unranked = ranked.stream().filter(each -> each.energy().isEmpty()).count();
        year.filter(known -> unranked > 0)
                .ifPresent(
                        known -> result.add(
                                Finding.warning(
                                        unranked + " of the candidates cannot deliver every load of "
                                                + known.profile().name()
                                                + " against the system, or their power is unknown at one. They have no energy, and come last, by power.")));
    }

    private void addBest(Result.Builder result, Candidate best) {
        Derivation state = best.state();
        result.about(new Derivation(
                state.machine(),
                "Best is " + best.member().pump().name() + ": " + state.line(),
                state.changes(),
                List.of(),
                state.steps()));
        result.add(Value.text("best", "Best", best.member().label())
                        .term("Selected pump")
                        .headline())
                .add(best.edit());
        best.curves()
                .diameter()
                .ifPresent(diameter -> result.add(Value.number("diameter", "Impeller", Measure.LENGTH, diameter)
                        .term("Impeller diameter")
                        .basis("By the default trimming law; Trimming gives its band and a safe first cut")
                        .headline()));
        best.value(Quantity.POWER)
                .ifPresent(power -> result.add(Value.number("power", "Shaft power", Measure.POWER, power)
                        .basis("At the duty")
                        .headline()));
        best.energy()
                .ifPresent(energy -> result.add(Value.number("energy", "Energy", Measure.ENERGY, energy)
                        .basis(year.orElseThrow().describe())
                        .headline()));
        best.share()
                .filter(PreferredRegion::excludes)
                .ifPresent(share -> result.add(
                        Finding.warning(best.member().label() + " runs at " + request.format(Measure.FRACTION, share)
                                + " of its best flow, outside the preferred 70 to 120 %.")));
        best.unusualPlace()
                .ifPresent(place -> result.add(Finding.warning(best.member().label() + " runs " + place
                        + ". Its best point is unknown, and is probably far from there.")));
        best.doubts().forEach(doubt -> result.add(Finding.warning(best.member().label() + ": " + doubt.message())));
    }
}

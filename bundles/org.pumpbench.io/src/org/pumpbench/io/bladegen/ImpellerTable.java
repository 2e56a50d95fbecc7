package org.pumpbench.io.bladegen;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Sheet;
import org.pumpbench.model.PartMapping;
import org.pumpbench.model.References;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.model.pump.Model;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.Unit;
import org.pumpbench.units.UnitSystem;

/** An impeller as a table with a row for each dimension, which is how an importer hands one over. */
public final class ImpellerTable {
    private static final List<String> HEADER = List.of("Impeller dimension", "Value", "Unit");

    private ImpellerTable() {}

    static Sheet of(Map<Dimension, Double> sizes) {
        List<Sheet.Row> rows = new ArrayList<>(List.of(Sheet.Row.typed(0, HEADER)));
        sizes.forEach((dimension, value) -> {
            Unit unit = UnitSystem.METRIC.unit(dimension.measure());
            rows.add(Sheet.Row.typed(
                    0, List.of(dimension.label(), Numbers.rounded(unit.fromSi(value), 5), unit.symbol())));
        });
        return new Sheet("", rows);
    }

    /** A pump with that impeller, if the sheets are such a table. */
    public static Optional<Model> read(String file, String name, List<Sheet> sheets) throws FileProblem {
        List<Sheet.Row> rows = sheets.size() == 1 ? sheets.get(0).rows() : List.of();
        if (rows.isEmpty() || !rows.get(0).cells().equals(HEADER)) {
            return Optional.empty();
        }
        MachineData.Builder pump = MachineData.builder(name);
        for (Sheet.Row row : rows.subList(1, rows.size())) {
            Dimension dimension = Stream.of(Dimension.values())
                    .filter(each -> each.label().equalsIgnoreCase(row.cell(0)))
                    .findFirst()
                    .orElseThrow(() -> new FileProblem(
                            file, row.line(), "\"" + row.cell(0) + "\" is no dimension, such as \"Outer diameter\""));
            try {
                pump.dimension(
                        dimension, UnitSystem.METRIC.parse(dimension.measure(), row.cell(1) + " " + row.cell(2)));
            } catch (NumberFormatException bad) {
                throw new FileProblem(file, row.line(), dimension.label() + ": " + bad.getMessage());
            }
        }
        Model model = PumpFile.newModel();
        PartMapping.add(model, pump.build().part());
        References.completeIds(model);
        return Optional.of(model);
    }
}

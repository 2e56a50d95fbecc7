package org.pumpbench.pages.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.io.ThrustTable;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.snapshot.Part;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.api.FileChooser;
import org.pumpbench.ui.api.ModelContext;
import org.pumpbench.ui.api.PartTable;

/** The measured thrusts of a pump, which are typed, pasted or imported. */
final class ThrustPane {
    private static final String KIND = "thrust";
    private static final Set<String> RARE = Set.of("speed", "diameter", "density");

    private final ModelContext context;
    private final Consumer<List<Finding>> say;
    private final PartTable table;
    private final Button allColumns;

    /** Where rows come from. */
    private interface Rows {
        List<Part> read(Consumer<Finding> findings) throws FileProblem;
    }

    ThrustPane(ModelContext context, Composite parent, Consumer<List<Finding>> say, Consumer<String> complain) {
        this.context = context;
        this.say = say;
        table = new PartTable(context, parent, KIND, "Thrust", this::edit, this::withNextRow, complain);
        table.number();
        Controls.button(table.buttons(), "Paste", () -> paste(parent.getDisplay()))
                .setToolTipText("Adds rows that you have copied from a spreadsheet, with their header");
        Controls.button(
                table.buttons(),
                "Import...",
                () -> FileChooser.open(parent.getShell(), "Import Measured Thrusts", "*")
                        .ifPresent(file -> add(said -> ThrustTable.read(file, context.units(), said))));
        allColumns = Controls.check(table.buttons(), "All columns", this::show);
    }

    Control control() {
        return table.control();
    }

    void show() {
        Optional<Part> pump = context.machine().map(MachineData::part);
        table.hide(RARE.stream()
                .filter(name -> !allColumns.getSelection()
                        && pump.stream()
                                .flatMap(known -> known.children(KIND).stream())
                                .allMatch(row -> row.number(name).isEmpty()))
                .collect(Collectors.toSet()));
        table.show(pump);
    }

    /** A new row has the holes and the seal of the one before it, since a test mostly changes the flow. */
    private Part withNextRow(Part pump) {
        return pump.plus(pump.children(KIND).stream()
                .reduce((earlier, later) -> later)
                .orElse(Part.of(KIND))
                .without("flow")
                .without("thrust"));
    }

    private void paste(Display display) {
        Clipboard clipboard = new Clipboard(display);
        String text = clipboard.getContents(TextTransfer.getInstance()) instanceof String copied ? copied : "";
        clipboard.dispose();
        if (text.isBlank()) {
            say.accept(List.of(Finding.error(
                    "Copy some cells in a spreadsheet first: flow, holes, hole diameter, back seal and thrust.")));
        } else {
            add(said -> ThrustTable.pasted(text, context.units(), said));
        }
    }

    private void add(Rows source) {
        List<Finding> said = new ArrayList<>();
        try {
            List<Part> rows = source.read(said::add);
            edit(
                    "Add Thrusts",
                    pump -> pump.withChildren(
                            KIND,
                            Stream.concat(pump.children(KIND).stream(), rows.stream())
                                    .toList()));
            said.add(Finding.info(rows.size()
                    + " thrusts were added. The view Thrust draws them, and its curves now pass through them."));
        } catch (FileProblem problem) {
            said.add(Finding.error(String.valueOf(problem.getMessage())));
        }
        say.accept(said);
    }

    private void edit(String label, UnaryOperator<Part> change) {
        context.machine().ifPresent(pump -> context.edit(label, pump.part().id(), change));
    }
}

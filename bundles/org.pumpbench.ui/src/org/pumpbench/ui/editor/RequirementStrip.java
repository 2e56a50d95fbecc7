package org.pumpbench.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Result;
import org.pumpbench.api.host.Analyses;
import org.pumpbench.api.host.CaseRun;
import org.pumpbench.model.Models;
import org.pumpbench.model.pump.Pump;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.widgets.Background;
import org.pumpbench.ui.widgets.Palette;
import org.pumpbench.ui.widgets.Pictures;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.UnitSystem;

/**
 * The requirements of the pump in the editor, under all its tabs. Each has its value, its limit and its verdict, from the analysis Check. It takes
 * no room for a pump that has neither requirements nor a material.
 */
final class RequirementStrip {
    /** The width of one requirement, in pixels. */
    private static final int CELL = 290;

    private final Composite grid;
    private final CurveState state;
    private final Background worker;
    private final Runnable open;
    private boolean busy;
    private boolean behind;

    private record Cell(String name, String text, String tip, boolean met) {}

    /** @param open is run by a click */
    RequirementStrip(Composite parent, CurveState state, Runnable open) {
        this.state = state;
        this.open = open;
        grid = new Composite(parent, SWT.NONE);
        Controls.named(grid, "Requirements strip");
        GridLayoutFactory.fillDefaults()
                .equalWidth(true)
                .spacing(4, 0)
                .extendedMargins(6, 2, 3, 3)
                .applyTo(grid);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(grid);
        Controls.setShown(grid, false);
        worker = new Background(grid, "Requirements");
        parent.addListener(SWT.Resize, event -> reflow());
    }

    /** A check that is under way is let finish, so that a long drag still shows figures. The next one follows at once. */
    void refresh() {
        Optional<Pump> pump = Models.enclosing(state.part(), Pump.class)
                .filter(own -> own.getRequirements() != null
                        || own.getImpeller() != null && own.getImpeller().getMaterial() != null);
        behind = busy && pump.isPresent();
        if (pump.isEmpty()) {
            worker.abandon();
            busy = false;
            show(List.of());
        } else if (!busy) {
            start(pump.get());
        }
    }

    private void start(Pump pump) {
        try {
            CaseRun run = new CaseRun(
                    Analyses.find(Analyses.CHECK).orElseThrow(),
                    pump,
                    Map.of(),
                    state.document().session().units());
            busy = true;
            worker.start(0, () -> check(run), cells -> {
                busy = false;
                show(cells);
                if (behind) {
                    refresh();
                }
            });
        } catch (AnalysisException failure) {
            show(unjudged(failure));
        }
    }

    private static List<Cell> check(CaseRun run) {
        try {
            Result result = run.run(() -> false).result();
            List<Cell> cells = new ArrayList<>(rows(result, "requirements"));
            List<Cell> making = rows(result, "making");
            List<Cell> missed = Stream.concat(
                            making.stream().filter(cell -> !cell.met),
                            result.findings().stream()
                                    .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                                    .map(finding ->
                                            new Cell("Geometry", "✗ " + finding.message(), finding.message(), false)))
                    .toList();
            cells.addAll(missed);
            if (missed.isEmpty() && !making.isEmpty()) {
                cells.add(new Cell(
                        "Can be made",
                        "✓ Can be made",
                        making.stream().map(Cell::text).collect(Collectors.joining("\n")),
                        true));
            }

            return cells;
        } catch (AnalysisException failure) {
            return unjudged(failure);
        } catch (CancellationException unwanted) {
            return List.of();
        }
    }

    private static List<Cell> unjudged(AnalysisException failure) {
        return List.of(
                new Cell("Not judged", "✗ The pump cannot be judged", String.valueOf(failure.getMessage()), false));
    }

    /** The columns are the name, the value, "at least" or "at most", the limit, the unit, met, uncertain and the note. */
    private static List<Cell> rows(Result result, String key) {
        return result.tables().stream()
                .filter(table -> table.key().equals(key))
                .flatMap(table -> table.text(UnitSystem.METRIC).stream())
                .map(row -> {
                    boolean met = "yes".equals(row.get(5));
                    boolean uncertain = "yes".equals(row.get(6));
                    String value = row.get(1).isEmpty() ? "not known" : (row.get(1) + " " + row.get(4)).strip();
                    String limit = row.get(3).isEmpty()
                            ? ""
                            : " (" + ("at least".equals(row.get(2)) ? "≥ " : "≤ ") + row.get(3) + ")";
                    String text = row.get(0) + " " + value + limit;
                    String tip = text + "\n" + (met ? "Met. " : "Not met. ") + row.get(7)
                            + (uncertain ? "\nUncertain: the limit lies within the error of the value." : "");
                    String shown = !met && keepsItsLimit(row) && !row.get(7).isEmpty()
                            ? row.get(0) + ". " + row.get(7)
                            : text + (uncertain ? ", uncertain" : "");
                    return new Cell(row.get(0), (met ? "✓ " : "✗ ") + shown, tip.strip(), met);
                })
                .toList();
    }

    /** A requirement can fail though its figure is good, as the head rise does for a hump. Its note then says why. */
    private static boolean keepsItsLimit(List<String> row) {
        if (row.get(1).isEmpty() || row.get(3).isEmpty()) {
            return false;
        }
        double over = Numbers.parse(row.get(1)) - Numbers.parse(row.get(3));
        return "at least".equals(row.get(2)) ? over > 0 : over < 0;
    }

    private void show(List<Cell> cells) {
        if (grid.getChildren().length != cells.size()) {
            Stream.of(grid.getChildren()).skip(cells.size()).forEach(Control::dispose);
            IntStream.range(grid.getChildren().length, cells.size()).forEach(index -> addCell());
            reflow();
            grid.requestLayout();
        }
        Palette palette = Palette.of(grid);
        for (int index = 0; index < cells.size(); index++) {
            Cell cell = cells.get(index);
            Label label = (Label) grid.getChildren()[index];
            Color colour = cell.met ? palette.ink() : palette.error();
            if (!label.getText().equals(Controls.literal(cell.text)) || !colour.equals(label.getForeground())) {
                label.setText(Controls.literal(cell.text));
                label.setForeground(colour);
                label.setData(Controls.NAME, "Requirement " + cell.name);
            }
            label.setToolTipText(Controls.literal(cell.tip));
        }
        Controls.setShown(grid, !cells.isEmpty());
    }

    /** Its width is the grid's, so that nothing moves while its figures change. */
    private void addCell() {
        Label label = new Label(grid, SWT.NONE);
        label.setFont(Pictures.font());
        Palette.keepColours(label);
        label.setCursor(grid.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        label.addListener(SWT.MouseUp, event -> open.run());
        GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(label);
    }

    private void reflow() {
        int columns = Math.max(1, grid.getParent().getSize().x / CELL);
        if (((GridLayout) grid.getLayout()).numColumns != columns) {
            ((GridLayout) grid.getLayout()).numColumns = columns;
            grid.requestLayout();
        }
    }
}

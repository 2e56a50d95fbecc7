package org.pumpbench.ui.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.pumpbench.api.Finding;
import org.pumpbench.ui.api.Controls;

/**
 * Findings, each whole and with its cure as a button. Those for which there is no room are counted in a link that unfolds them.
 * It takes no room while there are none.
 */
public final class FindingsBox {
    /** The shares of its parent's height that it takes at most: folded, and unfolded. */
    private static final double FOLDED = 0.22;

    private static final double UNFOLDED = 0.6;

    /** Setting text is slow, so findings that follow each other faster than this, as in a drag, wait for a rest. */
    private static final int REST_MS = 120;

    private final Runnable fitLater = this::fit;
    private final Composite box;
    private final Prose prose;
    private final Composite row;
    private final Link more;
    private final List<Button> buttons = new ArrayList<>();
    private List<Finding> findings = List.of();
    private List<Remedy> remedies = List.of();
    private List<Object> fitted = List.of();
    private int shown;
    private boolean unfolded;
    private long lastShown = System.nanoTime() - REST_MS * 1_000_000L;

    /** A button. */
    public record Remedy(String label, Runnable action) {}

    /** In a row of a grid, whose whole width it takes. */
    public FindingsBox(Composite parent, String name) {
        box = Controls.row(parent, 1);
        ((GridLayout) box.getLayout()).verticalSpacing = 1;
        ((GridData) box.getLayoutData()).horizontalSpan =
                parent.getLayout() instanceof GridLayout grid ? grid.numColumns : 1;
        prose = new Prose(box, name);
        prose.setScrolling(false);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, 20).applyTo(prose.control());
        row = new Composite(box, SWT.NONE);
        RowLayoutFactory.fillDefaults()
                .wrap(true)
                .center(true)
                .spacing(4)
                .extendedMargins(4, 0, 0, 0)
                .applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(row);
        more = new Link(row, SWT.NONE);
        more.setLayoutData(new RowData());
        Controls.named(more, "More findings");
        more.addListener(SWT.Selection, event -> {
            unfolded = !unfolded;
            fit();
        });
        parent.addListener(SWT.Resize, event -> fit());
        Controls.setShown(box, false);
    }

    /** Shows these in place of the last. */
    public void show(List<Finding> newFindings, List<Remedy> newRemedies) {
        findings = newFindings;
        remedies = newRemedies;
        prose.control()
                .setData(
                        "all",
                        findings.stream()
                                .map(finding -> finding.severity().label() + ": "
                                        + finding.withoutFlags().message())
                                .collect(Collectors.joining("\n")));
        while (buttons.size() > remedies.size()) {
            buttons.remove(buttons.size() - 1).dispose();
            row.requestLayout();
        }
        for (int index = 0; index < remedies.size(); index++) {
            int which = index;
            if (index == buttons.size()) {
                buttons.add(Controls.button(
                        row, "", () -> remedies.get(which).action().run()));
                more.moveBelow(null);
            }
            if (!buttons.get(index)
                    .getText()
                    .equals(Controls.literal(remedies.get(index).label()))) {
                buttons.get(index).setText(Controls.literal(remedies.get(index).label()));
                row.requestLayout();
            }
        }
        Controls.setShown(box, !findings.isEmpty());
        long now = System.nanoTime();
        boolean hurried = now - lastShown < REST_MS * 1_000_000L;
        lastShown = now;
        if (hurried) {
            box.getDisplay().timerExec(REST_MS, fitLater);
        } else {
            fit();
        }
    }

    /** Measuring is slow, and is left out while only numbers change. */
    private void fit() {
        if (box.isDisposed()) {
            return;
        }
        Point room = box.getParent().getSize();
        List<Object> shape = List.of(
                room,
                unfolded,
                findings.stream()
                        .map(finding -> finding.message().replaceAll("[-−]?\\d[\\d.]*", "0"))
                        .toList());
        if (!shape.equals(fitted)) {
            fitted = shape;
            shown = findings.size();
            prose.showFindings(findings);
            while (!unfolded && shown > 1 && prose.heightFor(room.x) > FOLDED * room.y) {
                prose.showFindings(findings.subList(0, --shown));
            }
            int whole = prose.heightFor(room.x);
            int height = Math.min(whole, Math.max(60, (int) (UNFOLDED * room.y)));
            prose.setScrolling(height < whole);
            if (((GridData) prose.control().getLayoutData()).heightHint != height) {
                ((GridData) prose.control().getLayoutData()).heightHint = height;
                prose.control().requestLayout();
            }
        }
        prose.showFindings(findings.subList(0, shown));
        String words = unfolded ? "<a>Show less</a>" : count(findings.subList(shown, findings.size()));
        if (!words.equals(more.getText())) {
            more.setText(words);
            more.requestLayout();
        }
        Controls.setShown(row, !words.isEmpty() || !buttons.isEmpty());
    }

    private static String count(List<Finding> hidden) {
        long notes = hidden.stream()
                .filter(finding -> finding.severity() == Finding.Severity.INFO)
                .count();
        long graver = hidden.size() - notes;
        return hidden.isEmpty()
                ? ""
                : Stream.of(
                                graver == 0 ? "" : graver + " more warning" + (graver == 1 ? "" : "s"),
                                notes == 0
                                        ? ""
                                        : notes + (graver == 0 ? " more" : "") + " note" + (notes == 1 ? "" : "s"))
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(" and ", "<a>", "</a>"));
    }
}

package org.pumpbench.ui.analysis;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.pumpbench.model.pump.Named;
import org.pumpbench.ui.api.Controls;

/** The variants or the pumps that can take part in a study, each with a box to tick. */
final class MemberList {
    private static final int MOST_ROWS = 4;

    private final Table table;
    private List<Named> candidates = List.of();

    /** @param choose is given all that are ticked */
    MemberList(Composite parent, Consumer<List<Named>> choose) {
        table = new Table(parent, SWT.CHECK | SWT.BORDER | SWT.V_SCROLL | SWT.NO_SCROLL);
        Controls.named(table, "Members");
        GridDataFactory.fillDefaults().grab(true, false).hint(100, 60).applyTo(table);
        table.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK) {
                choose.accept(IntStream.range(0, candidates.size())
                        .filter(row -> table.getItem(row).getChecked())
                        .mapToObj(candidates::get)
                        .toList());
            }
        });
    }

    /** Without candidates it takes no room. */
    void show(List<Named> all, List<Named> members) {
        if (all.size() != candidates.size()) {
            table.setItemCount(all.size());
            ((GridData) table.getLayoutData()).heightHint = Math.min(MOST_ROWS, all.size()) * table.getItemHeight();
            table.requestLayout();
        }
        candidates = all;
        Set<Named> ticked = Set.copyOf(members);
        for (int row = 0; row < all.size(); row++) {
            table.getItem(row).setText(all.get(row).getName());
            table.getItem(row).setChecked(ticked.contains(all.get(row)));
        }
        Controls.setShown(table, !all.isEmpty());
    }

    /** A closed model must not be held. */
    void clear() {
        show(List.of(), List.of());
    }
}

package org.pumpbench.ui.app;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Shell;
import org.osgi.framework.FrameworkUtil;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Result;
import org.pumpbench.plugins.DropIns;
import org.pumpbench.plugins.Inventory;
import org.pumpbench.ui.help.Help;
import org.pumpbench.ui.widgets.Icons;
import org.pumpbench.units.UnitSystem;

/** The About box, and the list of plug-ins. */
final class About {
    private About() {}

    static void open(Shell shell) {
        org.osgi.framework.Version version =
                FrameworkUtil.getBundle(About.class).getVersion();
        int button = new MessageDialog(
                shell,
                "About PumpBench",
                null,
                "PumpBench " + version
                        + "\nA workbench for designers of centrifugal pumps.\n\nUnder the Eclipse Public License 2.0.",
                MessageDialog.NONE,
                1,
                "&Third-Party Licences",
                "Close") {
            @Override
            public Image getImage() {
                return Icons.image("banner");
            }
        }.open();
        if (button == 0) {
            Help.open(shell, Help.page("third-party.md"));
        }
    }

    static void plugins(Shell shell) {
        Result inventory = Inventory.take();
        List<String> lines = new ArrayList<>(List.of("# Plug-ins"));
        inventory
                .findings()
                .forEach(finding ->
                        lines.add("\n**" + finding.severity().label() + ":** " + Help.literal(finding.message())));
        lines.add("\nPut a plug-in's jar into " + Help.literal(DropIns.folder().toString())
                + " and restart, or use **Help > Install New Software**. See [Writing plug-ins](plug-ins.md).");
        for (DataTable table : inventory.tables().stream()
                .filter(each -> !each.rows().isEmpty())
                .sorted(Comparator.comparing(DataTable::key).reversed())
                .toList()) {
            lines.add("\n## " + table.title() + "\n");
            // The problems stand above, and a row must fit the window.
            int[] kept = IntStream.range(0, table.columns().size())
                    .filter(column -> !List.of("problem", "id")
                            .contains(table.columns().get(column).key()))
                    .toArray();
            lines.add(row(IntStream.of(kept)
                    .mapToObj(column -> table.columns().get(column).label())));
            lines.add("|---".repeat(kept.length) + "|");
            table.text(UnitSystem.METRIC)
                    .forEach(cells -> lines.add(row(IntStream.of(kept).mapToObj(cells::get))));
        }
        Help.open(shell, String.join("\n", lines));
    }

    private static String row(Stream<String> cells) {
        return cells.map(Help::literal).collect(Collectors.joining(" | ", "| ", " |"));
    }
}

package org.pumpbench.ui.app;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.pumpbench.api.host.Analyses;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.hosting.Extension;
import org.pumpbench.ui.session.Parts;
import org.pumpbench.ui.widgets.Chrome;
import org.pumpbench.ui.widgets.Icons;

/** The analyses and the contributed views, under the headings of their tasks. */
final class TaskMenu {
    /** In the order of a designer's work. Plug-ins' own tasks follow. */
    private static final List<String> TASKS = List.of("Design", "Test", "Apply");

    private static final String OTHER = "More";

    private TaskMenu() {}

    static void fill(IMenuManager menu, IWorkbenchWindow window) {
        Map<String, List<Action>> byTask = new LinkedHashMap<>();
        TASKS.forEach(task -> byTask.put(task, new ArrayList<>()));
        BiConsumer<String, Action> add =
                (task, action) -> byTask.computeIfAbsent(task.isBlank() ? OTHER : task, absent -> new ArrayList<>())
                        .add(action);
        Analyses.withViews()
                .forEach(entry -> add.accept(
                        entry.contribution().attribute("task", ""),
                        show(window, entry.name(), Icons.of(entry), entry.id())));
        Extension.views()
                .forEach(view -> add.accept(view.attribute("task"), show(window, view.name(), view.icon(), view.id())));
        byTask.values().removeIf(List::isEmpty);
        byTask.forEach((task, actions) -> {
            Action heading = Controls.action(Controls.literal(task), () -> {});
            heading.setEnabled(false);
            menu.add(new Separator());
            menu.add(heading);
            actions.forEach(menu::add);
        });
    }

    private static Action show(IWorkbenchWindow window, String name, String icon, String id) {
        return Chrome.action(
                Controls.literal(name),
                icon,
                () -> Parts.showView(window.getActivePage(), Parts.ANALYSIS, id, IWorkbenchPage.VIEW_ACTIVATE));
    }
}

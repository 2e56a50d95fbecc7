package org.pumpbench.ui.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swtchart.Chart;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.FileEditorInput;
import org.pumpbench.api.Drawing;

/** What a designer does in PumpBench, in terms of its widgets. */
final class Bench {
    /** Synthetic: H = 50 − 0.002 Q² and η = 1.6 Q − 0.008 Q² % at 200 mm, with Q in m³/h. */
    static final String PARABOLA = """
            Diameter (mm),Flow (m3/h),Head (m),Efficiency (%)
            200,0,50,0
            200,60,42.8,67.2
            200,120,21.2,76.8
            """;

    private Bench() {}

    static void importCurves(Path folder, String name, String csv) throws IOException {
        Path file = Files.writeString(folder.resolve(name + ".csv"), csv);
        Robot.menu("File", "Import Curves...");
        Robot.fill("File", file.toString());
        Robot.press("Finish");
        Robot.await("the editor", () -> Robot.page().getActiveEditor().getTitle(), (name + ".pump")::equals);
    }

    /** Links a model into the workspace, as File > Open Model does behind the system's dialog, and opens it. */
    static Path open(Path file) {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("Examples");
        IFile link = project.getFile(file.getFileName().toString());
        Robot.run(() -> {
            try {
                link.createLink(file.toUri(), IResource.REPLACE, null);
                Robot.page().openEditor(new FileEditorInput(link), "org.pumpbench.ui.editor");
            } catch (CoreException failure) {
                throw new IllegalStateException(failure);
            }
        });
        return file;
    }

    /** Imports curves, and opens a copy of their file under Examples, in which the pump has a duty in m³/h and m. */
    static void openWithDuty(Path folder, String name, String csv, int flow, int head) throws IOException {
        importCurves(folder, name, csv);
        String duty = "<duty name='Duty' flow='" + flow + " m3/h' head='" + head + " m'/></pump>";
        String model = Files.readString(saved(name)).replace("</pump>", duty);
        closeEditor();
        open(Files.writeString(folder.resolve(name + " at its duty.pump"), model));
    }

    static Path saved(String name) {
        return ResourcesPlugin.getWorkspace()
                .getRoot()
                .getProject("My pumps")
                .getFile(name + ".pump")
                .getLocation()
                .toPath();
    }

    static void save() {
        Robot.menu("File", "Save");
        awaitDirty(false);
    }

    /** In the open dialog of File > Report. */
    static void writeReport(Path report) {
        Robot.fill("Report file", report.toString());
        Robot.press("Write");
        Robot.await(
                "the report",
                () -> Files.exists(report) && Robot.textOf("Report file").isEmpty(),
                Boolean::booleanValue);
    }

    static void awaitDirty(boolean dirty) {
        Robot.await("the dirty marker", () -> Robot.page().getActiveEditor().isDirty(), Boolean.valueOf(dirty)::equals);
    }

    /** Waits until every calculation has ended and shown its result. */
    static void awaitIdle() {
        Robot.await("the calculations", () -> Job.getJobManager().find("org.pumpbench.ui").length, count -> count == 0);
        Robot.run(() -> {});
    }

    static void chooseUnits(String name) {
        Robot.menu("Window", "Preferences...");
        Button wanted = Robot.find(Button.class, name);
        Robot.run(() -> Arrays.stream(wanted.getParent().getChildren())
                .forEach(button -> ((Button) button).setSelection(button == wanted)));
        Robot.press("Apply and Close");
    }

    static void closeEditor() {
        Robot.run(() -> Robot.page().closeEditor(Robot.page().getActiveEditor(), false));
    }

    static void activateEditor() {
        Robot.run(() -> Robot.page().activate(Robot.page().getActiveEditor()));
    }

    /** The flows and heads in the grid, one after the other. */
    static List<Double> points() {
        return points(1);
    }

    /** The same for any column. */
    static List<Double> points(int column) {
        Table table = Robot.find(Table.class, "Points");
        return Robot.get(() -> Robot.rows(table)).stream()
                .filter(row -> !row.get(column).isEmpty())
                .flatMap(row -> Stream.of(row.get(0), row.get(column)))
                .map(Double::valueOf)
                .toList();
    }

    static void awaitPoints(double... expected) {
        Robot.await("the points", Bench::points, Arrays.stream(expected).boxed().toList()::equals);
    }

    /** A panel of a chart, counted from the top. */
    static Chart panel(String chart, int index) {
        Composite view = Robot.find(Composite.class, chart);
        return Robot.get(() -> Robot.descendants(view)
                .filter(Chart.class::isInstance)
                .map(Chart.class::cast)
                .toList()
                .get(index));
    }

    /** Sends a mouse event to a place in the editor's head panel, in display units. */
    static void mouse(int type, double flow, double head) {
        Chart chart = panel("Curve chart", 0);
        Point at = Robot.get(() -> new Point(
                chart.getAxisSet().getXAxis(0).getPixelCoordinate(flow),
                chart.getAxisSet().getYAxis(0).getPixelCoordinate(head)));
        Robot.mouse(chart.getPlotArea().getControl(), type, at);
    }

    /** Sizes 100 m³/h, 32 m and 2900 rpm into the open model. */
    static void sizeSixBlades() {
        Robot.menu("Analysis", "Sizing");
        Robot.enter("Flow", "100");
        Robot.enter("Head", "32");
        Robot.enter("Blades", "6");
        Robot.fill(Robot.find(Composite.class, "Sizing"), "Speed", "2900");
        Robot.awaitNumber("nq", 35.92, 0);
        addPump("Sized");
        Robot.awaitText("Free passage", "set by the blades");
    }

    /** Takes the offer of the sizing, under a name. */
    static void addPump(String name) {
        Robot.pressForDialog("Add pump");
        Robot.answer(name);
    }

    static void sizeAnImpeller() {
        Robot.menu("Analysis", "Sizing");
        Robot.choose("Kind", "Sewage");
        Robot.enter("Flow", "180");
        Robot.enter("Head", "20");
        Robot.fill(Robot.find(Composite.class, "Sizing"), "Speed", "1450");
        Robot.awaitNumber("d2_mm", 282, 0.05);
        addPump("Sized");
        Robot.awaitText("Free passage", "56 mm, set by the shrouds");
    }

    /** In the editor's System tab: a static head and a known point. */
    static void giveSystem(String staticHead, String flow, String head) {
        Robot.tab("Editor tabs", "System");
        Robot.enter("System static head", staticHead);
        Robot.enter("System known flow", flow);
        Robot.enter("System known head", head);
    }

    /** The next of a system's load profile. */
    static void addLoadStep(String flow, String hours) {
        Robot.tab("System tabs", "Load profile");
        activateEditor();
        Robot.press("Add load step");

        Robot.fill("Cell Flow", flow);
        Robot.send(Robot.find(Text.class, "Cell Flow"), SWT.Traverse, event -> event.detail = SWT.TRAVERSE_TAB_NEXT);
        Robot.enter("Cell Duration", hours);
    }

    /** The visible views of an analysis, from the left. */
    static List<Composite> views(String name, int count) {
        return Robot.await(name, () -> views(name), found -> found.size() == count);
    }

    /** The same, as many as there are now. */
    static List<Composite> views(String name) {
        return Robot.get(() -> Robot.descendants(
                        Robot.page().getWorkbenchWindow().getShell())
                .filter(control -> control.isVisible()
                        && control.getClass() == Composite.class
                        && name.equals(control.getData("name")))
                .map(Composite.class::cast)
                .sorted(Comparator.comparing(view -> view.toDisplay(0, 0).x))
                .toList());
    }

    /** The text of a label within a view, or empty text. */
    static String label(Control view, String name) {
        return Robot.descendants(view)
                .filter(control ->
                        control instanceof Label && control.isVisible() && name.equals(control.getData("name")))
                .map(control -> ((Label) control).getText())
                .findFirst()
                .orElse("");
    }

    static void awaitLabel(Control view, String name, String text) {
        Robot.await(name, () -> label(view, name), text::equals);
    }

    /** The line at the head of a view that says which pump it shows. */
    static Link pumpLine(Control view) {
        return Robot.await(
                        "the pump line",
                        () -> Robot.descendants(view)
                                .filter(control -> control.isVisible() && "Pump line".equals(control.getData("name")))
                                .map(Link.class::cast)
                                .findFirst(),
                        Optional::isPresent)
                .orElseThrow();
    }

    static void awaitPumpLine(Control view, String words) {
        Link line = pumpLine(view);
        Robot.await("the pump line", line::getText, text -> text.contains("<a>" + words + "</a>"));
    }

    /** Waits until a view shows a machine, at whichever diameter. */
    static void awaitSubject(Control view, String machine) {
        Robot.await("the subject", () -> label(view, "Subject"), machine::equals);
    }

    static void closeAnalysis(String id) {
        Robot.run(() -> Robot.page().hideView(Robot.page().findViewReference("org.pumpbench.ui.analysis", id)));
    }

    static void closeViews(String id) {
        Robot.run(() -> Arrays.stream(Robot.page().getViewReferences())
                .filter(view -> view.getId().startsWith(id))
                .forEach(Robot.page()::hideView));
    }

    /** Where a handle of the impeller's drawing is. */
    static Point grip(String name) {
        return grip(Robot.find(Canvas.class, "Impeller Drawing"), name);
    }

    @SuppressWarnings("unchecked")
    static Point grip(Canvas canvas, String name) {
        return Robot.get(() -> ((Function<String, Point>) canvas.getData("grips")).apply(name));
    }

    /** Selects an item of the navigator by its path, and returns the tree. */
    static Tree navigate(String... path) {
        Robot.run(() -> Robot.page().activate(Robot.page().findView("org.pumpbench.ui.navigator")));
        Tree tree = Robot.find(Tree.class, "Navigator");
        TreeItem item = Robot.await(
                        String.join("/", path),
                        () -> {
                            Optional<TreeItem> found = Optional.empty();
                            for (String label : path) {
                                found.ifPresent(parent -> {
                                    Event event = new Event();
                                    event.item = parent;
                                    tree.notifyListeners(SWT.Expand, event);
                                    parent.setExpanded(true);
                                });
                                found = Arrays.stream(
                                                found.map(TreeItem::getItems).orElse(tree.getItems()))
                                        .filter(child -> child.getText().equals(label))
                                        .findFirst();
                                if (found.isEmpty()) {
                                    break;
                                }
                            }
                            return found;
                        },
                        Optional::isPresent)
                .orElseThrow();
        Robot.run(() -> tree.setSelection(item));
        Robot.send(tree, SWT.Selection, event -> event.item = item);
        return tree;
    }

    /** Waits until the Problems view lists such a problem, or until it does not. */
    static void awaitProblem(String part, boolean listed) {
        Robot.await(
                "the problems",
                () -> {
                    TreeViewer viewer = (TreeViewer) Robot.page()
                            .findView("org.pumpbench.ui.problems")
                            .getSite()
                            .getSelectionProvider();
                    viewer.expandAll();
                    return Arrays.stream(viewer.getTree().getItems())
                            .flatMap(group -> Stream.concat(Stream.of(group), Arrays.stream(group.getItems())))
                            .map(TreeItem::getText)
                            .toList()
                            .toString();
                },
                all -> all.contains(part) == listed);
    }

    /** Types into the Properties view. It does not wait for the edit, since that may ask a question. */
    static void setProperty(String label, String value) {
        Tree properties = Robot.find(Tree.class, "Properties");
        TreeItem row = Robot.await(
                        label,
                        () -> Arrays.stream(properties.getItems())
                                .filter(item -> label.equals(item.getText()))
                                .findFirst(),
                        Optional::isPresent)
                .orElseThrow();
        Robot.run(() -> properties.setSelection(row));
        Robot.send(properties, SWT.DefaultSelection, event -> event.item = row);
        Text cell = (Text) Robot.await(
                        "the cell",
                        () -> Robot.look(control -> control instanceof Text && control.getParent() == properties),
                        Optional::isPresent)
                .orElseThrow();
        Robot.run(() -> cell.setText(value));
        Robot.display().asyncExec(() -> cell.notifyListeners(SWT.DefaultSelection, new Event()));
    }

    /** Renames an item of the navigator by its menu. */
    static void rename(String name, String... path) {
        Tree tree = navigate(path);
        Robot.menu(Robot.get(tree::getMenu), "Rename...");
        Robot.answer(name);
    }

    /** Runs a command as its key does, which leaves the keyboard where it is. It does not wait for the command. */
    static void key(String command) {
        Robot.display().asyncExec(() -> {
            try {
                Robot.page()
                        .getWorkbenchWindow()
                        .getService(IHandlerService.class)
                        .executeCommand(command, null);
            } catch (CommandException failure) {
                throw new IllegalStateException(failure);
            }
        });
    }

    /** Clicks a pixel of the digitiser's picture. */
    @SuppressWarnings("unchecked")
    static void clickPicture(double x, double y) {
        Canvas view = Robot.find(Canvas.class, "Digitiser picture");
        Point at = Robot.get(
                () -> ((Function<Drawing.Spot, Point>) view.getData("pixels")).apply(new Drawing.Spot(x, -y)));
        Robot.mouse(view, SWT.MouseDown, at);
        Robot.mouse(view, SWT.MouseUp, at);
    }
}

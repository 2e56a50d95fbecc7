package org.pumpbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSource;
import org.eclipse.swt.dnd.DragSourceListener;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.DropTargetListener;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;

/** The navigator as a file manager, and sessions. */
class WorkspaceTest extends WorkbenchCase {
    private static final IWorkspaceRoot ROOT = ResourcesPlugin.getWorkspace().getRoot();
    private static final String CURVES =
            "<curves diameter='200 mm'><curve quantity='head'><point flow='0 m3/h' value='50 m'/><point flow='60 m3/h' value='42.8 m'/><point flow='120 m3/h' value='21.2 m'/></curve></curves>";

    /** In its second system, H = 10 + 0.002 Q², the parabola runs at 100 m³/h. */
    private static final String PLANT = "<pumpbench formatVersion='3'><pump name='P' speed='2900 rpm'>" + CURVES
            + "<case name='Energy' analysis='org.pumpbench.energy'><input key='system' value='Loop'/></case></pump>"
            + "<system name='Other' staticHead='40 m' knownFlow='50 m3/h' knownHead='45 m'/><system name='Loop' staticHead='10 m' knownFlow='50 m3/h' knownHead='15 m'/></pumpbench>";

    private static final String SPARE =
            "<pumpbench formatVersion='3'><pump name='P' speed='1450 rpm'/><system name='Loop' staticHead='1 m' knownFlow='50 m3/h' knownHead='2 m'/></pumpbench>";

    private IProject project;

    @BeforeEach
    void makeAProject(TestInfo test) throws IOException, CoreException {
        project = ROOT.getProject("W "
                + Integer.toHexString(
                        test.getTestMethod().orElseThrow().getName().hashCode()));
        Robot.menu("File", "New Project...");
        Robot.answer(project.getName());
        Robot.await("the project", project::isOpen, open -> open);
        Files.writeString(disk("Plant.pump"), PLANT);
        Files.writeString(disk("Spare.pump"), SPARE);
        Files.writeString(disk("Sheet.pdf"), "A report");
        project.refreshLocal(IResource.DEPTH_INFINITE, null);
    }

    @AfterEach
    void close() {
        Robot.menu("Window", "Design");
        Robot.menu("Analysis", "Trimming");
        Robot.run(() -> Robot.page()
                .closeEditors(
                        Stream.of(Robot.page().getEditorReferences())
                                .filter(editor -> editor.getTitle().matches("(Plant|Spare).*"))
                                .toArray(IEditorReference[]::new),
                        false));
    }

    private Path disk(String name) {
        return project.getLocation().toPath().resolve(name);
    }

    private void go(String... path) {
        Bench.navigate(
                Stream.concat(Stream.of(project.getName()), Stream.of(path)).toArray(String[]::new));
    }

    private void awaitFile(String name, boolean there) {
        Robot.await(
                name,
                () -> project.findMember(name) != null && Files.exists(disk(name)),
                Boolean.valueOf(there)::equals);
    }

    static void choose(String item) {
        Robot.menu(Robot.get(Robot.find(Tree.class, "Navigator")::getMenu), item);
    }

    /** Adds a sibling to the selection, as a click with Ctrl does. */
    static void selectAlso(String label) {
        Tree tree = Robot.find(Tree.class, "Navigator");
        Robot.send(tree, SWT.Selection, event -> {
            TreeItem first = tree.getSelection()[0];
            event.item = Stream.of(first.getParentItem().getItems())
                    .filter(item -> item.getText().equals(label))
                    .findFirst()
                    .orElseThrow();
            tree.setSelection(new TreeItem[] {first, (TreeItem) event.item});
        });
    }

    @Test
    void aPumpMovesToAnotherFileWithItsSystemAndOneUndoTakesBothHalvesBack() {
        go("Plant.pump", "P");
        Robot.menu("Edit", "Cut");
        go("Spare.pump");
        Robot.menu("Edit", "Paste");
        go("Spare.pump", "P 2", "Energy");
        Robot.awaitNumber("operating_point.flow_m3h", 100, 0.01);
        go("Spare.pump", "Loop 2");
        Robot.menu("Edit", "Undo");
        go("Plant.pump", "P", "Energy");
        Robot.await("the editors", () -> Robot.page().getDirtyEditors().length, dirty -> dirty == 0);
    }

    @Test
    void curvesKeepTheirSpeedInAnotherPumpAndARefusalIsSaid() {
        go("Plant.pump", "P", "200 mm");
        choose("Copy");
        go("Spare.pump", "Loop");
        choose("Paste");
        Robot.await(
                "the refusal",
                () -> Robot.look(control ->
                        control instanceof Label label && label.getText().contains("Choose another pump")),
                Optional::isPresent);
        Robot.press("OK");
        go("Spare.pump", "P");
        choose("Paste");
        go("Spare.pump", "P", "200 mm at 2900 rpm");
    }

    @Test
    void filesAreCopiedDraggedAndDeletedWithTheirRevisionsAndEachIsUndone() throws IOException {
        go("Plant.pump");
        choose("Save Revision...");
        Robot.answer("First");
        go();
        choose("New Folder...");
        Robot.answer("Old");
        go("Plant.pump");
        selectAlso("Sheet.pdf");
        choose("Copy");
        go("Old");
        choose("Paste");
        awaitFile("Old/Sheet.pdf", true);
        awaitFile("Old/Plant.revisions/First.pump", true);
        go("Old", "Plant.pump");
        Robot.await(
                "the tab",
                () -> Robot.page().getActiveEditor().getTitle(),
                ("Plant.pump – " + project.getName() + "/Old")::equals);
        choose("Delete");
        Robot.press("OK");
        awaitFile("Old/Plant.pump", false);
        awaitFile("Old/Plant.revisions", false);
        go("Old");
        Robot.menu("Edit", "Undo");
        awaitFile("Old/Plant.revisions/First.pump", true);
        Robot.menu("Edit", "Undo");
        awaitFile("Old/Sheet.pdf", false);
        drag("Plant.pump", "Old");
        awaitFile("Plant.pump", false);
        awaitFile("Old/Plant.revisions/First.pump", true);
        go("Old");
        Robot.menu("Edit", "Undo");
        awaitFile("Plant.revisions/First.pump", true);
        assertEquals(PLANT, Files.readString(disk("Plant.pump")));
    }

    /** Sends the events that the system sends for a drag. */
    private void drag(String what, String onto) {
        go(onto);
        Tree tree = Robot.find(Tree.class, "Navigator");
        TreeItem target = Robot.get(() -> tree.getSelection()[0]);
        go(what);
        Robot.run(() -> {
            DragSourceListener source = ((DragSource) tree.getData(DND.DRAG_SOURCE_KEY)).getDragListeners()[0];
            DropTargetListener drop = ((DropTarget) tree.getData(DND.DROP_TARGET_KEY)).getDropListeners()[0];
            source.dragStart(null);
            DropTargetEvent event = dropEvent(tree);
            event.item = target;
            event.detail = DND.DROP_MOVE;
            event.currentDataType = LocalSelectionTransfer.getTransfer().getSupportedTypes()[0];
            event.data = LocalSelectionTransfer.getTransfer().getSelection();
            drop.dragEnter(event);
            drop.drop(event);
        });
    }

    /** Only SWT can make the event that its constructor takes. */
    private static DropTargetEvent dropEvent(Tree tree) {
        return assertDoesNotThrow(() -> {
            Constructor<?> maker = DropTargetEvent.class.getConstructors()[0];
            Constructor<?> raw = maker.getParameterTypes()[0].getDeclaredConstructor();
            raw.setAccessible(true);
            Event event = (Event) raw.newInstance();
            event.widget = tree;
            return (DropTargetEvent) maker.newInstance(event);
        });
    }

    @Test
    void theFilterFindsFilesAndPumps() {
        go("Plant.pump", "P");
        Tree tree = Robot.find(Tree.class, "Navigator");
        Robot.fill("Filter", "sheet.p");
        Robot.await(
                "the files",
                () -> Stream.of(tree.getItems())
                        .flatMap(item -> Stream.of(item.getItems()))
                        .map(TreeItem::getText)
                        .distinct()
                        .toList(),
                List.of("Sheet.pdf")::equals);
        Robot.fill("Filter", "");
        go("Spare.pump");
    }

    @Test
    void aSessionTravelsWithItsProjectAndBringsBackLayoutFilesAndPins() throws Exception {
        Robot.menu("Analysis", "Energy");
        go("Plant.pump", "P", "Energy");
        Robot.menu("File", "Save Revision...");
        Robot.answer("Handed on");
        Robot.tool(Bench.views("Energy", 1).get(0), "Open this case in a further view");
        Bench.views("Energy", 2);
        Robot.run(() -> Robot.page()
                .setPartState(
                        Robot.page().findViewReference("org.pumpbench.ui.navigator"), IWorkbenchPage.STATE_RESTORED));
        go("Spare.pump", "P");
        List<Integer> places = Robot.get(() -> Bench.views("Energy").stream()
                .map(view -> view.toDisplay(0, 0).x)
                .toList());
        Robot.menu("Window", "Sessions", "Save Session...");
        Robot.answer("Review");
        awaitFile("Review.session", true);
        Path zip = folder.resolve("Handed.zip");
        Files.write(zip, (byte[]) behindTheDialog("zip", project));
        Bench.closeViews("org.pumpbench.ui.beside");
        go();
        choose("Delete");
        Robot.press("OK");
        Robot.await("the project", project::exists, there -> !there);

        Robot.run(() -> behindTheDialog("importZip", Robot.page().getWorkbenchWindow(), zip));
        project = ROOT.getProject("Handed");
        awaitFile("Plant.revisions/Handed on.pump", true);
        Robot.menu("Window", "Sessions", "Review – Handed");
        List<Composite> views = Bench.views("Energy", 2);
        Bench.awaitLabel(views.get(0), "operating_point.flow_m3h", "100 m³/h");
        assertEquals(
                "Spare.pump",
                Robot.get(
                        () -> ((IFileEditorInput) Robot.page().getActiveEditor().getEditorInput())
                                .getFile()
                                .getName()));
        Robot.await(
                "the layout",
                () -> views.stream().map(view -> view.toDisplay(0, 0).x).toList(),
                now -> IntStream.range(0, 2).allMatch(index -> Math.abs(now.get(index) - places.get(index)) < 40));
        Bench.closeViews("org.pumpbench.ui.beside");
    }

    /** What File > Export Project and Import Project do behind the system's dialog. */
    private static Object behindTheDialog(String name, Object... arguments) {
        return assertDoesNotThrow(() -> {
            Method method = Stream.of(Platform.getBundle("org.pumpbench.ui")
                            .loadClass("org.pumpbench.ui.app.Projects")
                            .getDeclaredMethods())
                    .filter(each -> each.getName().equals(name))
                    .findFirst()
                    .orElseThrow();
            method.setAccessible(true);
            return method.invoke(null, arguments);
        });
    }

    @Test
    void aSessionOfFormatOneOpens() throws Exception {
        try (InputStream saved = WorkspaceTest.class.getResourceAsStream("format-1.session")) {
            Files.copy(saved, disk("First.session"));
        }
        project.refreshLocal(IResource.DEPTH_INFINITE, null);
        Robot.menu("Window", "Sessions", "First – " + project.getName());
        Bench.awaitLabel(Bench.views("Energy", 1).get(0), "operating_point.flow_m3h", "100 m³/h");
        Bench.awaitSubject(Bench.views("Thrust", 1).get(0), "P");
        Bench.closeViews("org.pumpbench.ui.beside");
    }

    @Test
    void aNewModelGoesIntoTheSelectedFolder() {
        go();
        choose("New Folder...");
        Robot.answer("Drafts");
        go("Drafts");
        choose("New Model...");
        Robot.fill("Name", "Spare one");
        Robot.press("Finish");
        awaitFile("Drafts/Spare one.pump", true);
    }
}

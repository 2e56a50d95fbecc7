package org.pumpbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPart;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Undo, Save and Close reach the file that the designer is looking at, with all that was typed. */
class NoLostEditTest extends WorkbenchCase {
    @AfterEach
    void close() {
        Bench.closeViews("org.pumpbench.ui.beside");
        Robot.run(() -> Arrays.stream(Robot.page().getEditorReferences())
                .filter(editor -> editor.getName().startsWith("Keep"))
                .forEach(editor -> Robot.page().closeEditor(editor.getEditor(true), false)));
    }

    @Test
    void undoAndSaveActOnTheFileOfAPinnedView() throws IOException {
        Robot.menu("Analysis", "Trimming");
        Bench.importCurves(folder, "KeepA", Bench.PARABOLA);
        Robot.enter("Trim to", "190");
        Robot.awaitNumber("diameter_mm", 190, 0);
        Robot.tool(Bench.views("Trimming", 1).get(0), "Open this case in a further view");
        Composite pinned = Bench.views("Trimming", 2).get(0);
        IWorkbenchPart pinnedPart = Robot.get(() -> Robot.page().getActivePart());
        Bench.importCurves(folder, "KeepB", Bench.PARABOLA);
        Robot.enter("Diameter", "210");
        String other = Files.readString(Bench.saved("KeepB"));

        Robot.run(() -> Robot.page().activate(pinnedPart));
        Robot.fill(pinned, "Trim to", "170");
        Bench.awaitLabel(pinned, "diameter_mm", "170 mm");
        Robot.menu("Edit", "Undo");
        Bench.awaitLabel(pinned, "diameter_mm", "190 mm");
        Robot.menu("File", "Save");

        awaitSaved("KeepA", "190 mm");
        assertEquals(other, Files.readString(Bench.saved("KeepB")));
        assertEquals("210", Robot.get(() -> Robot.textOf("Diameter")));
        Bench.awaitDirty(true);
    }

    @Test
    void whatIsTypedIsSavedByTheKey() throws IOException {
        Robot.menu("Analysis", "Trimming");
        Bench.importCurves(folder, "KeepTyped", Bench.PARABOLA);
        typeAndPress("177", IWorkbenchCommandConstants.FILE_SAVE);
        awaitSaved("KeepTyped", "177 mm");
    }

    @Test
    void whatIsTypedIsAskedAboutOnClosing() throws IOException {
        Robot.menu("Analysis", "Trimming");
        Bench.importCurves(folder, "KeepClosed", Bench.PARABOLA);
        typeAndPress("178", IWorkbenchCommandConstants.FILE_CLOSE);
        Robot.press("Save");
        awaitSaved("KeepClosed", "178 mm");
    }

    /** The workbench exports no package, so the document is reached by reflection. */
    @Test
    void anEditThatThrowsChangesNothing() throws IOException, ReflectiveOperationException {
        Bench.importCurves(folder, "KeepWhole", Bench.PARABOLA);
        IEditorPart editor = Robot.get(() -> Robot.page().getActiveEditor());
        Object document = ((Optional<?>) editor.getClass().getMethod("document").invoke(editor)).orElseThrow();
        EObject model = (EObject) document.getClass().getMethod("model").invoke(document);
        Method edit = document.getClass().getMethod("edit", String.class, EObject.class, Runnable.class);
        EObject before = EcoreUtil.copy(model);
        Runnable half = () -> {
            EcoreUtil.remove(model.eContents().get(0));
            throw new IllegalStateException("as asked");
        };
        Robot.run(
                () -> assertThrows(InvocationTargetException.class, () -> edit.invoke(document, "Half", model, half)));
        assertTrue(EcoreUtil.equals(before, model));
        Bench.awaitDirty(false);
    }

    /** The key comes before the pause after which a field applies its text by itself. */
    private static void typeAndPress(String diameter, String command) {
        Text field = Robot.find(Text.class, "Trim to");
        Robot.run(() -> {
            field.setFocus();
            field.setText(diameter);
            Bench.key(command);
        });
    }

    private static void awaitSaved(String name, String part) {
        Robot.await(
                "the file",
                () -> {
                    try {
                        return Files.readString(Bench.saved(name));
                    } catch (IOException failure) {
                        throw new UncheckedIOException(failure);
                    }
                },
                text -> text.contains(part));
    }
}

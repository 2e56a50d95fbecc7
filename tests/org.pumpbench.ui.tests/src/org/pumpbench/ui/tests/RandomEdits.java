package org.pumpbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;

/**
 * Seeded edits over three files, through their editors, a linked view and two pinned ones, with saves and closes between them.
 * What each file must hold is kept beside the workspace, so that it goes on after a restart.
 */
final class RandomEdits {
    private static final int FILES = 3;
    private static final int PINNED = 2;
    private static final String VIEW = "org.pumpbench.state";

    private final Random random;
    private final Properties expected = new Properties();

    RandomEdits(long seed) throws IOException {
        random = new Random(seed);
        if (Files.exists(notes())) {
            expected.load(new StringReader(Files.readString(notes())));
        }
    }

    private static Path notes() {
        return Platform.getLocation().append("random-edits.txt").toPath();
    }

    private static String name(int file) {
        return "Random" + file;
    }

    void begin(Path folder) throws IOException {
        for (int file = 0; file < FILES; file++) {
            Bench.importCurves(folder, name(file), Bench.PARABOLA);
            if (file < PINNED) {
                Robot.tool(view(-1), "Open this case in a further view");
            }
        }
    }

    /** Brings to the front the view that is pinned to a file, or for −1 the linked one. */
    private static Composite view(int file) {
        Robot.run(() -> {
            try {
                Robot.page()
                        .showView(
                                file < 0 ? "org.pumpbench.ui.analysis" : "org.pumpbench.ui.beside",
                                file < 0 ? VIEW : VIEW + "#" + (file + 1),
                                IWorkbenchPage.VIEW_ACTIVATE);
            } catch (PartInitException failure) {
                throw new IllegalStateException(failure);
            }
        });
        List<Composite> shown = Bench.views("Pump as it is");
        return shown.get(file < 0 ? shown.size() - 1 : 0);
    }

    private static Optional<IEditorReference> editor(int file) {
        return Stream.of(Robot.page().getEditorReferences())
                .filter(editor -> editor.getName().equals(name(file) + ".pump"))
                .findFirst();
    }

    /** The editor of this file may never have been shown. It is marked all the same, and the linked views stay where they are. */
    void typeInPinned(int file) {
        String linked = Robot.get(() -> Robot.page().getActiveEditor().getTitle());
        typeFlow(view(file), file);
        Robot.await(
                "the mark",
                () -> Stream.of(Robot.page().getDirtyEditors())
                        .map(IEditorPart::getTitle)
                        .toList(),
                all -> all.contains(name(file) + ".pump"));
        if (random.nextBoolean()) {
            Robot.menu("File", "Save");
            awaitSaved(file);
        }
        Bench.awaitSubject(view(-1), linked.replace(".pump", ""));
    }

    private void typeFlow(Composite view, int file) {
        Bench.awaitSubject(view, name(file));
        String flow = random.nextInt(10, 100) + "." + random.nextInt(100) + "1";
        Robot.fill(view, "At flow", flow);
        expected.setProperty(file + ".flow", "value=\"" + flow + " m3/h\"");
    }

    void go(int steps) throws IOException {
        for (int step = 0; step < steps; step++) {
            int file = random.nextInt(FILES);
            int kind = random.nextInt(5);
            if (kind <= 1 && file < PINNED) {
                typeInPinned(file);
                continue;
            }
            Bench.navigate("My pumps", name(file) + ".pump", name(file));
            Robot.awaitText("Machine", name(file));
            if (kind % 2 == 0) {
                typeFlow(view(-1), file);
            } else {
                String diameter = random.nextInt(150, 250) + "." + (1 + step % 9);
                Robot.enter("Diameter", diameter);
                expected.setProperty(file + ".diameter", "diameter=\"" + diameter + " mm\"");
            }
            if (file == PINNED && kind <= 1) {
                Robot.menu("File", "Close");
                Robot.press("Save");
                Robot.await("the editor", () -> editor(file), Optional::isEmpty);
                awaitSaved(file);
                Bench.navigate("My pumps", name(0) + ".pump", name(0));
                Robot.awaitText("Machine", name(0));
            }
        }
        typeFlow(view(0), 0);
        Robot.menu("File", "Save All");
        IntStream.range(0, FILES).forEach(this::awaitSaved);
        StringWriter text = new StringWriter();
        expected.store(text, null);
        Files.writeString(notes(), text.toString());
    }

    void end() {
        Bench.closeViews("org.pumpbench.ui.beside");
        IntStream.range(0, FILES)
                .forEach(file -> Robot.run(() -> editor(file)
                        .ifPresent(open -> Robot.page().closeEditors(new IEditorReference[] {open}, false))));
    }

    private void awaitSaved(int file) {
        List<String> wanted = Stream.of(".flow", ".diameter")
                .map(key -> expected.getProperty(file + key, ""))
                .toList();
        Robot.await(
                name(file) + " with " + wanted,
                () -> assertDoesNotThrow(() -> Files.readString(Bench.saved(name(file)))),
                text -> wanted.stream().allMatch(text::contains));
    }
}

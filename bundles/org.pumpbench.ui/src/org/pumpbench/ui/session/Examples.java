package org.pumpbench.ui.session;

import java.io.IOException;
import java.io.InputStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.osgi.framework.FrameworkUtil;
import org.pumpbench.model.Models;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.PumpFile;

/** The synthetic pumps that a new workspace starts with. */
public final class Examples {
    /** The project that holds them. */
    public static final String PROJECT = "Examples";

    private Examples() {}

    /** Opens the examples, and makes them first if they are not there. */
    public static void open(IWorkbenchPage page) {
        try {
            document(page, "Synthetic range.pump", "range");
            document(page, "Seven stages.pump", "stages");
            document(page, "Study of relief holes.pump", "holes");
            document(page, "Study of trimming.pump", "trimming");
            document(page, "Study of two blades.pump", "blades");
            Document document = document(page, "Synthetic pumps.pump", "synthetic");
            copyRecord();
            Parts.show(
                    page,
                    document,
                    Models.cases(document.model()).stream()
                            .map(EObject.class::cast)
                            .findFirst()
                            .orElse(document.model()),
                    true);
        } catch (IOException | FileProblem | CoreException failure) {
            MessageDialog.openError(
                    page.getWorkbenchWindow().getShell(),
                    "Examples",
                    "The examples could not be made: " + failure.getMessage());
        }
    }

    /** The bench record that the tutorial imports. */
    private static void copyRecord() throws IOException, CoreException {
        IFile file =
                ResourcesPlugin.getWorkspace().getRoot().getProject(PROJECT).getFile("Synthetic test.csv");
        if (!file.exists()) {
            try (InputStream stream = source("record.csv")) {
                file.create(stream, true, null);
            }
        }
    }

    private static InputStream source(String name) throws IOException {
        return FrameworkUtil.getBundle(Examples.class)
                .getEntry("examples/" + name)
                .openStream();
    }

    private static Document document(IWorkbenchPage page, String name, String source) throws IOException, FileProblem {
        Session session = Session.of(page.getWorkbenchWindow());
        IFile file =
                ResourcesPlugin.getWorkspace().getRoot().getProject(PROJECT).getFile(name);
        try (InputStream stream = source(source + ".pump")) {
            return file.exists()
                    ? session.documents().of(file)
                    : session.documents().create(file, PumpFile.read(name, stream.readAllBytes()));
        }
    }
}

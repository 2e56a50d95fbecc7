package org.pumpbench.ui.wizards;

import java.util.Optional;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.pumpbench.model.file.FileNames;
import org.pumpbench.ui.help.Help;

/** What the wizards share. */
public final class Wizards {
    private Wizards() {}

    /** Runs a wizard in a dialog. */
    public static void open(IWorkbenchWindow window, ModelWizard wizard) {
        wizard.init(window);
        WizardDialog dialog = new WizardDialog(window.getShell(), wizard);
        dialog.setHelpAvailable(false);
        dialog.create();
        Help.set(dialog.getShell(), Help.page(wizard instanceof ImportWizard ? "importing.md" : "workbench.md"));
        dialog.open();
    }

    /** Why a project or a file cannot have this name, if it cannot. */
    public static Optional<String> nameObjection(String name, int resourceType) {
        if (name.isBlank() || name.startsWith(".")) {
            return Optional.of("A name must not be empty or start with a dot.");
        }
        IStatus status = ResourcesPlugin.getWorkspace().validateName(name, resourceType);
        return status.isOK() ? FileNames.objection(name).map(reason -> reason + ".") : Optional.of(status.getMessage());
    }
}

package org.pumpbench.ui.wizards;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.pumpbench.model.Labels;
import org.pumpbench.model.Models;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;
import org.pumpbench.ui.session.Document;
import org.pumpbench.ui.session.Parts;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.widgets.Chrome;
import org.pumpbench.ui.widgets.Icons;

/** A wizard of one page that ends in a new .pump file, which it opens. */
public abstract class ModelWizard extends Wizard {
    final Session session;
    private final Page page;
    private final boolean mayMerge;
    private Optional<IWorkbenchWindow> window = Optional.empty();
    private Optional<TargetFields> target = Optional.empty();

    ModelWizard(Session session, String title, String description) {
        this(session, title, description, false);
    }

    /** @param mayMerge whether the user may add to the open model instead */
    ModelWizard(Session session, String title, String description, boolean mayMerge) {
        this.session = session;
        this.mayMerge = mayMerge;
        page = new Page(title, description);
        setWindowTitle(title);
        addPage(page);
    }

    void init(IWorkbenchWindow owner) {
        window = Optional.of(owner);
    }

    /** Adds the wizard's own controls to a grid of three columns. */
    abstract void createFields(Composite grid);

    /** Adds controls below the project and the file name. */
    void createPreview(Composite grid) {
        // Most wizards have nothing to preview.
    }

    /** Whether enough is given to make the model. */
    abstract boolean isReady();

    /** What is wrong with the wizard's own fields. */
    abstract Optional<String> objection();

    /** The model to save. */
    abstract Model model();

    /** Called once the model is saved and open. */
    void finished(IWorkbenchPage workbenchPage) {
        // Most wizards have nothing left to do.
    }

    /** Fills in the file name, unless the user has typed one. */
    final void suggestFileName(String name) {
        target.ifPresent(fields -> fields.suggest(name));
    }

    final void validate() {
        Optional<String> objection =
                objection().or(() -> target.filter(fields -> isReady()).flatMap(TargetFields::objection));
        page.setErrorMessage(Chrome.orNull(objection));
        page.setPageComplete(objection.isEmpty() && isReady());
    }

    @Override
    public final boolean performFinish() {
        try {
            Model model = model();
            Optional<Machine> first = Models.machines(model).stream().findFirst();
            Optional<Document> open = target.orElseThrow().mergeInto();
            open.ifPresent(into -> into.edit("Import", into.model(), () -> {
                Models.machines(model)
                        .forEach(machine ->
                                machine.setName(Labels.unique(machine.getName(), Models.machines(into.model()))));
                Models.merge(model, into.model());
            }));
            Document document = open.isPresent()
                    ? open.get()
                    : session.documents().create(target.orElseThrow().file(), model);
            IWorkbenchPage workbenchPage = window.orElseThrow().getActivePage();
            Parts.show(
                    workbenchPage,
                    document,
                    first.filter(document::contains)
                            .or(() -> Models.machines(document.model()).stream().findFirst())
                            .map(EObject.class::cast)
                            .orElse(document.model()),
                    true);
            finished(workbenchPage);
            return true;
        } catch (FileProblem problem) {
            page.setErrorMessage(problem.getMessage());
            return false;
        }
    }

    /** The one page. */
    private final class Page extends WizardPage {
        Page(String title, String description) {
            super(title, title, Icons.descriptor("banner"));
            setDescription(description);
        }

        @Override
        @NonNullByDefault({})
        public void createControl(Composite parent) {
            Composite grid = new Composite(parent, SWT.NONE);
            GridLayoutFactory.swtDefaults().numColumns(3).applyTo(grid);
            createFields(grid);
            target = Optional.of(new TargetFields(session, grid, mayMerge, ModelWizard.this::validate));
            createPreview(grid);
            setControl(grid);
            grid.getDisplay().asyncExec(() -> {
                if (!grid.isDisposed()) {
                    grid.setFocus();
                }
            });
            validate();
        }
    }
}

package org.pumpbench.ui.analysis;

import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.pumpbench.ui.session.Parts;

/** On a small screen, folds the left column and Problems away while a further view is open, and shares the width in thirds. */
final class Room {
    private static final int WIDE_ENOUGH = 1700;
    private static final int WHOLE = 10_000;

    private Room() {}

    static void make(IWorkbenchPage page) {
        if (page.getWorkbenchWindow().getShell().getSize().x < WIDE_ENOUGH) {
            setSides(page, IWorkbenchPage.STATE_MINIMIZED);
            share(page, "analyses", 0.325);
            share(page, "beside", 0.49);
        }
    }

    /** Once the last further view has closed. */
    static void giveBack(IWorkbenchPage page) {
        Shell shell = page.getWorkbenchWindow().getShell();
        shell.getDisplay().asyncExec(() -> {
            if (!shell.isDisposed()
                    && shell.getSize().x < WIDE_ENOUGH
                    && Stream.of(page.getViewReferences())
                            .noneMatch(view -> view.getId().startsWith(Parts.BESIDE))) {
                setSides(page, IWorkbenchPage.STATE_RESTORED);
                share(page, "analyses", 0.445);
            }
        });
    }

    private static void setSides(IWorkbenchPage page, int state) {
        Stream.of(Parts.NAVIGATOR, IPageLayout.ID_PROP_SHEET, Parts.PROBLEMS)
                .flatMap(id -> Stream.ofNullable(page.findViewReference(id)))
                .forEach(view -> page.setPartState(view, state));
    }

    /** Gives a folder of the layout a share of the width that it divides with one neighbour. */
    private static void share(IWorkbenchPage page, String folder, double share) {
        EModelService models = page.getWorkbenchWindow().getService(EModelService.class);
        MUIElement element = models.find(
                folder, models.getActivePerspective(page.getWorkbenchWindow().getService(MWindow.class)));
        if (element != null && element.getParent().getChildren().size() == 2) {
            element.getParent()
                    .getChildren()
                    .forEach(child -> child.setContainerData(
                            String.valueOf(Math.round(WHOLE * (child == element ? share : 1 - share)))));
        }
    }
}

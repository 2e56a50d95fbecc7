package org.pumpbench.ui.app;

import org.eclipse.ui.views.markers.MarkerSupportView;
import org.pumpbench.ui.session.Parts;

/** Eclipse's list of problems, without the grouping and the columns that suit source code. */
public final class ProblemsView extends MarkerSupportView {
    /** Made by the workbench. */
    public ProblemsView() {
        super(Parts.PROBLEMS);
    }
}

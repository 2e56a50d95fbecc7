package org.pumpbench.ui.api;

import org.eclipse.swt.widgets.Composite;

/**
 * A tab of the editor, contributed to {@code org.pumpbench.ui.pages}, or a view, contributed to {@code org.pumpbench.ui.views}.
 * If a method throws, a message takes the page's place and all else goes on.
 */
public interface Page {
    /** Creates the page's controls when the page is first shown. The parent has a grid layout of one column. */
    void create(Composite parent, ModelContext context);

    /**
     * Shows the model as it is now. This method is called after each edit, undo, selection and change of units while the page
     * can be seen, and when the page is brought to the front.
     *
     * @param preview whether a drag is under way; the page then needs to update only what is quick
     */
    void refresh(boolean preview);
}

package org.pumpbench.ui.tests;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** A perspective that shows four analyses at once, beside the editor. */
public final class FourViews implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        String view = "org.pumpbench.ui.analysis:org.pumpbench.";
        layout.createFolder("a", IPageLayout.RIGHT, 0.36f, layout.getEditorArea())
                .addView(view + "trim");
        layout.createFolder("b", IPageLayout.RIGHT, 0.5f, "a").addView(view + "thrust");
        layout.createFolder("c", IPageLayout.BOTTOM, 0.5f, "a").addView(view + "energy");
        layout.createFolder("d", IPageLayout.BOTTOM, 0.5f, "b").addView("org.pumpbench.ui.analysis:com.example.margin");
    }
}

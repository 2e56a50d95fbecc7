package org.pumpbench.ui.app;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.part.ViewPart;
import org.pumpbench.api.host.Analyses;
import org.pumpbench.plugins.DropIns;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.help.Help;
import org.pumpbench.ui.hosting.Extension;
import org.pumpbench.ui.session.Parts;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.widgets.Icons;
import org.pumpbench.ui.wizards.ImportWizard;
import org.pumpbench.ui.wizards.Wizards;

/** A link into each task. */
@NonNullByDefault({})
public final class WelcomeView extends ViewPart {
    private Composite tasks;

    @Override
    public void createPartControl(Composite parent) {
        ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        tasks = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(8, 3)
                .spacing(6, 1)
                .applyTo(tasks);
        IWorkbenchPage page = getSite().getPage();
        IWorkbenchWindow window = page.getWorkbenchWindow();
        if (!DropIns.failed().isEmpty()) {
            task("delete", "<a>A drop-in is not in use</a>", () -> About.plugins(window.getShell()));
        }
        task(
                "help",
                "New here? <a>Take the tutorial</a>",
                () -> Help.open(window.getShell(), Help.page("tutorial.md")));
        heading("Design a new pump");
        analysis("size", "Size an impeller", Perspectives.DESIGN);
        analysis("thrust", "Balance the thrust", Perspectives.DESIGN);
        task(
                "impeller",
                "<a>Export for CAD and foundry</a>",
                () -> Help.open(window.getShell(), Help.page("foundry.md")));
        heading("Start from known curves");
        task("import", "<a>Import curves</a>", () -> Wizards.open(window, new ImportWizard(Session.of(window))));
        Extension.tools().stream()
                .filter(tool -> !tool.attribute("welcome").isEmpty())
                .forEach(tool -> task(
                        "curves",
                        "<a>" + Controls.literal(tool.attribute("welcome")).replace("<", "") + "</a>",
                        () -> tool.open(window, Optional.empty())));
        analysis("select", "Select from a range", Perspectives.DESIGN);
        analysis("trim", "Trim to a duty", Perspectives.DESIGN);
        analysis("energy", "Compare energy costs", Perspectives.OPERATION);
        heading("Test and hand over");
        analysis("accept", "Judge a bench test", Perspectives.DESIGN);
        task("report", "<a>Write a report</a>", () -> ReportDialog.open(Session.of(window), window.getShell()));
        task("analysis", "<a>Add your own analysis</a>", () -> Help.open(window.getShell(), Help.page("plug-ins.md")));
        scroller.setContent(tasks);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.addListener(
                SWT.Resize,
                event -> scroller.setMinHeight(tasks.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y));
        Help.set(parent, Help.page("tutorial.md"));
    }

    private void analysis(String name, String words, String perspective) {
        IWorkbenchPage page = getSite().getPage();
        Analyses.find("org.pumpbench." + name)
                .ifPresent(entry -> task(Icons.of(entry), "<a>" + words + "</a>", () -> {
                    Perspectives.show(page, perspective);
                    Parts.showView(page, Parts.ANALYSIS, entry.id(), IWorkbenchPage.VIEW_ACTIVATE);
                }));
    }

    private void heading(String text) {
        Label label = new Label(tasks, SWT.NONE);
        label.setText(text);
        label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        GridDataFactory.fillDefaults().span(2, 1).applyTo(label);
    }

    private void task(@NonNull String icon, String text, Runnable action) {
        new Label(tasks, SWT.NONE).setImage(Icons.image(icon));
        Link link = new Link(tasks, SWT.WRAP);
        link.setText(text);
        Controls.named(link, text.replaceAll("</?a>", ""));
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(link);
        link.addListener(SWT.Selection, event -> action.run());
    }

    @Override
    public void setFocus() {
        tasks.setFocus();
    }
}

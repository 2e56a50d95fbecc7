package org.pumpbench.ui.help;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Shell;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.widgets.Icons;

/** The manual in a window of its own: its pages on the left, and one of them on the right. */
final class HelpWindow {
    private static final Pattern ENTRY = Pattern.compile("(?m)^\\| \\[([^]]+)]\\(([^)]+)\\)");

    private final Shell shell;
    private final org.eclipse.swt.widgets.List contents;
    private final List<Help.Page> pages = new ArrayList<>();
    private final MarkdownPane text;
    private Help.Page shown = Help.page("");

    private HelpWindow(Shell parent) {
        shell = new Shell(parent, SWT.SHELL_TRIM);
        shell.setData(this);
        shell.setText("PumpBench Help");
        shell.setImage(Icons.image("help"));
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(shell);
        contents = new org.eclipse.swt.widgets.List(shell, SWT.SINGLE | SWT.V_SCROLL);
        Controls.named(contents, "Help pages");
        GridDataFactory.fillDefaults().grab(false, true).applyTo(contents);
        ENTRY.matcher(Help.page("README.md").text()).results().forEach(entry -> {
            contents.add(entry.group(1));
            pages.add(Help.page(entry.group(2)));
        });
        contents.addListener(SWT.Selection, event -> {
            if (contents.getSelectionIndex() >= 0) {
                Help.Page page = pages.get(contents.getSelectionIndex());
                show(page, page.text(), "");
            }
        });
        text = new MarkdownPane(
                shell, this::follow, image -> shown.resolve(image).url());
        Rectangle screen = parent.getMonitor().getClientArea();
        int width = Math.min(1000, screen.width - 40);
        int height = Math.min(900, screen.height - 60);
        shell.setBounds(screen.x + screen.width - width - 20, screen.y + 30, width, height);
    }

    /** A modal dialog needs a window of its own, since it blocks all others. */
    static HelpWindow over(Shell parent) {
        return Stream.concat(
                        Stream.of(parent), Stream.of(parent.getShells()).filter(child -> child.getParent() == parent))
                .map(Shell::getData)
                .filter(HelpWindow.class::isInstance)
                .map(HelpWindow.class::cast)
                .findFirst()
                .orElseGet(() -> new HelpWindow(parent));
    }

    void show(Help.Page page, String markdown, String anchor) {
        shown = page;
        contents.deselectAll();
        contents.select(pages.indexOf(page));
        shell.layout();
        text.show(markdown, anchor);
        if (!shell.isVisible()) {
            // GTK selects the first item of a list that is given the focus.
            contents.setEnabled(false);
            shell.open();
            contents.setEnabled(true);
        }
        if (!contents.isFocusControl()) {
            text.setFocus();
        }
        shell.setActive();
    }

    /** Later, since the link that was clicked is about to be disposed of. */
    private void follow(String link) {
        String[] parts = (link + "#").split("#", -1);
        if (link.matches("https?://.*")) {
            Program.launch(link);
        } else {
            Help.Page page = shown.resolve(parts[0]);
            shell.getDisplay().asyncExec(() -> show(page, page.text(), parts[1]));
        }
    }
}

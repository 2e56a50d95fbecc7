package org.pumpbench.ui.help;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.widgets.Icons;

/** The manual in a window of its own: its pages on the left, and one of them on the right. */
final class HelpWindow {
    private static final int SIDE = 250;

    private final Shell shell;
    private final Button back;
    private final Deque<Visit> visits = new ArrayDeque<>();
    private final org.eclipse.swt.widgets.List contents;
    private List<HelpIndex.Entry> entries = List.of();
    private final MarkdownPane text;
    private Help.Page shown = Help.page("");
    private String shownText = "";

    /** A page that was shown, and how far it was scrolled. */
    private record Visit(Help.Page page, String markdown, int top) {}

    private HelpWindow(Shell parent) {
        shell = new Shell(parent, SWT.SHELL_TRIM);
        shell.setData(this);
        shell.setText("PumpBench Help");
        shell.setImage(Icons.image("help"));
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(shell);
        Composite side = Controls.row(shell, 2);
        GridDataFactory.fillDefaults()
                .grab(false, true)
                .hint(SIDE, SWT.DEFAULT)
                .indent(4, 4)
                .applyTo(side);
        back = Controls.button(side, "&Back", this::goBack);
        Text search = new Text(side, SWT.SEARCH | SWT.ICON_CANCEL);
        Controls.named(search, "Search the manual");
        search.setMessage("Search");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
        search.addListener(SWT.Modify, event -> list(search.getText()));
        contents = new org.eclipse.swt.widgets.List(side, SWT.SINGLE | SWT.V_SCROLL | SWT.H_SCROLL);
        Controls.named(contents, "Help pages");
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(100, 100)
                .applyTo(contents);
        contents.addListener(SWT.Selection, event -> open(contents.getSelectionIndex()));
        search.addListener(SWT.DefaultSelection, event -> {
            // The icon that clears the field sends this event too.
            if (event.detail != SWT.ICON_CANCEL && !search.getText().isBlank()) {
                open(0);
            }
        });
        list("");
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
        if (!shownText.isEmpty()) {
            visits.push(new Visit(shown, shownText, text.top()));
        }
        display(page, markdown, anchor);
    }

    private void goBack() {
        Visit last = visits.pop();
        display(last.page(), last.markdown(), "");
        text.scrollTo(last.top());
    }

    /** Lists the pages, or the sections that have some words. */
    private void list(String words) {
        entries = words.isBlank()
                ? Stream.concat(Stream.of(HelpIndex.CONTENTS), HelpIndex.pages().stream())
                        .toList()
                : HelpIndex.search(words);
        contents.setItems(
                entries.isEmpty()
                        ? new String[] {"No page has these words"}
                        : entries.stream().map(HelpIndex.Entry::title).toArray(String[]::new));
    }

    private void open(int index) {
        if (index >= 0 && index < entries.size()) {
            show(
                    entries.get(index).page(),
                    entries.get(index).page().text(),
                    entries.get(index).anchor());
        }
    }

    private void display(Help.Page page, String markdown, String anchor) {
        shown = page;
        shownText = markdown;
        back.setEnabled(!visits.isEmpty());
        contents.deselectAll();
        IntStream.range(0, entries.size())
                .filter(index -> entries.get(index).page().equals(page)
                        && List.of("", anchor).contains(entries.get(index).anchor()))
                .limit(1)
                .forEach(contents::select);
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

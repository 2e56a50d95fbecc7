package org.pumpbench.ui.help;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.pumpbench.api.host.AnalysisEntry;
import org.pumpbench.ui.widgets.Preferences;

/** Which page of the manual goes with which part of the window. */
public final class Help {
    private static final String PAGE = "help";
    private static final String MANUAL = "manual/";

    private Help() {}

    /** Where a page is: a bundle, and the path in it. */
    public record Page(String plugin, String path) {
        /** What a link in this page leads to. A plug-in's page can link to the manual too. */
        Page resolve(String link) {
            Page beside = new Page(plugin, path.substring(0, path.lastIndexOf('/') + 1) + link);
            return link.isEmpty() ? this : beside.url().isPresent() ? beside : page(link);
        }

        Optional<URL> url() {
            return Optional.ofNullable(Platform.getBundle(plugin)).map(bundle -> bundle.getEntry(path));
        }

        String text() {
            try (InputStream stream = url().orElseThrow(() -> new IOException("there is no such page"))
                    .openStream()) {
                return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
            } catch (IOException failure) {
                return literal(path + " of " + plugin + " cannot be read: " + failure.getMessage() + ".");
            }
        }
    }

    /** A page of the manual, by the name of its file. */
    public static Page page(String name) {
        return new Page(Preferences.BUNDLE, MANUAL + name);
    }

    /** The page that an analysis names. */
    public static Page page(AnalysisEntry entry) {
        return page(entry.contribution().plugin(), entry.contribution().attribute(PAGE, "workbench.md"));
    }

    /** A file of a plug-in, or else the manual's page of that name. */
    public static Page page(String plugin, String file) {
        return new Page(plugin, "").resolve(file);
    }

    /** Makes F1 open a page from anywhere within a control. */
    public static void set(Control control, Page page) {
        control.setData(PAGE, page);
    }

    /** As a filter, which unlike a key binding also sees the key in every dialog. */
    public static void listenForF1(Shell window) {
        window.getDisplay().addFilter(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.F1 && event.stateMask == 0 && !window.isDisposed()) {
                event.doit = false;
                openForFocus(window);
            }
        });
    }

    /** Opens the page of the control that has the focus. */
    public static void openForFocus(Shell window) {
        Control control = window.getDisplay().getFocusControl();
        Shell parent = control == null ? window : control.getShell();
        while (control != null && control.getData(PAGE) == null) {
            control = control.getParent();
        }
        open(parent, control != null && control.getData(PAGE) instanceof Page page ? page : page("workbench.md"));
    }

    /** Opens a page. */
    public static void open(Shell parent, Page page) {
        HelpWindow.over(parent).show(page, page.text(), "");
    }

    /** Shows Markdown that is in no file. */
    public static void open(Shell parent, String markdown) {
        HelpWindow.over(parent).show(page(""), markdown, "");
    }

    /** Any text, safe from being read as Markdown. */
    public static String literal(String text) {
        return text.replaceAll("\\p{Punct}", "\\\\$0").replaceAll("\\s+", " ");
    }
}

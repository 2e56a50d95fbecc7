package org.pumpbench.ui.hosting;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWTError;
import org.eclipse.ui.IWorkbenchWindow;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.api.Tool;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.widgets.Preferences;

/** A contributed page, view or tool. */
public record Extension(IConfigurationElement element) {
    private static final int LAST = 1000;

    /** The editor's pages. */
    public static List<Extension> pages() {
        return at("pages");
    }

    /** The views. */
    public static List<Extension> views() {
        return at("views");
    }

    /** The tools. */
    public static List<Extension> tools() {
        return at("tools");
    }

    private static List<Extension> at(String point) {
        Set<String> ids = new HashSet<>();
        return Stream.of(Platform.getExtensionRegistry().getConfigurationElementsFor(Preferences.BUNDLE, point))
                .map(Extension::new)
                .sorted(Comparator.comparingInt(
                                (Extension each) -> each.attribute("rank").matches("\\d{1,6}")
                                        ? Integer.parseInt(each.attribute("rank"))
                                        : LAST)
                        .thenComparing(Extension::id))
                .filter(each -> ids.add(each.id()))
                .toList();
    }

    /** An attribute of its element in plugin.xml, or empty text. */
    public String attribute(String name) {
        return Objects.requireNonNullElse(element.getAttribute(name), "");
    }

    /** Its id. */
    public String id() {
        return attribute("id");
    }

    /** The name that people read. */
    public String name() {
        return attribute("name").isEmpty() ? id() : attribute("name");
    }

    /** As {@link Icons} knows it. */
    public String icon() {
        return attribute("icon").isEmpty() ? "analysis" : "platform:/plugin/" + plugin() + "/" + attribute("icon");
    }

    /** Opens a tool. A fault in it is only a message. */
    public void open(IWorkbenchWindow window, Optional<Path> file) {
        Session session = Session.of(window);
        attempt(() -> make(Tool.class).open(window.getShell(), new Context(session.newPin(), this), file))
                .ifPresent(fault -> MessageDialog.openError(window.getShell(), "Not opened", Controls.literal(fault)));
    }

    String plugin() {
        return element.getContributor().getName();
    }

    <T> T make(Class<T> type) {
        try {
            return type.cast(element.createExecutableExtension("class"));
        } catch (CoreException failure) {
            throw new IllegalStateException(failure.getMessage(), failure);
        }
    }

    /** Runs its code, and returns what to tell the user if that fails. */
    Optional<String> attempt(Runnable work) {
        try {
            work.run();
            return Optional.empty();
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError | SWTError fault) {
            String message = name() + " (" + id() + ") failed: " + fault;
            Platform.getLog(Extension.class).warn(message, fault);
            return Optional.of(message);
        }
    }
}

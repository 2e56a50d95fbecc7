package org.pumpbench.ui.widgets;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;

/** Text that is typed and not yet applied. Every kind of field applies its text when it loses the keyboard. */
public final class Typing {
    private static final String LAST_TYPED = Preferences.BUNDLE + ".lastTyped";

    private Typing() {}

    /** Commits before a menu opens, a tab or a tool is clicked, or a window closes. None of those takes the keyboard. */
    public static void watch(Display display) {
        display.addFilter(SWT.MouseDown, event -> {
            if (event.widget instanceof CTabFolder || event.widget instanceof ToolBar) {
                commit(display);
            }
        });
        display.addFilter(SWT.Show, event -> {
            if (event.widget instanceof Menu) {
                commit(display);
            }
        });
        display.addFilter(SWT.Close, event -> commit(display));
    }

    /** Whether there may be any. */
    public static boolean isPending(Display display) {
        return !fields(display).isEmpty();
    }

    /** Applies it. A value that is refused stays in its field, marked. */
    public static void commit(Display display) {
        List<Text> fields = fields(display);
        display.setData(LAST_TYPED, null);
        fields.stream()
                .filter(text -> !text.isDisposed())
                .forEach(text -> text.notifyListeners(SWT.FocusOut, new Event()));
    }

    /** For a field that waits for a pause, during which its window may have lost the keyboard. */
    static void typedInto(Text text) {
        text.getDisplay().setData(LAST_TYPED, text);
    }

    private static List<Text> fields(Display display) {
        return Stream.concat(
                        Stream.ofNullable(display.getData(LAST_TYPED)),
                        Stream.<Object>ofNullable(display.getFocusControl()))
                .filter(Text.class::isInstance)
                .map(Text.class::cast)
                .filter(text -> !text.isDisposed())
                .distinct()
                .toList();
    }
}

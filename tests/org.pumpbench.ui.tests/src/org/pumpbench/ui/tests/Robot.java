package org.pumpbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** Works the widgets of the running workbench from the test thread. Controls are found by their accessible names. */
final class Robot {
    /** It only ends a test that would never end, so it is far longer than any wait on a busy machine. */
    static final long PATIENCE_MS = Long.getLong("pumpbench.patience", 300) * 1000;

    private static final Display DISPLAY = PlatformUI.getWorkbench().getDisplay();

    private Robot() {}

    static Display display() {
        return DISPLAY;
    }

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    static <T> T get(Supplier<T> query) {
        return display().syncCall(query::get);
    }

    static void run(Runnable action) {
        get(() -> {
            action.run();
            return true;
        });
    }

    /** Polls until the value satisfies the condition, and fails with the last value if it never does. */
    static <T> T await(String what, Supplier<T> query, Predicate<T> condition) {
        long deadline = System.currentTimeMillis() + PATIENCE_MS;
        T value = get(query);
        while (!condition.test(value)) {
            assertTrue(System.currentTimeMillis() < deadline, what + " is still " + value);
            java.util.concurrent.locks.LockSupport.parkNanos(20_000_000);
            value = get(query);
        }
        return value;
    }

    static Stream<Control> descendants(Control control) {
        return Stream.concat(
                Stream.of(control),
                control instanceof Composite parent
                        ? Arrays.stream(parent.getChildren()).flatMap(Robot::descendants)
                        : Stream.empty());
    }

    /** A visible control, of the newest shell first. */
    static Optional<Control> look(Predicate<Control> wanted) {
        List<Shell> shells = new ArrayList<>(List.of(display().getShells()));
        shells.sort(Comparator.comparing(shell -> shell.getParent() == null));
        return shells.stream()
                .flatMap(Robot::descendants)
                .filter(Control::isVisible)
                .filter(wanted)
                .findFirst();
    }

    static <T extends Control> T find(Class<T> type, String name) {
        return type.cast(await(
                        name,
                        () -> look(control -> type.isInstance(control) && name.equals(control.getData("name"))),
                        Optional::isPresent)
                .orElseThrow());
    }

    /** The text of a visible control, or empty text. */
    static String textOf(String name) {
        Object control =
                look(candidate -> name.equals(candidate.getData("name"))).orElse(null);
        if (control instanceof Label label) {
            return label.getText();
        }
        if (control instanceof Text text) {
            return text.getText();
        }
        if (control instanceof StyledText text) {
            // Findings that are folded away count too.
            return text.getData("all") instanceof String all
                    ? all
                    : text.getText().replace('\u00a0', ' ');
        }
        return control instanceof Combo combo ? combo.getText() : "";
    }

    static void awaitText(String name, String part) {
        await(name, () -> textOf(name), text -> text.contains(part));
    }

    /** Waits for a headline value, in display units. */
    static void awaitNumber(String key, double expected, double tolerance) {
        await(
                key + ", expected to be " + expected + ",",
                () -> textOf(key),
                text -> !text.isEmpty() && Math.abs(Double.parseDouble(text.split("[ °]")[0]) - expected) <= tolerance);
    }

    static void fill(String name, String value) {
        Text text = find(Text.class, name);
        run(() -> text.setText(value));
    }

    /** The same for a field whose name others have too. */
    static void fill(Control within, String name, String value) {
        Text text = (Text) get(() -> descendants(within)
                .filter(control -> control instanceof Text && name.equals(control.getData("name")))
                .findFirst()
                .orElseThrow());
        run(() -> text.setText(value));
        send(text, SWT.DefaultSelection, event -> {});
    }

    /** Types into a field and presses Enter. */
    static void enter(String name, String value) {
        fill(name, value);
        send(find(Text.class, name), SWT.DefaultSelection, event -> {});
    }

    static void choose(String name, String item) {
        Combo combo = find(Combo.class, name);
        run(() -> combo.select(await(name + " item " + item, () -> combo.indexOf(item), index -> index >= 0)));
        send(combo, SWT.Selection, event -> {});
    }

    private static Button button(String label) {
        return (Button) await(
                        label,
                        () -> look(control -> control instanceof Button candidate
                                && candidate.isEnabled()
                                && candidate.getText().replace("&", "").startsWith(label)),
                        Optional::isPresent)
                .orElseThrow();
    }

    /** Does not wait for the button's work, which a modal dialog holds up. */
    static void pressForDialog(String label) {
        Button button = button(label);
        display().asyncExec(() -> button.notifyListeners(SWT.Selection, new Event()));
    }

    /** Types into the first field of a dialog, and presses OK. */
    static void answer(String text) {
        Text field = (Text) await(
                        "the dialog",
                        () -> look(control ->
                                control instanceof Text && control.getShell().getParent() != null),
                        Optional::isPresent)
                .orElseThrow();
        run(() -> field.setText(text));
        press("OK");
        await("the dialog", field::isDisposed, closed -> closed);
        run(() -> {});
    }

    static void press(String label) {
        Button button = button(label);
        run(() -> {
            if ((button.getStyle() & (SWT.TOGGLE | SWT.CHECK | SWT.RADIO)) != 0) {
                button.setSelection(!button.getSelection());
            }
        });
        send(button, SWT.Selection, event -> {});
    }

    /** Clicks the tool whose tip starts so, in the first visible bar within a control. */
    static void tool(Control within, String tip) {
        ToolItem item = await(
                        tip,
                        () -> descendants(within)
                                .filter(control -> control instanceof ToolBar && control.isVisible())
                                .flatMap(bar -> Arrays.stream(((ToolBar) bar).getItems()))
                                .filter(each -> each.isEnabled()
                                        && String.valueOf(each.getToolTipText()).startsWith(tip))
                                .findFirst(),
                        Optional::isPresent)
                .orElseThrow();
        run(() -> item.setSelection(!item.getSelection()));
        send(item, SWT.Selection, event -> {});
    }

    static void tab(String title) {
        tab("Result tabs", title);
    }

    static void tab(String folder, String title) {
        CTabFolder tabs = find(CTabFolder.class, folder);
        CTabItem item = await(
                        title,
                        () -> Arrays.stream(tabs.getItems())
                                .filter(candidate -> candidate.getText().equals(title))
                                .findFirst(),
                        Optional::isPresent)
                .orElseThrow();
        run(() -> tabs.setSelection(item));
        send(tabs, SWT.Selection, event -> event.item = item);
    }

    static void menu(String... path) {
        menu(get(() -> page().getWorkbenchWindow().getShell().getMenuBar()), path);
    }

    /** Chooses an item. It does not wait for what the item does, since that may be a modal dialog. */
    static void menu(Menu top, String... path) {
        MenuItem item = await(
                        String.join(" > ", path),
                        () -> {
                            Optional<MenuItem> found = Optional.empty();
                            for (String label : path) {
                                Menu menu = found.map(MenuItem::getMenu).orElse(top);
                                menu.notifyListeners(SWT.Show, new Event());
                                found = Arrays.stream(menu.getItems())
                                        .filter(candidate -> candidate
                                                .getText()
                                                .replace("&", "")
                                                .split("\t")[0]
                                                .equals(label))
                                        .findFirst();
                                if (found.isEmpty()) {
                                    break;
                                }
                            }
                            return found.filter(MenuItem::getEnabled);
                        },
                        Optional::isPresent)
                .orElseThrow();
        display().asyncExec(() -> item.notifyListeners(SWT.Selection, new Event()));
        CountDownLatch started = new CountDownLatch(1);
        display().asyncExec(started::countDown);
        await("the menu", started::getCount, count -> count == 0);
    }

    static void send(Widget widget, int type, Consumer<Event> details) {
        run(() -> {
            Event event = new Event();
            details.accept(event);
            widget.notifyListeners(type, event);
        });
    }

    static void mouse(Control control, int type, Point at) {
        send(control, type, event -> {
            event.x = at.x;
            event.y = at.y;
            event.button = type == SWT.MouseMove ? 0 : 1;
        });
    }

    static void copy(String text) {
        run(() -> {
            Clipboard clipboard = new Clipboard(display());
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        });
    }

    static List<List<String>> rows(Table table) {
        return Arrays.stream(table.getItems())
                .map(item -> IntStream.range(0, table.getColumnCount())
                        .mapToObj(item::getText)
                        .toList())
                .toList();
    }
}

package org.pumpbench.ui.api;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;

/** Short ways to make plain controls as the product does. Each has a name for screen readers and tests. */
public final class Controls {
    /** The key of the data that names a control to tests. */
    public static final String NAME = "name";

    private static final String TIP = "hidden tooltip";

    private static final int SLACK = 40;

    private Controls() {}

    /** Creates a grid with this number of columns and no margins, which fills the width of its cell. */
    public static Composite row(Composite parent, int columns) {
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(6, 3).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        return row;
    }

    /** Creates a label. An ampersand in the text is shown as it is, and does not mark a keyboard shortcut. */
    public static Label label(Composite parent, String text) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(literal(text));
        return label;
    }

    /** Sets the text of a {@link #label}, and makes room for it if it has changed. */
    public static void setText(Label label, String text) {
        if (!label.getText().equals(literal(text))) {
            label.setText(literal(text));
            label.requestLayout();
        }
    }

    /** Creates an empty label whose text wraps to the width of its cell. Set the text with {@link #setParagraph}. */
    public static Label paragraph(Composite parent) {
        Label label = new Label(parent, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(label);
        return label;
    }

    /** Sets the text of a {@link #paragraph}, which takes no room while it is empty. */
    public static void setParagraph(Label label, String text) {
        if (!label.getText().equals(literal(text)) || label.getVisible() == text.isEmpty()) {
            boolean sameShape =
                    label.getText().replaceAll("\\d", "0").equals(literal(text).replaceAll("\\d", "0"));
            label.setText(literal(text));
            setShown(label, !text.isEmpty());
            if (!sameShape && !stillFits(label)) {
                label.requestLayout();
            }
        }
    }

    /** A layout reaches up to the window and repaints much of it, which a number that changes need not cause. */
    private static boolean stillFits(Label label) {
        Point now = label.getSize();
        if ((label.getStyle() & SWT.WRAP) != 0) {
            return now.x > 0 && label.computeSize(now.x, SWT.DEFAULT).y == now.y;
        }
        int spare = now.x - label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
        return spare >= 0 && spare < SLACK;
    }

    /** Hides a control of a grid and frees its room, or shows it again. */
    public static void setShown(Control control, boolean shown) {
        if (control.getLayoutData() == null) {
            control.setLayoutData(new GridData());
        }
        if (control.getVisible() != shown) {
            ((GridData) control.getLayoutData()).exclude = !shown;
            control.setVisible(shown);
            control.requestLayout();
        }
    }

    /** A text with each ampersand doubled, so that a control shows the ampersand and does not read it as a keyboard shortcut. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }

    /** Creates a drop-down list that tells {@code chosen} the index of the item that the user chooses. The width is a hint in pixels. */
    public static Combo choice(Composite parent, String name, int width, IntConsumer chosen) {
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        named(combo, name);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(width, SWT.DEFAULT)
                .applyTo(combo);
        combo.addListener(SWT.Selection, event -> {
            if (combo.getSelectionIndex() >= 0) {
                chosen.accept(combo.getSelectionIndex());
            }
        });
        return combo;
    }

    /** Sets the items and the selected index of a drop-down list. What is already right is left untouched. */
    public static void setItems(Combo combo, List<String> items, int selected) {
        if (!List.of(combo.getItems()).equals(items)) {
            combo.setItems(items.toArray(String[]::new));
        }
        if (combo.getSelectionIndex() != selected) {
            combo.deselectAll();
            combo.select(selected);
        }
    }

    /** Adds a tab for a control. */
    public static <T extends Control> T tab(CTabFolder tabs, String title, T control) {
        CTabItem item = new CTabItem(tabs, SWT.NONE);
        item.setText(title);
        item.setControl(control);
        return control;
    }

    /** Creates a push button that runs an action when it is pressed. */
    public static Button button(Composite parent, String text, Runnable action) {
        return button(parent, SWT.PUSH, text, action);
    }

    /** Creates a check box that runs {@code changed} when the user ticks or clears it. */
    public static Button check(Composite parent, String text, Runnable changed) {
        return button(parent, SWT.CHECK, text, changed);
    }

    /** Creates a button that opens a menu. {@code fill} adds the items each time the menu opens. */
    public static Button menuButton(Composite parent, String text, Consumer<IMenuManager> fill) {
        Button button = button(parent, text + " ▾", () -> {});
        contextMenu(button, fill);
        button.addListener(SWT.Selection, event -> {
            button.getMenu().setLocation(button.toDisplay(0, button.getSize().y));
            button.getMenu().setVisible(true);
        });
        return button;
    }

    private static Button button(Composite parent, int style, String text, Runnable action) {
        Button button = new Button(parent, style);
        button.setText(text);
        named(button, text.replace("&", ""));
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    /** Creates an item for a menu or a tool bar, which calls {@code run} when it is chosen. */
    public static Action action(String text, Runnable run) {
        return new Action(text) {
            @Override
            public void run() {
                run.run();
            }
        };
    }

    /** Gives a control a context menu that is filled each time it opens. */
    public static void contextMenu(Control control, Consumer<IMenuManager> fill) {
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(fill::accept);
        control.setMenu(menu.createContextMenu(control));
        control.addDisposeListener(event -> menu.dispose());
        hideTipUnder(control.getMenu(), control);
    }

    /** GTK would draw the control's tooltip over the menu. */
    private static void hideTipUnder(Menu menu, Control control) {
        menu.addListener(SWT.Show, event -> {
            menu.setData(TIP, control.getToolTipText());
            control.setToolTipText(null);
        });
        menu.addListener(SWT.Hide, event -> {
            if (!control.isDisposed() && control.getToolTipText() == null && menu.getData(TIP) instanceof String tip) {
                control.setToolTipText(tip);
            }
        });
    }

    /** Names a control to screen readers and to tests. */
    public static void named(Control control, String name) {
        control.setData(NAME, name);
        control.getAccessible()
                .addAccessibleListener(
                        org.eclipse.swt.accessibility.AccessibleListener.getNameAdapter(event -> event.result = name));
    }
}

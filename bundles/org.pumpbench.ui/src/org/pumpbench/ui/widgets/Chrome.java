package org.pumpbench.ui.widgets;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.handlers.IHandlerService;
import org.pumpbench.ui.api.Controls;

/** What surrounds the content of a part: its scrolling, its tools with their icons, and its commands. */
public final class Chrome {
    private Chrome() {}

    /** A composite that fills its parent, and scrolls where that is smaller than this. A size of 0 never scrolls. */
    public static Composite scrolling(Composite parent, int leastWidth, int leastHeight) {
        ScrolledComposite scroller = new ScrolledComposite(
                parent, (leastWidth > 0 ? SWT.H_SCROLL : 0) | (leastHeight > 0 ? SWT.V_SCROLL : 0));
        Composite content = Controls.row(scroller, 1);
        scroller.setContent(content);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setMinSize(leastWidth, leastHeight);
        // On GTK, a horizontal bar that is always shown would cover the foot of the content.
        scroller.setScrollbarsMode(leastWidth > 0 ? SWT.SCROLLBAR_OVERLAY : SWT.NONE);
        return content;
    }

    /** GTK leaves no room for an icon that an item lacks, which makes a menu ragged. So such items get an empty one. */
    public static void alignMenus(Display display) {
        Listener align = event -> {
            List<MenuItem> items = Stream.of(((Menu) event.widget).getItems())
                    .filter(item -> (item.getStyle() & (SWT.PUSH | SWT.CASCADE)) != 0)
                    .toList();
            if (items.stream().anyMatch(item -> item.getImage() != null)) {
                items.stream()
                        .filter(item -> item.getImage() == null)
                        .forEach(item -> item.setImage(Icons.image("blank")));
            }
        };
        display.addFilter(SWT.Show, event -> {
            if (event.widget instanceof Menu menu && "gtk".equals(SWT.getPlatform())) {
                // Last, behind the listener that fills the menu.
                menu.removeListener(SWT.Show, align);
                menu.addListener(SWT.Show, align);
            }
        });
    }

    /** For JFace, which takes null to mean "none". */
    public static <T> @Nullable T orNull(Optional<T> value) {
        return value.isPresent() ? value.get() : null;
    }

    /** A button in a tool bar. */
    public static ToolItem tool(ToolBar bar, String icon, String tip, Runnable action) {
        ToolItem item = new ToolItem(bar, SWT.PUSH);
        item.setImage(Icons.image(icon));
        item.setToolTipText(tip);
        item.addListener(SWT.Selection, event -> action.run());
        return item;
    }

    /** The same with an icon. */
    public static Action action(String text, String icon, Runnable run) {
        Action action = Controls.action(text, run);
        action.setImageDescriptor(Icons.descriptor(icon));
        return action;
    }

    /** Handles one of the workbench's commands while a part is active. */
    public static void handle(IWorkbenchPartSite site, String commandId, Runnable run) {
        site.getService(IHandlerService.class).activateHandler(commandId, new AbstractHandler() {
            @Override
            @NonNullByDefault({})
            public Object execute(ExecutionEvent event) {
                run.run();
                return null;
            }
        });
    }
}

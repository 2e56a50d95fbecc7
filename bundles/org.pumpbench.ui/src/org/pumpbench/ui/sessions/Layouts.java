package org.pumpbench.ui.sessions;

import java.io.StringReader;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MStackElement;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IPlaceholderFolderLayout;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.WorkbenchException;
import org.eclipse.ui.XMLMemento;
import org.pumpbench.ui.widgets.Preferences;

/** The arrangement of the window as a tree: a {@code split} has several nodes, and a {@code stack} or the {@code editors} is a leaf. */
@NonNullByDefault({})
public final class Layouts implements IPerspectiveFactory {
    /** The id of the perspective that shows a session. */
    static final String PERSPECTIVE = Preferences.BUNDLE + ".session";

    static final String VIEW = "view";
    static final String ID = "id";
    static final String FRONT = "front";
    static final String FOLDED = "folded";

    /** The preference with the layout of the session that was opened last, which Reset Layout goes back to. */
    private static final String KEPT = "sessionLayout";

    private static final String SPLIT = "split";
    private static final String STACK = "stack";
    private static final String EDITORS = "editors";
    private static final String SHARE = "share";
    private static final String ACROSS = "across";

    /** Writes the layout of a window. */
    static void save(IWorkbenchWindow window, IMemento layout) {
        window.getService(EModelService.class)
                .getActivePerspective(window.getService(MWindow.class))
                .getChildren()
                .forEach(element -> save(element, layout));
    }

    /** Makes the next start of the perspective take a layout. */
    static void prepare(IMemento layout) {
        XMLMemento root = XMLMemento.createWriteRoot("layout");
        root.putMemento(layout);
        Preferences.node().put(KEPT, root.toString());
        Preferences.save();
    }

    /** Every view of a layout. */
    static Stream<IMemento> views(IMemento node) {
        return VIEW.equals(node.getType())
                ? Stream.of(node)
                : Stream.of(node.getChildren()).flatMap(Layouts::views);
    }

    private static void save(MUIElement element, IMemento parent) {
        if (element instanceof MPartSashContainer sash) {
            IMemento split = node(parent, SPLIT, element);
            split.putBoolean(ACROSS, sash.isHorizontal());
            sash.getChildren().forEach(child -> save(child, split));
        } else if (IPageLayout.ID_EDITOR_AREA.equals(element.getElementId())) {
            node(parent, EDITORS, element);
        } else if (element instanceof MPartStack stack) {
            IMemento node = node(parent, STACK, element);
            node.putString(
                    ID,
                    Objects.requireNonNullElse(
                            stack.getElementId(), UUID.randomUUID().toString()));
            for (MStackElement view : stack.getChildren()) {
                IMemento entry = node.createChild(view.isToBeRendered() ? VIEW : "place");
                entry.putString(ID, view.getElementId());
                entry.putBoolean(FRONT, view == stack.getSelectedElement());
                entry.putBoolean(FOLDED, stack.getTags().contains(IPresentationEngine.MINIMIZED));
            }
        }
    }

    private static IMemento node(IMemento parent, String type, MUIElement element) {
        IMemento node = parent.createChild(type);
        String share = String.valueOf(element.getContainerData());
        node.putInteger(SHARE, share.matches("[1-9]\\d{0,6}") ? Integer.parseInt(share) : 5000);
        return node;
    }

    @Override
    public void createInitialLayout(IPageLayout page) {
        try {
            Stream.of(XMLMemento.createReadRoot(
                                    new StringReader(Preferences.node().get(KEPT, "<layout/>")))
                            .getChildren())
                    .findFirst()
                    .filter(root -> leaves(root).anyMatch(leaf -> EDITORS.equals(leaf.getType())))
                    .ifPresent(root -> new Builder(page)
                            .build(
                                    List.of(root),
                                    true,
                                    leaves(root)
                                            .filter(leaf -> EDITORS.equals(leaf.getType()))
                                            .findFirst()
                                            .orElseThrow(),
                                    page.getEditorArea()));
        } catch (WorkbenchException damaged) {
            Platform.getLog(Layouts.class).log(damaged.getStatus());
        }
    }

    private static Stream<IMemento> leaves(IMemento node) {
        return SPLIT.equals(node.getType()) ? Stream.of(node.getChildren()).flatMap(Layouts::leaves) : Stream.of(node);
    }

    /** Eclipse lays out by cutting a new folder off one that is there, so each group of nodes starts from one leaf that has all its room. */
    private static final class Builder {
        private final IPageLayout page;
        private final Set<String> ids = new HashSet<>();

        Builder(IPageLayout page) {
            this.page = page;
        }

        void build(List<IMemento> all, boolean across, IMemento standing, String id) {
            List<IMemento> nodes = all.stream()
                    .filter(node -> leaves(node).findAny().isPresent())
                    .toList();
            if (nodes.size() == 1) {
                if (SPLIT.equals(nodes.get(0).getType())) {
                    build(
                            List.of(nodes.get(0).getChildren()),
                            Boolean.TRUE.equals(nodes.get(0).getBoolean(ACROSS)),
                            standing,
                            id);
                }
                return;
            }
            List<IMemento> first = nodes.subList(0, 1);
            List<IMemento> rest = nodes.subList(1, nodes.size());
            boolean inFirst = leaves(first.get(0)).anyMatch(leaf -> isSame(leaf, standing));
            List<IMemento> other = inFirst ? rest : first;
            IMemento leaf = leaves(other.get(0)).findFirst().orElseThrow();
            int side = across
                    ? inFirst ? IPageLayout.RIGHT : IPageLayout.LEFT
                    : inFirst ? IPageLayout.BOTTOM : IPageLayout.TOP;
            String made = folder(
                    leaf,
                    side,
                    Math.max(IPageLayout.RATIO_MIN, Math.min(IPageLayout.RATIO_MAX, share(first) / share(nodes))),
                    id);
            build(inFirst ? first : rest, across, standing, id);
            build(other, across, leaf, made);
        }

        private String folder(IMemento stack, int side, float ratio, String beside) {
            String own = String.valueOf(stack.getString(ID));
            String id = ids.add(own) ? own : UUID.randomUUID().toString();
            IPlaceholderFolderLayout folder = stack.getChild(VIEW) == null
                    ? page.createPlaceholderFolder(id, side, ratio, beside)
                    : page.createFolder(id, side, ratio, beside);
            for (IMemento view : stack.getChildren()) {
                String name = String.valueOf(view.getString(ID));
                if (VIEW.equals(view.getType())
                        && PlatformUI.getWorkbench().getViewRegistry().find(name.split(":")[0]) != null) {
                    ((IFolderLayout) folder).addView(name);
                } else {
                    folder.addPlaceholder(name);
                }
            }
            return id;
        }

        /** A memento is made anew each time it is asked for. */
        private static boolean isSame(IMemento one, IMemento other) {
            return one.getType().equals(other.getType()) && Objects.equals(one.getString(ID), other.getString(ID));
        }

        private static float share(List<IMemento> nodes) {
            return nodes.stream()
                    .mapToInt(node -> Math.max(1, Objects.requireNonNullElse(node.getInteger(SHARE), 1)))
                    .sum();
        }
    }
}

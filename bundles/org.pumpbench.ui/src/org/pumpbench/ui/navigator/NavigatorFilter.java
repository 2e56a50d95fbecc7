package org.pumpbench.ui.navigator;

import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerFilter;
import org.pumpbench.model.pump.Named;

/** Shows the items whose names have some text, with what holds them and what they hold. Of a model that is not open, only its name counts. */
@NonNullByDefault({})
final class NavigatorFilter extends ViewerFilter {
    private final NavigatorContent content;
    private final NavigatorLabels labels;
    private String wanted = "";

    NavigatorFilter(NavigatorContent content, NavigatorLabels labels) {
        this.content = content;
        this.labels = labels;
    }

    void want(String text) {
        wanted = text.strip().toLowerCase(Locale.ROOT);
    }

    @Override
    public boolean select(Viewer tree, Object owner, Object item) {
        return wanted.isEmpty()
                || holdsMatch(item)
                || Stream.iterate(item, Objects::nonNull, content::getParent).anyMatch(this::matches);
    }

    /** The items to unfold within one, so that its matches are in sight. */
    Stream<Object> above(Object item) {
        return Stream.of(content.getChildren(item))
                .filter(child -> !wanted.isEmpty() && holdsMatch(child))
                .flatMap(child -> Stream.concat(Stream.of(child), above(child)));
    }

    private boolean holdsMatch(Object item) {
        return Stream.of(content.getChildren(item)).anyMatch(child -> matches(child) || holdsMatch(child));
    }

    private boolean matches(Object item) {
        return (item instanceof Named named ? named.getName() : item instanceof IResource ? labels.getText(item) : "")
                .toLowerCase(Locale.ROOT)
                .contains(wanted);
    }
}

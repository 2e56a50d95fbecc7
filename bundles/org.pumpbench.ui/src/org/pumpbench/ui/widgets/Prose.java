package org.pumpbench.ui.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Step;
import org.pumpbench.ui.api.Controls;

/** Read-only, wrapped text that can be selected and copied: findings, or the steps of a calculation. */
public final class Prose {

    private final StyledText text;

    public Prose(Composite parent, String name) {
        text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.MULTI | SWT.V_SCROLL);
        text.setAlwaysShowScrollBars(false);
        text.setCaret(null);
        // A scroll bar that shows only under the mouse would hide that there is more.
        text.setScrollbarsMode(SWT.NONE);
        text.setMargins(4, 2, 4, 2);
        Controls.named(text, name);
    }

    public Control control() {
        return text;
    }

    public void showFindings(List<Finding> findings) {
        Palette palette = Palette.of(text);
        StringBuilder all = new StringBuilder();
        List<StyleRange> styles = new ArrayList<>();
        for (Finding finding : findings) {
            Color colour = palette.of(finding.severity());
            String word = finding.severity().label() + ": ";
            styles.add(new StyleRange(all.length(), word.length(), colour, null, SWT.BOLD));
            // A line never breaks between a number and its unit.
            all.append(word)
                    .append(finding.withoutFlags()
                            .message()
                            .replaceAll("(?<=\\d) (?=%|(mm|m|N|kW|rpm)\\b|m³)", "\u00a0"))
                    .append('\n');
        }
        show(all, styles);
    }

    public void showSteps(List<Step> steps) {
        StringBuilder all = new StringBuilder(steps.isEmpty() ? "This analysis lists no steps." : "");
        List<StyleRange> styles = new ArrayList<>();
        for (Step step : steps) {
            styles.add(new StyleRange(all.length(), step.title().length(), null, null, SWT.BOLD));
            Stream.of(step.title(), step.formula(), step.numbers())
                    .filter(line -> !line.isEmpty())
                    .forEach(line -> all.append(line).append('\n'));
            styles.add(new StyleRange(
                    all.length(), step.source().length(), Palette.of(text).muted(), null));
            all.append(step.source()).append(step.source().isEmpty() ? "\n" : "\n\n");
        }
        show(all, styles);
    }

    /** For an owner that fits its height to the text. A bar that comes and goes by itself leaves traces in GTK. */
    void setScrolling(boolean scrolls) {
        text.setAlwaysShowScrollBars(true);
        text.getVerticalBar().setVisible(scrolls);
    }

    /** The height that the whole text needs within a width. */
    int heightFor(int width) {
        return text.computeSize(Math.max(100, width - 24), SWT.DEFAULT).y;
    }

    private void show(StringBuilder all, List<StyleRange> styles) {
        String content = all.toString().replaceFirst("\\n+$", "");
        if (!content.equals(text.getText())) {
            int top = text.getTopPixel();
            text.setText(content);
            text.setStyleRanges(styles.stream()
                    .filter(style -> style.start + style.length <= content.length())
                    .toArray(StyleRange[]::new));
            text.setTopPixel(top);
        }
    }
}

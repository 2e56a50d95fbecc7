package org.pumpbench.ui.help;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.pumpbench.ui.widgets.Palette;

/** One block of Markdown as styled text with links. */
final class Inlines {
    private Inlines() {}

    static StyledText text(Composite parent, Node block, String bullet, Consumer<String> follow) {
        StyledText text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP);
        text.setCaret(null);
        text.setBackground(parent.getBackground());
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(text);
        StringBuilder all = new StringBuilder(bullet);
        List<StyleRange> styles = new ArrayList<>();
        collect(block, new StyleRange(), all, styles, Palette.of(parent));
        text.setText(all.toString());
        text.setStyleRanges(styles.toArray(StyleRange[]::new));
        text.setWrapIndent(bullet.isEmpty() ? 0 : 5 * bullet.length());
        text.addListener(SWT.MouseUp, event -> {
            int offset = text.getOffsetAtPoint(new Point(event.x, event.y));
            styles.stream()
                    .filter(style -> style.data != null && offset >= style.start && offset < style.start + style.length)
                    .forEach(style -> follow.accept(style.data.toString()));
        });
        return text;
    }

    static List<Node> children(Node node) {
        return Stream.iterate(node.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }

    private static void collect(
            Node node, StyleRange outer, StringBuilder all, List<StyleRange> styles, Palette palette) {
        StyleRange style = (StyleRange) outer.clone();
        if (node instanceof StrongEmphasis || node instanceof TableCell cell && cell.isHeader()) {
            style.fontStyle |= SWT.BOLD;
        } else if (node instanceof Emphasis) {
            style.fontStyle |= SWT.ITALIC;
        } else if (node instanceof Link link) {
            style.data = link.getDestination();
            style.underline = true;
            style.underlineStyle = SWT.UNDERLINE_LINK;
            style.foreground = palette.series(0);
        } else if (node instanceof Code || node instanceof FencedCodeBlock || node instanceof IndentedCodeBlock) {
            style.font = JFaceResources.getTextFont();
        }
        if (node.getFirstChild() != null) {
            children(node).forEach(child -> collect(child, style, all, styles, palette));
            return;
        }
        style.start = all.length();
        style.length = all.append(literal(node)).length() - style.start;
        styles.add(style);
    }

    private static String literal(Node leaf) {
        if (leaf instanceof Text text) {
            return text.getLiteral();
        } else if (leaf instanceof Code code) {
            return code.getLiteral();
        } else if (leaf instanceof HtmlInline html) {
            return html.getLiteral();
        } else if (leaf instanceof FencedCodeBlock code) {
            return code.getLiteral().stripTrailing();
        }
        return leaf instanceof IndentedCodeBlock code ? code.getLiteral().stripTrailing() : " ";
    }
}

package org.pumpbench.ui.help;

import java.net.URL;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.parser.Parser;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.widgets.Palette;

/** Markdown as widgets, since a Linux machine need not have the library behind SWT's browser. */
final class MarkdownPane {
    private static final Parser PARSER =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();
    private static final int MARGIN = 16;

    /** A cell's share of a table's width stops growing at so many characters. */
    private static final int LONG_CELL = 70;

    private final ScrolledComposite scroller;
    private final Consumer<String> follow;
    private final Function<String, Optional<URL>> images;
    private final Map<String, Control> anchors = new HashMap<>();
    private final List<IntConsumer> fitters = new ArrayList<>();

    MarkdownPane(Composite parent, Consumer<String> follow, Function<String, Optional<URL>> images) {
        this.follow = follow;
        this.images = images;
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        Controls.named(scroller, "Help text");
        GridDataFactory.fillDefaults().grab(true, true).applyTo(scroller);
        scroller.setAlwaysShowScrollBars(true);
        scroller.setScrollbarsMode(SWT.NONE);
        scroller.getVerticalBar().setIncrement(30);
        scroller.addListener(SWT.Resize, event -> fit());
    }

    void show(String markdown, String anchor) {
        Stream.of(scroller.getChildren()).forEach(Control::dispose);
        anchors.clear();
        fitters.clear();
        Composite page = new Composite(scroller, SWT.NONE);
        page.setBackground(Palette.of(scroller).background());
        GridLayoutFactory.fillDefaults().margins(MARGIN, 10).spacing(0, 8).applyTo(page);
        add(page, PARSER.parse(markdown), "");
        Stream.concat(Stream.of(page), Stream.of(page.getChildren()))
                .forEach(control -> control.addListener(SWT.KeyDown, this::scroll));
        scroller.setContent(page);
        fit();
        scroller.setOrigin(0, anchors.containsKey(anchor) ? anchors.get(anchor).getLocation().y : 0);
    }

    /** How far the page is scrolled. */
    int top() {
        return scroller.getOrigin().y;
    }

    void scrollTo(int top) {
        scroller.setOrigin(0, top);
    }

    void setFocus() {
        scroller.getContent().forceFocus();
    }

    private void scroll(Event key) {
        int lines = switch (key.keyCode) {
            case SWT.ARROW_DOWN -> 1;
            case SWT.ARROW_UP -> -1;
            case SWT.PAGE_DOWN, ' ' -> 18;
            case SWT.PAGE_UP -> -18;
            default -> 0;
        };
        scroller.setOrigin(
                0, scroller.getOrigin().y + lines * scroller.getVerticalBar().getIncrement());
    }

    private void fit() {
        Control page = scroller.getContent();
        if (page != null && !page.isDisposed()) {
            int width = Math.max(200, scroller.getClientArea().width);
            fitters.forEach(fitter -> fitter.accept(width - 2 * MARGIN));
            page.setSize(
                    width, Math.max(scroller.getClientArea().height, page.computeSize(width, SWT.DEFAULT, true).y));
            scroller.getVerticalBar().setPageIncrement(scroller.getClientArea().height);
        }
    }

    private void add(Composite page, Node node, String bullet) {
        if (node instanceof Paragraph && node.getFirstChild() instanceof org.commonmark.node.Image image) {
            images.apply(image.getDestination()).ifPresent(url -> picture(page, url));
        } else if (node instanceof Paragraph
                || node instanceof Heading
                || node instanceof FencedCodeBlock
                || node instanceof IndentedCodeBlock) {
            StyledText text = Inlines.text(page, node, bullet, follow);
            fitters.add(width -> ((GridData) text.getLayoutData()).widthHint = width);
            if (node instanceof FencedCodeBlock || node instanceof IndentedCodeBlock) {
                text.setLeftMargin(MARGIN);
                fitters.add(width -> ((GridData) text.getLayoutData()).widthHint = width - MARGIN);
            } else if (node instanceof Heading heading) {
                text.setFont(heading.getLevel() == 1 ? JFaceResources.getHeaderFont() : JFaceResources.getBannerFont());
                ((GridData) text.getLayoutData()).verticalIndent = heading.getLevel() == 1 ? 0 : 10;
                anchors.put(HelpIndex.anchor(text.getText()), text);
            }
        } else if (node instanceof TableBlock) {
            table(
                    page,
                    Inlines.children(node).stream()
                            .flatMap(part -> Inlines.children(part).stream())
                            .map(Inlines::children)
                            .toList());
        } else {
            List<Node> children = Inlines.children(node);
            for (int index = 0; index < children.size(); index++) {
                add(
                        page,
                        children.get(index),
                        node instanceof ListItem
                                ? bullet
                                : node instanceof OrderedList
                                        ? index + 1 + ".  "
                                        : children.get(index) instanceof ListItem ? "•  " : "");
            }
        }
    }

    private void table(Composite page, List<List<Node>> rows) {
        Composite grid = new Composite(page, SWT.NONE);
        grid.setBackground(page.getBackground());
        int columns = rows.get(0).size();
        GridLayoutFactory.fillDefaults()
                .numColumns(columns)
                .margins(0, 3)
                .spacing(12, 7)
                .applyTo(grid);
        List<StyledText> cells = rows.stream()
                .flatMap(List::stream)
                .map(cell -> Inlines.text(grid, cell, "", follow))
                .toList();
        int[] shares = IntStream.range(0, columns)
                .map(column -> 3
                        + IntStream.range(0, rows.size())
                                .map(row -> Math.min(
                                        LONG_CELL,
                                        cells.get(row * columns + column).getCharCount()))
                                .max()
                                .orElse(0))
                .toArray();
        int total = Math.max(LONG_CELL + 20, IntStream.of(shares).sum());
        int[] words = longestWords(cells, columns);
        fitters.add(width -> {
            int[] widths = widths(
                    IntStream.of(shares)
                            .map(share -> (width - 12 * columns) * share / total)
                            .toArray(),
                    words);
            IntStream.range(0, cells.size())
                    .forEach(
                            index -> ((GridData) cells.get(index).getLayoutData()).widthHint = widths[index % columns]);
        });
        grid.addPaintListener(event -> {
            event.gc.setForeground(Palette.of(scroller).grid());
            IntStream.range(1, rows.size())
                    .map(row -> cells.get(row * columns).getLocation().y - 4)
                    .forEach(y -> event.gc.drawLine(0, y, grid.getSize().x, y));
        });
    }

    /** Widens each column to its longest word, as far as the other columns can spare that. */
    private static int[] widths(int[] shared, int[] words) {
        int[] spare = IntStream.range(0, shared.length)
                .map(column -> shared[column] - words[column])
                .toArray();
        double lacking = -IntStream.of(spare).filter(pixels -> pixels < 0).sum();
        double free = IntStream.of(spare).filter(pixels -> pixels > 0).sum();
        double moved = Math.min(lacking, free);
        return IntStream.range(0, shared.length)
                .map(column -> shared[column]
                        - (int) Math.ceil(spare[column] * moved / Math.max(1, spare[column] < 0 ? lacking : free)))
                .toArray();
    }

    /** Of each column, in pixels, as if it were code, whose letters are the widest. */
    private int[] longestWords(List<StyledText> cells, int columns) {
        GC gc = new GC(scroller);
        gc.setFont(JFaceResources.getTextFont());
        int letter = gc.textExtent("0").x;
        gc.dispose();
        int[] widths = new int[columns];
        for (int index = 0; index < cells.size(); index++) {
            for (String word : cells.get(index).getText().split("\\s+")) {
                widths[index % columns] = Math.max(widths[index % columns], letter * (1 + word.length()));
            }
        }
        return widths;
    }

    private void picture(Composite page, URL url) {
        Image image = ImageDescriptor.createFromURL(url).createImage();
        Rectangle size = image.getBounds();
        Canvas canvas = new Canvas(page, SWT.NO_FOCUS);
        canvas.addListener(SWT.Dispose, event -> image.dispose());
        canvas.addPaintListener(event -> {
            event.gc.setInterpolation(SWT.HIGH);
            event.gc.drawImage(image, 0, 0, size.width, size.height, 0, 0, canvas.getSize().x, canvas.getSize().y);
        });
        fitters.add(width -> canvas.setLayoutData(
                new GridData(Math.min(width, size.width), size.height * Math.min(width, size.width) / size.width)));
    }
}

package org.pumpbench.ui.chart;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Series;
import org.pumpbench.api.host.Legends;
import org.pumpbench.ui.widgets.Palette;
import org.pumpbench.ui.widgets.Pictures;

/** The names of the series, in lines above the panels. */
final class Legend extends Canvas {
    private static final int SAMPLE = 20;
    private static final int GAP = 12;

    private List<Series> entries = List.of();
    private Palette palette;

    Legend(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        palette = Palette.of(parent);
        addPaintListener(event -> {
            event.gc.setBackground(palette.background());
            event.gc.fillRectangle(getClientArea());
            flow(event.gc, getSize().x, true);
        });
    }

    /** Returns whether it looks different now. */
    boolean show(Plot plot, Palette newPalette) {
        List<Object> before = look();
        entries = Legends.entries(plot);
        palette = newPalette;
        if (look().equals(before)) {
            return false;
        }
        redraw();
        return true;
    }

    private List<Object> look() {
        return List.of(
                palette,
                entries.stream()
                        .map(entry -> List.of(entry.name(), entry.style(), entry.colour()))
                        .toList());
    }

    int heightFor(int width) {
        if (entries.isEmpty()) {
            return 0;
        }
        GC gc = new GC(this);
        try {
            return flow(gc, width, false);
        } finally {
            gc.dispose();
        }
    }

    /** Sets the entries in lines, and returns their height. */
    private int flow(GC gc, int width, boolean paint) {
        gc.setFont(Pictures.font());
        int height = gc.getFontMetrics().getHeight() + 1;
        int x = GAP;
        int y = 3;
        for (Series entry : entries) {
            int needed = SAMPLE + 4 + gc.textExtent(entry.name(), 0).x;
            if (x > GAP && x + needed > width) {
                x = GAP;
                y += height;
            }
            if (paint) {
                paintSample(gc, entry, x, y + height / 2);
                gc.setForeground(palette.ink());
                gc.drawString(entry.name(), x + SAMPLE + 4, y, true);
            }
            x += needed + GAP;
        }
        return y + height;
    }

    private void paintSample(GC gc, Series entry, int x, int y) {
        gc.setAntialias(SWT.ON);
        if (entry.style() == Series.Style.AREA) {
            gc.setBackground(palette.series(entry.colour()));
            gc.setAlpha(60);
            gc.fillRectangle(x, y - 5, SAMPLE, 10);
            gc.setAlpha(255);
        } else if (PlotPanel.isLine(entry)) {
            gc.setForeground(palette.series(entry.colour()));
            gc.setLineWidth(entry.style() == Series.Style.THIN ? 1 : 2);
            gc.setLineStyle(entry.style() == Series.Style.DASHED ? SWT.LINE_DASH : SWT.LINE_SOLID);
            gc.drawLine(x, y, x + SAMPLE, y);
            gc.setLineStyle(SWT.LINE_SOLID);
        } else {
            Overlay.paintSymbol(gc, entry, new Point(x + SAMPLE / 2, y), palette);
        }
    }
}

package org.pumpbench.ui.widgets;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Series;
import org.pumpbench.api.host.Inks;

/** Colours for a light or a dark background. The series colours follow Okabe and Ito's colour-blind-safe set. */
public record Palette(Color background, boolean dark) {

    private static final int[] ON_DARK = {0x56B4E9, 0xF08A3C, 0x2FC79B, 0xE29AC2, 0xF0E442, 0xA9D8F5, 0xB79BE0};

    /** The palette that suits the background of a control. */
    public static Palette of(Control control) {
        Color behind = control.getBackground();
        boolean dark = behind.getRed() + behind.getGreen() + behind.getBlue() < 3 * 128;
        return new Palette(dark ? behind : colour(0xFFFFFF), dark);
    }

    /** Keeps the theme from painting over the colours that a control is given. */
    public static void keepColours(Control control) {
        control.setData("org.eclipse.e4.ui.css.disabled", true);
    }

    /** The colour with an index of {@link Series#colour}. */
    public Color series(int index) {
        if (!dark || Inks.isHeat(index)) {
            return colour(Inks.rgb(index));
        }
        if (index < 0) {
            return index == Series.INK ? ink() : colour(0x8E969E);
        }
        return colour(ON_DARK[index % ON_DARK.length]);
    }

    /** Text and marks. */
    public Color ink() {
        return colour(dark ? 0xE8EAED : 0x202428);
    }

    /** Axes and secondary text. */
    public Color muted() {
        return colour(dark ? 0xB4BAC0 : 0x565D64);
    }

    /** Grid lines. */
    public Color grid() {
        return colour(dark ? 0x464B50 : 0xE6E8EB);
    }

    /** Errors. */
    public Color error() {
        return colour(dark ? 0xFF8A80 : 0xC0211B);
    }

    /** Warnings. */
    public Color warning() {
        return colour(dark ? 0xF5C26B : 0x9A5B00);
    }

    private static Color colour(int rgb) {
        return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
    }

    /** The colour of a finding. */
    public Color of(Finding.Severity severity) {
        return switch (severity) {
            case ERROR -> error();
            case WARNING -> warning();
            case INFO -> muted();
        };
    }
}

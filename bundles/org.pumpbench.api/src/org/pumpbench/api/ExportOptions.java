package org.pumpbench.api;

import java.util.Locale;
import java.util.Map;

/** What the user has chosen for an export, besides the machines and the format. Immutable. */
public final class ExportOptions {
    /** The impeller as it is made, with an empty title block. */
    public static final ExportOptions USUAL = new ExportOptions("impeller", Shape.MADE, Map.of());

    private final String part;
    private final Shape shape;
    private final Map<String, String> titleBlock;

    /** The state of a part on its way through the works. Later releases may add some. */
    public enum Shape {
        /** Machined, at its full diameter. */
        MADE,
        /** Machined, and turned down to the diameter that the pump is trimmed to. */
        TRIMMED,
        /** The pattern: larger by the shrinkage, with machining allowances, and without what is drilled or bored. */
        CASTING;

        /** Its word in a command, and in the attribute {@code shapes} of an exporter. */
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Copies the map. */
    public ExportOptions(String part, Shape shape, Map<String, String> titleBlock) {
        this.part = part;
        this.shape = shape;
        this.titleBlock = Map.copyOf(titleBlock);
    }

    /** The attribute {@code content} of the exporter, so that one class can serve several parts. */
    public String part() {
        return part;
    }

    /** One of those that the exporter names in its attribute {@code shapes}. */
    public Shape shape() {
        return shape;
    }

    /** The texts of the model's title block, such as {@code customer}, {@code project}, {@code revision} and {@code date}. */
    public Map<String, String> titleBlock() {
        return titleBlock;
    }
}

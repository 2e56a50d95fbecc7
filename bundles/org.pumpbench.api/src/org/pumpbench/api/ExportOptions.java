package org.pumpbench.api;

import java.util.Locale;
import java.util.Map;

/** What the user has chosen for an export, besides the machines and the format. Immutable. */
public final class ExportOptions {
    /** The usual options: the impeller as it is made, with an empty title block. */
    public static final ExportOptions USUAL = new ExportOptions("impeller", Shape.MADE, Map.of());

    private final String part;
    private final Shape shape;
    private final Map<String, String> titleBlock;

    /** The state of a part on its way through the works. Later releases may add some. */
    public enum Shape {
        /** The part as it is machined, at its full diameter. */
        MADE,
        /** The part as it is machined and then turned down to the diameter that the pump is trimmed to. */
        TRIMMED,
        /** The pattern: larger by the shrinkage, with machining allowances, and without what is drilled or bored. */
        CASTING;

        /** The shape's name in lower case, as it is written in a command and in the attribute {@code shapes} of an exporter. */
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Creates the options of an export, with their own copy of the title block. */
    public ExportOptions(String part, Shape shape, Map<String, String> titleBlock) {
        this.part = part;
        this.shape = shape;
        this.titleBlock = Map.copyOf(titleBlock);
    }

    /** The part to export, such as {@code impeller}. It is the exporter's attribute {@code content}, so that one class can serve several parts. */
    public String part() {
        return part;
    }

    /** The shape to export. It is one of the shapes that the exporter names in its attribute {@code shapes}. */
    public Shape shape() {
        return shape;
    }

    /** The texts of the model's title block, such as {@code customer}, {@code project}, {@code revision} and {@code date}. */
    public Map<String, String> titleBlock() {
        return titleBlock;
    }
}

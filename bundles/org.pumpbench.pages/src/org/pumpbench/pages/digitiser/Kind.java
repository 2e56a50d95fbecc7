package org.pumpbench.pages.digitiser;

import java.util.List;
import java.util.stream.Stream;
import org.pumpbench.hydraulics.Quantity;

/**
 * What is being taken from the chart.
 *
 * @param axis the quantity of the value axis
 */
record Kind(String label, Quantity axis, Form form) {
    /** The curves, and then the two ways in which efficiency is drawn into a chart of head. */
    static final List<Kind> ALL = Stream.concat(
                    Stream.of(Quantity.values())
                            .map(quantity -> new Kind(quantity.label() + " curve", quantity, Form.CURVE)),
                    Stream.of(
                            new Kind("Efficiency contour", Quantity.HEAD, Form.CONTOUR),
                            new Kind("Efficiency marks", Quantity.HEAD, Form.MARKS)))
            .toList();

    /** How it is drawn. */
    enum Form {
        CURVE,
        CONTOUR,
        MARKS
    }
}

package org.pumpbench.ui.api;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.pumpbench.api.Derivation;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Plot;
import org.pumpbench.units.Measure;

/**
 * The product's own widgets, which follow its theme and its units. Each takes a name for screen readers and tests. The
 * product implements all of these; later releases may add methods.
 */
public interface Widgets {
    /** Creates a chart with legend, read-out, zoom and export, which takes the free room of its parent's grid. */
    Chart chart(Composite parent, String name);

    /** Creates a view for a drawing to scale, with zoom and pan, which takes the free room of its parent's grid. */
    Sketch sketch(Composite parent, String name);

    /**
     * Creates a label, a number field that takes any unit of the measure, and the display unit: three cells of a grid.
     *
     * @param apply is given each number in SI, or an empty Optional for an emptied field; to refuse it, throw an {@link IllegalArgumentException}
     */
    NumberField number(Composite parent, String label, Measure measure, Consumer<Optional<Double>> apply);

    /**
     * Creates a text field that applies its text when typing pauses, and before any save.
     *
     * @param apply takes the text, and returns the reason for refusing it, or an empty Optional to accept it
     * @param complain is told the reason for a refusal, and empty text when that no longer holds
     */
    Field field(Composite parent, String name, Function<String, Optional<String>> apply, Consumer<String> complain);

    /** Creates the line that says which pump is shown. A click on the line shows what each step did to the curves. */
    default PumpLine pumpLine(Composite parent) {
        Findings plain = findings(parent, "Pump line");
        return (name, line, derivation) ->
                plain.show(line.isEmpty() ? List.of() : List.of(Finding.info(name + ": " + line)));
    }

    /** Creates a few lines for notes, warnings and errors, which take no room while there is nothing to show. */
    Findings findings(Composite parent, String name);

    /** Creates a worker, which runs calculations off the UI thread for as long as the owner control lives. */
    Worker worker(Control owner, String name);

    /** Sets the text of a {@link Controls#paragraph} in the colour of a severity. */
    void say(Label paragraph, Finding.Severity severity, String text);

    /** The theme's colour behind a picture, as 0xRRGGBB. */
    int paper(Control control);

    /** Creates an image from pixels given row by row as 0xRRGGBB. The caller must dispose of the image. */
    Image image(int width, int height, int[] pixels);

    /** Adds the items that copy and save the picture of a control. */
    void addPictureActions(IMenuManager menu, Control control, String title);

    /** Makes F1 show a Markdown file of the plug-in, or of the manual, from anywhere within a control. */
    void setHelp(Control control, String file);

    /** A chart on the screen, made by {@link Widgets#chart}. */
    interface Chart {
        /** The chart's control, so that you can set its layout data. */
        Control control();

        /** Shows a plot. The zoom is kept while the axes stay the same. */
        void show(Plot plot);

        /** Tells a listener the machine's name when the user clicks a point that was named by {@code Series.ofMachines}. */
        default void onPick(Consumer<String> listener) {}
    }

    /** A drawing to scale on the screen, made by {@link Widgets#sketch}. */
    interface Sketch {
        /** The sketch's control, so that you can set its layout data. */
        Control control();

        /** Shows a drawing, and keeps the zoom. */
        void show(Drawing drawing);

        /** Resets the zoom, so that the whole drawing is shown again. */
        void resetZoom();

        /** Sets the points of the drawing that the user can drag. */
        void setGrips(Grips grips);

        /** Tells a listener of each click in the sketch that is not a drag. */
        void onClick(Consumer<Click> listener);

        /** Puts a picture behind the drawing, with its top left corner at the origin and one unit to a pixel. The sketch disposes of it. */
        void setBackdrop(Image picture);
    }

    /**
     * A press and release in one place of a sketch.
     *
     * @param reach how far a hand may have missed, in the drawing's units
     */
    record Click(Drawing.Spot spot, double reach, boolean shift, boolean onGrip) {}

    /** A field for a number with a unit, made by {@link Widgets#number}. */
    interface NumberField {
        /** Shows a value, given in SI, in the display unit, unless the user is typing another value. An empty Optional empties the field. */
        void show(Optional<Double> si);
    }

    /** A text field, made by {@link Widgets#field}. */
    interface Field {
        /** The SWT text control of this field. */
        Text control();

        /** Shows the model's value, unless that is unchanged and the user is typing another. */
        void show(String value);

        /** Shows a value, and forgets whatever was typed. */
        void reset(String value);

        /** Marks the value as the cause of a failure; empty text takes the mark away. */
        void blame(String reason);

        /** Marks the field's value as unusual, with a reason; empty text takes the mark away. */
        void caution(String reason);
    }

    /** The line that says which pump is shown, made by {@link Widgets#pumpLine}. */
    interface PumpLine {
        /**
         * Shows which pump is meant. If the name and the line are both empty text, the widget takes no room.
         *
         * @param line the pump's state in words, as {@link Derivation#line} has it
         * @param derivation what a click shows; if it is empty, the line is plain text
         */
        void show(String name, String line, Optional<Derivation> derivation);
    }

    /** A few lines of notes, warnings and errors, made by {@link Widgets#findings}. */
    interface Findings {
        /** Shows these findings in place of the findings shown before. */
        void show(List<Finding> findings);
    }

    /** Runs calculations off the UI thread, and delivers only the result of the newest request. It is made by {@link Widgets#worker}. */
    interface Worker {
        /**
         * Runs work off the UI thread after a pause in ms, and gives its result to {@code deliver} on the UI thread. A newer
         * request replaces this request.
         */
        <T> void start(int pauseMs, Supplier<T> work, Consumer<T> deliver);

        /** Drops the work that is waiting or running, so that its result is not delivered. */
        void abandon();
    }
}

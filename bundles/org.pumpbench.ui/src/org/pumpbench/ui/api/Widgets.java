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
    /** A chart with legend, read-out, zoom and export, which takes the free room of its grid. */
    Chart chart(Composite parent, String name);

    /** A drawing to scale with zoom and pan, which does the same. */
    Sketch sketch(Composite parent, String name);

    /**
     * A label, a field that takes any unit, and the display unit: three cells of a grid.
     *
     * @param apply is given each number in SI, or none for an emptied field. It refuses one by an {@link IllegalArgumentException}
     */
    NumberField number(Composite parent, String label, Measure measure, Consumer<Optional<Double>> apply);

    /**
     * A field of text that applies itself when typing pauses, and before any save.
     *
     * @param apply takes the text, and returns why it is refused if it is
     * @param complain is told the reason for a refusal, and empty text when that no longer holds
     */
    Field field(Composite parent, String name, Function<String, Optional<String>> apply, Consumer<String> complain);

    /** The line that says which pump is shown. A click on it shows what each step did to the curves. */
    default PumpLine pumpLine(Composite parent) {
        Findings plain = findings(parent, "Pump line");
        return (name, line, derivation) ->
                plain.show(line.isEmpty() ? List.of() : List.of(Finding.info(name + ": " + line)));
    }

    /** A few lines of notes, warnings and errors, which take no room while there are none. */
    Findings findings(Composite parent, String name);

    /** Work off the UI thread, for as long as a control lives. */
    Worker worker(Control owner, String name);

    /** Sets the text of a {@link Controls#paragraph} in the colour of a severity. */
    void say(Label paragraph, Finding.Severity severity, String text);

    /** The theme's colour behind a picture, as 0xRRGGBB. */
    int paper(Control control);

    /** An image of rows of 0xRRGGBB, for the caller to dispose of. */
    Image image(int width, int height, int[] pixels);

    /** Adds the items that copy and save the picture of a control. */
    void addPictureActions(IMenuManager menu, Control control, String title);

    /** Makes F1 show a Markdown file of the plug-in, or of the manual, from anywhere within a control. */
    void setHelp(Control control, String file);

    /** See {@link #chart}. */
    interface Chart {
        /** For its layout. */
        Control control();

        /** Shows a plot. The zoom is kept while the axes stay the same. */
        void show(Plot plot);

        /** Tells of a click on a point that has a name by {@code Series.ofMachines}. */
        default void onPick(Consumer<String> listener) {}
    }

    /** See {@link #sketch}. */
    interface Sketch {
        /** For its layout. */
        Control control();

        /** Shows a drawing, and keeps the zoom. */
        void show(Drawing drawing);

        /** Shows all of it again. */
        void resetZoom();

        /** Lets the user drag. */
        void setGrips(Grips grips);

        /** Tells of each click that is no drag. */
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

    /** See {@link #number}. */
    interface NumberField {
        /** Shows the model's value in the display unit, unless the user is typing another. */
        void show(Optional<Double> si);
    }

    /** See {@link #field}. */
    interface Field {
        /** The widget. */
        Text control();

        /** Shows the model's value, unless that is unchanged and the user is typing another. */
        void show(String value);

        /** Shows a value, and forgets whatever was typed. */
        void reset(String value);

        /** Marks the value as the cause of a failure; empty text takes the mark away. */
        void blame(String reason);

        /** Marks the value as unusual. */
        void caution(String reason);
    }

    /** See {@link #pumpLine}. */
    interface PumpLine {
        /**
         * Shows a pump. With two empty texts it takes no room.
         *
         * @param line as {@link Derivation#line} has it
         * @param derivation what a click shows; without one, the line is plain text
         */
        void show(String name, String line, Optional<Derivation> derivation);
    }

    /** See {@link #findings}. */
    interface Findings {
        /** Shows these in place of the last. */
        void show(List<Finding> findings);
    }

    /** See {@link #worker}. Only the newest request delivers. */
    interface Worker {
        /** Starts after a pause, within which a newer request replaces this one. */
        <T> void start(int pauseMs, Supplier<T> work, Consumer<T> deliver);

        /** Drops what is running. */
        void abandon();
    }
}

package org.pumpbench.ui.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.jface.action.IMenuManager;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.ModelEdit;
import org.pumpbench.snapshot.Part;
import org.pumpbench.units.UnitSystem;

/**
 * The open model, as a page, a view or a tool sees it. The model is read as immutable {@link Part}s, and changed by giving back
 * a changed part. The product implements this interface; later releases may add methods.
 */
public interface ModelContext {
    /** The unit system in which the user types and reads numbers. */
    UnitSystem units();

    /** The pump or fan in focus, in which the set of curves that is shown is selected; empty if no machine is in focus. */
    Optional<MachineData> machine();

    /**
     * The pump or fan in focus as an analysis gets it, for {@code PumpState}: with its sisters and its system, and with curves
     * selected only if the user has selected them. It is empty if no machine is in focus, or while the machine has an error.
     */
    default Optional<MachineData> subject() {
        return machine();
    }

    /**
     * The id of the element of a kind, such as {@code system} or {@code pipe}, that is selected or holds the selection. It is
     * empty if there is no such element.
     */
    Optional<String> selected(String kind);

    /** Selects an element by the ids that lead to it, from its pump, fan or system down. */
    void select(String... ids);

    /** The names of all elements of the kind {@code pump}, {@code fan} or {@code system}, by id and in the model's order. */
    Map<String, String> names(String kind);

    /**
     * The pump, fan or system with this id; empty if there is none. Empty text as the id gives the model's own element, with
     * only its description and plug-ins' data.
     */
    Optional<Part> part(String id);

    /** The errors and warnings about the pump, fan or system with this id. */
    List<Finding> problems(String id);

    /**
     * Changes a {@link #part} as one step of undo. If the change throws, the model stays as it was.
     *
     * @throws IllegalArgumentException if there is no such part, or the model has no place for something in it
     */
    void edit(String label, String id, UnaryOperator<Part> change);

    /** Adds a pump, a fan or a system as one step of undo, and returns its id. If no model is open, a new file is made for the part. */
    String add(String label, Part part);

    /**
     * Makes an edit of the pump or fan in focus as one step of undo, as the button of an analysis does. Unlike {@link #edit},
     * this method records what new curves were made from, so that they can be marked as out of date later.
     */
    default void apply(ModelEdit change) {
        edit(
                change.label(),
                change.content().part().id(),
                part -> change.content().part());
    }

    /** Shows a change of a part in all views without recording it, in place of the last preview. An edit or {@link #endPreview} ends the preview. */
    void preview(String id, UnaryOperator<Part> change);

    /** Ends a {@link #preview}, and shows the part again as it was before. */
    void endPreview();

    /** Adds an item to a menu for each format in which the geometry of the pump can be exported. */
    void addExports(IMenuManager menu);

    /** The factory for the product's own charts, drawings and fields. */
    Widgets widgets();
}

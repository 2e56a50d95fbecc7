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
 * The open model, as a page, a view or a tool sees it. It is read as immutable {@link Part}s, and changed by giving back a
 * changed one. The product implements this; later releases may add methods.
 */
public interface ModelContext {
    /** The units in which people type and read. */
    UnitSystem units();

    /** The pump or fan in focus, with the curves that are shown selected. */
    Optional<MachineData> machine();

    /**
     * The same machine as an analysis gets it, for {@code PumpState}: with its sisters and its system, and with curves
     * selected only if the user has selected them. It is empty while the machine has an error.
     */
    default Optional<MachineData> subject() {
        return machine();
    }

    /** The id of the element of a kind, such as {@code system} or {@code pipe}, that is or holds what is selected. */
    Optional<String> selected(String kind);

    /** Selects an element by the ids that lead to it, from its pump, fan or system down. */
    void select(String... ids);

    /** The names of all of the kind {@code pump}, {@code fan} or {@code system} by their ids, in their order. */
    Map<String, String> names(String kind);

    /** A pump, a fan or a system. The empty id gives the model itself without those, for its description and own data. */
    Optional<Part> part(String id);

    /** What is impossible or doubtful in one. */
    List<Finding> problems(String id);

    /**
     * Changes a {@link #part} as one step of undo. If the change throws, the model stays as it was.
     *
     * @throws IllegalArgumentException if there is no such part, or the model has no place for something in it
     */
    void edit(String label, String id, UnaryOperator<Part> change);

    /** Adds a pump, a fan or a system as one step of undo, and returns its id. Without an open model, it gets a new file. */
    String add(String label, Part part);

    /**
     * Makes an edit of the pump or fan in focus as one step of undo, as the button of an analysis does. Unlike {@link #edit}, it notes what
     * new curves were made from, so that they can go out of date.
     */
    default void apply(ModelEdit change) {
        edit(
                change.label(),
                change.content().part().id(),
                part -> change.content().part());
    }

    /** Shows a change of a part in all views without recording it, in place of the last preview. An edit ends it. */
    void preview(String id, UnaryOperator<Part> change);

    /** Takes a preview back. */
    void endPreview();

    /** Adds an item for each format in which the geometry of the pump can be exported. */
    void addExports(IMenuManager menu);

    /** The product's charts and fields. */
    Widgets widgets();
}

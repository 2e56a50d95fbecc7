package org.pumpbench.ui.api;

import java.util.List;
import org.pumpbench.api.Drawing;

/** The grips of a drawing, which are the points that the user can drag, and what a drag does. */
public interface Grips {
    /** A point that can be dragged, named after what dragging it changes. A lever is drawn from the pivot to the point. */
    record Grip(String name, Drawing.Spot at, Drawing.Spot pivot) {}

    /** The grips at their present positions. */
    List<Grip> grips();

    /** Is called while the user drags the grip with this name, with the point that the grip has reached. */
    void drag(String name, Drawing.Spot to);

    /** Is called when a drag ends. If {@code keep} is false, take back all that the drag has changed. */
    void drop(boolean keep);
}

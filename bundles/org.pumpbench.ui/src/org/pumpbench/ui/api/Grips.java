package org.pumpbench.ui.api;

import java.util.List;
import org.pumpbench.api.Drawing;

/** The places of a drawing that can be dragged. */
public interface Grips {
    /** A place, named after what dragging it changes. A lever is drawn from its pivot. */
    record Grip(String name, Drawing.Spot at, Drawing.Spot pivot) {}

    /** Where they are now. */
    List<Grip> grips();

    /** One is being dragged. */
    void drag(String name, Drawing.Spot to);

    /** The drag has ended; unless it is kept, all goes back. */
    void drop(boolean keep);
}

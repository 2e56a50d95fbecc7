package org.pumpbench.ui.chart;

import java.util.List;
import org.pumpbench.hydraulics.CurvePoint;

/** Edits the points of a plot with the mouse. Panels are counted from the top, and coordinates are SI. */
public interface PointHandler {
    /** The points in a panel that can be picked up. */
    List<CurvePoint> handles(int panel);

    /** A point was pressed. */
    void pick(int panel, int index);

    /** The picked point is being dragged. */
    void drag(CurvePoint to);

    /** The drag has ended; unless it is kept, the point goes back. */
    void drop(boolean keep);

    /** An empty place was double-clicked. */
    void add(int panel, CurvePoint at);
}

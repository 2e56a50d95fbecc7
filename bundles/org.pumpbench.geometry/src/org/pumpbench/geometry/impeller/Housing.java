package org.pumpbench.geometry.impeller;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Drawing;
import org.pumpbench.geometry.solid.Mesh;
import org.pumpbench.geometry.solid.Unsound;
import org.pumpbench.units.UnitSystem;

/** What collects the flow round an impeller: a volute or a diffuser that can be made. */
public interface Housing {
    /** A place of its drawing that sets a dimension when it is moved. */
    record Lever(Dimension dimension, Drawing.Spot at, Drawing.Spot pivot, ToDoubleFunction<Drawing.Spot> value) {
        /** One that turns about nothing. */
        public Lever(Dimension dimension, Drawing.Spot at, ToDoubleFunction<Drawing.Spot> value) {
            this(dimension, at, at, value);
        }
    }

    /** The dimensions of the whole pump. */
    Sizes sizes();

    /** A dimension, given or assumed. */
    double of(Dimension dimension);

    /** The largest sphere that gets through it. */
    double passage();

    /** Where it leaves the recommended ranges. */
    List<Flaw> advice(UnitSystem units);

    /** An error with which its curves can still be predicted. */
    default Optional<Flaw> misfit(UnitSystem units) {
        return Optional.empty();
    }

    /** Its dimensioned drawing. */
    Drawing drawing(UnitSystem units);

    /** The handles of that. */
    List<Lever> levers();

    /** What the 3D view shows of it, whole or opened to show the impeller. */
    List<Mesh.Facet> surface(boolean whole) throws Unsound;
}

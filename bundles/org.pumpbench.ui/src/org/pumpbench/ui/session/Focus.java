package org.pumpbench.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.pumpbench.model.Models;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;

/** A selected part of a model. It outlasts the part's removal and the model's being read again. */
public final class Focus {
    private final Document document;
    private final List<EObject> lineage = new ArrayList<>();
    private final String path;
    private final Optional<Machine> earlier;
    private final Optional<CurveSet> earlierCurves;

    /** Remembers the part, and all that contains it. */
    public Focus(Document document, EObject part) {
        this(document, part, Optional.empty());
    }

    /**
     * @param before the focus until now. Its machine stays in focus while the part is in none, as a system is, and its
     *     curves stay selected until a machine or other curves are
     */
    Focus(Document document, EObject part, Optional<Focus> before) {
        this.earlier = before.filter(old -> old.document == document).flatMap(Focus::machine);
        this.earlierCurves = before.filter(old -> old.document == document)
                .flatMap(Focus::curves)
                .filter(set -> !(part instanceof Machine || part instanceof Model));
        this.document = document;
        this.path = Document.path(part);
        for (EObject current = part; current != null; current = current.eContainer()) {
            lineage.add(current);
        }
    }

    /** The document. */
    public Document document() {
        return document;
    }

    /** The part, or the nearest of its containers that is still in the model. */
    public EObject part() {
        return lineage.stream().filter(document::contains).findFirst().orElseGet(() -> document.find(path));
    }

    /** The machine that the part is in, or else the one that was in focus before, or else the model's first. */
    public Optional<Machine> machine() {
        return Models.enclosing(part(), Machine.class)
                .or(() -> earlier.filter(document::contains))
                .or(() -> Models.machines(document.model()).stream().findFirst());
    }

    /** The set of curves of that machine which is selected, if one is. */
    public Optional<CurveSet> curves() {
        return Models.enclosing(part(), CurveSet.class)
                .or(() -> earlierCurves.filter(set -> machine().equals(Optional.ofNullable(set.eContainer()))));
    }
}

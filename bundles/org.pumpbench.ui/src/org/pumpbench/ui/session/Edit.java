package org.pumpbench.ui.session;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.pumpbench.model.Models;
import org.pumpbench.model.References;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;
import org.pumpbench.model.pump.PointCurve;

/** One step of undo: any change within a part of a model, recorded by EMF. One that throws is taken back. */
@NonNullByDefault({})
final class Edit extends AbstractCommand {
    private final EObject scope;
    private final Runnable change;
    private final @NonNull Set<@NonNull Machine> machines = new HashSet<>();
    private ChangeDescription record;
    private final long number;
    private Optional<@NonNull Document> other = Optional.empty();
    private Edit partner;

    Edit(String name, EObject scope, Runnable change, long number) {
        super(name);
        this.number = number;
        this.scope = scope;
        this.change = change;
    }

    /** Later steps have greater numbers, in whichever history. */
    long number() {
        return number;
    }

    /** Makes it one step with an edit of another document, as the two halves of a move are. */
    void join(@NonNull Document document, Edit edit) {
        other = Optional.of(document);
        partner = edit;
    }

    /** The document of its other half, if that half is the next step there too. */
    @NonNull
    Optional<@NonNull Document> joined(Function<CommandStack, Command> next) {
        return other.filter(document -> next.apply(document.commands()) == partner);
    }

    EObject scope() {
        return scope;
    }

    /** Those that it has changed. */
    @NonNull
    Set<@NonNull Machine> machines() {
        return machines;
    }

    @Override
    protected boolean prepare() {
        return true;
    }

    @Override
    public void execute() {
        ChangeRecorder recorder = new ChangeRecorder() {
            /** An edit of the model changes no curves of the machines that it has, so those need no watching. */
            @Override
            protected void addAdapter(Notifier notifier) {
                if (!(scope instanceof Model
                        && (notifier instanceof PointCurve
                                || notifier instanceof CurveSet set
                                        && set.getBases().isEmpty()))) {
                    super.addAdapter(notifier);
                }
            }
        };
        boolean whole = false;
        recorder.beginRecording(List.of(scope));
        try {
            change.run();
            References.completeIds(scope);
            whole = true;
        } finally {
            record = recorder.endRecording();
            recorder.dispose();
            if (!whole) {
                record.apply();
            }
        }
        Stream.concat(Stream.of(scope), record.getObjectChanges().keySet().stream())
                .forEach(part -> Models.enclosing(part, Machine.class).ifPresent(machines::add));
    }

    @Override
    public void undo() {
        record.applyAndReverse();
    }

    @Override
    public void redo() {
        record.applyAndReverse();
    }
}

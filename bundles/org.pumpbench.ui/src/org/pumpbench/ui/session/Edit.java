package org.pumpbench.ui.session;

import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;

/** One step of undo: any change within a part of a model, recorded by EMF. */
@NonNullByDefault({})
final class Edit extends ChangeCommand {
    private final EObject scope;
    private final Runnable change;

    Edit(String name, EObject scope, Runnable change) {
        super(scope);
        this.scope = scope;
        this.change = change;
        setLabel(name);
    }

    EObject scope() {
        return scope;
    }

    @Override
    protected void doExecute() {
        change.run();
    }

    /** An edit of the model adds or removes machines and never changes one, so their many points need no watching. */
    @Override
    protected ChangeRecorder createChangeRecorder() {
        return new ChangeRecorder() {
            @Override
            protected void addAdapter(Notifier notifier) {
                if (!(scope instanceof Model && notifier instanceof Machine)) {
                    super.addAdapter(notifier);
                }
            }
        };
    }
}

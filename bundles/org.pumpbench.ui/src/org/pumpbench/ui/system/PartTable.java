package org.pumpbench.ui.system;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerEditor;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationEvent;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationStrategy;
import org.eclipse.jface.viewers.ComboBoxCellEditor;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TableViewerEditor;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.TableColumn;
import org.pumpbench.model.Fields;
import org.pumpbench.model.Models;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.widgets.Controls;

/** The parts of one containment as rows, edited in place. */
@NonNullByDefault({})
final class PartTable {
    private final @NonNull Session session;
    private final Composite pane;
    private final TableViewer viewer;
    private final @NonNull EReference containment;
    private final @NonNull Consumer<@NonNull String> complain;
    private final Composite buttons;
    private Optional<@NonNull EObject> owner = Optional.empty();

    /** @param add makes a new row, and whatever must hold it */
    PartTable(
            @NonNull Session session,
            Composite parent,
            @NonNull EReference containment,
            @NonNull Runnable add,
            @NonNull Consumer<@NonNull String> complain) {
        this.session = session;
        this.containment = containment;
        this.complain = complain;
        String name = Fields.label(containment.getEReferenceType());
        pane = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().applyTo(pane);
        buttons = Controls.row(pane, 6);
        Controls.button(buttons, "Add " + name.toLowerCase(Locale.ROOT), () -> {
            add.run();
            editLast();
        });
        Controls.button(buttons, "Remove", this::remove);
        viewer = new TableViewer(pane, SWT.BORDER | SWT.FULL_SELECTION | SWT.MULTI);
        Controls.named(viewer.getTable(), name + "s");
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 90).applyTo(viewer.getTable());
        viewer.getTable().setHeaderVisible(true);
        viewer.getTable().setLinesVisible(true);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        containment.getEReferenceType().getEAllAttributes().forEach(this::addColumn);
        // An empty last column takes the spare width, so that numbers stay near their neighbours.
        new TableViewerColumn(viewer, SWT.LEFT).setLabelProvider(ColumnLabelProvider.createTextProvider(part -> ""));
        TableViewerEditor.create(
                viewer,
                new ColumnViewerEditorActivationStrategy(viewer) {
                    @Override
                    protected boolean isEditorActivationEvent(ColumnViewerEditorActivationEvent event) {
                        return event.eventType != ColumnViewerEditorActivationEvent.MOUSE_CLICK_SELECTION
                                && event.eventType != ColumnViewerEditorActivationEvent.KEY_PRESSED;
                    }
                },
                ColumnViewerEditor.TABBING_HORIZONTAL | ColumnViewerEditor.TABBING_MOVE_TO_ROW_NEIGHBOR);
        viewer.getTable().addListener(SWT.KeyDown, event -> {
            if ((event.keyCode == SWT.F2 || event.character == SWT.CR)
                    && !viewer.getSelection().isEmpty()) {
                viewer.editElement(viewer.getStructuredSelection().getFirstElement(), 0);
            }
        });
    }

    Control control() {
        return pane;
    }

    /** Where more buttons can go. */
    Composite buttons() {
        return buttons;
    }

    void show(Optional<@NonNull EObject> newOwner) {
        owner = newOwner;
        List<EObject> parts = owner.map(parent -> List.copyOf(Models.children(parent, containment)))
                .orElse(List.of());
        // A new input would end the cell that Tab has just moved to.
        if (parts.equals(viewer.getInput())) {
            viewer.update(parts.toArray(), null);
        } else {
            viewer.setInput(parts);
        }
        EObject blank = EcoreUtil.create(containment.getEReferenceType());
        for (TableColumn column : List.of(viewer.getTable().getColumns())
                .subList(0, viewer.getTable().getColumnCount() - 1)) {
            EAttribute attribute = (EAttribute) column.getData();
            column.setText(Fields.measure(blank, attribute)
                    .map(measure -> session.units().unit(measure).label(Fields.label(attribute)))
                    .orElse(Fields.label(attribute)));
            column.pack();
        }
    }

    private void editLast() {
        Object last = viewer.getElementAt(viewer.getTable().getItemCount() - 1);
        if (last != null) {
            viewer.editElement(last, 0);
        }
    }

    private void remove() {
        List<?> chosen = viewer.getStructuredSelection().toList();
        owner.filter(parent -> !chosen.isEmpty())
                .ifPresent(parent -> session.documents()
                        .holding(parent)
                        .ifPresent(document -> document.edit(
                                "Remove",
                                parent,
                                () -> Models.children(parent, containment).removeAll(chosen))));
    }

    private void addColumn(@NonNull EAttribute attribute) {
        TableViewerColumn column = new TableViewerColumn(
                viewer, attribute.getEType().getInstanceClass() == Double.class ? SWT.RIGHT : SWT.LEFT);
        column.getColumn().setData(attribute);
        column.getColumn().setToolTipText(Fields.help(attribute));
        column.setLabelProvider(ColumnLabelProvider.createTextProvider(
                part -> session.attributes().bareText((EObject) part, attribute)));
        List<String> choices = attribute.getEType() instanceof EEnum kinds
                ? kinds.getELiterals().stream().map(EEnumLiteral::getLiteral).toList()
                : List.of();
        CellEditor editor = choices.isEmpty()
                ? new TextCellEditor(viewer.getTable())
                : new ComboBoxCellEditor(viewer.getTable(), choices.toArray(String[]::new), SWT.READ_ONLY);
        Controls.named(editor.getControl(), "Cell " + Fields.label(attribute));
        column.setEditingSupport(new EditingSupport(viewer) {
            @Override
            protected boolean canEdit(Object part) {
                return true;
            }

            @Override
            protected CellEditor getCellEditor(Object part) {
                return editor;
            }

            @Override
            protected Object getValue(Object part) {
                String text = session.attributes().bareText((EObject) part, attribute);
                return choices.isEmpty() ? text : Integer.valueOf(choices.indexOf(text));
            }

            @Override
            protected void setValue(Object part, Object value) {
                session.attributes()
                        .set(
                                (EObject) part,
                                attribute,
                                value instanceof Integer index ? choices.get(Math.max(0, index)) : value.toString())
                        .ifPresent(complain);
            }
        });
    }
}

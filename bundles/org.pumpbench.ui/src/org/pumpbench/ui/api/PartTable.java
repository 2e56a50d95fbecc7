package org.pumpbench.ui.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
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
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.TableColumn;
import org.pumpbench.snapshot.Part;

/** A table that shows the child parts of one kind as rows, which the user edits in place. */
@NonNullByDefault({})
public final class PartTable {
    private final @NonNull ModelContext context;
    private final Composite pane;
    private final TableViewer viewer;
    private final @NonNull String kind;
    private final BiConsumer<@NonNull String, @NonNull UnaryOperator<@NonNull Part>> edit;
    private final @NonNull Consumer<@NonNull String> complain;
    private final Composite buttons;
    private Set<String> hidden = Set.of();
    private Set<Integer> marked = Set.of();
    private final Runnable addRow;
    private int firstValue;
    private int editing;
    private List<@NonNull Part> parts = List.of();

    /**
     * Creates a table for the parts of one kind, with buttons to add and remove rows.
     *
     * @param edit makes a change of the part that owns the rows, as a step of undo with a label
     * @param add is given the part that owns the rows, and returns it with a new row
     */
    public PartTable(
            @NonNull ModelContext context,
            Composite parent,
            @NonNull String kind,
            String name,
            BiConsumer<@NonNull String, @NonNull UnaryOperator<@NonNull Part>> edit,
            @NonNull UnaryOperator<@NonNull Part> add,
            @NonNull Consumer<@NonNull String> complain) {
        this.context = context;
        this.kind = kind;
        this.edit = edit;
        this.complain = complain;
        pane = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().applyTo(pane);
        buttons = Controls.row(pane, 6);
        addRow = () -> {
            edit.accept("Add " + name, add);
            editLast();
        };
        Controls.button(buttons, "Add " + name.toLowerCase(Locale.ROOT), addRow);
        Controls.button(buttons, "Remove", this::remove);
        viewer = new TableViewer(pane, SWT.BORDER | SWT.FULL_SELECTION | SWT.MULTI);
        viewer.getTable().setSize(100, 100);
        Controls.named(viewer.getTable(), name + "s");
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(100, 90)
                .minSize(60, 60)
                .applyTo(viewer.getTable());
        viewer.getTable().setHeaderVisible(true);
        viewer.getTable().setLinesVisible(true);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        Attribute.of(kind).forEach(this::addColumn);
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
                viewer.editElement(viewer.getStructuredSelection().getFirstElement(), firstValue);
            }
        });
    }

    /** The control that holds the table and its buttons, so that you can set its layout data. */
    public Control control() {
        return pane;
    }

    /** Leaves out the columns of these attributes, from the next {@link #show} on. */
    public void hide(Set<String> attributes) {
        hidden = Set.copyOf(attributes);
    }

    /** Shows these rows, counted from 0, in the colour of a warning, from the next {@link #show} on. */
    public void mark(Set<Integer> rows) {
        marked = Set.copyOf(rows);
    }

    /** Adds a first column with the number of each row, counted from 1. Use this where messages name rows by number. */
    public void number() {
        TableViewerColumn column = new TableViewerColumn(viewer, SWT.RIGHT, 0);
        column.setLabelProvider(ColumnLabelProvider.createTextProvider(
                row -> (marked.contains(row) ? "⚠ " : "") + ((Integer) row + 1)));
        column.getColumn().setText("No.    ");
        column.getColumn().pack();
        firstValue = 1;
    }

    /** The row that holds the table's buttons. Use it as the parent of your own buttons. */
    public Composite buttons() {
        return buttons;
    }

    /** Shows the owner's child parts of this table's kind, one in each row. An empty Optional clears the table. */
    public void show(Optional<@NonNull Part> owner) {
        parts = owner.map(parent -> parent.children(kind)).orElse(List.of());
        List<Integer> rows = IntStream.range(0, parts.size()).boxed().toList();
        // A new input would end the cell that Tab has just moved to.
        if (rows.equals(viewer.getInput())) {
            viewer.update(rows.toArray(), null);
        } else {
            viewer.setInput(rows);
        }
        for (int row = 0; row < rows.size(); row++) {
            viewer.getTable().getItem(row).setBackground(marked.contains(row) ? warningTint() : null);
        }
        for (TableColumn column : List.of(viewer.getTable().getColumns())
                .subList(firstValue, viewer.getTable().getColumnCount() - 1)) {
            Attribute attribute = (Attribute) column.getData();
            column.setText(attribute
                    .measure()
                    .map(measure -> context.units().unit(measure).label(attribute.label()))
                    .orElse(attribute.label()));
            if (hidden.contains(attribute.name())) {
                column.setWidth(0);
            } else {
                column.pack();
            }
            column.setResizable(!hidden.contains(attribute.name()));
        }
    }

    private Color warningTint() {
        return (context.widgets().paper(pane) & 0xFF) < 0x80
                ? new Color(0x6B, 0x4E, 0x16)
                : new Color(0xFF, 0xE8, 0xB8);
    }

    /** Enter goes on in the next row, and below the last row starts a new one. */
    private void nextRow(int row) {
        if (pane.isDisposed() || row >= parts.size()) {
            return;
        }
        if (row + 1 < parts.size()) {
            viewer.editElement(viewer.getElementAt(row + 1), firstValue);
        } else if (!parts.get(row).attributes().isEmpty()) {
            addRow.run();
        }
    }

    private void editLast() {
        Object last = viewer.getElementAt(viewer.getTable().getItemCount() - 1);
        if (last != null) {
            viewer.editElement(last, firstValue);
        }
    }

    private void remove() {
        List<?> chosen = viewer.getStructuredSelection().toList();
        if (!chosen.isEmpty()) {
            edit.accept(
                    "Remove",
                    owner -> owner.withChildren(
                            kind,
                            IntStream.range(0, parts.size())
                                    .filter(row -> !chosen.contains(row))
                                    .mapToObj(owner.children(kind)::get)
                                    .toList()));
        }
    }

    private String text(Object row, Attribute attribute) {
        return (Integer) row < parts.size() ? attribute.text(parts.get((Integer) row), context.units()) : "";
    }

    private void set(int row, Attribute attribute, @NonNull String text) {
        Optional<String> objection = attribute.objection(text, context.units());
        objection.ifPresent(complain);
        // The text is rounded, so applying it unchanged would move the value.
        if (objection.isEmpty() && row < parts.size() && !text.equals(text(row, attribute))) {
            edit.accept("Set " + attribute.label(), owner -> {
                List<@NonNull Part> rows = new ArrayList<>(owner.children(kind));
                rows.set(row, attribute.set(rows.get(row), text, context.units()));
                return owner.withChildren(kind, rows);
            });
        }
    }

    private void addColumn(@NonNull Attribute attribute) {
        TableViewerColumn column = new TableViewerColumn(viewer, attribute.isNumber() ? SWT.RIGHT : SWT.LEFT);
        column.getColumn().setData(attribute);
        column.getColumn().setToolTipText(attribute.help());
        column.setLabelProvider(ColumnLabelProvider.createTextProvider(part -> text(part, attribute)));
        List<String> choices = attribute.choices();
        CellEditor editor = choices.isEmpty()
                ? new TextCellEditor(viewer.getTable())
                : new ComboBoxCellEditor(viewer.getTable(), choices.toArray(String[]::new), SWT.READ_ONLY);
        Controls.named(editor.getControl(), "Cell " + attribute.label());
        editor.getControl().addListener(SWT.DefaultSelection, event -> {
            int row = editing;
            event.display.asyncExec(() -> nextRow(row));
        });
        column.setEditingSupport(new EditingSupport(viewer) {
            @Override
            protected boolean canEdit(Object part) {
                return !hidden.contains(attribute.name());
            }

            @Override
            protected CellEditor getCellEditor(Object part) {
                return editor;
            }

            @Override
            protected Object getValue(Object part) {
                editing = (Integer) part;
                String text = text(part, attribute);
                return choices.isEmpty() ? text : Integer.valueOf(choices.indexOf(text));
            }

            @Override
            protected void setValue(Object part, Object value) {
                set(
                        (Integer) part,
                        attribute,
                        value instanceof Integer index ? choices.get(Math.max(0, index)) : value.toString());
            }
        });
    }
}

package org.pumpbench.pages.design;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Company;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.design.requirements.Judge;
import org.pumpbench.design.requirements.Judgement;
import org.pumpbench.design.requirements.Requirement;
import org.pumpbench.snapshot.Part;
import org.pumpbench.ui.api.Attribute;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.api.ModelContext;
import org.pumpbench.ui.api.Page;
import org.pumpbench.ui.api.Widgets;
import org.pumpbench.units.UnitSystem;

/** The editor's tab in which a pump's requirements are stated. Beside each limit stands what the pump has now. */
@NonNullByDefault({})
public final class RequirementsPage implements Page {
    private static final int PAUSE_MS = 100;

    private final Map<Requirement, Widgets.Field> fields = new EnumMap<>(Requirement.class);
    private final Map<Requirement, Label> unitLabels = new EnumMap<>(Requirement.class);
    private final Map<Requirement, Label> values = new EnumMap<>(Requirement.class);
    private final Map<String, Attribute> attributes =
            Attribute.of(Requirement.PART).stream().collect(Collectors.toMap(Attribute::name, attribute -> attribute));
    private ModelContext context;
    private Label notice;
    private Composite content;
    private Combo type;
    private Button companys;
    private OwnLimitRows own;
    private Widgets.Findings findings;
    private Widgets.Worker worker;
    private String shown = "";

    @Override
    public void create(@NonNull Composite page, @NonNull ModelContext newContext) {
        context = newContext;
        notice = Controls.paragraph(page);
        ScrolledComposite scroller = new ScrolledComposite(page, SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(scroller);
        content = Controls.row(scroller, 1);
        content.setLayoutData(null);
        scroller.setContent(content);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        Composite form = Controls.row(content, 4);
        ((GridLayout) form.getLayout()).verticalSpacing = 1;
        Stream.of(Requirement.values()).forEach(requirement -> addRow(form, requirement));
        Attribute kind = attributes.get(Requirement.INDEX_TYPE);
        Controls.label(form, kind.label())
                .setToolTipText(
                        "ESOB: end suction with its own bearings. ESCC: close coupled. ESCCi: in-line. MS-V and MSS: vertical and submersible multistage.");
        type = Controls.choice(
                form,
                kind.label(),
                80,
                index -> edit(
                        "Set " + kind.label(),
                        part -> kind.set(part, kind.choices().get(index), context.units())));
        ((GridData) type.getLayoutData()).grabExcessHorizontalSpace = false;
        companys = Controls.button(
                content, "Add the company's requirements", () -> edit("Add Requirements", Company.current()::complete));
        own = new OwnLimitRows(context, content, this::edit, this::complain);
        findings = context.widgets().findings(page, "Requirement findings");
        worker = context.widgets().worker(content, "Requirements");
        scroller.addListener(SWT.Resize, event -> fit());
    }

    @Override
    public void refresh(boolean preview) {
        Optional<MachineData> pump = context.machine().filter(machine -> !machine.isFan());
        Controls.setParagraph(
                notice,
                pump.map(known -> "The limits that " + known.name() + " must keep. An empty field is no limit.")
                        .orElse("Select a pump."));
        content.setVisible(pump.isPresent());
        worker.abandon();
        if (pump.isEmpty()) {
            return;
        }
        UnitSystem units = context.units();
        Part stated = Requirement.partOf(pump.get());
        boolean same = shown.equals(pump.get().part().id());
        shown = pump.get().part().id();
        fields.forEach((requirement, field) -> {
            String text = attributes.get(requirement.attribute()).text(stated, units);
            if (same) {
                field.show(text);
            } else {
                field.reset(text);
                values.get(requirement).setText("");
            }
            Controls.setText(
                    unitLabels.get(requirement),
                    units.unit(requirement.input().measure()).symbol());
            requirement
                    .of(pump.get())
                    .flatMap(limit -> requirement.input().doubt(limit, units))
                    .ifPresent(doubt -> field.caution(doubt.withoutFlags().message()));
        });
        Attribute kind = attributes.get(Requirement.INDEX_TYPE);
        Controls.setItems(type, kind.choices(), kind.choices().indexOf(kind.text(stated, units)));
        own.show(shown, stated);
        if (!preview) {
            Controls.setShown(companys, !Company.current().complete(stated).equals(stated));
        }
        fit();
        complain("");
        Optional<@NonNull MachineData> subject = context.subject().map(machine -> machine.selecting(""));
        worker.start(
                PAUSE_MS,
                () -> now(subject, units),
                texts -> values.forEach(
                        (requirement, label) -> label.setText(Controls.literal(texts.getOrDefault(requirement, "")))));
    }

    private static @NonNull Map<Requirement, String> now(
            Optional<@NonNull MachineData> subject, @NonNull UnitSystem units) {
        Map<Requirement, String> texts = new EnumMap<>(Requirement.class);
        try {
            if (subject.isPresent()) {
                Judge judge = new Judge(
                        Request.of(List.of(subject.get()), Map.of()).inUnits(units), subject.get(), Optional.empty());
                Stream.of(Requirement.values())
                        .filter(each -> each != Requirement.NPSH_MARGIN)
                        .forEach(each -> {
                            Judgement found = judge.of(each, 1);
                            texts.put(
                                    each,
                                    found.name()
                                            + found.value()
                                                    .map(value -> " is " + units.format(found.measure(), value))
                                                    .orElse(" is not known"));
                        });
            }
        } catch (AnalysisException toldAboveTheTabs) {
            texts.clear();
        }
        return texts;
    }

    private void addRow(@NonNull Composite form, Requirement requirement) {
        Attribute attribute = attributes.get(requirement.attribute());
        Controls.label(form, attribute.label()).setToolTipText(attribute.help());
        Widgets.Field field = context.widgets()
                .field(
                        form,
                        attribute.label(),
                        text -> {
                            Optional<@NonNull String> objection = attribute.objection(text, context.units());
                            if (objection.isEmpty()) {
                                edit("Set " + attribute.label(), part -> attribute.set(part, text, context.units()));
                            }
                            return objection;
                        },
                        this::complain);
        field.control().setToolTipText(attribute.help());
        GridDataFactory.fillDefaults().hint(80, SWT.DEFAULT).applyTo(field.control());
        fields.put(requirement, field);
        unitLabels.put(requirement, Controls.label(form, ""));
        Label value = Controls.label(form, "");
        Controls.named(value, attribute.label() + " now");
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(60, SWT.DEFAULT)
                .indent(8, 0)
                .applyTo(value);
        values.put(requirement, value);
    }

    private void edit(@NonNull String label, @NonNull UnaryOperator<@NonNull Part> change) {
        context.machine()
                .ifPresent(pump -> context.edit(label, pump.part().id(), part -> {
                    Part changed = change.apply(Requirement.partOf(MachineData.of(part)));
                    return part.withChildren(
                            Requirement.PART, changed.equals(Part.of(Requirement.PART)) ? List.of() : List.of(changed));
                }));
    }

    private void fit() {
        ScrolledComposite scroller = (ScrolledComposite) content.getParent();
        scroller.setMinHeight(content.computeSize(Math.max(100, scroller.getClientArea().width), SWT.DEFAULT).y);
    }

    private void complain(@NonNull String refusal) {
        findings.show(
                refusal.isEmpty()
                        ? List.of()
                        : List.of(Finding.error(refusal + ". The last good value still applies.")));
    }
}

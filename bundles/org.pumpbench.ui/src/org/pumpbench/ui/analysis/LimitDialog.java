package org.pumpbench.ui.analysis;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.pumpbench.api.Value;
import org.pumpbench.api.host.Analyses;
import org.pumpbench.model.file.StoredNumbers;
import org.pumpbench.model.pump.LimitSetting;
import org.pumpbench.model.pump.Pump;
import org.pumpbench.model.pump.PumpFactory;
import org.pumpbench.model.pump.ResultLimit;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.session.Parts;
import org.pumpbench.ui.widgets.Palette;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** Makes a number of an analysis a requirement of its pump. */
@NonNullByDefault({})
final class LimitDialog extends Dialog {
    private final Value value;
    private final Measure measure;
    private final UnitSystem units;
    private final ResultLimit limit = PumpFactory.eINSTANCE.createResultLimit();
    private Text name;
    private Text least;
    private Text most;
    private Label complaint;

    private LimitDialog(Shell shell, Value value, UnitSystem units) {
        super(shell);
        this.value = value;
        this.units = units;
        measure = value.column().measure().orElseThrow();
    }

    /** Whether a number that a view shows can be required of its pump. */
    static boolean suits(CaseBinding binding, Value value) {
        return value.content() instanceof Double
                && binding.owner().filter(Pump.class::isInstance).isPresent()
                && !Analyses.CHECK.equals(binding.entry().id());
    }

    /** The requirement keeps the inputs that the case has now, so that later trials in the view do not change it. */
    static void open(Shell shell, CaseBinding binding, Value value) {
        LimitDialog dialog =
                new LimitDialog(shell, value, binding.pin().session().units());
        if (dialog.open() != OK) {
            return;
        }
        ResultLimit limit = dialog.limit;
        limit.setAnalysis(binding.entry().id());
        limit.setResult(value.column().key());
        binding.inputs().forEach((key, text) -> {
            LimitSetting setting = PumpFactory.eINSTANCE.createLimitSetting();
            setting.setKey(key);
            setting.setValue(text);
            limit.getSettings().add(setting);
        });
        Pump pump = (Pump) binding.owner().orElseThrow();
        binding.document().edit("Add Requirement", pump, () -> {
            if (pump.getRequirements() == null) {
                pump.setRequirements(PumpFactory.eINSTANCE.createRequirements());
            }
            pump.getRequirements().getLimits().add(limit);
        });
        Parts.keepOpen(Parts.page(), binding.document());
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Make It a Requirement");
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        Controls.setParagraph(
                Controls.paragraph(area), value.term() + ": " + value.format(units) + ". Give one limit or both.");
        Composite form = Controls.row(area, 3);
        name = field(form, "Name", "");
        name.setText(value.column().label());
        least = field(form, "At least", units.unit(measure).symbol());
        most = field(form, "At most", units.unit(measure).symbol());
        complaint = Controls.paragraph(area);
        Controls.named(complaint, "Limit complaint");
        complaint.setForeground(Palette.of(area).error());
        least.setFocus();
        return area;
    }

    @Override
    protected void okPressed() {
        try {
            Optional<Double> low = number(least);
            Optional<Double> high = number(most);
            if (name.getText().isBlank() || low.isEmpty() && high.isEmpty()) {
                throw new IllegalArgumentException("Give a name and at least one limit.");
            }
            if (low.isPresent() && high.isPresent() && low.get() > high.get()) {
                throw new IllegalArgumentException("The least value is above the greatest.");
            }
            limit.setLabel(name.getText().strip());
            low.ifPresent(si -> limit.setLeast(StoredNumbers.write(measure, si)));
            high.ifPresent(si -> limit.setMost(StoredNumbers.write(measure, si)));
            super.okPressed();
        } catch (IllegalArgumentException refused) {
            Controls.setParagraph(complaint, String.valueOf(refused.getMessage()));
        }
    }

    private Optional<Double> number(Text field) {
        return field.getText().isBlank() ? Optional.empty() : Optional.of(units.parse(measure, field.getText()));
    }

    private static Text field(@NonNull Composite form, @NonNull String label, @NonNull String unit) {
        Controls.label(form, label);
        Text text = new Text(form, SWT.BORDER);
        Controls.named(text, "Limit " + label);
        GridDataFactory.fillDefaults().grab(true, false).hint(280, SWT.DEFAULT).applyTo(text);
        Controls.label(form, unit);
        return text;
    }
}

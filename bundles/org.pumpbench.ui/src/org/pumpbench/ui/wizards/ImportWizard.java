package org.pumpbench.ui.wizards;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.pumpbench.api.Finding;
import org.pumpbench.io.Reading;
import org.pumpbench.model.Curves;
import org.pumpbench.model.Models;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;
import org.pumpbench.model.pump.PointCurve;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.widgets.Controls;
import org.pumpbench.ui.widgets.Palette;
import org.pumpbench.units.Measure;

/** Reads a file of curves, shows what it holds, and saves it as a model. */
@NonNullByDefault({})
public final class ImportWizard extends ModelWizard {
    private static final int PAUSE_MS = 300;

    private final Runnable read = this::read;
    private final String firstFile;
    private Text source;
    private SizeFields size;
    private Table preview;
    private Label remarks;
    private Optional<Reading> reading = Optional.empty();
    private Optional<@NonNull String> failure = Optional.empty();

    /** A wizard that is ready to be opened. */
    public ImportWizard() {
        this("");
    }

    /** A wizard that starts with this file. */
    public ImportWizard(String file) {
        super(
                "Import Curves",
                "Choose a CSV file with columns such as Diameter (mm), Flow (m3/h), Head (m), Efficiency (%), Power (kW) and NPSHr (m).");
        firstFile = file;
    }

    @Override
    void createFields(@NonNull Composite grid) {
        Controls.label(grid, "File");
        source = new Text(grid, SWT.BORDER);
        Controls.named(source, "File");
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(source);
        source.addListener(SWT.Modify, event -> {
            reading = Optional.empty();
            failure = Optional.empty();
            validate();
            source.getDisplay().timerExec(PAUSE_MS, read);
        });
        Button browse = new Button(grid, SWT.PUSH);
        browse.setText("&Browse...");
        browse.addListener(SWT.Selection, event -> {
            FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
            dialog.setFilterNames(new String[] {"Curves and models", "All files"});
            dialog.setFilterExtensions(new String[] {"*.csv;*.CSV;*.tsv;*.txt;*.pump", "*"});
            Optional.ofNullable(dialog.open()).ifPresent(source::setText);
        });
        size = new SizeFields(grid, this::validate);
    }

    @Override
    void createPreview(@NonNull Composite grid) {
        preview = new Table(grid, SWT.BORDER | SWT.FULL_SELECTION);
        Controls.named(preview, "Preview");
        preview.setHeaderVisible(true);
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .grab(true, true)
                .hint(620, 170)
                .applyTo(preview);
        for (String title : List.of("Machine", "Curve sets", "Quantities", "Points")) {
            TableColumn column = new TableColumn(preview, SWT.LEFT);
            column.setText(title);
            column.setWidth(150);
        }
        remarks = Controls.paragraph(grid);
        ((GridData) remarks.getLayoutData()).horizontalSpan = 3;
        source.setText(firstFile);
    }

    private void read() {
        if (source.isDisposed()) {
            return;
        }
        preview.removeAll();
        if (!source.getText().isBlank()) {
            try {
                Path file = Path.of(source.getText().strip());
                Reading result = Reading.of(file);
                reading = Optional.of(result);
                size.offerFor(result.model());
                Models.machines(result.model()).forEach(this::list);
                Arrays.stream(preview.getColumns()).forEach(TableColumn::pack);
                suggestFileName(file.getFileName().toString().replaceFirst("\\.[^.]*$", ""));
            } catch (FileProblem | InvalidPathException problem) {
                failure = Optional.of(String.valueOf(problem.getMessage()));
            }
        }
        remarks.setForeground(Palette.of(remarks).warning());
        Controls.setParagraph(
                remarks,
                reading.stream()
                        .flatMap(result -> result.findings().stream())
                        .map(Finding::message)
                        .collect(Collectors.joining("\n")));
        validate();
    }

    private void list(@NonNull Machine machine) {
        List<PointCurve> curves = machine.getCurveSets().stream()
                .flatMap(set -> set.getCurves().stream())
                .toList();
        DoubleSummaryStatistics diameters = machine.getCurveSets().stream()
                .filter(set -> set.getDiameter() != null)
                .mapToDouble(CurveSet::getDiameter)
                .summaryStatistics();
        String range = diameters.getCount() == 0
                ? ""
                : " ("
                        + (diameters.getMin() == diameters.getMax()
                                ? ""
                                : Session.units().number(Measure.LENGTH, diameters.getMin()) + " to ")
                        + Session.units().format(Measure.LENGTH, diameters.getMax()) + ")";
        new TableItem(preview, SWT.NONE).setText(new String[] {
            machine.getName(),
            machine.getCurveSets().size() + range,
            curves.stream()
                    .map(curve -> Curves.quantity(curve).label())
                    .distinct()
                    .collect(Collectors.joining(", ")),
            String.valueOf(
                    curves.stream().mapToInt(curve -> curve.getPoints().size()).sum())
        });
    }

    @Override
    boolean isReady() {
        return reading.isPresent();
    }

    @Override
    @NonNull
    Optional<@NonNull String> objection() {
        return failure.or(size::objection);
    }

    @Override
    @NonNull
    Model model() {
        return size.supply(EcoreUtil.copy(reading.orElseThrow().model()));
    }
}

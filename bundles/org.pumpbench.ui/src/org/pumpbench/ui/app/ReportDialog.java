package org.pumpbench.ui.app;

import java.io.File;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.host.Analyses;
import org.pumpbench.api.host.AnalysisEntry;
import org.pumpbench.model.Models;
import org.pumpbench.model.file.FileGuard;
import org.pumpbench.model.file.FileNames;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;
import org.pumpbench.model.pump.Pump;
import org.pumpbench.report.DataSheet;
import org.pumpbench.report.DesignReport;
import org.pumpbench.report.Format;
import org.pumpbench.report.Report;
import org.pumpbench.report.TestReport;
import org.pumpbench.report.TitleBlock;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.api.FileChooser;
import org.pumpbench.ui.help.Help;
import org.pumpbench.ui.session.Focus;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.session.TitleFields;
import org.pumpbench.ui.widgets.Icons;
import org.pumpbench.ui.widgets.SavedFiles;
import org.pumpbench.units.UnitSystem;

/** Asks what to report on and where to, and writes it. */
@NonNullByDefault({})
final class ReportDialog extends TitleAreaDialog {

    private final @NonNull Focus focus;
    private final List<EObject> subjects = new ArrayList<>();
    private final Map<AnalysisEntry, Button> more = new LinkedHashMap<>();
    private Combo subject;
    private Combo format;
    private Text file;
    private Combo kind;
    private Button show;
    private TitleFields title;
    private String suggested = "";
    private final List<Kind> kinds = new ArrayList<>(List.of(Kind.USUAL, Kind.BRIEF, Kind.APPENDIX));

    /** What can be written. */
    private enum Kind {
        USUAL("Design report", "design report"),
        BRIEF("Design report, brief", "brief report"),
        APPENDIX("Design report, with tables and steps", "full report"),
        DATA_SHEET("Data sheet", "data sheet"),
        TEST("Test report", "test report");

        private final String label;
        private final String inFileName;

        Kind(String label, String inFileName) {
            this.label = label;
            this.inFileName = inFileName;
        }
    }

    private ReportDialog(Shell shell, @NonNull Focus focus) {
        super(shell);
        this.focus = focus;
        focus.machine().ifPresent(subjects::add);
        subjects.add(focus.document().model());
        setHelpAvailable(false);
    }

    static void open(Session session, Shell shell) {
        session.focus()
                .filter(focus -> focus.document().failure().isEmpty())
                .ifPresentOrElse(
                        focus -> new ReportDialog(shell, focus).open(),
                        () -> MessageDialog.openInformation(
                                shell, "Report", "Select a pump or a model in the Navigator first."));
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        getShell().setText("Report");
        Help.set(getShell(), Help.page("reports.md"));
        setTitle("Write a report");
        setTitleImage(Icons.image("banner"));
        setMessage("Customer, project, revision, date, logo and paper are kept with the model.");
        Composite grid = Controls.row(area, 3);
        GridLayoutFactory.swtDefaults().numColumns(3).margins(10, 10).applyTo(grid);
        focus.machine().filter(Pump.class::isInstance).ifPresent(pump -> kinds.add(Kind.DATA_SHEET));
        focus.machine().filter(TestReport::isPossible).ifPresent(pump -> kinds.add(Kind.TEST));
        Controls.label(grid, "Kind");
        kind = Controls.choice(grid, "Report kind", 360, index -> enableChoices());
        Controls.setItems(kind, kinds.stream().map(each -> each.label).toList(), Math.max(0, kinds.indexOf(Kind.TEST)));
        Controls.label(grid, "");
        Controls.label(grid, "Of");
        subject = Controls.choice(grid, "Report of", 360, index -> suggestFile());
        Controls.setItems(
                subject,
                subjects.stream()
                        .map(each -> each instanceof Machine machine
                                ? machine.getName()
                                : "All of " + focus.document().file().getName())
                        .toList(),
                focus.part() instanceof Model ? subjects.size() - 1 : 0);
        Controls.label(grid, "");
        Controls.label(grid, "As");
        format = Controls.choice(
                grid,
                "Report format",
                360,
                index -> file.setText(
                        file.getText().replaceFirst("(?i)\\.(pdf|html?|xlsx)$", "") + Format.values()[index].ending()));
        Controls.setItems(format, List.of("PDF", "Web page (HTML)", "Spreadsheet (xlsx)"), 0);
        Controls.label(grid, "");
        Controls.label(grid, "File");
        file = new Text(grid, SWT.BORDER);
        Controls.named(file, "Report file");
        GridDataFactory.fillDefaults().grab(true, false).hint(360, SWT.DEFAULT).applyTo(file);

        file.addListener(
                SWT.Modify,
                event -> Format.of(file.getText().strip()).ifPresent(known -> format.select(known.ordinal())));
        Controls.button(grid, "&Browse...", this::browse);
        title = new TitleFields(grid, TitleBlock.of(focus.document().model()), "A4", "Letter");
        focus.machine().ifPresent(machine -> offerMore(grid, machine));
        Controls.label(grid, "");
        show = Controls.check(grid, "&Open it afterwards", () -> {});
        enableChoices();
        return area;
    }

    private void enableChoices() {
        Stream.concat(Stream.<Control>of(subject), more.values().stream())
                .forEach(control -> control.setEnabled(isDesign()));
        subject.select(isDesign() ? subject.getSelectionIndex() : 0);
        suggestFile();
    }

    /** Each kind has a name of its own, so that one does not replace another. A name that the user gave stays. */
    private void suggestFile() {
        if (file.getText().replaceFirst("(?i)\\.(pdf|html?|xlsx)$", "").equals(suggested)) {
            String name = subjects.get(subject.getSelectionIndex()) instanceof Machine machine
                    ? machine.getName()
                    : focus.document().file().getName().replaceFirst("\\.[^.]*$", "");
            suggested = FileChooser.folder()
                    .resolve(FileNames.plain(name) + ", " + kind().inFileName)
                    .toString();
            file.setText(suggested + Format.values()[format.getSelectionIndex()].ending());
        }
    }

    private Kind kind() {
        return kinds.get(kind.getSelectionIndex());
    }

    private boolean isDesign() {
        return kind() != Kind.DATA_SHEET && kind() != Kind.TEST;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, "&Write", true);
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    }

    @Override
    protected void okPressed() {
        Format chosen = Format.values()[format.getSelectionIndex()];
        String name = file.getText().strip();
        try {
            Path target = FileChooser.folder().resolve(Format.of(name).isPresent() ? name : name + chosen.ending());
            if (Files.exists(target)
                    && !MessageDialog.openQuestion(
                            getShell(),
                            "Report",
                            Controls.literal(target.getFileName() + " exists already. Replace it?"))) {
                return;
            }
            title.keepIn(focus.document());
            List<Finding> doubts = write(target, chosen);
            SavedFiles.announce(target);
            if (!doubts.isEmpty()) {
                MessageDialog.open(
                        doubts.stream().allMatch(doubt -> doubt.severity() == Finding.Severity.INFO)
                                ? MessageDialog.INFORMATION
                                : MessageDialog.WARNING,
                        getShell(),
                        "Report written",
                        Controls.literal(doubts.stream()
                                .limit(5)
                                .map(doubt -> doubt.withoutFlags().message())
                                .collect(Collectors.joining("\n\n"))),
                        SWT.NONE);
            }
            if (show.getSelection()) {
                Program.launch(target.toString());
            }
            super.okPressed();
        } catch (InvocationTargetException | InvalidPathException failure) {
            setErrorMessage(
                    Objects.requireNonNullElse(failure.getCause(), failure).getMessage());
        } catch (FileProblem problem) {
            setErrorMessage(problem.getMessage());
        } catch (InterruptedException cancelled) {
            setErrorMessage("Cancelled; nothing was written.");
        }
    }

    /** Works on a copy, since the model may be read again from the disk meanwhile. */
    private List<Finding> write(@NonNull Path target, Format chosen)
            throws InvocationTargetException, InterruptedException {
        Model model = focus.document().model();
        Model copy = EcoreUtil.copy(model);
        EObject part = subjects.get(subject.getSelectionIndex());
        EObject copied = part instanceof Machine && focus.document().contains(part)
                ? Models.machines(copy).get(Models.machines(model).indexOf(part))
                : copy;
        focus.machine()
                .map(machine -> Models.machines(copy).get(Models.machines(model).indexOf(machine)))
                .ifPresent(machine -> more.forEach((entry, box) -> {
                    if (box.getSelection() && isDesign()) {
                        Models.addCase(machine, entry.name(), entry.id());
                    }
                }));
        String source = focus.document().file().getName();
        UnitSystem units = focus.document().session().units();
        Kind wanted = kind();
        List<Finding> doubts = new ArrayList<>();
        new ProgressMonitorDialog(getShell()).run(true, true, monitor -> {
            monitor.beginTask("Writing the report", IProgressMonitor.UNKNOWN);
            try {
                Report report = switch (wanted) {
                    case TEST -> TestReport.of(source, (Machine) copied, Analyses.all(), units);
                    case DATA_SHEET -> DataSheet.of((Machine) copied, units);
                    default ->
                        new DesignReport(
                                        Analyses.all(),
                                        units,
                                        DesignReport.Detail.of(chosen, wanted == Kind.BRIEF, wanted == Kind.APPENDIX),
                                        monitor::isCanceled)
                                .of(source, copied);
                };
                Format.Written written = chosen.write(report);
                FileGuard.current().export(target, written.bytes(), true);
                doubts.addAll(report.gaps());
                doubts.addAll(written.losses());
            } catch (AnalysisException | FileProblem failure) {
                throw new InvocationTargetException(failure);
            } catch (CancellationException cancelled) {
                throw new InterruptedException();
            }
        });
        return doubts;
    }

    /** A view can show a result without any input, and then has no saved case. The system is input enough. */
    private void offerMore(Composite grid, Machine machine) {
        List<AnalysisEntry> unsaved = Analyses.withViews().stream()
                .filter(entry -> entry.subject() == AnalysisEntry.Subject.MACHINE)
                .filter(entry -> machine.getCases().stream()
                        .noneMatch(saved -> saved.getAnalysis().equals(entry.id())))
                .toList();
        if (unsaved.isEmpty()) {
            return;
        }
        Controls.label(grid, "Also");
        Composite boxes = new Composite(grid, SWT.NONE);
        RowLayoutFactory.fillDefaults().wrap(true).spacing(8).applyTo(boxes);
        GridDataFactory.fillDefaults().span(2, 1).hint(360, SWT.DEFAULT).applyTo(boxes);
        for (AnalysisEntry entry : unsaved) {
            Button box = Controls.check(boxes, Controls.literal(entry.name()), () -> {});
            box.setToolTipText(
                    Controls.literal(machine.getName()) + " has no saved case of this; it is run on the model alone");
            box.setSelection(entry.usesSystems()
                    && !focus.document().model().getSystems().isEmpty());
            more.put(entry, box);
        }
    }

    private void browse() {
        FileDialog dialog = new FileDialog(getShell(), SWT.SAVE);
        File current = new File(file.getText());
        dialog.setFilterPath(current.getParent());
        dialog.setFileName(current.getName());
        Optional.ofNullable(dialog.open()).ifPresent(file::setText);
    }
}

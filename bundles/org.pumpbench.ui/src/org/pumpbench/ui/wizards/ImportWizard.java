package org.pumpbench.ui.wizards;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Sheet;
import org.pumpbench.io.Pasting;
import org.pumpbench.io.Reading;
import org.pumpbench.io.SourceFile;
import org.pumpbench.io.options.ImportOptions;
import org.pumpbench.model.Models;
import org.pumpbench.model.Validation;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.model.pump.Model;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.api.FileChooser;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.widgets.Background;
import org.pumpbench.ui.widgets.Clipboards;
import org.pumpbench.ui.widgets.Prose;
import org.pumpbench.units.UnitSystem;

/** Reads a file of curves or the clipboard, shows the table and the curves, and saves them as a model or adds them to one. */
@NonNullByDefault({})
public final class ImportWizard extends ModelWizard {
    private static final int PAUSE_MS = 300;
    private static final int MACHINES_CHECKED = 50;

    private final String firstFile;

    private Text source;
    private SizeFields size;
    private ColumnPane columns;
    private ImportPreview preview;
    private Prose remarks;
    private Questions questions;
    private Link memory;
    private Background work;
    private Optional<Tables> tables = Optional.empty();
    private Optional<Reading> reading = Optional.empty();
    private Optional<@NonNull String> failure = Optional.empty();

    /** A source as its importer gives it. */
    private record Tables(
            @NonNull String file,
            @NonNull String name,
            @NonNull List<@NonNull Sheet> sheets,
            @NonNull List<@NonNull Finding> findings) {}

    /** Work off the UI thread that ends in something to show. */
    private interface Step {
        Runnable run() throws FileProblem;
    }

    /** A wizard that is ready to be opened. */
    public ImportWizard(Session session) {
        this(session, "");
    }

    /** A wizard that starts with this file. */
    public ImportWizard(Session session, String file) {
        super(
                session,
                "Import Curves",
                "Curves, bench readings or an impeller: a table, a spreadsheet, a file of another program, or the clipboard.",
                true);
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
        source.addListener(SWT.Modify, event -> readFile());
        Composite buttons = Controls.row(grid, 2);
        ((GridData) buttons.getLayoutData()).grabExcessHorizontalSpace = false;
        String patterns = SourceFile.importers().stream()
                .flatMap(importer -> SourceFile.extensions(importer).stream())
                .map(ending -> "*." + ending + ";*." + ending.toUpperCase(Locale.ROOT))
                .collect(Collectors.joining(";", "", ";*.pump"));
        Controls.button(
                buttons,
                "&Browse...",
                () -> FileChooser.open(getShell(), "Import Curves", patterns)
                        .ifPresent(chosen -> source.setText(chosen.toString())));
        Controls.button(buttons, "C&lipboard", this::readClipboard);
        size = new SizeFields(session, grid, this::validate);
        work = new Background(grid, "Reading curves");
    }

    @Override
    void createPreview(@NonNull Composite grid) {
        Composite panes = Controls.row(grid, 2);
        GridDataFactory.fillDefaults().span(3, 1).grab(true, true).applyTo(panes);
        columns = new ColumnPane(panes, this::interpret);
        preview = new ImportPreview(session, panes);
        remarks = new Prose(panes, "Import findings");
        GridDataFactory.fillDefaults().grab(true, false).hint(100, 62).applyTo(remarks.control());
        questions = new Questions(panes, this::interpret);
        memory = new Link(panes, SWT.NONE);
        Controls.named(memory, "Remembered");
        memory.setText("Read as you said of an earlier file with this header. <a>Forget that</a>");
        GridDataFactory.fillDefaults().span(2, 1).applyTo(memory);
        memory.addListener(
                SWT.Selection,
                event -> tables.ifPresent(read -> {
                    Remembered.NOTHING.keepFor(read.sheets());
                    take(read);
                }));
        Controls.setShown(memory, false);
        source.setText(firstFile);
    }

    private void readFile() {
        String name = source.getText().strip();
        tables = Optional.empty();
        start(PAUSE_MS, () -> {
            Path file = Path.of(name);
            if (name.isEmpty() || PumpFile.isNamedSo(file)) {
                Optional<Reading> model = name.isEmpty() ? Optional.empty() : Optional.of(Reading.of(file));
                return () -> {
                    columns.show(List.of(), Map.of());
                    model.ifPresent(known -> show(known, known.findings(), Reading.nameOf(file)));
                };
            }
            List<Finding> findings = new ArrayList<>();
            String shortName = String.valueOf(file.getFileName());
            Tables read = new Tables(
                    shortName,
                    Reading.nameOf(file),
                    new SourceFile(
                                    shortName,
                                    SourceFile.of(file, ImportOptions.NONE, findings::add)
                                            .bytes(),
                                    ImportOptions.NONE,
                                    findings::add)
                            .sheets(SourceFile.importers()),
                    findings);
            return () -> take(read);
        });
    }

    private void readClipboard() {
        source.setText("");
        String text = Clipboards.text();
        start(0, () -> {
            List<Finding> findings = new ArrayList<>();
            Tables read = new Tables(Pasting.SOURCE, "Pasted", Pasting.sheets(text, findings::add), findings);
            return () -> take(read);
        });
    }

    private void take(Tables read) {
        tables = Optional.of(read);
        Remembered earlier = Remembered.of(read.sheets());
        columns.show(read.sheets(), earlier.columns());
        questions.start(earlier.answers());
        Controls.setShown(memory, !earlier.equals(Remembered.NOTHING));
        interpret();
    }

    private void interpret() {
        ImportOptions options = new ImportOptions(questions.answers(), columns.assigned());
        UnitSystem units = session.units();
        tables.ifPresent(read -> start(0, () -> {
            Reading found = Reading.of(read.file(), read.name(), read.sheets(), options, read.findings());
            List<Finding> findings = Stream.concat(
                            Models.machines(found.model()).stream()
                                    .limit(MACHINES_CHECKED)
                                    .flatMap(machine -> Validation.check(machine, units).stream())
                                    .map(problem -> new Finding(
                                            problem.error() ? Finding.Severity.ERROR : Finding.Severity.WARNING,
                                            problem.describe(units))),
                            found.findings().stream())
                    .toList();
            return () -> show(found, findings, read.name());
        }));
    }

    private void start(int pause, Step step) {
        reading = Optional.empty();
        failure = Optional.empty();
        validate();
        work.start(
                pause,
                () -> {
                    try {
                        return step.run();
                    } catch (FileProblem | InvalidPathException problem) {
                        return (Runnable) () -> {
                            questions.ask(String.valueOf(problem.getMessage()));
                            failure = Optional.of(inTheWizardsWords(String.valueOf(problem.getMessage())));
                            preview.show(List.of());
                            remarks.showFindings(List.of());
                            validate();
                        };
                    }
                },
                Runnable::run);
    }

    private void show(Reading found, List<@NonNull Finding> findings, @NonNull String name) {
        reading = Optional.of(found);
        size.offerFor(found.model());
        questions.ask(findings.stream().limit(200).map(Finding::message).collect(Collectors.joining(" ")));
        preview.show(Models.machines(found.model()));
        String prefix = tables.map(read -> read.file() + ": ").orElse("\n");
        remarks.showFindings(findings.stream()
                .limit(200)
                .map(finding -> new Finding(
                        finding.severity(), inTheWizardsWords(finding.message().replace(prefix, ""))))
                .toList());
        suggestFileName(name);
        validate();
    }

    /** Here the lists over the table do what flags do on the command line. */
    private static @NonNull String inTheWizardsWords(String message) {
        return message.replaceFirst(": --columns.*", " in the lists below.")
                .replaceFirst("^--[a-z-]+: ", "")
                .replace(" with --columns", " in the lists")
                .replace(" with --units", " under Units");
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

    @Override
    void finished(@NonNull IWorkbenchPage workbenchPage) {
        tables.ifPresent(read -> new Remembered(questions.answers(), columns.assigned()).keepFor(read.sheets()));
    }
}

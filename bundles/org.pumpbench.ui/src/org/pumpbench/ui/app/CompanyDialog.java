package org.pumpbench.ui.app;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Company;
import org.pumpbench.model.file.FileGuard;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.report.SheetLayout;
import org.pumpbench.report.TitleBlock;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.api.FileChooser;
import org.pumpbench.ui.widgets.Palette;

/** Chooses the company's folder, and edits its settings and its logo. */
@NonNullByDefault({})
final class CompanyDialog extends Dialog {
    private static final String EXAMPLE = """
            # Take the # away from the lines that you want, and from the [heading] above them.
            [title block]
            # company = Acme Pumps
            # paper = a4

            [data sheet]
            # heading = Offer
            # left = Flow as Capacity; Head; Head on the curve; Efficiency; Shaft power; Free passage
            # right = Speed; Impeller; NPSH required; Liquid; Curves; Shaft seal: mechanical
            # footer = Tolerances to ISO 9906, grade 2B.

            # [material EN-GJL-300]
            # kind = grey-iron
            # leastWall = 5 mm
            # shrinkage = 1.1 %

            [requirements]
            # minHeadRise = 10 %
            # maxDeflection = 0.05 mm
            """;

    private static final Pattern FAULTY_LINE = Pattern.compile("Line (\\d+)");

    private Path folder = Company.current().folder();
    private Optional<Path> newLogo = Optional.empty();
    private String read = "";
    private Label where;
    private Label logo;
    private Label problems;
    private Text text;

    CompanyDialog(Shell parent) {
        super(parent);
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Company Settings");
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        Controls.setParagraph(
                Controls.paragraph(area),
                "Colleagues who choose the same folder, such as one on a shared drive, get the same settings.");
        Composite rows = Controls.row(area, 2);
        Controls.button(rows, "&Folder...", () -> {
            DirectoryDialog chooser = new DirectoryDialog(getShell());
            chooser.setText("Choose the Company's Folder");
            Optional.ofNullable(chooser.open()).map(Path::of).ifPresent(this::load);
        });
        where = Controls.label(rows, "");
        Controls.button(
                rows,
                "&Logo...",
                () -> FileChooser.open(getShell(), "Choose a Logo", "*.png;*.jpg;*.jpeg;*.PNG;*.JPG")
                        .ifPresent(file -> {
                            newLogo = Optional.of(file);
                            Controls.setText(logo, file.toString());
                        }));
        logo = Controls.label(rows, "");
        text = new Text(area, SWT.BORDER | SWT.MULTI | SWT.V_SCROLL | SWT.H_SCROLL);
        text.setFont(JFaceResources.getTextFont());
        Controls.named(text, "Company settings");
        GridDataFactory.fillDefaults().grab(true, true).hint(720, 370).applyTo(text);
        problems = Controls.paragraph(area);
        Controls.named(problems, "Company problems");
        Palette.keepColours(problems);
        problems.setForeground(Palette.of(problems).error());
        text.addListener(SWT.Modify, event -> check());
        load(folder);
        return area;
    }

    private void load(Path chosen) {
        Path file = chosen.resolve(Company.FILE);
        try {
            read = Files.exists(file) ? Files.readString(file) : EXAMPLE;
        } catch (IOException unreadable) {
            read = text.getText();
            Controls.setParagraph(problems, file + " cannot be read as UTF-8 text.");
            text.setEditable(false);
            return;
        }
        folder = chosen;
        text.setEditable(true);
        text.setText(read);
        read = text.getText();
        Controls.setText(where, folder.toString());
        Controls.setText(
                logo,
                newLogo.or(() -> Company.of(chosen, "").logo())
                        .map(Path::toString)
                        .orElse("No logo"));
    }

    private boolean check() {
        Company company = Company.of(folder, text.getText());
        List<String> faults = Stream.concat(company.findings().stream(), SheetLayout.of(company).findings().stream())
                .map(finding -> finding.message()
                        .replace(folder.resolve(Company.FILE) + ", line", "Line")
                        .replaceFirst(" is not used: ", " must be corrected: "))
                .toList();
        String more = faults.size() > 1 ? " That is the first of " + faults.size() + " faults." : "";
        Controls.setParagraph(problems, faults.isEmpty() ? "" : faults.get(0) + more);
        return faults.isEmpty();
    }

    /** The text shows no line numbers. */
    private void selectFaultyLine() {
        Matcher number = FAULTY_LINE.matcher(problems.getText());
        if (number.lookingAt()) {
            String[] lines = text.getText().split("(?<=\n)");
            int line = Integer.parseInt(number.group(1)) - 1;
            int start = Stream.of(lines).limit(line).mapToInt(String::length).sum();
            text.setFocus();
            text.setSelection(start, start + lines[line].stripTrailing().length());
        }
    }

    /** Only what has changed is written, since a shared folder may be read-only. */
    @Override
    protected void okPressed() {
        try {
            boolean edited = !text.getText().equals(read);
            if (edited && !check()) {
                selectFaultyLine();
                return;
            }
            if (edited || newLogo.isPresent() || !Files.exists(folder)) {
                Files.createDirectories(folder);
            }
            if (newLogo.isPresent()) {
                TitleBlock.replaceLogo(Company.of(folder, ""), newLogo.get());
            }
            if (edited) {
                FileGuard.writeOwn(folder.resolve(Company.FILE), text.getText().getBytes(StandardCharsets.UTF_8));
            }
            Company.choose(folder);
            if (!Company.current().folder().toAbsolutePath().equals(folder.toAbsolutePath())) {
                MessageDialog.openWarning(
                        getShell(),
                        "Company Settings",
                        "The variable PUMPBENCH_COMPANY names another folder, which is used instead.");
            }
            super.okPressed();
        } catch (IOException failure) {
            Controls.setParagraph(problems, FileProblem.of(folder, failure).getMessage());
        } catch (FileProblem | AnalysisException failure) {
            Controls.setParagraph(problems, String.valueOf(failure.getMessage()));
        }
    }
}

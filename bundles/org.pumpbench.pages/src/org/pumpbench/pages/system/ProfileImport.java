package org.pumpbench.pages.system;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.pumpbench.api.Input;
import org.pumpbench.io.ProfileReading;
import org.pumpbench.io.Reading;
import org.pumpbench.io.options.ImportOptions;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.api.FileChooser;

/** Reads a load profile from a file that the user chooses, and asks what the file leaves open. */
final class ProfileImport {
    private ProfileImport() {}

    static Optional<ProfileReading> ask(Shell shell) {
        return FileChooser.open(shell, "Hours at each flow, or a log with time stamps", "*")
                .flatMap(chosen -> read(shell, chosen, Map.of()));
    }

    private static Optional<ProfileReading> read(Shell shell, Path file, Map<String, String> answers) {
        AtomicReference<Optional<ProfileReading>> reading = new AtomicReference<>(Optional.empty());
        try {
            new ProgressMonitorDialog(shell).run(true, false, monitor -> {
                monitor.beginTask("Reading " + file.getFileName(), IProgressMonitor.UNKNOWN);
                try {
                    reading.set(Optional.of(
                            ProfileReading.of(file, Reading.nameOf(file), new ImportOptions(answers, Map.of()))));
                } catch (FileProblem problem) {
                    throw new InvocationTargetException(problem);
                }
            });
            boolean unitless = !answers.containsKey(ImportOptions.FLOW_UNIT.key())
                    && reading.get().orElseThrow().findings().stream()
                            .anyMatch(finding -> finding.message().contains("--" + ImportOptions.FLOW_UNIT.key()));
            return unitless
                    ? askFor(
                            shell,
                            file,
                            answers,
                            ImportOptions.FLOW_UNIT,
                            "The flow in " + file.getFileName()
                                    + " has no unit. Which is it, such as m3/h, L/s or gpm?")
                    : reading.get();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        } catch (InvocationTargetException failure) {
            return askAndRetry(
                    shell, file, answers, String.valueOf(failure.getCause().getMessage()));
        }
    }

    /** A message that names a flag is a question, whose answers are that flag's choices. */
    private static Optional<ProfileReading> askAndRetry(
            Shell shell, Path file, Map<String, String> answers, String message) {
        for (Input<?> typed : List.of(ImportOptions.FLOW_COLUMN, ImportOptions.FLOW_UNIT)) {
            if (message.contains("--" + typed.key())) {
                return askFor(
                        shell,
                        file,
                        answers,
                        typed,
                        message.replaceFirst(" \\(--.*", ".").replace("--" + typed.key() + ": ", ""));
            }
        }
        Optional<Input<String>> open = Stream.of(ImportOptions.DATE_ORDER, ImportOptions.DECIMAL)
                .filter(input -> message.contains("--" + input.key()))
                .findFirst();
        if (open.isEmpty()) {
            MessageDialog.openError(shell, "Not imported", Controls.literal(message));
            return Optional.empty();
        }
        List<Input.Choice> choices = open.get().choices();
        int answer = MessageDialog.open(
                MessageDialog.QUESTION,
                shell,
                open.get().label(),
                Controls.literal(message.replaceFirst(" \\(--.*", ".")),
                SWT.NONE,
                choices.get(0).label(),
                choices.get(1).label(),
                "Cancel");
        if (answer != 0 && answer != 1) {
            return Optional.empty();
        }
        Map<String, String> more = new HashMap<>(answers);
        more.put(open.get().key(), choices.get(answer).id());
        return read(shell, file, more);
    }

    private static Optional<ProfileReading> askFor(
            Shell shell, Path file, Map<String, String> answers, Input<?> input, String question) {
        InputDialog dialog = new InputDialog(shell, input.label(), Controls.literal(question), "", null);
        if (dialog.open() != Window.OK) {
            return Optional.empty();
        }
        Map<String, String> more = new HashMap<>(answers);
        more.put(input.key(), dialog.getValue());
        return read(shell, file, more);
    }
}

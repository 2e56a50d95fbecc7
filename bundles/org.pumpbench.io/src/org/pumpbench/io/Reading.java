package org.pumpbench.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pumpbench.api.Finding;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.model.file.WholeFiles;
import org.pumpbench.model.pump.Model;

/**
 * What was read from a file.
 *
 * @param findings what the user should know about how it was read
 */
public record Reading(Model model, List<Finding> findings) {
    /** Reads a model, or a CSV file of curves. */
    public static Reading of(Path file) throws FileProblem {
        if (PumpFile.isNamedSo(file)) {
            return new Reading(PumpFile.read(file), List.of());
        }
        List<Finding> findings = new ArrayList<>();
        String text = TextDecoding.decode(file.toString(), WholeFiles.read(file), findings::add);
        String name = file.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "");
        return new Reading(CurveTableReader.read(file.toString(), name, text, findings::add), List.copyOf(findings));
    }
}

package org.pumpbench.ui.analysis;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.pumpbench.model.file.History;
import org.pumpbench.model.file.Revisions;
import org.pumpbench.ui.session.Document;
import org.pumpbench.ui.session.WorkspaceFiles;

/** A state of a model that can be compared: an open one as it is now, a named revision, or an earlier save. */
record Version(String label, String note, Optional<IFile> open, Optional<Path> saved) {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss").withZone(ZoneId.systemDefault());

    /** The file as it is now, its revisions, its saves, and then the other models of the workspace. */
    static List<Version> around(Document document) {
        Path file = WorkspaceFiles.location(document.file());
        List<Version> all = new ArrayList<>(List.of(of(document.file())));
        for (Revisions.Revision revision : Revisions.of(file)) {
            all.add(new Version(
                    "Revision: " + revision.name(),
                    TIME.format(revision.saved()) + ". " + revision.note(),
                    Optional.empty(),
                    Optional.of(revision.file())));
        }
        if (document.isDirty()) {
            all.add(new Version("As last saved", "", Optional.empty(), Optional.of(file)));
        }
        History.of(file)
                .forEach(version -> all.add(new Version(
                        "Saved " + TIME.format(version.saved()), "", Optional.empty(), Optional.of(version.file()))));
        WorkspaceFiles.models().stream()
                .filter(other -> !other.equals(document.file()))
                .map(Version::of)
                .forEach(all::add);
        return all;
    }

    static Version of(IFile file) {
        return new Version(WorkspaceFiles.title(file), "", Optional.of(file), Optional.empty());
    }
}

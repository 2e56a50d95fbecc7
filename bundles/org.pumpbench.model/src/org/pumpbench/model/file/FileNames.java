package org.pumpbench.model.file;

import java.util.Optional;
import java.util.regex.Pattern;

/** Names of files that every system takes, so that a project made on one opens on another. */
public final class FileNames {
    /** Windows keeps these for devices, whatever ending follows. */
    private static final Pattern RESERVED = Pattern.compile("(?is)(CON|PRN|AUX|NUL|COM[0-9¹²³]|LPT[0-9¹²³]) *(\\..*)?");

    private FileNames() {}

    /** Users' text, without what some file system forbids in a name. */
    public static String plain(String text) {
        String name = text.replaceAll("[\\\\/:*?\"<>|\\p{Cc}]|[. ]$", "_");
        return RESERVED.matcher(name).matches() ? "_" + name : name;
    }

    /** Why a file or a folder cannot have this name, if it cannot. */
    public static Optional<String> objection(String name) {
        if (RESERVED.matcher(name).matches()) {
            return Optional.of("Windows keeps the name " + name + " for a device; choose another");
        }
        return plain(name).equals(name)
                ? Optional.empty()
                : Optional.of("A name cannot have any of \\ / : * ? \" < > |, or end in a dot or a space");
    }
}

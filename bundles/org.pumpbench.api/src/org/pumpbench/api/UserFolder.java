package org.pumpbench.api;

import java.nio.file.Path;

/** Where a user's own things are kept, apart from any workspace and from the product. */
public final class UserFolder {
    private UserFolder() {}

    /**
     * The path of a named folder, which may not exist yet, in the user's PumpBench folder. That is the first of: the system
     * property {@code pumpbench.home}, the variable {@code PUMPBENCH_HOME}, and {@code .pumpbench} in the user's home.
     */
    public static Path named(String name) {
        String home = System.getProperty("pumpbench.home", System.getenv("PUMPBENCH_HOME"));
        return home == null || home.isBlank()
                ? Path.of(System.getProperty("user.home"), ".pumpbench", name)
                : Path.of(home, name);
    }

    /**
     * Whether a text can name a file in the user's folder on every operating system: up to 40 lower-case letters, digits and
     * hyphens. A leading hyphen, and names that Windows reserves such as {@code con}, are refused.
     */
    public static boolean isId(String text) {
        return text.matches("[a-z0-9][a-z0-9-]{0,39}") && !text.matches("con|prn|aux|nul|(com|lpt)[0-9]");
    }
}

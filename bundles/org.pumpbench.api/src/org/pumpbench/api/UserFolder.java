package org.pumpbench.api;

import java.nio.file.Path;

/** Where a user's own things are kept, apart from any workspace and from the product. */
public final class UserFolder {
    private UserFolder() {}

    /**
     * A folder, which may not exist yet, under the first of: the system property {@code pumpbench.home}, the variable
     * {@code PUMPBENCH_HOME}, and {@code .pumpbench} in the user's home.
     */
    public static Path named(String name) {
        String home = System.getProperty("pumpbench.home", System.getenv("PUMPBENCH_HOME"));
        return home == null || home.isBlank()
                ? Path.of(System.getProperty("user.home"), ".pumpbench", name)
                : Path.of(home, name);
    }

    /** Whether a text can name a file in it on every system, and be typed as it is: up to 40 lower-case letters, digits and hyphens. */
    public static boolean isId(String text) {
        return text.matches("[a-z0-9][a-z0-9-]{0,39}") && !text.matches("con|prn|aux|nul|(com|lpt)[0-9]");
    }
}

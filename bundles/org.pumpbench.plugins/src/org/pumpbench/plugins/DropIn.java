package org.pumpbench.plugins;

/**
 * A jar in the user's folder of drop-ins.
 *
 * @param plugin its symbolic name and version, where those can be read
 * @param problem why it is not in use, or empty text
 */
public record DropIn(String file, String plugin, String problem) {
    /** One sentence about one that is not in use. */
    public String complaint() {
        return "The drop-in " + file + " is not in use: " + problem + ".";
    }
}

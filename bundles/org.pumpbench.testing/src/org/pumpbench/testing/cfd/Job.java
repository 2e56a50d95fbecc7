package org.pumpbench.testing.cfd;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pumpbench.units.Numbers;

/**
 * One run of the solver. Its folder is named after it, so that a case needs no list of its runs.
 *
 * @param flow m³/s
 * @param position how far the impeller is turned, in hundredths of the blades' pitch
 */
record Job(Fineness mesh, double flow, int position) {
    private static final Pattern NAME =
            Pattern.compile("(coarse|medium|fine)-at([0-9]{1,2})-([0-9]+(?:\\.[0-9]+)?)m3h");

    static Optional<Job> named(String folder) {
        Matcher name = NAME.matcher(folder);
        return name.matches()
                ? Optional.of(new Job(
                        Fineness.valueOf(name.group(1).toUpperCase(Locale.ROOT)),
                        Double.parseDouble(name.group(3)) / 3600,
                        Integer.parseInt(name.group(2))))
                : Optional.empty();
    }
    /** Runs at one position share a mesh. */
    String meshFolder() {
        return mesh.id() + "-at" + position;
    }

    String folder() {
        return meshFolder() + "-" + Numbers.fixed(3600 * flow, 4).replaceFirst("\\.?0*$", "") + "m3h";
    }
}

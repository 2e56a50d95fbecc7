package org.pumpbench.design.optimise;

import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.MachineData;
import org.pumpbench.design.requirements.Requirement;
import org.pumpbench.snapshot.Part;

/** What the user can keep the optimiser from changing. */
public enum Lock {
    D2("Outer diameter"),
    B2("Outlet width"),
    D0("Eye"),
    BLADES("Number of blades"),
    CONTOURS("Contours and leading edge"),
    BETA1("Inlet angles"),
    BETA2("Outlet angle"),
    COURSE("Wrap and course of the blade"),
    THROAT("Throat"),
    CASING("Whole casing, with eye and axial length");

    private static final String ATTRIBUTE = "locked";

    private final String label;

    Lock(String label) {
        this.label = label;
    }

    /** Those that a pump has saved. */
    public static Set<Lock> of(MachineData pump) throws AnalysisException {
        return parse(Requirement.partOf(pump).text(ATTRIBUTE).orElse(""));
    }

    /** From their words, with commas between. */
    static Set<Lock> parse(String words) throws AnalysisException {
        Set<Lock> locks = EnumSet.noneOf(Lock.class);
        for (String word : words.split("[,;\\s]+")) {
            if (!word.isEmpty() && !"none".equals(word)) {
                locks.add(Stream.of(values())
                        .filter(lock -> lock.word().equalsIgnoreCase(word))
                        .findFirst()
                        .orElseThrow(() -> AnalysisException.badInput(
                                OptimiseAnalysis.LOCK,
                                "\"" + word + "\" cannot be locked. Choose from " + words(List.of(values())) + ".")));
            }
        }
        return locks;
    }

    /** A pump that has these saved. */
    public static Part into(Part pump, Set<Lock> locks) {
        return pump.withChild(
                Requirement.PART,
                part -> locks.isEmpty() ? part.without(ATTRIBUTE) : part.with(ATTRIBUTE, words(locks)));
    }

    static String words(Collection<Lock> locks) {
        return locks.stream().sorted().map(Lock::word).collect(Collectors.joining(","));
    }

    /** The name that people read. */
    public String label() {
        return label;
    }

    private String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}

package org.pumpbench.application.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.trimming.learning.Family;

/**
 * One series of a catalogue.
 *
 * @param weak whether it is poor evidence, and so neither in the means nor in the fit of head
 */
record Range(String name, List<Family> families, boolean weak) {
    static final Input<String> WEAK = Input.text("weak", "Weak series")
            .group("More")
            .help(
                    "Series that are poor evidence, separated by semicolons. They are scored, but left out of the means and of the fit of head.");

    /** Pumps that are given no series count as one for each maker and kind of suction. */
    static List<Range> all(Request request) throws AnalysisException {
        Map<String, List<Family>> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (MachineData machine : request.machines()) {
            request.checkCancelled();
            String name = machine.series()
                    .orElse(machine.part().text("maker").orElse("Unnamed")
                            + (machine.isDoubleSuction() ? ", double suction" : ""));
            Family.of(machine)
                    .forEach(family -> byName.computeIfAbsent(name, absent -> new ArrayList<>())
                            .add(family));
        }
        if (byName.isEmpty()) {
            throw new AnalysisException(
                    AnalysisException.Kind.INCOMPLETE,
                    "A study needs pumps with catalogue or measured curves of two or more diameters at one speed.");
        }
        Set<String> weak = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        request.find(WEAK)
                .ifPresent(
                        names -> Stream.of(names.split(";")).map(String::strip).forEach(weak::add));
        if (!byName.keySet().containsAll(weak) || weak.size() == byName.size()) {
            throw AnalysisException.badInput(
                    WEAK, "The weak series must be some, and not all, of: " + String.join("; ", byName.keySet()) + ".");
        }
        return byName.entrySet().stream()
                .map(entry -> new Range(entry.getKey(), entry.getValue(), weak.contains(entry.getKey())))
                .toList();
    }

    List<MachineData> pumps() {
        return families.stream()
                .map(family -> family.basis().machine())
                .distinct()
                .toList();
    }

    /** All but a pump's own, at any speed. */
    List<Family> sistersOf(Family own) {
        return families.stream()
                .filter(family -> family.basis().machine() != own.basis().machine())
                .toList();
    }
}

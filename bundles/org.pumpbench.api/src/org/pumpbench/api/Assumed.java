package org.pumpbench.api;

import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pumpbench.snapshot.Part;

/** Which dimensions of a pump an analysis has only assumed. The pump keeps their names in one attribute. */
final class Assumed {
    private static final String ATTRIBUTE = "assumed";

    private Assumed() {}

    static boolean is(Part pump, Dimension dimension) {
        return names(pump).contains(dimension.name());
    }

    /** The pump with the mark of one dimension set or taken away. */
    static Part mark(Part pump, Dimension dimension, boolean assumed) {
        Set<String> names = names(pump);
        if (!(assumed ? names.add(dimension.name()) : names.remove(dimension.name()))) {
            return pump;
        }
        return names.isEmpty() ? pump.without(ATTRIBUTE) : pump.with(ATTRIBUTE, String.join(" ", names));
    }

    private static Set<String> names(Part pump) {
        return pump.text(ATTRIBUTE).stream()
                .flatMap(names -> Stream.of(names.split(" ")))
                .collect(Collectors.toCollection(TreeSet::new));
    }
}

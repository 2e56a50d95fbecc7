package org.pumpbench.io.table;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.pumpbench.io.words.Role;

/**
 * The set of curves that a point belongs to.
 *
 * @param key what tells its curves from others of the same name; empty text if nothing needs to
 * @param numbers such as its diameter, in SI
 * @param texts such as its maker
 */
record Place(String name, String key, boolean fan, Map<Role, Double> numbers, Map<Role, String> texts) {
    Optional<Double> number(Role role) {
        return Optional.ofNullable(numbers.get(role));
    }

    String text(Role role) {
        return texts.getOrDefault(role, "");
    }

    Place withoutDiameter() {
        Map<Role, Double> others = new HashMap<>(numbers);
        others.remove(Role.DIAMETER);
        return new Place(name, key, fan, others, texts);
    }
}

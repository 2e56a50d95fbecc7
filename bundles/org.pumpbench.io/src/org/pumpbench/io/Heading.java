package org.pumpbench.io;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pumpbench.units.Unit;

/**
 * A header cell that was understood, such as {@code Flow (m3/h)} or {@code flow_m3h}.
 *
 * @param unit as it is written; empty where the cell has none
 */
record Heading(String text, Role role, String unit) {
    private static final Pattern BRACKETS = Pattern.compile("(.*?)\\s*[(\\[](.*)[)\\]]");

    static Optional<Heading> parse(String text) {
        String words = text.replace('_', ' ').replaceAll("\\s+", " ").strip();
        Matcher bracketed = BRACKETS.matcher(words);
        if (bracketed.matches()) {
            return role(bracketed.group(1))
                    .map(role -> new Heading(text, role, bracketed.group(2).strip()));
        }
        // Without brackets the rest must be a unit, or "Head office" would be a column of heads.
        for (int end = words.length(); end > 0; end = words.lastIndexOf(' ', end - 1)) {
            String unit = words.substring(end).strip().replaceFirst("^(in|/) (?=.)", "");
            Optional<Heading> heading = role(words.substring(0, end)).map(role -> new Heading(text, role, unit));
            if (heading.isPresent()
                    && (unit.isEmpty() || heading.get().knownUnit().isPresent())) {
                return heading;
            }
        }
        return Optional.empty();
    }

    Optional<Unit> knownUnit() {
        return role.measure().flatMap(measure -> measure.unit(unit).or(() -> measure.unit(unit.replace(' ', '/'))));
    }

    private static Optional<Role> role(String words) {
        return Role.named(words.toLowerCase(Locale.ROOT)
                .replaceAll("[.,:*]$", "")
                .replace('-', ' ')
                .strip());
    }
}

package org.pumpbench.model;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A list of fittings as people write it, such as "4 bend, check valve". */
public final class Fittings {
    /** Typical loss coefficients; valves are fully open. */
    private static final Map<String, Double> KNOWN = new TreeMap<>(Map.ofEntries(
            Map.entry("bend", 0.3),
            Map.entry("half bend", 0.2),
            Map.entry("elbow", 0.9),
            Map.entry("tee", 1.3),
            Map.entry("entry", 0.5),
            Map.entry("exit", 1.0),
            Map.entry("gate valve", 0.15),
            Map.entry("ball valve", 0.05),
            Map.entry("butterfly valve", 0.6),
            Map.entry("globe valve", 6.0),
            Map.entry("check valve", 2.0),
            Map.entry("foot valve", 3.0),
            Map.entry("strainer", 2.5)));

    private static final Pattern COUNTED = Pattern.compile("(?:(\\d{1,4})(?:\\s*[x×*])?\\s+)?(.*?)s?");

    private Fittings() {}

    /**
     * The sum of their loss coefficients.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static double lossCoefficient(String list) {
        double sum = 0;
        for (String item : list.toLowerCase(Locale.ROOT).split("[,;]")) {
            Matcher parts = COUNTED.matcher(item.strip());
            if (parts.matches() && KNOWN.containsKey(parts.group(2))) {
                sum += KNOWN.get(parts.group(2)) * (parts.group(1) == null ? 1 : Integer.parseInt(parts.group(1)));
            } else if (!item.isBlank()) {
                throw new IllegalArgumentException(
                        "\"" + item.strip() + "\" is none of " + String.join(", ", KNOWN.keySet()));
            }
        }
        return sum;
    }
}

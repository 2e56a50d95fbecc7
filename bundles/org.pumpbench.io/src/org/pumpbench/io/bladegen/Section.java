package org.pumpbench.io.bladegen;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.ImportFile;
import org.pumpbench.units.Numbers;

/**
 * A part of a BladeGen file, from "Begin X" or "New X" to "End X".
 *
 * @param settings by key, in lower case and without spaces or quotes; a flag has the value "t"
 */
record Section(String name, int line, Map<String, String> settings, List<double[]> points, List<Section> children) {
    private static final Pattern MARK = Pattern.compile("(?i)(Begin|New|End)\\s+(\\w+).*");
    private static final Pattern POINT = Pattern.compile("\\(\\s*([-+.\\deE]+)\\s*,\\s*([-+.\\deE]+)\\s*\\)");

    static Section of(ImportFile file) throws AnalysisException {
        Deque<Section> open = new ArrayDeque<>(List.of(empty("the file", 0)));
        int number = 0;
        for (String raw : file.text().lines().toList()) {
            number++;
            String line = raw.strip();
            Matcher mark = MARK.matcher(line);
            Section inner = open.element();
            if (mark.matches() && !"End".equalsIgnoreCase(mark.group(1))) {
                open.push(empty(mark.group(2), number));
                inner.children.add(open.element());
            } else if (mark.matches()) {
                if (!open.pop().name.equalsIgnoreCase(mark.group(2))) {
                    throw file.problem(
                            number, "\"" + line + "\" does not end " + inner.name + " of this BladeGen geometry");
                }
            } else if (line.startsWith("(")
                    && open.stream().noneMatch(section -> "PlusData".equalsIgnoreCase(section.name))) {
                inner.points.add(point(line, number, file));
            } else if (!line.isEmpty() && !line.startsWith("!")) {
                String[] sides = plain(line).split("=", 2);
                inner.settings.put(sides[0], sides.length > 1 ? sides[1] : "t");
            }
        }
        if (open.size() > 1) {
            throw file.problem(
                    open.element().line,
                    open.element().name + " of this BladeGen geometry has no end, so the file is cut off");
        }
        return open.element();
    }

    static String plain(String text) {
        return text.replaceAll("[\\s\"]", "").toLowerCase(Locale.ROOT);
    }

    List<Section> all(String kind) {
        return children.stream()
                .filter(child -> child.name.equalsIgnoreCase(kind))
                .toList();
    }

    Section one(String kind, ImportFile file) throws AnalysisException {
        return all(kind).stream()
                .findFirst()
                .orElseThrow(() -> file.problem(line, name + " of this BladeGen geometry has no " + kind));
    }

    String get(String key) {
        return settings.getOrDefault(plain(key), "");
    }

    /** A setting that must have one of the values that are understood, and is never guessed. */
    String require(String key, ImportFile file, String... known) throws AnalysisException {
        return Stream.of(known)
                .filter(value -> plain(value).equals(get(key)))
                .findFirst()
                .orElseThrow(() -> file.problem(
                        line,
                        "this BladeGen geometry has " + (get(key).isEmpty() ? "no " + key : key + "=" + get(key))
                                + " in " + name + ", and only " + String.join(" or ", known)
                                + " is understood. Save it so from BladeGen"));
    }

    private static Section empty(String name, int line) {
        return new Section(name, line, new LinkedHashMap<>(), new ArrayList<>(), new ArrayList<>());
    }

    private static double[] point(String line, int number, ImportFile file) throws AnalysisException {
        Matcher point = POINT.matcher(line);
        try {
            if (point.matches()) {
                return new double[] {Numbers.parse(point.group(1), '.'), Numbers.parse(point.group(2), '.')};
            }
        } catch (NumberFormatException bad) {
            throw file.problem(number, String.valueOf(bad.getMessage()));
        }
        throw file.problem(number, "a point of BladeGen needs two numbers with decimal points, as in ( 10.0,15.0 )");
    }
}

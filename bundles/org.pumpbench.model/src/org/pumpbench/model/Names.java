package org.pumpbench.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Picks a thing by its name. Where a merge has left several of one name, "P#2" is the second of them. */
public final class Names {
    private static final Pattern NUMBERED = Pattern.compile("(.*?) ?#([1-9]\\d{0,3})");

    private Names() {}

    /** A name without the number that picks among equal ones. */
    public static String plain(String wanted) {
        Matcher numbered = NUMBERED.matcher(wanted);
        return numbered.matches() ? numbered.group(1) : wanted;
    }

    /** @param doubt is told if several have the name, and so the first is taken */
    public static <T> Optional<T> pick(List<T> all, Function<T, String> name, String wanted, Consumer<String> doubt) {
        List<T> same =
                all.stream().filter(each -> name.apply(each).equals(wanted)).toList();
        if (same.size() > 1) {
            doubt.accept(same.size() + " have the name \"" + wanted + "\", and the first was taken. Write \"" + wanted
                    + "#2\" for the second, or rename one.");
        }
        Matcher numbered = NUMBERED.matcher(wanted);
        return same.isEmpty() && numbered.matches()
                ? all.stream()
                        .filter(each -> name.apply(each).equals(numbered.group(1)))
                        .skip(Integer.parseInt(numbered.group(2)) - 1)
                        .findFirst()
                : same.stream().findFirst();
    }
}

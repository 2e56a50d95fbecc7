package org.pumpbench.ui.help;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.regex.Pattern;

/** The pages of the manual, and the search in them. */
final class HelpIndex {
    /** The page that lists all others by task. */
    static final Entry CONTENTS = new Entry("Contents", Help.page("README.md"), "");

    private static final Pattern LISTED = Pattern.compile("(?m)^\\| \\[([^]]+)]\\(([^)]+)\\)");
    private static final int MOST_FOUND = 40;

    /** A word in a heading counts as much as so many in the text. */
    private static final int IN_HEADING = 8;

    /** A page, or one of its sections. */
    record Entry(String title, Help.Page page, String anchor) {}

    private HelpIndex() {}

    static List<Entry> pages() {
        return LISTED.matcher(CONTENTS.page().text())
                .results()
                .map(entry -> new Entry(entry.group(1), Help.page(entry.group(2)), ""))
                .toList();
    }

    /** The sections that have all the words, those with most of them first. */
    static List<Entry> search(String text) {
        List<String> words = List.of(text.strip().toLowerCase(Locale.ROOT).split("\\s+"));
        Map<Entry, Long> scores = new LinkedHashMap<>();
        for (Entry page : pages()) {
            for (String section : page.page().text().split("(?m)^(?=#{2,3} )")) {
                String heading = section.lines().findFirst().orElse("").replaceAll("^#+ |`", "");
                LongSummaryStatistics hits = words.stream()
                        .mapToLong(word -> count(section, word) + IN_HEADING * count(heading, word))
                        .summaryStatistics();
                if (hits.getMin() > 0) {
                    scores.put(
                            section.startsWith("##")
                                    ? new Entry(page.title() + ": " + heading, page.page(), anchor(heading))
                                    : page,
                            hits.getSum());
                }
            }
        }
        return scores.keySet().stream()
                .sorted(Comparator.comparingLong(entry -> -scores.get(entry)))
                .limit(MOST_FOUND)
                .toList();
    }

    /** What a link calls a heading. */
    static String anchor(String heading) {
        return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d -]", "").replace(' ', '-');
    }

    private static long count(String text, String word) {
        return Pattern.compile(Pattern.quote(word))
                .matcher(text.toLowerCase(Locale.ROOT))
                .results()
                .count();
    }
}

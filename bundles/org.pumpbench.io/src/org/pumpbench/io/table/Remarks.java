package org.pumpbench.io.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pumpbench.io.words.Sense;
import org.pumpbench.units.Numbers;

/**
 * What a heading says beside its role and its unit.
 *
 * @param scale the factor on its numbers
 * @param scaleText as that is written, or empty text
 * @param unknown the words that are not understood, or empty text
 * @param overruled the unit that the file states, where the user has given another; or empty text
 */
public record Remarks(double scale, String scaleText, Set<Sense> senses, String unknown, String overruled) {
    static final Remarks NONE = new Remarks(1, "", Set.of(), "", "");

    private static final String POWER_OF_TEN =
            "(10\\^[-−]?\\d|1[eE]-?\\d|1[,. ]?000(?:[,. ]?000)?|100|10|0[.,]0{0,3}1)(?![\\d.,]*\\d)";

    /** "x1000", "/10", "10^3", or a round number before the unit in its brackets. */
    private static final Pattern SCALE = Pattern.compile(
            "(?:((?<!\\p{L}{2}|\\d)[xX]|[×*÷/])\\s*|(?=10\\^|1[eE]-?\\d)|(?<=\\s)(?<!at\\s)(?=1[,. ]?000\\s*(?i:(?![ru]/min)\\p{L}\\S*/|us|gp|cfm))"
                    + "|(?<=[(\\[])(?=[\\d., ]+[x×]?\\s*(?!mm|in\\b|rpm)\\p{L}))" + POWER_OF_TEN
                    + "(?:\\s*[x×](?!\\p{L}))?");

    private static final Pattern RAISED = Pattern.compile("10(⁻?[¹²³⁴⁵⁶])");

    /** Takes a scale out of a text. */
    static Remarks scaleIn(StringBuilder text) {
        text.replace(0, text.length(), RAISED.matcher(text).replaceAll("10^$1"));
        text.replace(0, text.length(), Normalizer.normalize(text, Normalizer.Form.NFKC));
        Matcher found = SCALE.matcher(text.toString());
        if (!found.find()) {
            return NONE;
        }
        String number = found.group(2).replace('−', '-').replace("10^", "1e");
        double factor =
                Double.parseDouble(number.startsWith("0") ? number.replace(',', '.') : number.replaceAll("[,. ]", ""));
        text.replace(found.start(), found.end(), " ");
        return new Remarks(
                "/".equals(found.group(1)) || "÷".equals(found.group(1)) ? 1 / factor : factor,
                found.group().strip(),
                Set.of(),
                "",
                "");
    }

    /** Whether a word has this sense. */
    public boolean has(Sense sense) {
        return senses.contains(sense);
    }

    /** What is to be said of a column with these remarks; each follows the column's name. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (scale != 1) {
            warnings.add("has the scale \"" + scaleText + "\", so its numbers were multiplied by "
                    + Numbers.rounded(scale, 6) + ". If that is wrong, give the unit that they are in (--units).");
        }
        if (!overruled.isEmpty()) {
            warnings.add("states " + overruled + ", and --units has replaced that unit.");
        }
        if (!unknown.isEmpty()) {
            warnings.add(
                    "has \"" + unknown
                            + "\" in it, which is not understood and was ignored. If it changes the numbers, say what the column holds (--columns).");
        }
        return warnings;
    }

    /** For a column whose unit the user has given, with no scale. */
    Remarks overruling(String stated) {
        return new Remarks(1, "", senses, unknown, stated);
    }
}

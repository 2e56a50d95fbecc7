package org.pumpbench.io.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.Finding;
import org.pumpbench.api.ImportFile;
import org.pumpbench.api.Sheet;
import org.pumpbench.io.table.Blocks;
import org.pumpbench.io.table.Heading;
import org.pumpbench.io.table.Tag;
import org.pumpbench.io.words.Role;

/** WebPlotDigitizer's data sets. They have no units, and only their names tell what they are. */
final class DataSets {
    private static final Pattern AGAINST_FLOW = Pattern.compile("(?i)(x|vs?)(flow|q)$");

    private DataSets() {}

    /** A row of names over a row of X, Y, X, Y. */
    static boolean isExport(List<Sheet.Row> rows) {
        return rows.size() > 2
                && String.join("", rows.get(1).cells()).toUpperCase(Locale.ROOT).matches("(XY)+")
                && !Blocks.isHeader(rows.get(0));
    }

    static List<Sheet.Row> withHeader(List<Sheet.Row> rows, ImportFile file) {
        List<String> names = IntStream.range(
                        0, String.join("", rows.get(1).cells()).length() / 2)
                .mapToObj(set -> rows.get(0).cell(2 * set))
                .toList();
        return Stream.concat(
                        Stream.of(header(rows.get(0).line(), names, file)),
                        rows.stream().skip(2))
                .toList();
    }

    /** A pair of headings for each set. */
    static Sheet.Row header(int line, List<String> names, ImportFile file) {
        List<List<String>> rests = new ArrayList<>();
        List<String> titles = new ArrayList<>();
        for (String name : names) {
            List<String> words = new ArrayList<>(List.of(name.strip().split("[_\\s]+")));
            Optional<String> quantity =
                    words.stream().filter(word -> role(word).isPresent()).findFirst();
            quantity.ifPresent(words::remove);
            Optional<String> size = words.stream()
                    .filter(word -> word.matches("(?i)[Ødø]?[1-9]\\d{1,3}([.,]\\d)?(mm)?|all"))
                    .findFirst();
            size.ifPresent(words::remove);
            if (quantity.isEmpty()) {
                file.report(
                        Finding.warning(
                                "the names of the data sets do not say what they are, so they were read as head against flow. If that is wrong, assign the columns (--columns)."));
            }
            titles.add(quantity.flatMap(DataSets::role).orElse(Role.HEAD).word()
                    + size.map(word -> " " + word).orElse(""));
            words.removeIf(word -> word.matches("(?i)mm|vs?|flow|q|default|dataset"));
            rests.add(words);
        }
        // What is left of the names tells machines apart, if it differs.
        boolean several = rests.stream().distinct().count() > 1;
        if (!several && !rests.get(0).isEmpty()) {
            file.report(
                    Finding.info(
                            "\"" + String.join(" ", rests.get(0))
                                    + "\" in the names of the data sets is not understood. If it is the number of stages, set that in the model."));
        }
        return Sheet.Row.typed(
                line,
                IntStream.range(0, names.size())
                        .boxed()
                        .flatMap(set -> Stream.of(
                                "flow",
                                titles.get(set) + (several ? " «" + String.join(" ", rests.get(set)) + "»" : "")))
                        .toList());
    }

    private static Optional<Role> role(String word) {
        return Heading.parse(AGAINST_FLOW.matcher(word).replaceFirst(""))
                .filter(heading -> !heading.guessed() && heading.tag().equals(Tag.NONE))
                .map(Heading::role)
                .filter(role -> role.quantity().isPresent());
    }
}

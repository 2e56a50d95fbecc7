package org.pumpbench.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Sheet;
import org.pumpbench.io.words.Phrase;
import org.pumpbench.io.words.Role;
import org.pumpbench.io.words.Sense;
import org.pumpbench.io.words.Words;

/** What the lines above the tables of a sheet make of each: whose curves it holds, or that it holds none. */
final class Titles {
    /** The head changes by less than this share from one point of a curve to the next. */
    private static final double NEXT_POINT = 0.2;

    private final String place;
    private final Consumer<Finding> findings;

    /**
     * A table that holds curves.
     *
     * @param key its title, where that tells it from another table; otherwise empty text
     */
    record Titled(Block block, Tag facts, String key) {}

    Titles(String place, Consumer<Finding> findings) {
        this.place = place;
        this.findings = findings;
    }

    /** A title as a name, with the diameter and the speed in it. */
    static Tag tag(String title) {
        Tag.Found found = Tag.in(title, false);
        return found.tag().or(Tag.named(found.rest().replaceAll("^[\\s,;:#-]+|[\\s,;:-]+$", "")));
    }

    List<Titled> of(List<Block> blocks, Tag general) {
        List<Titled> tables = new ArrayList<>();
        Tag ofSheet = general;
        Tag facts = general;
        String key = "";
        for (Block block : blocks) {
            Optional<Sheet.Row> title = block.above().stream()
                    .filter(row ->
                            !Facts.in(row).name().isEmpty() || !ownWords(row).isEmpty())
                    .reduce((earlier, later) -> later);
            if (block == blocks.get(0)) {
                ofSheet = said(block.above()
                                .subList(
                                        0,
                                        title.map(block.above()::indexOf)
                                                .orElse(block.above().size())))
                        .or(general);
            }
            Optional<String> foreign = foreign(block, blocks.size() > 1);
            if (foreign.isPresent()) {
                findings.accept(Finding.warning(
                        place + ": " + foreign.get() + " is no curve of the machine, and was left out."));
                continue;
            }
            Tag own = said(block.above());
            boolean leads = block.lift().isPresent()
                    && block.find(Role.PUMP).isEmpty()
                    && block.find(Role.FAN).isEmpty();
            String name = title.filter(row -> own.name().isEmpty())
                    .map(row -> tag(Facts.text(row)).name())
                    .orElse("");
            boolean nextPage = !tables.isEmpty() && own.isEmpty() && goesOn(tables.get(tables.size() - 1).block, block);
            if (title.isPresent()
                    && !nextPage
                    && (leads || tables.isEmpty() || tables.stream().anyMatch(table -> table.key.equals(name)))
                    && !(name.equals(key) && own.name().isEmpty())
                    && (own.name().isEmpty() || !own.name().equals(facts.name()))) {
                // One pump never takes another's diameter or speed.
                facts = ofSheet;
                key = leads || !tables.isEmpty() ? name : "";
            }
            facts = own.or(facts);
            Titled table = new Titled(block, facts, key);
            if (leads && !nextPage && tables.stream().anyMatch(earlier -> repeats(earlier, table))) {
                key = block.above().isEmpty()
                        ? "Table " + (tables.size() + 1)
                        : Facts.text(block.above().get(block.above().size() - 1)) + " (" + (tables.size() + 1) + ")";
                findings.accept(Finding.warning(place + ": nothing tells the table at line "
                        + block.body().get(0).line() + " from an earlier one, so it was read as a further pump, \""
                        + key + "\"."));
            }
            tables.add(new Titled(block, facts, key));
            boolean knowsDensity = facts.conditions().containsKey(Role.DENSITY)
                    || block.find(Role.DENSITY).isPresent()
                    || block.find(Role.SPECIFIC_GRAVITY).isPresent();
            block.above().forEach(row -> Facts.account(place, row, knowsDensity, findings));
        }
        return tables;
    }

    private static Tag said(List<Sheet.Row> rows) {
        return rows.stream().map(Facts::in).reduce(Tag.NONE, (earlier, later) -> later.or(earlier));
    }

    /** The words of a line that can be a name: neither known ones, nor a fact. */
    private static List<Phrase> ownWords(Sheet.Row row) {
        String text = Facts.text(row);
        boolean fact = !Facts.in(row).isEmpty()
                && (text.matches(".*[:=].*")
                        || row.cells().stream().filter(cell -> !cell.isEmpty()).count() > 1);
        return fact
                        || Heading.parse(text)
                                .filter(heading -> heading.role() != Role.PUMP
                                        && heading.remarks().unknown().isEmpty())
                                .isPresent()
                ? List.of()
                : Words.in(Tag.in(text, false).rest()).stream()
                        .filter(phrase -> !phrase.isKnown()
                                || phrase.isSymbol() && phrase.senses().isEmpty())
                        .toList();
    }

    /** A system's curve or a list of duties, by its title; or by a head that rises, beside other tables. */
    private static Optional<String> foreign(Block block, boolean several) {
        Optional<String> title = block.above().stream().map(Facts::text).reduce((earlier, later) -> later);
        List<Double> flows = column(block, block.find(Role.FLOW));
        List<Double> heads = column(block, block.lift());
        int last = flows.size() - 1;
        boolean rises = last > 0
                && heads.size() == flows.size()
                && Keys.isMonotonic(block.body().stream()
                        .map(row -> row.cell(block.lift().getAsInt()))
                        .toList())
                && (flows.get(last) - flows.get(0)) * (heads.get(last) - heads.get(0)) > 0;
        boolean falls = last > 1 && heads.size() == flows.size() && !rises;
        boolean named = title.filter(text -> Words.has(text, Sense.SYSTEM) && !falls
                        || Words.has(text, Sense.DUTY)
                                && (!falls || Words.in(text).size() == 1))
                .isPresent();
        return several && (named || rises)
                ? Optional.of(
                        title.map(text -> "the table \"" + text + "\"").orElse("the table at line " + block.line())
                                + (rises ? ", whose head rises with the flow," : ""))
                : Optional.empty();
    }

    private static List<Double> column(Block block, OptionalInt index) {
        return index.isEmpty()
                ? List.of()
                : block.body().stream()
                        .limit(Keys.ROWS_JUDGED)
                        .map(row -> CellNumbers.roughly(row.cell(index.getAsInt())))
                        .filter(Double::isFinite)
                        .toList();
    }

    /** Whether two tables would give one curve its head twice.  */
    private static boolean repeats(Titled earlier, Titled later) {
        Block block = later.block;
        return earlier.key.equals(later.key)
                && earlier.facts.equals(later.facts)
                && !block.body().isEmpty()
                && earlier.block.lift().isPresent()
                && block.find(Role.FLOW).isPresent()
                && Stream.of(Role.DIAMETER, Role.SPEED, Role.STAGES, Role.VANE_ANGLE, Role.AIR_SHARE, Role.CONTOUR)
                        .allMatch(role -> block.find(role).isEmpty())
                && earlier.block
                        .columns()
                        .get(earlier.block.lift().getAsInt())
                        .map(Heading::tag)
                        .equals(block.columns().get(block.lift().getAsInt()).map(Heading::tag));
    }

    /** Whether the flow and the head of a table carry on from the last row of the one before. */
    private static boolean goesOn(Block earlier, Block later) {
        List<Double> heads = column(earlier, earlier.lift());
        return !heads.isEmpty()
                && earlier.find(Role.FLOW).isPresent()
                && earlier.find(Role.FLOW).equals(later.find(Role.FLOW))
                && column(later, later.lift()).stream()
                        .limit(1)
                        .anyMatch(head ->
                                Math.abs(head - heads.get(heads.size() - 1)) < NEXT_POINT * Collections.max(heads))
                && Keys.continues(
                        earlier.body(),
                        later.body().get(0),
                        earlier.find(Role.FLOW).getAsInt());
    }
}

package org.pumpbench.io.table;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.pumpbench.api.Sheet;
import org.pumpbench.io.words.Role;

/**
 * A header with the rows below it. A sheet can hold several.
 *
 * @param columns what each column holds, where that is understood
 * @param titles the cells of the header, for messages
 * @param above the lines of text between it and the table before
 * @param assigned whether the user has said what its columns hold
 */
public record Block(
        int line,
        List<Optional<Heading>> columns,
        List<String> titles,
        List<Sheet.Row> body,
        List<Sheet.Row> above,
        boolean assigned) {
    /** The same with other headings. */
    public Block with(List<Optional<Heading>> others) {
        return new Block(line, others, titles, body, above, assigned);
    }

    /** The first column of head or pressure. */
    public OptionalInt lift() {
        return IntStream.range(0, columns.size())
                .filter(index -> columns.get(index)
                        .filter(heading -> heading.role().isLift())
                        .isPresent())
                .findFirst();
    }

    /** A column as messages name it. */
    public String name(int index) {
        return "column " + (index + 1)
                + (index < titles.size() && !titles.get(index).isEmpty() ? ", \"" + titles.get(index) + "\"," : "");
    }

    /** The first column of a role. */
    public OptionalInt find(Role role) {
        return IntStream.range(0, columns.size())
                .filter(index -> holds(index, role))
                .findFirst();
    }

    /** Whether a column has a role. */
    public boolean holds(int index, Role role) {
        return index < columns.size()
                && columns.get(index).filter(heading -> heading.role() == role).isPresent();
    }

    /** The column of a role that another goes with: the nearest on its left, or else the first. */
    OptionalInt before(int index, Role role) {
        OptionalInt left =
                IntStream.range(0, index).filter(other -> holds(other, role)).max();
        return left.isPresent() ? left : find(role);
    }
}

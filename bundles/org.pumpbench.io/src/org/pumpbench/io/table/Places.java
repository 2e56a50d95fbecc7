package org.pumpbench.io.table;

import java.text.Normalizer;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.Sheet;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.io.options.ImportOptions;
import org.pumpbench.io.words.Role;
import org.pumpbench.io.words.Sense;
import org.pumpbench.io.words.Words;
import org.pumpbench.model.file.FileProblem;

/** Finds the set of curves that each row of one column of values belongs to. */
final class Places {
    private static final List<Role> NUMBERS = List.of(
            Role.DIAMETER,
            Role.SPEED,
            Role.STAGES,
            Role.DENSITY,
            Role.SPECIFIC_GRAVITY,
            Role.VANE_ANGLE,
            Role.AIR_SHARE);
    private static final List<Role> OF_THE_FLUID = List.of(Role.TEMPERATURE, Role.VISCOSITY, Role.VAPOUR_PRESSURE);
    private static final List<Role> TEXTS = List.of(
            Role.MAKER,
            Role.SERIES,
            Role.CASING,
            Role.MACHINE_KIND,
            Role.FLUID_KIND,
            Role.LEADING,
            Role.RELIEF_HOLES,
            Role.SEAL_WEAR,
            Role.CURVE_STAGES,
            Role.SET_STATE,
            Role.SET_NOTE,
            Role.ORIGIN);

    /** These stand once beside the rows of a curve, as in a merged cell. */
    private static final Set<Role> CARRIED = EnumSet.of(Role.DIAMETER, Role.SPEED, Role.STAGES, Role.PUMP, Role.FAN);

    /** Assumed of an induction motor: 2900 rpm at 50 Hz with two poles. */
    private static final double WITH_SLIP = 29.0 / 30;

    private final Block block;
    private final Cells cells;
    private final ImportOptions options;
    private final Map<Role, Integer> columns = new EnumMap<>(Role.class);
    private final Map<Role, Sheet.Row> carried = new EnumMap<>(Role.class);
    private Optional<Place> last = Optional.empty();
    private Sheet.Row lastRow = Sheet.Row.typed(0, List.of());
    private Tag lastTag = Tag.NONE;

    /** @param key the column that tells curves apart, or −1 */
    Places(Block block, int column, int key, Cells cells, ImportOptions options) throws FileProblem {
        this.block = block;
        this.cells = cells;
        this.options = options;
        Stream.of(
                        NUMBERS,
                        TEXTS,
                        List.of(Role.PUMP, Role.FAN, Role.SUCTION),
                        block.find(Role.FLUID_KIND).isPresent() ? OF_THE_FLUID : List.<Role>of())
                .flatMap(List::stream)
                .forEach(role -> block.before(column, role).stream()
                        .filter(index -> index != key
                                && block.body().stream()
                                        .anyMatch(row -> !row.cell(index).isEmpty()))
                        .forEach(index -> columns.put(role, index)));
        if (columns.containsKey(Role.SPEED)
                && cells.heading(columns.get(Role.SPEED)).isHertz()) {
            settleHertz(columns.get(Role.SPEED));
        }
    }

    /** @param rising whether the flow is above that of the row before */
    Place of(Sheet.Row row, Tag tag, String key, boolean rising) throws FileProblem {
        boolean same = last.isPresent() && tag == lastTag && last.get().key().equals(key);
        for (int column : columns.values()) {
            same = same
                    && row.cell(column).equals(lastRow.cell(column))
                    && (rising || !row.cell(column).isEmpty());
        }
        if (!same) {
            last = Optional.of(read(row, tag, key, rising));
            lastRow = row;
            lastTag = tag;
        }
        return last.orElseThrow();
    }

    private Place read(Sheet.Row row, Tag tag, String key, boolean rising) throws FileProblem {
        if (tag.bare() && !columns.containsKey(Role.DIAMETER)) {
            cells.warn("a number without a unit in a heading or a title was read as the impeller's diameter in mm.");
        }
        Role naming = columns.containsKey(Role.FAN) ? Role.FAN : Role.PUMP;
        String name = columns.containsKey(naming)
                ? text(source(row, naming, rising).orElseThrow(() -> cells.empty(row, columns.get(naming))), naming)
                : tag.name();
        if (last.filter(before -> !before.name().equals(name)).isPresent()) {
            // One pump never takes another's diameter or speed.
            carried.keySet().retainAll(Set.of(naming));
        }
        Map<Role, Double> numbers = new EnumMap<>(Role.class);
        numbers.putAll(tag.conditions());
        tag.diameter().ifPresent(value -> numbers.put(Role.DIAMETER, value));
        tag.speed().ifPresent(value -> numbers.put(Role.SPEED, value));
        for (Role role : columns.keySet()) {
            if (!role.measures().isEmpty()) {
                number(row, role, rising, columns.containsKey(naming))
                        .ifPresent(value -> numbers.put(
                                role == Role.SPECIFIC_GRAVITY ? Role.DENSITY : role,
                                role == Role.SPECIFIC_GRAVITY ? value * Physics.WATER_DENSITY : value));
            }
        }
        eyes(row).ifPresent(eyes -> numbers.put(Role.SUCTION, eyes));
        options.find(ImportOptions.STAGES).ifPresent(stages -> numbers.put(Role.STAGES, stages.doubleValue()));
        options.find(ImportOptions.DENSITY).ifPresent(density -> numbers.put(Role.DENSITY, density));
        Map<Role, String> texts = new EnumMap<>(Role.class);
        TEXTS.stream()
                .filter(columns::containsKey)
                .forEach(role -> texts.put(
                        role,
                        role == Role.MAKER || role == Role.SERIES
                                ? cells.usualSpelling(text(row, role))
                                : text(row, role)));
        if (last.filter(before -> before.name().equals(name)).isPresent()) {
            Stream.of(Role.MAKER, Role.SERIES)
                    .filter(role -> "".equals(texts.get(role)))
                    .forEach(role -> texts.put(role, last.get().text(role)));
        }
        return new Place(name, key, naming == Role.FAN, numbers, texts);
    }

    private String text(Sheet.Row row, Role role) {
        return Normalizer.normalize(row.cell(columns.get(role)), Normalizer.Form.NFC)
                .replaceFirst("^'(?=[-+=@])", "");
    }

    private Optional<Double> number(Sheet.Row row, Role role, boolean rising, boolean named) throws FileProblem {
        int column = columns.get(role);
        Optional<Sheet.Row> source = source(row, role, rising);
        if (source.isEmpty() && CARRIED.contains(role) && !named) {
            throw cells.empty(row, column);
        }
        if (source.isEmpty()
                || "unknown".equals(source.get().cell(column))
                || CellNumbers.isEmpty(source.get().cell(column))) {
            return Optional.empty();
        }
        double value = cells.number(source.get(), column, cells.heading(column));
        if (value < 0
                || value == 0 && role != Role.VANE_ANGLE && role != Role.AIR_SHARE && role != Role.VAPOUR_PRESSURE) {
            throw cells.problem(row, "the " + role.word() + " must be above zero, but is " + row.cell(column));
        }
        String hertz = cells.heading(column).isHertz()
                ? options.find(ImportOptions.HERTZ).orElseThrow()
                : "shaft";
        return Optional.of("shaft".equals(hertz) ? value : value * 2 / (hertz.charAt(0) - '0') * WITH_SLIP)
                .filter(known -> known > 0);
    }

    /** The row that has the cell. Below a merged cell the rows are empty, and go on with its value as long as their flow keeps rising. */
    private Optional<Sheet.Row> source(Sheet.Row row, Role role, boolean rising) throws FileProblem {
        int column = columns.get(role);
        if (!row.cell(column).isEmpty()) {
            carried.put(role, row);
            return Optional.of(row);
        }
        if (!carried.containsKey(role)
                || !CARRIED.contains(role)
                        && (!rising
                                || block.find(Role.QUANTITY).isPresent()
                                || role == Role.VANE_ANGLE
                                || role == Role.AIR_SHARE)) {
            return Optional.empty();
        }
        if (!rising
                        && (role == Role.DIAMETER || role == Role.SPEED)
                        && (role == Role.DIAMETER
                                || !columns.containsKey(Role.DIAMETER)
                                || row.cell(columns.get(Role.DIAMETER)).isEmpty())
                || !rising
                        && role.measures().isEmpty()
                        && Stream.of(Role.DIAMETER, Role.SPEED)
                                .filter(columns::containsKey)
                                .allMatch(other -> row.cell(columns.get(other)).isEmpty())) {
            throw cells.empty(row, column);
        }
        cells.warn("empty cells under \"" + cells.heading(column).text() + "\" were given the value above them.");
        return Optional.of(carried.get(role));
    }

    private Optional<Double> eyes(Sheet.Row row) throws FileProblem {
        Optional<String> said = columns.containsKey(Role.SUCTION)
                ? source(row, Role.SUCTION, true).map(found -> text(found, Role.SUCTION))
                : Optional.empty();
        Optional<Double> eyes = said.flatMap(text -> Words.has(text, Sense.DOUBLE)
                ? Optional.of(2.0)
                : Words.has(text, Sense.SINGLE) ? Optional.of(1.0) : Optional.empty());
        if (said.isPresent() && eyes.isEmpty()) {
            cells.warn(block.name(columns.get(Role.SUCTION))
                    + " holds neither \"single\" nor \"double\", and was left out.");
        }
        return eyes;
    }

    /** A column of Hz gives way to one of true speeds. One that never changes is not needed. */
    private void settleHertz(int column) throws FileProblem {
        Optional<String> meaning = options.find(ImportOptions.HERTZ);
        OptionalInt other = IntStream.range(0, block.columns().size())
                .filter(index ->
                        block.holds(index, Role.SPEED) && !cells.heading(index).isHertz())
                .findFirst();
        String doubt = block.name(column) + " is in Hz, which may be the supply's or the shaft's";
        if (other.isPresent()) {
            columns.put(Role.SPEED, other.getAsInt());
        } else if (meaning.isPresent()) {
            meaning.filter(poles -> !"shaft".equals(poles))
                    .ifPresent(poles ->
                            cells.warn("the speeds follow from the supply's Hz with an assumed slip of 3.3 %."));
        } else if (block.body().stream()
                        .map(row -> row.cell(column))
                        .filter(CellNumbers::looksNumeric)
                        .distinct()
                        .count()
                > 1) {
            throw cells.problem(
                    Sheet.Row.typed(block.line(), List.of()),
                    doubt + "; say which (--hertz shaft, 2-pole, 4-pole or 6-pole)");
        } else {
            columns.remove(Role.SPEED);
            cells.warn(doubt + ", and was left out. To read it, say which (--hertz).");
        }
    }
}

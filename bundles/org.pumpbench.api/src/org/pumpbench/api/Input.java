package org.pumpbench.api;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.pumpbench.model.file.StoredNumbers;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.UnitSystem;

/**
 * The declaration of one input. It is immutable: each refining method returns a new declaration.
 *
 * <pre>{@code
 * static final Input<Double> FLOW = Input.number("duty-flow", "Duty flow", Measure.FLOW).positive().help("…");
 * }</pre>
 *
 * @param <T> the type of its value
 */
public final class Input<T> {
    private final String key;
    private final String label;
    private final InputType<T> type;
    private String help = "";
    private String term = "";
    private String group = "";
    private String ifAbsent = "";
    private Optional<T> defaultValue = Optional.empty();
    private Optional<T> inUs = Optional.empty();
    private Optional<T> inNew = Optional.empty();
    private boolean required;
    private Bounds bounds = Bounds.NONE;
    private Optional<Plausible> plausible = Optional.empty();

    /** How an input is entered. Later releases may add some. */
    public enum Kind {
        NUMBER,
        NUMBERS,
        INTEGER,
        CHOICE,
        FLAG,
        TEXT,
        MACHINE,
        SYSTEM,
        PROFILE,
        SPAN
    }

    /**
     * One option of a choice.
     *
     * @param id what is saved, and typed on the command line
     * @param label what the form shows
     */
    public record Choice(String id, String label) {}

    private Input(String key, String label, InputType<T> type) {
        if (!key.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*")) {
            throw new IllegalArgumentException("The key \"" + key + "\" must be lower-case words joined by hyphens");
        }
        this.key = key;
        this.label = label;
        this.type = type;
    }

    /**
     * A real number, whose value is SI.
     *
     * @param key the name in saved cases and, behind {@code --}, the flag; it must never change
     */
    public static Input<Double> number(String key, String label, Measure measure) {
        return new Input<>(key, label, InputType.number(measure));
    }

    /** One or more real numbers of one measure. */
    public static Input<List<Double>> numbers(String key, String label, Measure measure) {
        return new Input<>(key, label, InputType.numbers(measure));
    }

    /** A lower and a higher number of one measure, typed as {@code 30:300}. */
    public static Input<List<Double>> span(String key, String label, Measure measure) {
        return new Input<>(key, label, InputType.span(measure));
    }

    /** A whole number. */
    public static Input<Integer> integer(String key, String label) {
        return new Input<>(key, label, InputType.integer());
    }

    /** One of some options; the value is the option's id. */
    public static Input<String> choice(String key, String label, List<Choice> choices) {
        return new Input<>(key, label, InputType.choice(choices));
    }

    /** A switch that is off by default. */
    public static Input<Boolean> flag(String key, String label) {
        return new Input<>(key, label, InputType.flag()).byDefault(false);
    }

    /** Free text. */
    public static Input<String> text(String key, String label) {
        return new Input<>(key, label, InputType.text());
    }

    /** The name of another machine of the model, which {@link Request#machine(Input)} finds. */
    public static Input<String> machine(String key, String label) {
        return new Input<>(key, label, InputType.name(Kind.MACHINE));
    }

    /** The name of a system of the model, which {@link Request#system} finds. */
    public static Input<String> system(String key, String label) {
        return new Input<>(key, label, InputType.name(Kind.SYSTEM));
    }

    /** The name of a load profile of the model or, on the command line, a file; {@link Request#profile} finds it. */
    public static Input<String> profile(String key, String label) {
        return new Input<>(key, label, InputType.name(Kind.PROFILE));
    }

    /** With a sentence for the tooltip and for {@code --help}. */
    public Input<T> help(String text) {
        return with(copy -> copy.help = text);
    }

    /** With its name in full, for documents, where its label is cut short to fit the form. */
    public Input<T> term(String words) {
        return with(copy -> copy.term = words);
    }

    /** In a named section of the form, which is folded until opened. Inputs without a group are always shown. */
    public Input<T> group(String name) {
        return with(copy -> copy.group = name);
    }

    /** With the value that applies when none is given. */
    public Input<T> byDefault(T value) {
        return with(copy -> copy.defaultValue = Optional.of(value));
    }

    /** With the value that a new case is given while the user works in US units, such as a step of 1/16 in. */
    public Input<T> inUsUnits(T value) {
        return with(copy -> copy.inUs = Optional.of(value));
    }

    /** With the value that a new case is given in the workbench. A command, and a saved case without it, keep the default. */
    public Input<T> inNewCases(T value) {
        return with(copy -> copy.inNew = Optional.of(value));
    }

    /** What a new case is given in some units, as it is saved. */
    public Optional<String> seed(UnitSystem units) {
        return inUs.filter(value -> units == UnitSystem.US).or(() -> inNew).map(this::store);
    }

    /** With a few words on what the analysis does when none is given, such as "from the geometry". */
    public Input<T> ifAbsent(String words) {
        return with(copy -> copy.ifAbsent = words);
    }

    /** The analysis does not run without it. */
    public Input<T> required() {
        return with(copy -> copy.required = true);
    }

    /** Only numbers above zero are accepted. */
    public Input<T> positive() {
        return with(copy -> copy.bounds = new Bounds(Double.MIN_VALUE, Double.POSITIVE_INFINITY));
    }

    /** Only numbers from {@code min} to {@code max}, in SI, are accepted. Either may be infinite. */
    public Input<T> range(double min, double max) {
        return with(copy -> copy.bounds = new Bounds(min, max));
    }

    /** A number outside this range is used, with a warning that names the unit in which it would make sense. Zero gets none. */
    public Input<T> plausible(Plausible range) {
        return with(copy -> copy.plausible = Optional.of(range));
    }

    /** Its plausible range; without one, that of {@link #range} if it has two ends. */
    public Optional<Plausible> plausible() {
        return plausible.or(() -> Optional.of(new Plausible(bounds.min(), bounds.max()))
                .filter(range -> Double.isFinite(range.most() - range.least())));
    }

    /** A warning for the first number of a value that is not plausible. */
    public Optional<Finding> doubt(T value, UnitSystem units) {
        return plausible.flatMap(range -> type.numbers().apply(value).stream()
                .filter(number -> number != 0 && !range.holds(number))
                .findFirst()
                .map(number -> {
                    String unit = Slips.otherUnit(measure(), number, range, units);
                    return Finding.warning(
                            term() + " (--" + key + ") is " + units.format(measure(), number) + ", and only "
                                    + units.number(measure(), range.least()) + " to "
                                    + units.format(measure(), range.most()) + " is usual."
                                    + (unit.isEmpty() ? Slips.otherSize(measure(), number, range, units) : unit));
                }));
    }

    /** The name in saved cases and on the command line. */
    public String key() {
        return key;
    }

    /** The name in the form. */
    public String label() {
        return label;
    }

    /** The name in documents. */
    public String term() {
        return term.isEmpty() ? label : term;
    }

    /** How it is entered. */
    public Kind kind() {
        return type.kind();
    }

    /** What it measures; {@link Measure#NUMBER} for whatever has no unit. */
    public Measure measure() {
        return type.measure();
    }

    /** The options of a choice; otherwise none. */
    public List<Choice> choices() {
        return type.choices();
    }

    /** The sentence of help. */
    public String help() {
        return help;
    }

    /** The section of the form, or empty text. */
    public String group() {
        return group;
    }

    /** The value that applies when none is given. */
    public Optional<T> defaultValue() {
        return defaultValue;
    }

    /** Whether the analysis cannot run without it. */
    public boolean isRequired() {
        return required;
    }

    /** What applies when none is given, as text: the default, or the words of {@link #ifAbsent}. */
    public String fallback(UnitSystem units) {
        return defaultValue.map(value -> show(value, units)).orElse(ifAbsent);
    }

    /** Reads and checks a value. Bare numbers are in the given units. */
    public T parse(String text, UnitSystem units) throws AnalysisException {
        T value;
        try {
            value = type.reader().apply(text.strip(), units);
        } catch (IllegalArgumentException bad) {
            throw AnalysisException.badInput(this, label + ": " + bad.getMessage());
        }
        for (double number : type.numbers().apply(value)) {
            if (number < bounds.min() || number > bounds.max()) {
                String unit = plausible()
                        .map(range -> Slips.otherUnit(measure(), number, range, units))
                        .filter(words -> kind() != Kind.INTEGER)
                        .orElse("");
                throw AnalysisException.badInput(
                        this,
                        label + " must be " + bounds.describe(measure(), units) + ", but is "
                                + units.format(measure(), number) + (unit.isEmpty() ? "" : "." + unit));
            }
        }
        return value;
    }

    /** A value as a case saves it: exact, and with its unit. */
    public String store(T value) {
        return type.writer().apply(value, number -> StoredNumbers.write(measure(), number));
    }

    /** A value as a field shows it: in these units, without their symbol. */
    public String show(T value, UnitSystem units) {
        return type.writer()
                .apply(value, number -> Numbers.rounded(units.unit(measure()).fromSi(number), 6));
    }

    private Input<T> with(Consumer<Input<T>> change) {
        Input<T> copy = new Input<>(key, label, type);
        copy.help = help;
        copy.term = term;
        copy.group = group;
        copy.ifAbsent = ifAbsent;
        copy.defaultValue = defaultValue;
        copy.required = required;
        copy.inUs = inUs;
        copy.inNew = inNew;
        copy.bounds = bounds;
        copy.plausible = plausible;
        change.accept(copy);
        return copy;
    }

    /** The accepted range, ends included. */
    private record Bounds(double min, double max) {
        static final Bounds NONE = new Bounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

        String describe(Measure measure, UnitSystem units) {
            if (Double.isInfinite(max)) {
                return min == Double.MIN_VALUE ? "above zero" : "at least " + units.format(measure, min);
            }
            return (Double.isInfinite(min) ? "at most " : "from " + units.number(measure, min) + " to ")
                    + units.format(measure, max);
        }
    }
}

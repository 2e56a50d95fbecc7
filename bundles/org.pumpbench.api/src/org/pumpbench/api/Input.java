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
     * Declares an input for a real number. The analysis gets its value in SI.
     *
     * @param key the input's name in saved cases and, behind {@code --}, its command-line flag; it must never change
     */
    public static Input<Double> number(String key, String label, Measure measure) {
        return new Input<>(key, label, InputType.number(measure));
    }

    /** Declares an input for one or more real numbers of one measure. The analysis gets them in SI. */
    public static Input<List<Double>> numbers(String key, String label, Measure measure) {
        return new Input<>(key, label, InputType.numbers(measure));
    }

    /** Declares an input for a lower and a higher number, typed as {@code 30:300}. The analysis gets a list of the two, in SI. */
    public static Input<List<Double>> span(String key, String label, Measure measure) {
        return new Input<>(key, label, InputType.span(measure));
    }

    /** Declares an input for a whole number. */
    public static Input<Integer> integer(String key, String label) {
        return new Input<>(key, label, InputType.integer());
    }

    /** Declares an input for a choice among options. Its value is the id of the chosen option. */
    public static Input<String> choice(String key, String label, List<Choice> choices) {
        return new Input<>(key, label, InputType.choice(choices));
    }

    /** Declares an input for a switch, which is off by default. */
    public static Input<Boolean> flag(String key, String label) {
        return new Input<>(key, label, InputType.flag()).byDefault(false);
    }

    /** Declares an input for free text. */
    public static Input<String> text(String key, String label) {
        return new Input<>(key, label, InputType.text());
    }

    /** Declares an input for the name of another machine of the model. {@link Request#machine(Input)} finds that machine. */
    public static Input<String> machine(String key, String label) {
        return new Input<>(key, label, InputType.name(Kind.MACHINE));
    }

    /** Declares an input for the name of a system of the model. {@link Request#system} finds that system. */
    public static Input<String> system(String key, String label) {
        return new Input<>(key, label, InputType.name(Kind.SYSTEM));
    }

    /** Declares an input for the name of a load profile of the model or, on the command line, a file. {@link Request#profile} finds it. */
    public static Input<String> profile(String key, String label) {
        return new Input<>(key, label, InputType.name(Kind.PROFILE));
    }

    /** A copy of this input with a sentence of help, for the tooltip and for {@code --help}. */
    public Input<T> help(String text) {
        return with(copy -> copy.help = text);
    }

    /** A copy of this input with its full name for documents. Use this where the label is cut short to fit the form. */
    public Input<T> term(String words) {
        return with(copy -> copy.term = words);
    }

    /** A copy of this input in a named section of the form, which is folded until opened. Inputs without a group are always shown. */
    public Input<T> group(String name) {
        return with(copy -> copy.group = name);
    }

    /** A copy of this input with a default: the value that applies when the user gives none. Numbers are in SI. */
    public Input<T> byDefault(T value) {
        return with(copy -> copy.defaultValue = Optional.of(value));
    }

    /** A copy of this input with the value, in SI, that a new case starts with while the user works in US units, such as a step of 1/16 in. */
    public Input<T> inUsUnits(T value) {
        return with(copy -> copy.inUs = Optional.of(value));
    }

    /**
     * A copy of this input with the value, in SI, that a new case starts with in the workbench. A command, and a saved case
     * without this input, keep the default.
     */
    public Input<T> inNewCases(T value) {
        return with(copy -> copy.inNew = Optional.of(value));
    }

    /** The value that a new case starts with in these units, as {@link #store} writes it; empty if this input has no such start value. */
    public Optional<String> seed(UnitSystem units) {
        return inUs.filter(value -> units == UnitSystem.US).or(() -> inNew).map(this::store);
    }

    /** A copy of this input with a few words on what the analysis does when no value is given, such as "from the geometry". */
    public Input<T> ifAbsent(String words) {
        return with(copy -> copy.ifAbsent = words);
    }

    /** A copy of this input that is required: the analysis does not run without a value for it. */
    public Input<T> required() {
        return with(copy -> copy.required = true);
    }

    /** A copy of this input that accepts only numbers above zero. */
    public Input<T> positive() {
        return with(copy -> copy.bounds = new Bounds(Double.MIN_VALUE, Double.POSITIVE_INFINITY));
    }

    /** A copy of this input that accepts only numbers from {@code min} to {@code max}, in SI. Either limit may be infinite. */
    public Input<T> range(double min, double max) {
        return with(copy -> copy.bounds = new Bounds(min, max));
    }

    /**
     * A copy of this input with a range of usual values. A number outside the range, other than zero, is still used, but gets a
     * warning that names a likely slip of the unit or the decimal mark.
     */
    public Input<T> plausible(Plausible range) {
        return with(copy -> copy.plausible = Optional.of(range));
    }

    /** The input's range of usual values, or else its accepted {@link #range} if both ends of that are finite; empty if it has neither. */
    public Optional<Plausible> plausible() {
        return plausible.or(() -> Optional.of(new Plausible(bounds.min(), bounds.max()))
                .filter(range -> Double.isFinite(range.most() - range.least())));
    }

    /**
     * A warning about the first number of a value that is neither zero nor in the plausible range. It is empty if there is no
     * such number, or no plausible range was declared.
     */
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

    /** The input's name in saved cases and on the command line. */
    public String key() {
        return key;
    }

    /** The input's name in the form. */
    public String label() {
        return label;
    }

    /** The input's full name, for documents; its label if no full name was given. */
    public String term() {
        return term.isEmpty() ? label : term;
    }

    /** How this input is entered: as a number, a choice, a switch and so on. */
    public Kind kind() {
        return type.kind();
    }

    /** What this input measures; {@link Measure#NUMBER} if it has no unit. */
    public Measure measure() {
        return type.measure();
    }

    /** The options of this input if it is a choice; otherwise an empty list. */
    public List<Choice> choices() {
        return type.choices();
    }

    /** The input's sentence of help; empty text if it has none. */
    public String help() {
        return help;
    }

    /** The name of the form's section that holds this input; empty text if the input is always shown. */
    public String group() {
        return group;
    }

    /** The value that applies when the user gives none, with numbers in SI; empty if this input has no default. */
    public Optional<T> defaultValue() {
        return defaultValue;
    }

    /** Whether the analysis cannot run without a value for this input. */
    public boolean isRequired() {
        return required;
    }

    /** Text that says what applies when the user gives no value: the default in these units, or else the words of {@link #ifAbsent}. */
    public String fallback(UnitSystem units) {
        return defaultValue.map(value -> show(value, units)).orElse(ifAbsent);
    }

    /** Reads a value from text and checks its range. A number without a unit is read in the given units, and numbers are returned in SI. */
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

    /** Writes a value of this input as a case saves it: exact, and with its unit. */
    public String store(T value) {
        return type.writer().apply(value, number -> StoredNumbers.write(measure(), number));
    }

    /** Writes a value of this input as a field shows it: in the given units, without the unit's symbol. */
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

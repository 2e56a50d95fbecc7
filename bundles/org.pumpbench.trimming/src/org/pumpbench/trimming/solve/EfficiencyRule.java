package org.pumpbench.trimming.solve;

import java.util.Optional;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;

/** How efficiency or power follows a trim. The other follows from P = ρgQH/η. */
public enum EfficiencyRule {
    /** The law's own power where it has one, and otherwise Gülich's rule. */
    LAW("law", "The law's own", "", "From the power that the law predicts.", 1),
    /** η* = η − ε (1 − r). */
    GULICH(
            "gulich",
            "Gülich",
            "η* = η − ε (1 − r)",
            "Published: Gülich. ε is 0.15–0.25 for volutes and 0.4–0.5 for diffusers; optimistic beyond a trim of 15 %.",
            0.15),
    /** η* = η (0.45 r + 0.55). */
    UKHIN(
            "ukhin",
            "Ukhin",
            "η* = η (0.45 r + 0.55)",
            "Published: Ukhin. For trims up to 18 % and ns 95–170; off by −5 to +4 %.",
            0.18),
    /** η* = η. */
    CONSTANT(
            "constant",
            "Unchanged (Mikhailov)",
            "η* = η",
            "Published: Mikhailov and Malyushenko. For trims up to 10–15 % and ns 60–120.",
            0.15),
    /** η* = η r^mη. */
    EFFICIENCY_EXPONENT(
            "efficiency-exponent",
            "Efficiency exponent",
            "η* = η r^mη",
            "Assumed exponent. Catalogues show 0 to 0.8, mostly 0.2–0.5.",
            1),
    /** P* = P r^mP. */
    POWER_EXPONENT(
            "power-exponent",
            "Power exponent",
            "P* = P r^mP",
            "Assumed exponent. The literature has 2 (Lomakin and Korotkov, Ukhin), 3 and 4; catalogues show 2 to 4 and above.",
            1);

    /** ε, unless it is given. */
    public static final Input<Double> EPSILON = Input.number("epsilon", "Gülich's ε", Measure.NUMBER)
            .range(0, 1)
            .group("Rules")
            .ifAbsent("by casing")
            .help("The efficiency lost per unit of trim: 0.25 for a volute and 0.45 for a diffuser, unless given.");

    /** mη. */
    public static final Input<Double> META = Input.number("meta", "Exponent mη", Measure.NUMBER)
            .range(-1, 3)
            .byDefault(0.35)
            .group("Rules")
            .help("The exponent of the rule efficiency-exponent.")
            .term("Efficiency exponent mη");

    /** mP. */
    public static final Input<Double> MP = Input.number("mp", "Exponent mP", Measure.NUMBER)
            .range(0, 8)
            .byDefault(3.0)
            .group("Rules")
            .help("The exponent of the rule power-exponent.")
            .term("Power exponent mP");

    private final Input.Choice choice;
    private final String formula;
    private final String source;
    private final double deepest;

    EfficiencyRule(String id, String label, String formula, String source, double deepest) {
        this.choice = new Input.Choice(id, label);
        this.formula = formula;
        this.source = source;
        this.deepest = deepest;
    }

    /** Its id and its name. */
    public Input.Choice choice() {
        return choice;
    }

    /** The formula in symbols. */
    public String formula() {
        return formula;
    }

    /** Whose it is, and its range. */
    public String source() {
        return source;
    }

    /** Gülich's ε for a machine's casing: the efficiency that is lost per unit of trim. */
    public static double usualLoss(MachineData machine) {
        return machine.hasDiffuser() ? 0.45 : 0.25;
    }

    /** The rule's own number: ε, mη or mP; 0 if it has none. */
    public double parameter(MachineData machine, Request request) throws AnalysisException {
        return switch (this) {
            case LAW, GULICH -> request.find(EPSILON).orElse(usualLoss(machine));
            case EFFICIENCY_EXPONENT -> request.get(META);
            case POWER_EXPONENT -> request.get(MP);
            default -> 0;
        };
    }

    /**
     * The factor on the best efficiency. Used at every flow, it keeps the power finite at shut-off. It is not for the
     * rule that gives the power.
     */
    public double share(double parameter, double bestEfficiency, double ratio) {
        return switch (this) {
            case LAW, GULICH -> 1 - parameter * (1 - ratio) / bestEfficiency;
            case UKHIN -> 0.45 * ratio + 0.55;
            case EFFICIENCY_EXPONENT -> Math.pow(ratio, parameter);
            default -> 1;
        };
    }

    /** How a trim lies outside the rule's range, if it does. */
    public Optional<String> objection(double ratio, Optional<Double> ns) {
        if (1 - ratio > deepest + 1e-9) {
            return Optional.of("a trim of %s %% is above its %s %%"
                    .formatted(Numbers.rounded(100 * (1 - ratio), 3), Numbers.rounded(100 * deepest, 3)));
        }
        int least = this == UKHIN ? 95 : 60;
        int most = this == UKHIN ? 170 : 120;
        return ns.filter(value -> (this == UKHIN || this == CONSTANT) && (value < least || value > most))
                .map(value -> "ns " + Numbers.rounded(value, 3) + " is outside its " + least + "–" + most);
    }
}

package org.pumpbench.pump.losses;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Contribution;
import org.pumpbench.api.MachineData;
import org.pumpbench.pump.spi.LossFormula;

/** The loss models that can be chosen: the standard one, those of plug-ins, and those that the user has fitted. */
public final class LossModels {
    /** The id by which the standard one is chosen. */
    public static final String STANDARD = "standard";

    /** PredictionAccuracyTest holds the standard model to it. */
    static final double STANDARD_BAND = 0.08;

    private static final List<Contribution<LossFormula>> CONTRIBUTED =
            Contribution.at("org.pumpbench.pump.losses", LossFormula.class);
    private static final LossModel SHIPPED = LossModel.with(LossFile.shipped());

    private LossModels() {}

    public static LossModel standard() {
        return SHIPPED;
    }

    /** The id of a pump's; empty text for the standard one. */
    public static String idOf(MachineData pump) {
        return pump.part()
                .text(LossModel.ATTRIBUTE)
                .filter(id -> !STANDARD.equals(id))
                .orElse("");
    }

    /** The same pump with another model. */
    public static MachineData.Builder choose(MachineData.Builder pump, String id) {
        return pump.change(part -> id.isEmpty() || STANDARD.equals(id)
                ? part.without(LossModel.ATTRIBUTE)
                : part.with(LossModel.ATTRIBUTE, id));
    }

    /** @throws AnalysisException if it is not there, since another one would give other numbers */
    public static LossModel named(String id) throws AnalysisException {
        if (id.isEmpty() || STANDARD.equals(id)) {
            return SHIPPED;
        }
        Optional<Contribution<LossFormula>> contributed =
                CONTRIBUTED.stream().filter(each -> each.id().equals(id)).findFirst();
        if (contributed.isPresent()) {
            return new LossModel(id, SHIPPED.constants(), STANDARD_BAND, Known.STANDARD, contributed);
        }
        if (!LossFile.saved().contains(id)) {
            throw new AnalysisException(
                    AnalysisException.Kind.BAD_INPUT,
                    "The loss model \"" + id + "\" is not here. Install its plug-in, or copy its file into "
                            + LossFile.folder()
                            + ", or choose the standard model in the view Prediction (--model standard).");
        }
        return LossFile.read(id);
    }

    /** Whether a fitted model may not have this id. */
    public static boolean isTaken(String id) {
        return STANDARD.equals(id)
                || CONTRIBUTED.stream().anyMatch(each -> each.id().equalsIgnoreCase(id));
    }

    /** The name of each by its id, the standard one first. */
    public static Map<String, String> names() {
        Map<String, String> names = new LinkedHashMap<>(Map.of(STANDARD, "Standard"));
        CONTRIBUTED.forEach(each -> names.putIfAbsent(each.id(), each.name()));
        LossFile.saved().forEach(id -> names.putIfAbsent(id, id));
        return names;
    }
}

package org.pumpbench.trimming.laws;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Contribution;
import org.pumpbench.api.Input;
import org.pumpbench.trimming.TrimBasis;
import org.pumpbench.trimming.TrimmingLaw;

/** The laws that can be chosen: those of plug-ins, and those that the user has fitted. */
public final class Laws {
    /** The id of the default where one diameter is known. */
    public static final String FITTED = "fitted";

    /** The id of the default where several are. */
    public static final String CALIBRATED = "calibrated";

    private static final List<Contribution<TrimmingLaw>> CONTRIBUTED =
            Contribution.at("org.pumpbench.trimming.laws", TrimmingLaw.class);

    private final List<Contribution<TrimmingLaw>> contributed;

    /** These laws, and the user's. */
    public Laws(List<Contribution<TrimmingLaw>> contributed) {
        this.contributed = List.copyOf(contributed);
    }

    /** Those of the installed plug-ins, and the user's. */
    public Laws() {
        this(CONTRIBUTED);
    }

    /** The id of the law that applies when none is chosen. */
    public static String defaultFor(TrimBasis basis) {
        return basis.known().size() > 1 ? CALIBRATED : FITTED;
    }

    /** One for each id. */
    public List<Contribution<TrimmingLaw>> all() {
        Set<String> ids = new HashSet<>();
        return Stream.concat(contributed.stream(), LawFile.saved().stream())
                .filter(law -> ids.add(law.id()))
                .toList();
    }

    /** Whether a plug-in has a law with this id. */
    public boolean isContributed(String id) {
        return contributed.stream().anyMatch(law -> law.id().equalsIgnoreCase(id));
    }

    /** These inputs, and then the laws' own, but for any whose key is taken. */
    public List<Input<?>> withInputs(List<Input<?>> first) {
        Map<String, Input<?>> inputs = new LinkedHashMap<>();
        first.forEach(input -> inputs.put(input.key(), input));
        for (Contribution<TrimmingLaw> law : contributed) {
            inputsOf(law).forEach(input -> inputs.putIfAbsent(input.key(), input));
        }
        return List.copyOf(inputs.values());
    }

    /** A law that fails here fails again when it is chosen, and says why then. */
    private static List<Input<?>> inputsOf(Contribution<TrimmingLaw> law) {
        try {
            return law.briefly().use(TrimmingLaw::inputs);
        } catch (AnalysisException broken) {
            return List.of();
        }
    }
}

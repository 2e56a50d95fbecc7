package org.pumpbench.snapshot.views;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.snapshot.Part;

/**
 * What a set of curves remembers of the pump that it was re-rated from. Such a set is an estimate, and is never called measured.
 *
 * @param source the name of that pump
 * @param origin of the curves at the start of it all
 * @param band how far the real head may be from the set's, as a share; empty if that is not known
 */
public record Rerated(String source, Origin origin, double scale, double speedRatio, Optional<Double> band) {
    /** The owner of its data. */
    public static final String OWNER = "org.pumpbench.rerating";

    /** That of a set, if it is re-rated and the note can be read. */
    public static Optional<Rerated> of(Part set) {
        Map<String, String> data = set.data(OWNER);
        if (data.isEmpty() || !set.text("origin").equals(Optional.of("estimated"))) {
            return Optional.empty();
        }
        try {
            return Optional.of(new Rerated(
                    data.getOrDefault("source", ""),
                    Origin.valueOf(data.getOrDefault("origin", "").toUpperCase(Locale.ROOT)),
                    Double.parseDouble(data.getOrDefault("scale", "")),
                    Double.parseDouble(data.getOrDefault("speed", "")),
                    Optional.ofNullable(data.get("band")).map(Double::valueOf)));
        } catch (IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }

    /** The origin by which a set is weighed. What is re-rated from a real pump has a real shape, as a catalogue's curves have. */
    public static Origin weight(Performance set, Optional<Part> part) {
        return part.flatMap(Rerated::of)
                        .filter(known -> known.origin().isEvidence())
                        .isPresent()
                ? Origin.CATALOGUE
                : set.origin();
    }

    /** A set with this note. */
    public Part into(Part set) {
        return set.withData(OWNER, "source", source)
                .withData(OWNER, "origin", origin.name().toLowerCase(Locale.ROOT))
                .withData(OWNER, "scale", String.valueOf((float) scale))
                .withData(OWNER, "speed", String.valueOf((float) speedRatio))
                .withData(
                        OWNER,
                        "band",
                        band.map(share -> String.valueOf(share.floatValue())).orElse(""));
    }

    /** Such as "the test of P 65-200". */
    public String words() {
        return (origin == Origin.MEASURED
                        ? "the test of "
                        : origin == Origin.CATALOGUE ? "the catalogue curves of " : "the estimate for ")
                + source;
    }
}

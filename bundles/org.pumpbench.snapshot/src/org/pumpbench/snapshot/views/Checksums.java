package org.pumpbench.snapshot.views;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.pumpbench.snapshot.Part;

/**
 * Checksums of what computed curves are made from. They are saved, so what is summed must never change. An attribute
 * that a later format adds counts from when it is set, and is in no older checksum.
 */
public final class Checksums {
    /** Attributes that change no number of the curves themselves. */
    private static final Set<String> REMARKS = Set.of(
            "id",
            "note",
            "reliefHoles",
            "backVanes",
            "wear",
            "underfiledBy",
            "balancing",
            "called",
            "filletRadius",
            "shrinkage",
            "machiningAllowance",
            "testPressure",
            "wallThickness");

    private Checksums() {}

    /**
     * Of one aspect of a machine, or of the inputs of a case.
     *
     * @param aspect the {@code kind} of a {@code basis}
     * @param made the id of the set that is made from it, if that is in the same machine
     */
    public static String of(String aspect, Part source, String made) {
        Part impeller = source.child("impeller").orElse(Part.of("impeller"));
        List<Part> relief = Stream.of("frontSeal", "backSeal", "reliefHoles", "backVanes")
                .flatMap(kind -> impeller.child(kind).stream())
                .toList();
        Part summed = switch (aspect) {
            case "curves" ->
                only(source, "speed", "stages", "suction", "casing", "series")
                        .withChildren(
                                "curves",
                                source.children("curves").stream()
                                        .filter(set -> isGiven(set) && !set.id().equals(made))
                                        .toList());
            case "geometry" ->
                Part.of(
                        "",
                        impeller.attributes(),
                        impeller.children().stream()
                                .filter(part -> !relief.contains(part))
                                .toList());
            case "test" ->
                Part.of(
                        "",
                        Map.of(),
                        source.children("test").stream()
                                .map(test -> test.without("name"))
                                .toList());
            case "casing" ->
                Part.of(
                        "",
                        Map.of(),
                        Stream.concat(source.children("casing").stream(), source.children("diffuser").stream())
                                .toList());
            case "relief" -> Part.of("", Map.of(), relief);
            default ->
                Part.of(
                        "",
                        source.children("input").stream()
                                .collect(Collectors.toMap(
                                        input -> input.text("key").orElse(""),
                                        input -> input.text("target")
                                                .or(() -> input.text("value"))
                                                .orElse(""),
                                        (first, last) -> last)),
                        List.of());
        };
        CRC32 sum = new CRC32();
        add(sum, summed);
        return HexFormat.of().toHexDigits((int) sum.getValue());
    }

    /** The one test of "up to date": whether the source of a {@code basis} is still as it was. */
    public static boolean holds(Part basis, Part source, String made) {
        return basis.text("digest").equals(Optional.of(of(basis.text("kind").orElse("curves"), source, made)));
    }

    /** Whether other curves can be made from a set: it is neither predicted nor a state of its pump. */
    public static boolean isGiven(Part set) {
        return !set.text("origin").equals(Optional.of("predicted"))
                && set.text("state").isEmpty();
    }

    private static Part only(Part part, String... names) {
        Map<String, Object> kept = new HashMap<>(part.attributes());
        kept.keySet().retainAll(Set.of(names));
        return Part.of("", kept, List.of());
    }

    private static void add(CRC32 sum, Part part) {
        new TreeMap<>(part.attributes()).forEach((name, value) -> {
            if (!REMARKS.contains(name)) {
                // By its bits, since Java's decimal text of a number differs between its releases.
                sum.update((part.kind()
                                + '.'
                                + name
                                + '='
                                + (value instanceof Double number ? Double.doubleToLongBits(number) : value)
                                + ';')
                        .getBytes(StandardCharsets.UTF_8));
            }
        });
        ByteBuffer points = ByteBuffer.allocate(2 * Double.BYTES * part.points().size());
        part.points().forEach(point -> points.putDouble(point.flow()).putDouble(point.value()));
        sum.update(points.flip());
        part.children().stream()
                .filter(child -> !Set.of("data", "basis").contains(child.kind()))
                .forEach(child -> add(sum, child));
    }
}

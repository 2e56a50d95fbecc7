package org.pumpbench.io.formats;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Exporter;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.UnitSystem;

/** A small network that EPANET opens and runs: each pump as it is between two reservoirs, and then its other diameters and speeds. */
public final class EpanetExporter implements Exporter {
    private static final int POINTS = 25;

    /** EPANET's limit of 31, less room for a suffix. */
    private static final int LONGEST_ID = 31 - ".pipe".length();

    @Override
    public byte[] export(Request request) throws AnalysisException {
        Map<String, StringBuilder> sections = new LinkedHashMap<>();
        Stream.of("JUNCTIONS", "RESERVOIRS", "PIPES", "PUMPS", "CURVES", "ENERGY")
                .forEach(name -> sections.put(name, new StringBuilder()));
        sections.get("RESERVOIRS").append("Sump 0\n");
        Set<String> ids = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        Set<String> gravities = new TreeSet<>();
        for (MachineData machine : request.machines()) {
            if (machine.isFan()) {
                throw new AnalysisException(
                        AnalysisException.Kind.BAD_INPUT, machine.name() + " is a fan, which EPANET cannot model.");
            }
            List<Performance> sets = RunningCurves.all(machine, request.units());
            for (Performance set : sets) {
                gravities.add(Numbers.rounded(set.density() / Physics.WATER_DENSITY, 5));
                String plain = (machine.name()
                                + (sets.size() > 1 && set.diameter().isPresent()
                                        ? "_"
                                                + UnitSystem.METRIC.number(
                                                        Measure.LENGTH,
                                                        set.diameter().getAsDouble())
                                        : ""))
                        .replaceAll("[^A-Za-z0-9._-]+", "_");

                add(
                        sections,
                        IntStream.iterate(1, number -> number + 1)
                                .mapToObj(number -> number == 1 ? "" : "_" + number)
                                .map(count -> plain.substring(0, Math.min(LONGEST_ID - count.length(), plain.length()))
                                        + count)
                                .filter(ids::add)
                                .findFirst()
                                .orElseThrow(),
                        set);
            }
        }
        if (ids.isEmpty()) {
            throw new AnalysisException(AnalysisException.Kind.BAD_INPUT, "There are no curves to export.");
        }
        if (gravities.size() > 1) {
            throw new AnalysisException(
                    AnalysisException.Kind.BAD_INPUT,
                    "The curves are for several densities, and a network has one; export one pump or diameter at a time.");
        }
        StringBuilder text = new StringBuilder("[TITLE]\nPumps from PumpBench\n\n");
        sections.forEach((name, lines) ->
                text.append('[').append(name).append("]\n").append(lines).append('\n'));
        return text.append("[OPTIONS]\nUnits CMH\nSpecific Gravity "
                        + gravities.iterator().next() + "\n\n[END]\n")
                .toString()
                .getBytes(StandardCharsets.US_ASCII);
    }

    private static void add(Map<String, StringBuilder> sections, String id, Performance set) throws AnalysisException {
        // EPANET joins the points by straight lines, and needs a head that always falls.
        List<CurvePoint> falling = new ArrayList<>();
        for (CurvePoint point : set.head().sample(POINTS)) {
            falling.removeIf(earlier -> earlier.value() <= point.value() * (1 + 1e-5));
            falling.add(point);
        }
        if (falling.size() < 4) {
            throw new AnalysisException(
                    AnalysisException.Kind.BAD_INPUT,
                    "The head curve of " + id + " hardly falls, and EPANET needs one that does.");
        }
        sections.get("JUNCTIONS").append(id).append(".out 0\n");
        sections.get("RESERVOIRS")
                .append(id)
                .append(".top ")
                .append(Numbers.rounded(falling.get(falling.size() / 2).value(), 6))
                .append('\n');
        sections.get("PIPES").append("%1$s.pipe %1$s.out %1$s.top 1 2000 140\n".formatted(id));
        sections.get("PUMPS").append("%1$s Sump %1$s.out HEAD %1$s.H\n".formatted(id));
        StringBuilder curves = sections.get("CURVES")
                .append(";PUMP: head in m against m3/h")
                .append(falling.size() < POINTS ? "; where it does not fall it is left out\n" : "\n");
        falling.forEach(point -> curves.append(line(id + ".H", point, 1)));
        set.curve(Quantity.EFFICIENCY).ifPresent(curve -> {
            curves.append(";EFFICIENCY: in %\n");
            curve.sample(POINTS).forEach(point -> curves.append(line(id + ".E", point, 100)));
            sections.get("ENERGY").append("Pump %1$s Efficiency %1$s.E\n".formatted(id));
        });
    }

    private static String line(String id, CurvePoint point, double factor) {
        return id + " " + Numbers.rounded(3600 * point.flow(), 7) + " "
                + Numbers.rounded(Math.max(0, factor * point.value()), 7) + "\n";
    }
}

package org.pumpbench.io.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.ImportFile;
import org.pumpbench.api.Importer;
import org.pumpbench.api.Sheet;
import org.pumpbench.hydraulics.CurvePoint;

/** The pumps of an EPANET network, with their curves as EPANET itself understands them. SWMM's files have the same ending. */
public final class EpanetImporter implements Importer {
    private static final Map<String, String> FLOW_UNITS = Map.ofEntries(
            Map.entry("CFS", "cfs"),
            Map.entry("GPM", "gpm"),
            Map.entry("MGD", "MGD"),
            Map.entry("IMGD", "IMGD"),
            Map.entry("AFD", "AFD"),
            Map.entry("LPS", "L/s"),
            Map.entry("SI", "L/s"),
            Map.entry("LPM", "L/min"),
            Map.entry("MLD", "ML/d"),
            Map.entry("CMH", "m3/h"),
            Map.entry("CMD", "m3/d"),
            Map.entry("CMS", "m3/s"));
    private static final Set<String> IN_FEET = Set.of("CFS", "GPM", "MGD", "IMGD", "AFD");

    private static final int STEPS = 20;

    @Override
    public List<Sheet> read(ImportFile file) throws AnalysisException {
        Network network = Network.of(file);
        return network.isSwmm() ? SwmmPumps.read(network, file) : read(network, file);
    }

    private static List<Sheet> read(Network network, ImportFile file) throws AnalysisException {
        Optional<Sheet.Row> option = network.option("UNIT");
        String units = option.map(row -> row.cell(1).toUpperCase(Locale.ROOT)).orElse("GPM");
        if (!FLOW_UNITS.containsKey(units)) {
            throw file.problem(
                    option.orElseThrow().line(),
                    "the flow units \"" + units + "\" are none of "
                            + String.join(", ", new TreeSet<>(FLOW_UNITS.keySet())));
        }
        Map<String, List<Sheet.Row>> curves =
                network.rows("CURVES").stream().collect(Collectors.groupingBy(row -> row.cell(0)));
        List<Sheet.Row> rows = new ArrayList<>(List.of(Sheet.Row.typed(
                0,
                List.of(
                        "Pump",
                        "Quantity",
                        "Fit",
                        "Flow (" + FLOW_UNITS.get(units) + ")",
                        "Value",
                        "Specific gravity"))));
        Object gravity = gravity(network, file);
        for (Sheet.Row pump : network.rows("PUMPS")) {
            Optional<String> head = property(pump, "HEAD");
            List<CurvePoint> inLine = inLine(pump);
            if (head.isEmpty() && inLine.isEmpty()) {
                file.report(Finding.warning("pump " + pump.cell(0) + " has no head curve, and was left out."));
                continue;
            }
            noteSpeed(network, pump, file);
            List<CurvePoint> points = head.isEmpty() ? inLine : points(curves, head.get(), pump.line(), file);
            boolean formula =
                    points.size() == 1 || points.size() == 3 && points.get(0).flow() == 0;
            add(
                    rows,
                    pump,
                    "Head (" + (IN_FEET.contains(units) ? "ft" : "m") + ")",
                    formula ? "spline" : "segments",
                    formula
                            ? powerFunction(
                                    points,
                                    head.map(id -> curves.get(id).get(0))
                                            .orElse(pump)
                                            .line(),
                                    file)
                            : points,
                    gravity);
            Optional<Sheet.Row> efficiency = network.rows("ENERGY").stream()
                    .filter(row -> Network.starts(row.cell(0), "PUMP")
                            && row.cell(1).equals(pump.cell(0))
                            && Network.starts(row.cell(2), "EFFI"))
                    .findFirst();
            if (efficiency.isPresent()) {
                add(
                        rows,
                        pump,
                        "Efficiency (%)",
                        "segments",
                        points(
                                curves,
                                efficiency.get().cell(3),
                                efficiency.get().line(),
                                file),
                        gravity);
            } else {
                file.report(Finding.info("the network's global efficiency is no curve, and was not imported."));
            }
        }
        if (rows.size() == 1) {
            throw file.problem(0, "the network has no pump with a head curve");
        }
        noteUnused(network, curves.keySet(), file);
        return List.of(new Sheet("", rows));
    }

    /** A number under [STATUS] is a speed too, and comes after that of the pump's own line. */
    private static void noteSpeed(Network network, Sheet.Row pump, ImportFile file) {
        network.rows("STATUS").stream()
                .filter(row -> row.cell(0).equals(pump.cell(0)) && row.cell(1).matches("[.\\d]+"))
                .map(row -> row.cell(1))
                .reduce((earlier, later) -> later)
                .or(() -> property(pump, "SPEE"))
                .filter(speed -> !speed.matches("1(\\.0*)?"))
                .ifPresent(speed -> file.report(Finding.info("pump " + pump.cell(0) + " is set to " + speed
                        + " of its speed; its curves are those of the full speed.")));
    }

    private static void noteUnused(Network network, Set<String> curves, ImportFile file) {
        Set<String> named = Stream.of("PUMPS", "ENERGY", "TANKS", "VALVES")
                .flatMap(section -> network.rows(section).stream())
                .flatMap(row -> row.cells().stream().skip(3))
                .collect(Collectors.toSet());
        List<String> unused =
                curves.stream().filter(id -> !named.contains(id)).sorted().toList();
        if (!unused.isEmpty()) {
            file.report(Finding.warning("no pump names the curves " + String.join(", ", unused)
                    + ", so they were left out. An efficiency curve is named under [ENERGY], as in \"Pump P1 Efficiency "
                    + unused.get(0) + "\"."));
        }
    }

    /** H = A − B Q^C through three points. For one, EPANET adds 133 % of its head at no flow, and no head at twice its flow. */
    private static List<CurvePoint> powerFunction(List<CurvePoint> given, int line, ImportFile file)
            throws AnalysisException {
        CurvePoint middle = given.get(given.size() / 2);
        double shutOff =
                given.size() == 1 ? 4 * middle.value() / 3 : given.get(0).value();
        CurvePoint last = given.size() == 1 ? new CurvePoint(2 * middle.flow(), 0) : given.get(2);
        if (!(shutOff > middle.value()
                && middle.value() > last.value()
                && last.flow() > middle.flow()
                && middle.flow() > 0)) {
            throw file.problem(line, "the head of this curve must fall as its flow rises");
        }
        double power =
                Math.log((shutOff - last.value()) / (shutOff - middle.value())) / Math.log(last.flow() / middle.flow());
        return IntStream.rangeClosed(0, 2 * STEPS)
                .mapToDouble(step -> step <= STEPS
                        ? middle.flow() * step / STEPS
                        : middle.flow() + (last.flow() - middle.flow()) * (step - STEPS) / STEPS)
                .mapToObj(flow -> new CurvePoint(
                        flow,
                        Math.max(0, shutOff - (shutOff - middle.value()) * Math.pow(flow / middle.flow(), power))))
                .toList();
    }

    private static List<CurvePoint> points(Map<String, List<Sheet.Row>> curves, String id, int line, ImportFile file)
            throws AnalysisException {
        if (!curves.containsKey(id)) {
            throw file.problem(line, "there is no curve \"" + id + "\" under [CURVES]");
        }
        List<CurvePoint> points = new ArrayList<>();
        for (Sheet.Row row : curves.get(id)) {
            points.add(new CurvePoint(Network.number(row, 1, id, file), Network.number(row, 2, id, file)));
        }
        return points;
    }

    /** EPANET 1 has "h1 q1" or "h0 h1 q1 h2 q2" behind the nodes. A lone number is a power. */
    private static List<CurvePoint> inLine(Sheet.Row pump) {
        double[] v = pump.cells().stream()
                .skip(3)
                .takeWhile(cell -> cell.matches("\\d*\\.?\\d+\\.?"))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return v.length >= 5
                ? List.of(new CurvePoint(0, v[0]), new CurvePoint(v[2], v[1]), new CurvePoint(v[4], v[3]))
                : v.length == 2 ? List.of(new CurvePoint(v[1], v[0])) : List.of();
    }

    /** The specific gravity; empty text for water. */
    private static Object gravity(Network network, ImportFile file) throws AnalysisException {
        Object gravity = "";
        for (Sheet.Row row : network.rows("OPTIONS")) {
            String last = row.cell(row.cells().size() - 1);
            if (Network.starts(row.cell(0), "SPEC")) {
                if (!last.matches("\\d*\\.?\\d+\\.?") || Double.parseDouble(last) == 0) {
                    throw file.problem(row.line(), "the specific gravity must be a number above zero");
                }
                gravity = Double.parseDouble(last) == 1 ? "" : Double.valueOf(last);
            } else if (Network.starts(row.cell(0), "VISC") && last.matches("([2-9]|[1-9]\\d+)(\\.\\d*)?")) {
                file.report(Finding.warning("the network's viscosity of " + last
                        + " times water's is not applied to the curves, as EPANET does not apply it."));
            }
        }
        return gravity;
    }

    private static void add(
            List<Sheet.Row> rows,
            Sheet.Row pump,
            String quantity,
            String fit,
            List<CurvePoint> points,
            Object gravity) {
        points.forEach(point -> rows.add(Sheet.Row.exact(
                pump.line(), List.of(pump.cell(0), quantity, fit, point.flow(), point.value(), gravity))));
    }

    private static Optional<String> property(Sheet.Row pump, String keyword) {
        return IntStream.iterate(3, index -> index < pump.cells().size(), index -> index + 2)
                .filter(index -> Network.starts(pump.cell(index), keyword))
                .mapToObj(index -> pump.cell(index + 1))
                .findFirst();
    }
}

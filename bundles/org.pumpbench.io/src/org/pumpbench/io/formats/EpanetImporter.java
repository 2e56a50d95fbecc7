package org.pumpbench.io.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.ImportFile;
import org.pumpbench.api.Importer;
import org.pumpbench.api.Sheet;
import org.pumpbench.hydraulics.CurvePoint;

/** The pumps of an EPANET network, with their curves as EPANET itself understands them. */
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
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");
    private static final int STEPS = 20;

    @Override
    public List<Sheet> read(ImportFile file) throws AnalysisException {
        Map<String, List<Sheet.Row>> sections = sections(file.text());
        Optional<Sheet.Row> option = sections.getOrDefault("OPTIONS", List.of()).stream()
                .filter(row -> starts(row.cell(0), "UNIT"))
                .reduce((earlier, later) -> later);
        String units = option.map(row -> row.cell(1).toUpperCase(Locale.ROOT)).orElse("GPM");
        if (!FLOW_UNITS.containsKey(units)) {
            throw file.problem(
                    option.orElseThrow().line(),
                    "the flow units \"" + units + "\" are none of "
                            + String.join(", ", new TreeSet<>(FLOW_UNITS.keySet())));
        }
        Map<String, List<Sheet.Row>> curves =
                sections.getOrDefault("CURVES", List.of()).stream().collect(Collectors.groupingBy(row -> row.cell(0)));
        List<Sheet.Row> rows = new ArrayList<>(List.of(Sheet.Row.typed(
                0,
                List.of(
                        "Pump",
                        "Quantity",
                        "Fit",
                        "Flow (" + FLOW_UNITS.get(units) + ")",
                        "Value",
                        "Specific gravity"))));
        Object gravity = gravity(sections, file);
        for (Sheet.Row pump : sections.getOrDefault("PUMPS", List.of())) {
            Optional<String> head = property(pump, "HEAD");
            List<CurvePoint> inLine = inLine(pump);
            if (head.isEmpty() && inLine.isEmpty()) {
                file.report(Finding.warning("pump " + pump.cell(0) + " has no head curve, and was left out."));
                continue;
            }
            property(pump, "SPEE")
                    .filter(speed -> !speed.matches("1(\\.0*)?"))
                    .ifPresent(speed -> file.report(Finding.info("pump " + pump.cell(0) + " is set to " + speed
                            + " of its speed; its curves are those of the full speed.")));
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
            Optional<Sheet.Row> efficiency = sections.getOrDefault("ENERGY", List.of()).stream()
                    .filter(row -> starts(row.cell(0), "PUMP")
                            && row.cell(1).equals(pump.cell(0))
                            && starts(row.cell(2), "EFFI"))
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
        return List.of(new Sheet("", rows));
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
            try {
                points.add(
                        new CurvePoint(Double.parseDouble(plain(row.cell(1))), Double.parseDouble(plain(row.cell(2)))));
            } catch (NumberFormatException bad) {
                throw file.problem(
                        row.line(), "a point of the curve \"" + id + "\" needs two numbers with decimal points");
            }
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
    private static Object gravity(Map<String, List<Sheet.Row>> sections, ImportFile file) throws AnalysisException {
        Object gravity = "";
        for (Sheet.Row row : sections.getOrDefault("OPTIONS", List.of())) {
            String last = row.cell(row.cells().size() - 1);
            if (starts(row.cell(0), "SPEC")) {
                if (!last.matches("\\d*\\.?\\d+\\.?") || Double.parseDouble(last) == 0) {
                    throw file.problem(row.line(), "the specific gravity must be a number above zero");
                }
                gravity = Double.parseDouble(last) == 1 ? "" : Double.valueOf(last);
            } else if (starts(row.cell(0), "VISC") && last.matches("([2-9]|[1-9]\\d+)(\\.\\d*)?")) {
                file.report(Finding.warning("the network's viscosity of " + last
                        + " times water's is not applied to the curves, as EPANET does not apply it."));
            }
        }
        return gravity;
    }

    private static String plain(String number) {
        return number.matches("[-+.\\deE]+") ? number : "";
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
                .filter(index -> starts(pump.cell(index), keyword))
                .mapToObj(index -> pump.cell(index + 1))
                .findFirst();
    }

    private static boolean starts(String word, String keyword) {
        return word.toUpperCase(Locale.ROOT).startsWith(keyword);
    }

    private static Map<String, List<Sheet.Row>> sections(String text) {
        Map<String, List<Sheet.Row>> sections = new HashMap<>();
        String current = "";
        int number = 0;
        for (String line : text.lines().toList()) {
            number++;
            List<String> words = WORD.matcher(line.replace('\u00a0', ' ').split(";", -1)[0])
                    .results()
                    .map(word -> Objects.requireNonNullElse(word.group(1), word.group()))
                    .toList();
            if (!words.isEmpty() && words.get(0).startsWith("[")) {
                current = words.get(0).replaceAll("[\\[\\]]", "").toUpperCase(Locale.ROOT);
            } else if (!words.isEmpty()) {
                sections.computeIfAbsent(current, absent -> new ArrayList<>()).add(Sheet.Row.typed(number, words));
            }
        }
        return sections;
    }
}

package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pumpbench.product.tests.Faults.warnings;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Properties of every input of every built-in analysis. Each test runs all its variations as the cases of one model. */
class InputsPropertyTest {
    private static final Map<String, String> BASES = Map.of(
            "energy", "static-head=20 m,system-flow=90 m3/h,system-head=42 m,flow=70 m3/h",
            "trim", "duty-flow=70 m3/h,duty-head=38 m",
            "thrust", "target=100 N",
            "size", "flow=180 m3/h,head=20 m,speed=1450 rpm");

    /** A sound value for each flag, which differs from its default and from the model's. */
    private static final Map<String, String> OTHERS = Map.of(
            "energy",
            "static-head=10 m,system-flow=80 m3/h,system-head=40 m,flow=60 m3/h,system=Other,profile=Year,pipe-length=50 m,pipe-diameter=100 mm,"
                    + "material=concrete,loss-coefficient=3,static-pressure=9 Pa,system-density=900 kg/m3,system-pressure=9 Pa,suction-head=1 m,suction-loss=1 m,altitude=900 m,"
                    + "air-pressure=90000 Pa,tank-pressure=30 kPa,temperature=50 °C,density=900 kg/m3,viscosity=50 cSt,vapour-pressure=9 kPa,"
                    + "humidity=50 %,motor-power=12 kW,motor-efficiency=90 %,drive-efficiency=90 %,min-flow=80 m3/h,min-speed=95 %,max-speed=80 %,"
                    + "sarbu=true,stops-at-zero=true,parallel=2,series=2,with=P,with2=P,with3=P,drives=one,order=1,price=0.2,co2=0.4,drive-cost=900,"
                    + "trim-cost=900,hours=4000 h,impeller=190 mm,run-speed=3000 rpm,size=210 mm,efficiency=60 %,head-coefficients=50; 0; -0.001,"
                    + "psi-coefficients=1; 0; -9,efficiency-coefficients=0; 0.016; -0.00008",
            "trim",
            "duty-flow=60 m3/h,duty-head=36 m,to=190 mm,law=square,efficiency-rule=ukhin,ns-rule=mikhailov,epsilon=0.4,meta=0.6,mp=4,ms=0.1,"
                    + "efficiency=60 %,step=5 mm,static-head=9 m,from=200 mm,at-speed=2900 rpm,inlet-diameter=70 mm,mq=1.5,mh=2.5,tested-diameter=195 mm,tested-flow=70 m3/h,tested-head=40 m",
            "thrust",
            "balance-flow=70 m3/h,target=300 N,flow=80 m3/h,head=40 m,speed=2800 rpm,diameter=190 mm,front-seal=115 mm,sleeve=40 mm,eye=90 mm,"
                    + "shrouds=semi-open,stages=2,density=900 kg/m3,k=0.3,throat-area=2500 mm2,hydraulic-efficiency=70 %,holes=4,stock=inch,hole-diameter=9 mm,back-seal=125 mm,"
                    + "clearance=0.2 mm,seal-length=20 mm,worn-clearance=0.9 mm,table-ns=70; 100,table-residual=0.2; 0.1,test-seals=120 mm,"
                    + "test-thrusts=100 N,test-flows=0 m3/h; 90 m3/h,unrelieved=900 N; 800 N,outlet-heads=40 m; 30 m,residual=0.2,min-flow=20 m3/h,"
                    + "balance=vanes,vanes=4,vane-diameter=150 mm,vane-height=6 mm,vane-clearance=2 mm,drum=100 mm,drum-clearance=0.3 mm,drum-length=90 mm,"
                    + "at-flow=60 m3/h,test-holes=4,test-hole-diameters=7 mm,test-at-flows=50 m3/h,test-speeds=2700 rpm,"
                    + "max-flow=115 m3/h,suction-pressure=200 kPa,bearing-rating=3000 N",
            "size",
            "b1=62 mm,d1=100 mm,discharge-angle=90 °,suction-nozzle=200 mm,material=hard-iron,least-wall=9 mm,metal-density=2000 kg/m3,roughness=0.2 mm,tip-speed=15 m/s,"
                    + "flow=170 m3/h,head=21 m,speed=1400 rpm,sphere=70 mm,d2-rule=exponential,d0-rule=velocity,efficiency-rule=flow,beta1=16 °,beta2=30 °,"
                    + "wrap=150 °,thickness=12 mm,width-ratio=1.05,area-law=velocity,axial-length=90 mm,b2=50 mm,blades=6,kind=clean,cutwater=330 mm,d0=130 mm,d2=290 mm,"
                    + "discharge=150 mm,eye-for=velocity,hub=40 mm,incidence=6 °,rules=textbook,shaft=35 mm,shrouds=semi-open,slip=wiesner,stages=2,suction=double,"
                    + "casing=diffuser,vanes=9,diffuser-inlet=300 mm,diffuser-outlet=380 mm,first-eye=160 mm,leakage=5 %,"
                    + "throat-area=6000 mm2,volute=double,volute-width=110 mm,inflow=potential,model=standard");

    /** Inputs that show only in a chart, that bound a search whose answer lies elsewhere, or that have no other value for this pump. */
    private static final Set<String> NOT_IN_NUMBERS = Set.of(
            "trim static-head",
            "trim from",
            "trim at-speed",
            "thrust max-flow",
            "size model",
            "size discharge-angle",
            "size metal-density");

    private static final Map<String, String> AS_THE_MODEL = Map.of(
            "energy",
                    "temperature=90 °C,impeller=200 mm,run-speed=2900 rpm,size=200 mm,suction-head=1 m,altitude=500 m,system=Main,parallel=1,"
                            + "density=965.3051353755521 kg/m3",
            "trim", "from=200 mm,at-speed=2900 rpm,inlet-diameter=85 mm,law=fitted",
            "thrust",
                    "speed=2900 rpm,diameter=200 mm,front-seal=112 mm,sleeve=35 mm,eye=95 mm,stages=1,density=965.3051353755521 kg/m3");

    /** Each metric unit, with another and its size in the first. */
    private static final Map<String, Map.Entry<String, Double>> UNITS = Map.of(
            "m3/h",
            Map.entry("gpm", 0.22712470704),
            "m",
            Map.entry("ft", 0.3048),
            "mm",
            Map.entry("in", 25.4),
            "kW",
            Map.entry("hp", 0.74569987158227),
            "N",
            Map.entry("lbf", 4.4482216152605),
            "kPa",
            Map.entry("psi", 6.894757293168));

    @TempDir
    Path folder;

    private Faults in;

    @BeforeEach
    void copyTheInputs() throws IOException {
        in = Faults.in(folder, "results");
    }

    private static Map<String, String> parse(String inputs) {
        Map<String, String> parsed = new LinkedHashMap<>();
        Stream.of(inputs.split(",")).map(pair -> pair.split("=")).forEach(pair -> parsed.put(pair[0], pair[1]));
        return parsed;
    }

    /** The base case, and then one for each variation over it. */
    private String model(String analysis, String system, List<Map<String, String>> variations) throws IOException {
        StringBuilder cases = new StringBuilder();
        for (int index = 0; index <= variations.size(); index++) {
            Map<String, String> inputs = parse(BASES.get(analysis));
            inputs.putAll(index == 0 ? Map.of() : variations.get(index - 1));
            cases.append("<case name=\"")
                    .append(index)
                    .append("\" analysis=\"org.pumpbench.")
                    .append(analysis)
                    .append("\">");
            inputs.forEach((key, value) -> cases.append("<input key=\"" + key + "\" value=\"" + value + "\"/>"));
            cases.append("</case>");
        }
        return Files.readString(folder.resolve("hot-water.pump"))
                .replace(
                        "</pump>",
                        cases + "</pump><system name=\"Main\" " + system
                                + "/><system name=\"Other\" suctionHead=\"5 m\">"
                                + "<profile name=\"Year\"><step flow=\"50 m3/h\" duration=\"9 h\"/></profile></system>");
    }

    private List<JsonObject> results(String file, String model) throws IOException {
        Files.writeString(folder.resolve(file), model);
        return JsonParser.parseString(in.run("run " + file + " --json").out())
                .getAsJsonObject()
                .getAsJsonArray("cases")
                .asList()
                .stream()
                .map(saved -> saved.getAsJsonObject().getAsJsonObject("result"))
                .toList();
    }

    private static List<Map<String, String>> singly(String inputs) {
        return parse(inputs).entrySet().stream()
                .map(input -> Map.of(input.getKey(), input.getValue()))
                .toList();
    }

    /** All numbers but those of the tables that compare other methods. */
    private static List<Double> numbers(JsonElement json) {
        if (json.isJsonObject()) {
            return json.getAsJsonObject().entrySet().stream()
                    .filter(entry ->
                            !Set.of("laws", "efficiency_rules", "ns_rules").contains(entry.getKey()))
                    .flatMap(entry -> numbers(entry.getValue()).stream())
                    .toList();
        }
        if (json.isJsonArray()) {
            return json.getAsJsonArray().asList().stream()
                    .flatMap(item -> numbers(item).stream())
                    .toList();
        }
        return json.isJsonPrimitive() && json.getAsJsonPrimitive().isNumber() ? List.of(json.getAsDouble()) : List.of();
    }

    private static void assertSameNumbers(JsonObject expected, JsonObject actual, String what) {
        List<Double> wanted = numbers(expected);
        List<Double> found = numbers(actual);
        assertEquals(wanted.size(), found.size(), what + actual.get("findings"));
        IntStream.range(0, wanted.size())
                .forEach(i -> assertEquals(wanted.get(i), found.get(i), 1e-5 * Math.abs(wanted.get(i)) + 1e-6, what));
    }

    @ParameterizedTest
    @ValueSource(strings = {"energy", "trim", "thrust", "size"})
    void anInputChangesANumberOrIsSpokenOf(String analysis) throws IOException {
        String help = in.run(analysis + " --help").out();
        List<String> flags = Pattern.compile("(?m)^ +--([\\w-]+)")
                .matcher(help.substring(0, help.indexOf(analysis.equals("size") ? "-o, " : "--pump")))
                .results()
                .map(flag -> flag.group(1))
                .filter(flag -> !"sisters".equals(flag))
                .sorted()
                .toList();
        assertEquals(
                flags,
                parse(OTHERS.get(analysis)).keySet().stream().sorted().toList(),
                "Each flag needs a value to try");
        List<Map<String, String>> variations = singly(OTHERS.get(analysis));
        List<JsonObject> results = results("a.pump", model(analysis, "", variations));
        assertEquals(
                List.of(),
                IntStream.range(0, variations.size())
                        .filter(index -> numbers(results.get(index + 1)).equals(numbers(results.get(0)))
                                && warnings(results.get(index + 1)).equals(warnings(results.get(0))))
                        .mapToObj(index -> analysis + " "
                                + variations.get(index).keySet().iterator().next())
                        .filter(input -> !NOT_IN_NUMBERS.contains(input))
                        .toList());
        assertEquals(
                List.of(),
                IntStream.range(1, results.size())
                        .filter(index -> warnings(results.get(index))
                                .contains("(--"
                                        + variations
                                                .get(index - 1)
                                                .keySet()
                                                .iterator()
                                                .next() + ") is not used"))
                        .filter(index -> !numbers(results.get(index)).equals(numbers(results.get(0))))
                        .mapToObj(index -> variations.get(index - 1))
                        .toList(),
                "Said to be unused, and yet used");
    }

    @ParameterizedTest
    @ValueSource(strings = {"energy", "trim", "thrust"})
    void aFlagEqualToTheModelsValueChangesNothing(String analysis) throws IOException {
        List<Map<String, String>> variations = new ArrayList<>(singly(AS_THE_MODEL.get(analysis)));
        variations.add(parse(AS_THE_MODEL.get(analysis)));
        String model = model(analysis, "suctionHead=\"1 m\" altitude=\"500 m\"", variations);
        List<JsonObject> results = results("a.pump", model);
        for (int index = 0; index < variations.size(); index++) {
            assertSameNumbers(
                    results.get(0),
                    results.get(index + 1),
                    variations.get(index).toString());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"energy", "trim", "thrust", "size"})
    void neitherUnitsNorSavingChangeAResult(String analysis) throws IOException {
        Random random = new Random(11);
        List<Map<String, String>> all = singly(OTHERS.get(analysis));
        List<JsonObject> alone = results("alone.pump", model(analysis, "", all));
        // Some inputs are refused without their partners.
        List<Map<String, String>> single = IntStream.range(0, all.size())
                .filter(index -> !numbers(alone.get(index + 1)).isEmpty())
                .mapToObj(all::get)
                .toList();
        List<Map<String, String>> variations = Stream.generate(() -> {
                    Map<String, String> several = new HashMap<>();
                    random.ints(3, 0, single.size()).forEach(index -> several.putAll(single.get(index)));
                    return several;
                })
                .limit(25)
                .toList();
        String model = model(analysis, "", variations);
        List<JsonObject> metric = results("metric.pump", model);
        List<JsonObject> other = results(
                "other.pump",
                Pattern.compile("([\\d.]+) (m3/h|mm|m|kW|N|kPa)(?=[\";])")
                        .matcher(model)
                        .replaceAll(found -> Double.parseDouble(found.group(1))
                                        / UNITS.get(found.group(2)).getValue() + " "
                                + UNITS.get(found.group(2)).getKey()));
        in.json("import metric.pump -o saved.pump");
        assertEquals(metric, results("saved.pump", Files.readString(folder.resolve("saved.pump"))));
        for (int index = 1; index < metric.size(); index++) {
            assertSameNumbers(
                    metric.get(index),
                    other.get(index),
                    variations.get(index - 1).toString());
        }
        assertTrue(
                metric.stream().filter(result -> !numbers(result).isEmpty()).count() >= 10,
                () -> "Most cases must have a result: "
                        + metric.stream()
                                .filter(result -> numbers(result).isEmpty())
                                .map(Faults::warnings)
                                .distinct()
                                .toList());
    }
}

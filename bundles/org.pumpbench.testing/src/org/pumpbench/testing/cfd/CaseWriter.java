package org.pumpbench.testing.cfd;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.geometry.solid.Mesh;
import org.pumpbench.geometry.solid.Vertex;

/** Writes a case from the templates. Only numbers and names of our own go into them, and never a user's text. */
record CaseWriter(Domain domain, double speed, double viscosity) {
    private static final String STAMP = "geometry.sha256";
    private static final List<String> COMMON = List.of("system/controlDict", "system/fvSchemes", "system/fvSolution");
    private static final List<String> OF_A_MESH = List.of("system/blockMeshDict", "system/snappyHexMeshDict");
    private static final List<String> OF_A_RUN = List.of(
            "system/watch",
            "constant/MRFProperties",
            "constant/transportProperties",
            "constant/turbulenceProperties",
            "0/U",
            "0/p",
            "0/k",
            "0/omega",
            "0/nut");

    /** Refuses a folder that holds anything but a case of this very geometry, speed and liquid. */
    void check(Path folder) throws IOException {
        if (Files.exists(folder.resolve(STAMP))) {
            if (!Files.readString(folder.resolve(STAMP)).strip().equals(stamp())) {
                throw new IOException(
                        "it holds a simulation of another geometry, speed or liquid. Choose another folder");
            }
        } else if (Files.exists(folder)) {
            try (Stream<Path> files = Files.list(folder)) {
                if (files.findAny().isPresent()) {
                    throw new IOException("it is not empty, and holds no simulation. Choose another folder");
                }
            }
        }
    }

    /** What has been computed in the folder stays, so that a run goes on from there. */
    List<Finding> write(Path folder, List<Job> jobs, int iterations, int cores) throws IOException, AnalysisException {
        check(folder);
        CaseFolder files = new CaseFolder(Files.createDirectories(folder));
        files.put(STAMP, stamp() + "\n");
        Map<String, String> values = values(iterations, cores);
        // A divisor, so that the last iteration is saved.
        values.put(
                "interval",
                String.valueOf(IntStream.of(50, 20, 10, 5, 2, 1)
                        .filter(step -> iterations % step == 0)
                        .findFirst()
                        .orElseThrow()));
        for (String script : List.of("run", "run.slurm")) {
            files.put(script, filled(script, values)).setExecutable(true);
        }
        files.put(
                "jobs",
                jobs.stream()
                        .map(job -> job.meshFolder() + " " + job.folder() + " " + iterations + "\n")
                        .collect(Collectors.joining()));
        for (Job job : jobs) {
            Map<String, List<Mesh.Facet>> surfaces =
                    domain.surfaces(2 * Math.PI / domain.sizes().blades() * job.position() / 100);
            values.putAll(box(surfaces, job.mesh().cell(domain)));
            double inflow = job.flow() / (Math.PI * Math.pow(domain.sizes().radius(Dimension.EYE_DIAMETER), 2));
            double energy = 1.5 * Math.pow(0.05 * inflow, 2);
            values.putAll(Map.of(
                    "flow", text(job.flow()), "k", text(energy), "dissipation", text(energy / (100 * viscosity))));
            dictionaries(files, job.meshFolder(), Stream.concat(COMMON.stream(), OF_A_MESH.stream()), values);
            files.put(job.meshFolder() + "/constant/triSurface/pump.stl", stl(surfaces));
            dictionaries(files, job.folder(), Stream.concat(COMMON.stream(), OF_A_RUN.stream()), values);
        }
        return files.finish();
    }

    private Map<String, String> values(int iterations, int cores) {
        Sizes sizes = domain.sizes();
        double width = domain.volute().of(Dimension.VOLUTE_WIDTH);

        double eye = sizes.radius(Dimension.EYE_DIAMETER);
        return new HashMap<>(Map.of(
                "iterations",
                String.valueOf(iterations),
                "cores",
                String.valueOf(cores),
                "omega",
                text(-2 * Math.PI * speed),
                "viscosity",
                text(viscosity),
                "zoneRadius",
                text(domain.zoneRadius()),
                "zoneTop",
                text(sizes.front() + eye / 2),
                "zoneBottom",
                text(sizes.middle() - width),
                "inside",
                text(new Vertex(0.0131 * eye, 0.0173 * eye, domain.inletHeight() - 0.517 * eye)),
                "middle",
                text(sizes.middle() + 1e-3 * width)));
    }

    private static Map<String, String> box(Map<String, List<Mesh.Facet>> surfaces, double cell) {
        Map<String, String> box = new HashMap<>();
        Map.<String, ToDoubleFunction<Vertex>>of("x", Vertex::x, "y", Vertex::y, "z", Vertex::z)
                .forEach((axis, coordinate) -> {
                    DoubleSummaryStatistics range = surfaces.values().stream()
                            .flatMap(List::stream)
                            .map(Mesh.Facet::a)
                            .mapToDouble(coordinate)
                            .summaryStatistics();
                    int count = (int) Math.ceil((range.getMax() - range.getMin()) / (2 * cell)) + 2;
                    // Off the grid, so that no flat wall lies in the faces of cells.
                    double first = range.getMin() - 1.13 * cell;
                    box.putAll(Map.of(
                            axis + "0",
                            text(first),
                            axis + "1",
                            text(first + 2 * cell * count),
                            axis + "Cells",
                            String.valueOf(count)));
                });
        return box;
    }

    private static void dictionaries(CaseFolder files, String folder, Stream<String> names, Map<String, String> values)
            throws IOException, AnalysisException {
        for (String name : names.toList()) {
            String object = name.substring(name.indexOf('/') + 1);
            String type =
                    "U".equals(object) ? "volVectorField" : name.startsWith("0/") ? "volScalarField" : "dictionary";
            files.put(
                    folder + "/" + name,
                    "FoamFile { version 2.0; format ascii; class " + type + "; object " + object + "; }\n"
                            + filled(object, values));
        }
    }

    private static String filled(String template, Map<String, String> values) throws IOException {
        try (InputStream text =
                Objects.requireNonNull(CaseWriter.class.getResourceAsStream("template/" + template + ".txt"))) {
            return Pattern.compile("@(\\w+)@")
                    .matcher(new String(text.readAllBytes(), StandardCharsets.UTF_8).replace("\r", ""))
                    .replaceAll(key -> Objects.requireNonNull(values.get(key.group(1))));
        }
    }

    private static String stl(Map<String, List<Mesh.Facet>> surfaces) {
        StringBuilder stl = new StringBuilder();
        surfaces.forEach((name, facets) -> {
            stl.append("solid ").append(name).append('\n');
            for (Mesh.Facet facet : facets) {
                stl.append("facet normal 0 0 0\nouter loop\n");
                Stream.of(facet.a(), facet.b(), facet.c())
                        .forEach(corner -> stl.append("vertex ")
                                .append((float) corner.x())
                                .append(' ')
                                .append((float) corner.y())
                                .append(' ')
                                .append((float) corner.z())
                                .append('\n'));
                stl.append("endloop\nendfacet\n");
            }
            stl.append("endsolid ").append(name).append('\n');
        });
        return stl.toString();
    }

    /** Of the dimensions, and not of the surfaces, whose last digits may differ on the machine that reads the case back. */
    private String stamp() {
        MachineData pump = domain.sizes().machine();
        String all = Stream.of(Dimension.values())
                        .filter(dimension -> dimension != Dimension.METAL_DENSITY)
                        .flatMap(dimension ->
                                pump.dimension(dimension).map(value -> dimension + "=" + text(value)).stream())
                        .collect(Collectors.joining(" "))
                + List.of(
                        text(speed),
                        text(viscosity),
                        domain.hasSideGaps(),
                        pump.geometry().casing().hasConstantVelocity());
        return CaseFolder.digest(all.getBytes(StandardCharsets.UTF_8));
    }

    private static String text(double value) {
        return String.valueOf((float) value);
    }

    private static String text(Vertex place) {
        return "(" + text(place.x()) + " " + text(place.y()) + " " + text(place.z()) + ")";
    }
}

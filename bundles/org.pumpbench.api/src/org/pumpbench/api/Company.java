package org.pumpbench.api;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.model.PartMapping;
import org.pumpbench.model.file.FileGuard;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.snapshot.Part;

/**
 * What a company sets once for all its designers: logo, title block, the layout of the data sheet, materials and default requirements.
 * They are in the file {@code company.txt} and a picture {@code logo.png} or {@code logo.jpg}, in a folder that colleagues can share. Immutable.
 */
public final class Company {
    /** The name of the file with the settings. */
    public static final String FILE = "company.txt";

    private static final String VARIABLE = "PUMPBENCH_COMPANY";

    private final Path folder;
    private final CompanyFile file;

    /**
     * One of the company's materials.
     *
     * @param id the word that is typed behind {@code --material}
     * @param figures the element {@code material} of a model
     * @param density in kg/m³; empty if it is that of the known material which this one is like
     */
    public record Material(String id, String name, Part figures, Optional<Double> density) {
        /** Gives a pump this material. Its figures are copied, so the model does not depend on the company's folder. */
        public MachineData.Builder into(MachineData.Builder pump) {
            pump.without(Dimension.METAL_DENSITY)
                    .change(part -> part.withChild(
                            "impeller", impeller -> impeller.withChildren("material", List.of(figures))));
            density.ifPresent(value -> pump.dimension(Dimension.METAL_DENSITY, value));
            return pump;
        }
    }

    private Company(Path folder, CompanyFile file) {
        this.folder = folder;
        this.file = file;
    }

    /** Reads the settings as they are now. What cannot be read is left out, and is named in {@link #findings}. */
    public static Company current() {
        Optional<Path> chosen = chosen();
        Path folder = chosen.orElse(UserFolder.named("company"));
        Path settings = folder.resolve(FILE);
        if (chosen.isEmpty() && !Files.exists(settings)) {
            return of(folder, "");
        }
        try {
            return of(folder, Files.isDirectory(folder) && !Files.exists(settings) ? "" : Files.readString(settings));
        } catch (IOException unreadable) {
            Company none = of(folder, "");
            none.file.findings.add(Finding.warning("The company's settings are not used: "
                    + (unreadable instanceof CharacterCodingException
                            ? settings + " must be saved as UTF-8"
                            : FileProblem.of(settings, unreadable).getMessage())
                    + "."));
            return none;
        }
    }

    /** The settings that a text would give as the file of a folder. */
    public static Company of(Path folder, String text) {
        return new Company(folder, new CompanyFile(folder.resolve(FILE).toString(), text));
    }

    /** Makes a folder that of this user's company, from now on. The variable PUMPBENCH_COMPANY goes over it. */
    public static void choose(Path folder) throws AnalysisException {
        try {
            Files.createDirectories(pointer().getParent());
            FileGuard.writeOwn(pointer(), folder.toAbsolutePath().toString().getBytes(StandardCharsets.UTF_8));
        } catch (IOException | FileProblem failure) {
            throw new AnalysisException(
                    AnalysisException.Kind.BAD_INPUT,
                    "The choice of the folder could not be saved: " + failure.getMessage());
        }
    }

    /** The company's folder, which may not exist yet. */
    public Path folder() {
        return folder;
    }

    /** A warning for each line or file that could not be read. Show them with whatever uses the settings. */
    public List<Finding> findings() {
        return List.copyOf(file.findings);
    }

    /** The file of the logo, if the folder has one. */
    public Optional<Path> logo() {
        return Stream.of("logo.png", "logo.jpg", "logo.jpeg")
                .map(folder::resolve)
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** The texts of the title block by their keys. A model's own texts go over them. */
    public Map<String, String> titleBlock() {
        return section(CompanyFile.TITLE_BLOCK);
    }

    /** The keys and values of a section, in their order. A plug-in keeps its own in a section that is named by its id, such as [com.acme.cost]. */
    public Map<String, String> section(String name) {
        return Collections.unmodifiableMap(file.sections.getOrDefault(name, Map.of()));
    }

    /** The company's materials, in the order of the file. */
    public List<Material> materials() {
        return List.copyOf(file.materials);
    }

    /** The requirements that a new pump starts with, as the element {@code requirements} of a model; empty if there are none. */
    public Optional<Part> requirements() {
        return Optional.of(PartMapping.of(file.requirements))
                .filter(part -> !part.attributes().isEmpty());
    }

    /** Adds to a pump's element {@code requirements} each of the company's that it does not state itself. */
    public Part complete(Part requirements) {
        Map<String, Object> all =
                new LinkedHashMap<>(PartMapping.of(file.requirements).attributes());
        all.putAll(requirements.attributes());
        return Part.of(requirements.kind(), all, requirements.children());
    }

    private static Optional<Path> chosen() {
        try {
            String given = System.getProperty("pumpbench.company", System.getenv(VARIABLE));
            String text = given != null && !given.isBlank()
                    ? given
                    : Files.exists(pointer()) ? Files.readString(pointer()) : "";
            return Optional.of(text.strip()).filter(name -> !name.isEmpty()).map(Path::of);
        } catch (IOException | InvalidPathException unreadable) {
            // Reading it as a folder fails too, and that is reported.
            return Optional.of(pointer());
        }
    }

    private static Path pointer() {
        return UserFolder.named("company-folder.txt");
    }
}

package org.pumpbench.api;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.pumpbench.model.Fields;
import org.pumpbench.model.PartMapping;
import org.pumpbench.model.pump.CastMaterial;
import org.pumpbench.model.pump.Impeller;
import org.pumpbench.model.pump.MaterialKind;
import org.pumpbench.model.pump.PumpFactory;
import org.pumpbench.model.pump.Requirements;
import org.pumpbench.units.UnitSystem;

/** Reads {@code company.txt}: sections in square brackets, with lines of key = value. Materials and requirements have the keys and the checks of a model. */
final class CompanyFile {
    static final String TITLE_BLOCK = "title block";

    private static final String DATA_SHEET = "data sheet";
    private static final String REQUIREMENTS = "requirements";
    private static final String MATERIAL = "material ";
    private static final String DENSITY = "density";

    private static final Map<String, List<String>> KEYS = Map.of(
            TITLE_BLOCK, List.of("company", "customer", "project", "revision", "paper"),
            DATA_SHEET, List.of("heading", "left", "right", "footer", "contours"));

    final Map<String, Map<String, String>> sections = new LinkedHashMap<>();
    final List<Company.Material> materials = new ArrayList<>();
    final List<Finding> findings = new ArrayList<>();
    final Requirements requirements = PumpFactory.eINSTANCE.createRequirements();

    private final Map<String, Impeller> cast = new LinkedHashMap<>();
    private String section = "";

    CompanyFile(String name, String text) {
        List<String> lines =
                text.replace("\uFEFF", "").lines().map(String::strip).toList();
        for (int index = 0; index < lines.size(); index++) {
            try {
                read(lines.get(index));
            } catch (IllegalArgumentException bad) {
                findings.add(
                        Finding.warning(name + ", line " + (index + 1) + " is not used: " + bad.getMessage() + "."));
            }
        }
        cast.forEach((called, impeller) -> materials.add(new Company.Material(
                id(called),
                called,
                PartMapping.of(impeller.getMaterial()),
                Optional.ofNullable(impeller.getMetalDensity()))));
    }

    private void read(String line) {
        if (line.startsWith("[") && line.endsWith("]")) {
            open(line.substring(1, line.length() - 1).strip());
        } else if (!line.isEmpty() && !line.startsWith("#")) {
            String[] pair = line.split("\\s*=\\s*", 2);
            if (pair.length < 2 || section.isEmpty()) {
                throw new IllegalArgumentException(
                        pair.length < 2
                                ? "it must be a [section], or a key = value"
                                : "it stands in no known [section]");
            }
            if (sections.get(section).containsKey(pair[0])) {
                throw new IllegalArgumentException(pair[0] + " is given twice");
            }
            check(pair[0], pair[1]);
            sections.get(section).put(pair[0], pair[1]);
        }
    }

    private void open(String name) {
        section = "";
        if (name.startsWith(MATERIAL)) {
            String called = name.substring(MATERIAL.length()).strip();
            if (id(called).isEmpty()
                    || MaterialKind.get(id(called)) != null
                    || cast.keySet().stream().anyMatch(other -> id(other).equals(id(called)))) {
                throw new IllegalArgumentException("a material needs a name of its own");
            }
            Impeller impeller = PumpFactory.eINSTANCE.createImpeller();
            impeller.setMaterial(PumpFactory.eINSTANCE.createCastMaterial());
            impeller.getMaterial().setCalled(called);
            cast.put(called, impeller);
        } else if (!KEYS.containsKey(name) && !REQUIREMENTS.equals(name) && !name.contains(".")) {
            throw new IllegalArgumentException(
                    "the sections are [title block], [data sheet], [material NAME] and [requirements]");
        }
        section = name;
        sections.putIfAbsent(name, new LinkedHashMap<>());
    }

    private void check(String key, String value) {
        if (REQUIREMENTS.equals(section)) {
            set(requirements, key, value);
        } else if (section.startsWith(MATERIAL)) {
            Impeller impeller = cast.get(section.substring(MATERIAL.length()).strip());
            set(
                    DENSITY.equals(key) ? impeller : impeller.getMaterial(),
                    DENSITY.equals(key) ? "metalDensity" : key,
                    value);
        } else if (KEYS.containsKey(section)) {
            requireKey(key, KEYS.get(section));
            if ("paper".equals(key) || "contours".equals(key)) {
                oneOf(value, "paper".equals(key) ? List.of("a4", "letter") : List.of("yes", "no"));
            }
        }
    }

    private void set(EObject part, String key, String value) {
        List<String> keys = new ArrayList<>(part.eClass().getEAllAttributes().stream()
                .filter(each -> !Fields.isHidden(each))
                .map(EAttribute::getName)
                .toList());
        if (part instanceof CastMaterial) {
            keys.add(DENSITY);
        }
        requireKey(key, keys);
        EAttribute attribute = (EAttribute) part.eClass().getEStructuralFeature(key);
        Fields.objection(part, attribute, value, UnitSystem.METRIC).ifPresent(objection -> {
            throw new IllegalArgumentException(objection);
        });
        if (!value.isEmpty()) {
            part.eSet(attribute, Fields.parse(part, attribute, value, UnitSystem.METRIC));
        }
    }

    private void requireKey(String key, List<String> known) {
        if (!known.contains(key)) {
            throw new IllegalArgumentException("it stands under [" + section + "], which has no key \"" + key
                    + "\". Its keys are " + String.join(", ", known));
        }
    }

    private static void oneOf(String word, List<String> known) {
        if (!known.contains(word)) {
            throw new IllegalArgumentException("\"" + word + "\" is none of " + String.join(", ", known));
        }
    }

    private static String id(String name) {
        return name.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}.]+", "-")
                .replaceAll("^-|-$", "");
    }
}

package org.pumpbench.cli;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.pumpbench.api.Finding;
import org.pumpbench.api.host.AttributeEdits;
import org.pumpbench.model.Fields;
import org.pumpbench.model.Speeds;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;
import org.pumpbench.model.pump.Named;
import org.pumpbench.model.pump.PumpPackage;
import org.pumpbench.units.UnitSystem;

/** One PATH=VALUE of the command {@code set}. Whatever is wrong with it is an {@link IllegalArgumentException} with words for the user. */
record Assignment(String path, EObject part, EAttribute attribute, String value) {
    private static final String STEP = "(\\w+)(?:\\[([^\\]]+)])?";
    private static final Pattern WHOLE =
            Pattern.compile("(?s)(?<path>(?:" + STEP + "\\.)*+)(?<name>\\w+)=(?<value>.*)");

    /** Finds the attribute, and adds the elements on the way to it that the model lacks. */
    static Assignment of(String text, Model model, Optional<Machine> machine) {
        Matcher whole = WHOLE.matcher(text);
        if (!whole.matches()) {
            throw new IllegalArgumentException(
                    "this must be a path and a value, such as impeller.blades.wrapAngle=120");
        }
        List<MatchResult> steps = Pattern.compile(STEP + "\\.")
                .matcher(whole.group("path"))
                .results()
                .toList();
        boolean ofModel = !steps.isEmpty()
                && Fields.containment(model.eClass(), steps.get(0).group(1)).isPresent()
                && machine.flatMap(known ->
                                Fields.containment(known.eClass(), steps.get(0).group(1)))
                        .isEmpty();
        EObject part = ofModel
                ? model
                : machine.orElseThrow(() -> new IllegalArgumentException(
                        "the model does not have just one pump or fan, so pick one with --pump"));
        for (MatchResult step : steps) {
            part = child(part, step.group(1), Optional.ofNullable(step.group(2)));
        }
        EObject owner = part;
        String name = whole.group("name");
        EAttribute attribute = attributes(owner)
                .filter(each -> each.getName().equals(name))
                .findFirst()
                .orElseThrow(() -> unknown(owner, name));
        return new Assignment(
                whole.group("path") + name,
                owner,
                attribute,
                whole.group("value").strip());
    }

    /** The value that the attribute has, with its unit. */
    String present() {
        Object now = part.eGet(attribute);
        return now instanceof Double si
                ? UnitSystem.METRIC.format(Fields.measure(part, attribute).orElseThrow(), si)
                : Objects.toString(now, "");
    }

    /** Sets it, and returns what the editor would have asked about. */
    List<Finding> apply() {
        Fields.objection(part, attribute, value, UnitSystem.METRIC).ifPresent(objection -> {
            throw new IllegalArgumentException(objection);
        });
        if (part instanceof Machine machine && attribute == PumpPackage.Literals.MACHINE__SPEED && !value.isEmpty()) {
            Speeds.rate(machine, (Double) Fields.parse(part, attribute, value, UnitSystem.METRIC));
            return List.of(
                    Finding.info(
                            "The saved curves keep the speed that they were taken at. Analyses convert them to the new speed."));
        }
        AttributeEdits.set(part, attribute, value, UnitSystem.METRIC);
        return List.of();
    }

    private static EObject child(EObject parent, String name, Optional<String> which) {
        EReference reference = Fields.containment(parent.eClass(), name).orElseThrow(() -> unknown(parent, name));
        List<EObject> all = parent.eContents().stream()
                .filter(child -> child.eContainmentFeature() == reference)
                .toList();
        if (which.isEmpty() && all.size() > 1) {
            throw new IllegalArgumentException("there are " + all.size() + " of \"" + name
                    + "\", so pick one by its number or its name, as in " + name + "[1]");
        }
        String wanted = which.orElse("1");
        Optional<EObject> named = all.stream()
                .filter(child -> Stream.of("name", "quantity")
                        .map(child.eClass()::getEStructuralFeature)
                        .anyMatch(feature -> feature != null && wanted.equals(String.valueOf(child.eGet(feature)))))
                .findFirst();
        int number = wanted.matches("[1-9]\\d{0,6}") ? Integer.parseInt(wanted) : Integer.MAX_VALUE;
        if (number <= all.size()) {
            return all.get(number - 1);
        }
        if (named.isEmpty() && number == all.size() + 1 && (reference.isMany() || number == 1)) {
            EObject added = EcoreUtil.create(reference.getEReferenceType());
            if (added instanceof Named fresh) {
                fresh.setName(Fields.label(reference.getEReferenceType()) + " " + number);
            }
            parent.eSet(
                    reference,
                    reference.isMany()
                            ? Stream.concat(all.stream(), Stream.of(added)).toList()
                            : added);
            return added;
        }
        return named.orElseThrow(() -> new IllegalArgumentException(
                "there is no " + name + " \"" + wanted + "\" among the " + all.size() + " of the model"));
    }

    private static Stream<EAttribute> attributes(EObject part) {
        return part.eClass().getEAllAttributes().stream()
                .filter(attribute -> !Fields.isHidden(attribute) && !AttributeEdits.isFixed(attribute));
    }

    private static IllegalArgumentException unknown(EObject part, String name) {
        return new IllegalArgumentException("\"" + name + "\" is none of "
                + Stream.concat(
                                attributes(part).map(EAttribute::getName),
                                part.eClass().getEAllContainments().stream().map(Fields::elementName))
                        .collect(Collectors.joining(", ")));
    }
}

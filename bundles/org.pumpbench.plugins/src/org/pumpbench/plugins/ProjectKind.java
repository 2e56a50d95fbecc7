package org.pumpbench.plugins;

import java.util.Locale;
import java.util.Map;
import org.pumpbench.api.host.Analyses;

/** What a new project contributes. */
public enum ProjectKind {
    ANALYSIS(
            Analyses.POINT,
            "in the Analysis menu, and the command `${command}`",
            " command=\"${command}\" help=\"help.md\"\n        description=\"Gives the head that a pump has to spare at a flow.\"\n"
                    + "        example=\"model.pump --flow 80 --needed 40\""),
    LAW("org.pumpbench.trimming.laws", "a law of the Trimming view, and `trim --law ${command}`", ""),
    LOSS(
            "org.pumpbench.pump.losses",
            "a loss model of the views Sizing and Prediction, and `predict --model ${command}`",
            ""),
    IMPORTER("org.pumpbench.api.importers", "what reads files that end in `.${ending}`", " extensions=\"${ending}\""),
    EXPORTER(
            "org.pumpbench.api.exporters",
            "in the menu Export, and writes files that end in `.${ending}`",
            " extension=\"${ending}\" content=\"impeller\""),
    VIEW("org.pumpbench.ui.views", "in the Analysis menu", " help=\"help.md\""),
    PAGE("org.pumpbench.ui.pages", "a tab of the editor", " help=\"help.md\"");

    private final String point;
    private final String place;
    private final String attributes;

    ProjectKind(String point, String place, String attributes) {
        this.point = point;
        this.place = place;
        this.attributes = attributes;
    }

    /** As it is typed, and as its element is called. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    String point() {
        return point;
    }

    /** The folder of its templates. A view is a page in another place. */
    String folder() {
        return this == VIEW ? PAGE.word() : word();
    }

    /** What its templates say of it. */
    Map<String, String> texts() {
        String needs = switch (this) {
            case LAW -> ",\n org.pumpbench.trimming;version=\"[1.1,2)\"";
            case LOSS -> ",\n org.pumpbench.pump.spi;version=\"[1.0,2)\"";
            case VIEW, PAGE -> ",\n org.pumpbench.ui.api;version=\"[1.2,2)\"\nRequire-Bundle: org.eclipse.ui";
            default -> "";
        };
        return Map.of(
                "kind",
                word(),
                "point",
                point,
                "place",
                place,
                "attributes",
                attributes,
                "needs",
                needs,
                "contribution",
                this == LAW || this == LOSS || this == EXPORTER ? "${command}" : "${id}");
    }
}

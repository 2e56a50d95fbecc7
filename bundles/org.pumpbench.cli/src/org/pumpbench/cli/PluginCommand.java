package org.pumpbench.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.Result;
import org.pumpbench.api.Value;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.plugins.Inventory;
import org.pumpbench.plugins.NewProject;
import org.pumpbench.plugins.ProjectBuild;
import org.pumpbench.plugins.ProjectKind;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The commands about users' own plug-ins. */
enum PluginCommand implements Subcommand {
    LIST("plugins", "Lists what the plug-ins contribute, and the drop-ins that failed with the reason.", "--json"),
    NEW("new-plugin", "Writes a small plug-in project, with one contribution and a test.", "com.acme.head-margin"),
    BUILD(
            "build-plugin",
            "Compiles, tests and packs a plug-in project against this product.",
            "com.acme.head-margin --install");

    private static final Input<String> KIND = Input.choice(
                    "kind",
                    "Kind",
                    Stream.of(ProjectKind.values())
                            .map(kind -> new Input.Choice(kind.word(), kind.word()))
                            .toList())
            .byDefault("analysis")
            .help("What it contributes.");

    private final String word;
    private final String description;
    private final String example;

    PluginCommand(String word, String description, String example) {
        this.word = word;
        this.description = description;
        this.example = example;
    }

    @Override
    public String word() {
        return word;
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public String example() {
        return example;
    }

    @Override
    public void declare(CommandSpec spec) {
        if (this != LIST) {
            spec.addPositional(PositionalParamSpec.builder()
                    .index("0")
                    .required(this == NEW)
                    .arity(this == NEW ? "1" : "0..1")
                    .type(String.class)
                    .paramLabel(this == NEW ? "NAME" : "FOLDER")
                    .description(
                            this == NEW
                                    ? "The name of the plug-in, and of the folder to make."
                                    : "The project. Default: the current folder.")
                    .build());
        }
        if (this == NEW) {
            spec.addOption(Options.of(KIND));
        }
        if (this == BUILD) {
            spec.addOption(Options.flag("--install", "Copy the jar to your folder of drop-ins."));
        }
    }

    @Override
    public void run(ParseResult arguments, Output output) throws FileProblem, AnalysisException {
        Path folder = Path.of(arguments.matchedPositionalValue(0, "."));
        output.print(
                switch (this) {
                    case LIST -> Inventory.take();
                    case BUILD -> new ProjectBuild(folder).run(arguments.hasMatchedOption("--install"));
                    case NEW ->
                        Result.builder()
                                .add(Value.text("project", "Project", folder.toString()))
                                .add(Value.text(
                                        "analysis",
                                        "Your code goes in",
                                        NewProject.write(
                                                        folder,
                                                        ProjectKind.valueOf(Options.value(arguments, KIND)
                                                                .orElse("analysis")
                                                                .toUpperCase(Locale.ROOT)))
                                                .toString()))
                                .add(Finding.info("Next: pumpbench build-plugin " + folder + " --install"))
                                .build();
                },
                List.of());
    }
}

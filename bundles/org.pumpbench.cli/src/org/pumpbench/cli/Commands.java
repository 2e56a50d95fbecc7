package org.pumpbench.cli;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Result;
import org.pumpbench.api.host.AnalysisEntry;
import org.pumpbench.api.host.CommandNames;
import org.pumpbench.model.file.FileGuard;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.plugins.DropIns;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Finds the command, parses its arguments, and turns every failure into one message and an exit code. */
final class Commands {
    private static final List<String> HELP = List.of("--help", "-h", "help");

    private final Map<String, Subcommand> commands = new LinkedHashMap<>();
    private final PrintWriter out;
    private final PrintWriter err;

    /** Whether a failure is also printed as JSON. It is not once the command has printed its own object. */
    private boolean owesJson;

    Commands(List<AnalysisEntry> analyses, PrintWriter out, PrintWriter err) {
        this.out = out;
        this.err = err;
        for (Subcommand command : List.<Subcommand>of(
                new CurvesCommand(),
                new ImportCommand(),
                new SetCommand(),
                new ExportCommand(),
                new RunCommand(analyses),
                new SweepCommand(analyses),
                new CompareCommand(analyses),
                new ReportCommand(analyses),
                new BatchCommand(analyses),
                PluginCommand.LIST,
                PluginCommand.NEW,
                PluginCommand.BUILD)) {
            commands.put(command.word(), command);
        }
        CommandNames.of(analyses).forEach((name, entry) -> commands.put(name, new AnalysisCommand(name, entry)));
    }

    /** The same as {@link #execute}, with progress on standard error. */
    int executeWithProgress(boolean terminal, String... arguments) {
        return execute(new Ticker(err, terminal).start(), arguments);
    }

    /** Returns the exit code. */
    int execute(String... arguments) {
        return execute(new Ticker(err, false), arguments);
    }

    /** With its result as JSON. The batch makes the JSON of a failure. */
    int executeInBatch(List<String> words) {
        boolean plain = words.contains("--json") || HELP.contains(words.get(0));
        String[] arguments = Stream.of(
                        words.subList(0, 1),
                        plain ? List.<String>of() : List.of("--json"),
                        words.subList(1, words.size()))
                .<String>flatMap(List::stream)
                .toArray(String[]::new);
        return FileGuard.forCommand(() -> attempt(new Ticker(err, false), arguments));
    }

    private int execute(Ticker progress, String... arguments) {
        owesJson = Stream.of(arguments).takeWhile(word -> !"--".equals(word)).anyMatch("--json"::equals);
        return FileGuard.forCommand(() -> attempt(progress, arguments));
    }

    private int attempt(Ticker progress, String... arguments) {
        try (progress) {
            dispatch(progress, arguments);
            return out.checkError()
                    ? fail(Failure.BAD_INPUT, "the result could not be written to standard output.")
                    : 0;
        } catch (Failure failure) {
            return fail(failure.exitCode(), failure.getMessage());
        } catch (FileProblem | InvalidPathException problem) {
            return fail(Failure.BAD_INPUT, problem.getMessage());
        } catch (AnalysisException cause) {
            return fail(
                    Failure.exitCode(cause),
                    cause.inputKey().map(key -> "--" + key + ": ").orElse("") + cause.getMessage());
        } catch (ParameterException usage) {
            return fail(Failure.BAD_INPUT, usage.getMessage() + ". See pumpbench " + arguments[0] + " --help.");
        } catch (RuntimeException | VirtualMachineError | LinkageError fault) {
            return fail(
                    Failure.BAD_INPUT,
                    AnalysisException.fault(arguments.length == 0 ? "help" : arguments[0], fault)
                            .getMessage());
        } finally {
            out.flush();
            err.flush();
        }
    }

    private void dispatch(Ticker progress, String... arguments) throws Failure, FileProblem, AnalysisException {
        if (arguments.length == 0 || HELP.contains(arguments[0])) {
            if (arguments.length > 1) {
                dispatch(progress, arguments[1], "--help");
            } else {
                printOverview();
            }
            return;
        }
        Subcommand command = commands.get(arguments[0]);
        if (command == null) {
            throw new Failure("\"" + arguments[0] + "\" is neither a command nor a file. The commands are "
                    + String.join(", ", commands.keySet()) + "."
                    + DropIns.failed().stream()
                            .map(dropIn -> " " + dropIn.complaint())
                            .collect(Collectors.joining()));
        }
        CommandLine parser = parser(command);
        ParseResult parsed = parser.parseArgs(Arrays.copyOfRange(arguments, 1, arguments.length));
        if (parsed.isUsageHelpRequested()) {
            parser.usage(out, CommandLine.Help.Ansi.OFF);
        } else {
            command.run(
                    parsed,
                    new Output(
                            out,
                            parsed.hasMatchedOption("--json"),
                            parsed.hasMatchedOption("--explain"),
                            progress,
                            () -> owesJson = false));
        }
    }

    private static CommandLine parser(Subcommand command) throws AnalysisException {
        CommandSpec spec = CommandSpec.create().name("pumpbench " + command.word());

        spec.usageMessage()
                .width(100)
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .longOptionsMaxWidth(30)
                .description(Options.help(command.description()))
                .footer(
                        "",
                        "A bare number is in the unit shown; a suffix such as 200gpm or 7.5in overrides it.",
                        "",
                        "Example:",
                        Options.help("  pumpbench " + command.word() + " " + command.example()));
        command.declare(spec);
        spec.addOption(Options.flag("--json", "Print one JSON object and nothing else."));
        spec.addOption(Options.flag("--explain", "Add the steps of the calculation."));
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        // Users' text stays text: a name may start with @.
        return new CommandLine(spec).setExpandAtFiles(false);
    }

    private void printOverview() {
        out.println("Usage: pumpbench [FILE]              opens the workbench");
        out.println("       pumpbench COMMAND [OPTIONS]");
        out.println();
        commands.values().forEach(command -> out.printf("  %-13s %s%n", command.word(), command.description()));
        out.println();
        out.println("Each command has --help with an example.");
    }

    private int fail(int exitCode, String message) {
        err.println("pumpbench: " + message);
        if (owesJson) {
            JsonObject failure = JsonResult.of(Result.builder().build(), List.of(Finding.error(message)), false);
            failure.addProperty("exit", exitCode);
            failure.addProperty("error", message);
            out.println(failure);
        }
        return exitCode;
    }
}

package org.pumpbench.cli;

import org.pumpbench.api.AnalysisException;
import org.pumpbench.model.file.FileProblem;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** One command. */
interface Subcommand {
    /** What is typed behind pumpbench. */
    String word();

    /** One sentence. */
    String description();

    /** The arguments of a typical call. */
    String example();

    /** Adds its own options and parameters. */
    void declare(CommandSpec spec) throws AnalysisException;

    /** Runs and prints. It prints nothing if it throws, unless it has several results of which only some failed. */
    void run(ParseResult arguments, Output output) throws Failure, FileProblem, AnalysisException;
}

package org.pumpbench.cli;

import com.google.gson.JsonObject;
import com.google.gson.stream.JsonReader;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pumpbench.api.host.AnalysisEntry;
import org.pumpbench.model.file.FileGuard;
import org.pumpbench.model.file.FileProblem;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** {@code batch}: runs many commands in one process, and answers each line at once. */
record BatchCommand(List<AnalysisEntry> analyses) implements Subcommand {

    @Override
    public String word() {
        return "batch";
    }

    @Override
    public String description() {
        return "Runs many commands in one process. Each line is a JSON array of arguments, and gets one line as its answer.";
    }

    @Override
    public String example() {
        return "jobs.txt";
    }

    @Override
    public void declare(CommandSpec spec) {
        spec.addPositional(PositionalParamSpec.builder()
                .index("0")
                .arity("0..1")
                .required(false)
                .type(String.class)
                .paramLabel("LIST")
                .description(
                        "A file with lines such as [\"trim\", \"a.pump\", \"--to\", \"180\"]. Without it, standard input is read.")
                .build());
    }

    @Override
    public void run(ParseResult arguments, Output output) throws Failure, FileProblem {
        output.progress().close();
        String list = arguments.matchedPositionalValue(0, "-");
        InputStream in = "-".equals(list)
                ? System.in
                : new ByteArrayInputStream(FileGuard.current().read(Path.of(list)));
        BufferedReader lines = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
        try {
            int number = 1;
            for (String line = lines.readLine(); line != null && !output.out().checkError(); line = lines.readLine()) {
                String text = line.replace("\uFEFF", "");
                if (!text.isBlank()) {
                    output.out().println(answer(text, ("-".equals(list) ? "" : list + ", ") + "line " + number));
                    output.out().flush();
                }
                number++;
            }
        } catch (IOException unreadable) {
            throw new Failure("standard input could not be read: " + unreadable.getMessage());
        }
    }

    private String answer(String line, String where) {
        JsonObject answer = new JsonObject();
        List<String> words;
        try {
            words = words(line, where);
        } catch (Failure bad) {
            answer.addProperty("exit", bad.exitCode());
            answer.addProperty("error", bad.getMessage());
            return answer.toString();
        }
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = new Commands(analyses, new PrintWriter(out), new PrintWriter(err)).executeInBatch(words);
        answer.addProperty("exit", exit);
        if (exit != 0) {
            answer.addProperty("error", err.toString().strip().replaceFirst("^pumpbench: ", ""));
        }
        String printed = out.toString().strip();
        if (printed.startsWith("{")) {
            // It is JSON already, and may be as large as a catalogue.
            return answer.toString().replaceFirst("}$", ",\"result\":") + printed + "}";
        }
        if (!printed.isEmpty()) {
            JsonObject help = new JsonObject();
            help.addProperty("help", printed);
            answer.add("result", help);
        }
        return answer.toString();
    }

    private static List<String> words(String line, String where) throws Failure {
        List<String> words = new ArrayList<>();
        try (JsonReader json = new JsonReader(new StringReader(line))) {
            json.beginArray();
            while (json.hasNext()) {
                words.add(json.nextString());
            }
            json.endArray();
            // This fails if anything follows.
            json.peek();
        } catch (IOException | IllegalStateException malformed) {
            throw new Failure(
                    where + " is no JSON array of texts and numbers, such as [\"state\", \"a.pump\", \"--flow\", 90].");
        }
        if (words.isEmpty() || "batch".equals(words.get(0))) {
            throw new Failure(where + (words.isEmpty() ? " names no command." : ": a batch cannot start another."));
        }
        return words;
    }
}

package org.pumpbench.plugins;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** The process that runs the JUnit tests of a user's plug-in. */
public final class TestRunner {
    private static final int LINES_OF_A_TRACE = 8;

    private TestRunner() {}

    /** The arguments are the folder of the tests' classes, and the file to write the number of passed ones to. */
    public static void main(String[] arguments) throws IOException {
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(DiscoverySelectors.selectClasspathRoots(Set.of(Path.of(arguments[0]))))
                                .build(),
                        listener);
        TestExecutionSummary summary = listener.getSummary();
        summary.printFailuresTo(new PrintWriter(System.out, true), LINES_OF_A_TRACE);
        Files.writeString(Path.of(arguments[1]), String.valueOf(summary.getTestsSucceededCount()));
        System.exit(summary.getTotalFailureCount() == 0 ? 0 : 1);
    }
}

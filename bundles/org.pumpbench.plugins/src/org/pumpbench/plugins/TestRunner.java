package org.pumpbench.plugins;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.eclipse.core.runtime.CoreException;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** The process that runs the JUnit tests of a user's plug-in. It starts in the folder of that project. */
public final class TestRunner {
    private static final int LINES_OF_A_TRACE = 8;

    private TestRunner() {}

    /** The arguments are the folder of the tests' classes, the file to write the number of passed ones to, and the plug-in's id. */
    public static void main(String[] arguments) throws IOException, CoreException {
        TestRegistry registry = new TestRegistry();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            registry.add(Path.of(entry));
        }
        registry.add(arguments[2], Path.of(""));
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

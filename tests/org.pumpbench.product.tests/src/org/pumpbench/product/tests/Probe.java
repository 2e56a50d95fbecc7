package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A drop-in that works the workbench of the built product from within. It chooses an item of the Analysis menu, prints
 * a headline value once that is shown, with the times and the memory, and exits.
 */
final class Probe {
    private static final String SOURCE = """
            package probe;

            import java.nio.file.*;
            import java.util.stream.Stream;
            import org.eclipse.swt.SWT;
            import org.eclipse.swt.widgets.*;
            import org.eclipse.ui.*;

            public class Probe implements IStartup {
                private final long start = Long.getLong("probe.start");

                public void earlyStartup() {
                    PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
                        System.out.println("window=" + (System.currentTimeMillis() - start));
                        Shell shell = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell();
                        Menu analyses = shell.getMenuBar().getItem(2).getMenu();
                        analyses.notifyListeners(SWT.Show, new Event());
                        Stream.of(analyses.getItems())
                                .filter(item -> item.getText().equals(System.getProperty("probe.menu")))
                                .forEach(item -> item.notifyListeners(SWT.Selection, new Event()));
                        poll(shell);
                    });
                }

                private void poll(Shell shell) {
                    if (find(shell) || System.currentTimeMillis() - start > 120_000) {
                        System.out.println("result=" + (System.currentTimeMillis() - start));
                        try (Stream<String> status = Files.lines(Path.of("/proc/self/status"))) {
                            status.filter(line -> line.startsWith("VmHWM"))
                                    .forEach(line -> System.out.println("kB=" + line.replaceAll("[^0-9]", "")));
                        } catch (java.io.IOException notLinux) {
                            System.out.println("kB=0");
                        }
                        PlatformUI.getWorkbench().close();
                    } else {
                        shell.getDisplay().timerExec(20, () -> poll(shell));
                    }
                }

                private boolean find(Control control) {
                    if (control instanceof Label label && System.getProperty("probe.key").equals(label.getData("name"))) {
                        System.out.println("value=" + label.getText());
                        return true;
                    }
                    return control instanceof Composite parent && Stream.of(parent.getChildren()).anyMatch(this::find);
                }
            }
            """;

    private Probe() {}

    static void install(Path script, Path folder) throws IOException {
        Path project = folder.resolve("probe");
        Files.writeString(Files.createDirectories(project.resolve("src/probe")).resolve("Probe.java"), SOURCE);
        Files.writeString(Files.createDirectories(project.resolve("META-INF")).resolve("MANIFEST.MF"), """
                Bundle-ManifestVersion: 2
                Bundle-SymbolicName: probe;singleton:=true
                Require-Bundle: org.eclipse.ui,org.eclipse.core.runtime
                Import-Package: org.eclipse.swt.widgets
                """);
        Files.writeString(
                project.resolve("plugin.xml"),
                "<plugin><extension point='org.eclipse.ui.startup'><startup class='probe.Probe'/></extension></plugin>");
        Product.run(script, folder, Map.of(), "build-plugin", "probe", "--install", "--json")
                .json();
    }

    /** What it printed, by name: value, window and result in ms since the start, and kB. */
    static Map<String, String> run(Path script, Path folder, String menu, String key) {
        Map<String, String> environment = new HashMap<>(Product.display());
        environment.put(
                "JAVA_TOOL_OPTIONS",
                "-Dprobe.menu='" + menu + "' -Dprobe.key=" + key + " -Dprobe.start=" + System.currentTimeMillis());
        Product.Run run = Product.run(
                script,
                folder,
                environment,
                "-data",
                folder.resolve("workspace").toString());
        assertTrue(run.exitCode() == 0 && run.out().contains("value="), run.toString());
        return run.out()
                .lines()
                .filter(line -> line.matches("\\w+=.*"))
                .map(line -> line.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }
}

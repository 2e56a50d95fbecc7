package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A drop-in that works the widgets of the built product from within, step by step, and exits. */
final class Probe {
    private static final String SOURCE = """
            package probe;

            import java.nio.file.*;
            import java.util.*;
            import java.util.stream.Stream;
            import org.eclipse.swt.SWT;
            import org.eclipse.swt.custom.*;
            import org.eclipse.swt.widgets.*;
            import org.eclipse.ui.*;

            public class Probe implements IStartup {
                private final long start = Long.getLong("probe.start");
                private final Deque<String> steps = new ArrayDeque<>(Arrays.asList(System.getProperty("probe.steps").split(";")));
                private Shell shell;

                public void earlyStartup() {
                    PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
                        System.out.println("window=" + (System.currentTimeMillis() - start));
                        shell = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell();
                        poll();
                    });
                }

                private void poll() {
                    while (!steps.isEmpty() && done(steps.peek().split(":", -1))) {
                        steps.pop();
                    }
                    if (!steps.isEmpty() && System.currentTimeMillis() - start < 480_000) {
                        shell.getDisplay().timerExec(20, this::poll);
                        return;
                    }
                    System.out.println("left=" + steps);
                    System.out.println("result=" + (System.currentTimeMillis() - start));
                    try (Stream<String> status = Files.lines(Path.of("/proc/self/status"))) {
                        status.filter(line -> line.startsWith("VmHWM"))
                                .forEach(line -> System.out.println("kB=" + line.replaceAll("[^0-9]", "")));
                    } catch (java.io.IOException notLinux) {
                        System.out.println("kB=0");
                    }
                    if (!steps.isEmpty()) {
                        Runtime.getRuntime().halt(1);
                    }
                    PlatformUI.getWorkbench().close();
                }

                private boolean done(String[] step) {
                    if (step[0].equals("menu")) {
                        Menu menu = shell.getMenuBar().getItem(Arrays.asList("File", "Edit", "Analysis").indexOf(step[1])).getMenu();
                        menu.notifyListeners(SWT.Show, new Event());
                        Optional<MenuItem> item = Stream.of(menu.getItems())
                                .filter(each -> each.isEnabled() && each.getText().replace("&", "").split("\\t")[0].matches(step[2]))
                                .findFirst();
                        item.ifPresent(found -> found.notifyListeners(SWT.Selection, new Event()));
                        return item.isPresent();
                    }
                    return controls(shell).filter(control -> step[1].equals(control.getData("name"))).anyMatch(control -> done(step, control));
                }

                private boolean done(String[] step, Control control) {
                    if (control instanceof CTabFolder tabs) {
                        Event event = new Event();
                        event.item = Stream.of(tabs.getItems()).filter(tab -> tab.getText().equals(step[2])).findFirst().orElse(null);
                        if (event.item != null) {
                            tabs.setSelection((CTabItem) event.item);
                            tabs.notifyListeners(SWT.Selection, event);
                        }
                        return event.item != null;
                    }
                    if (control instanceof Text text && step[0].equals("type")) {
                        text.setText(step[2]);
                        text.notifyListeners(SWT.DefaultSelection, new Event());
                        return true;
                    }
                    if (control instanceof Label label) {
                        System.out.println("value=" + label.getText());
                        return true;
                    }
                    return control instanceof Text text && text.getText().equals(step[2]);
                }

                private Stream<Control> controls(Control control) {
                    return !control.isVisible() ? Stream.empty() : Stream.concat(Stream.of(control),
                            control instanceof Composite parent ? Stream.of(parent.getChildren()).flatMap(this::controls) : Stream.empty());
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

    /** Chooses an item of the Analysis menu, and waits for a headline value. */
    static Map<String, String> run(Path script, Path folder, String menu, String key) {
        return work(script, folder, List.of(), "menu:Analysis:" + menu, "read:" + key);
    }

    /**
     * What it printed, by name: value, window and result in ms since the start, and kB.
     *
     * @param steps each is {@code menu:MENU:ITEM}, {@code tab:FOLDER:TITLE}, {@code type:FIELD:TEXT}, {@code await:FIELD:TEXT} or {@code read:LABEL}
     */
    static Map<String, String> work(Path script, Path folder, List<String> files, String... steps) {
        Map<String, String> environment = new HashMap<>(Product.display());
        environment.put(
                "JAVA_TOOL_OPTIONS",
                "-Dprobe.steps='" + String.join(";", steps) + "' -Dprobe.start=" + System.currentTimeMillis());
        Product.Run run = Product.run(
                script,
                folder,
                environment,
                Stream.concat(
                                files.stream(),
                                Stream.of("-data", folder.resolve("workspace").toString()))
                        .toArray(String[]::new));
        assertTrue(run.exitCode() == 0 && run.out().contains("left=[]"), run.toString());
        return run.out()
                .lines()
                .filter(line -> line.matches("\\w+=.*"))
                .map(line -> line.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }
}

package org.pumpbench.product.tests;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * The built product's bundles, started once in this process. A command costs milliseconds here and two seconds through the start
 * script, so tests of results come here. Those of the script, the user's folder and drop-ins use {@link Product}.
 */
final class Embedded {
    /** A process has one working folder, so these words are made absolute. */
    private static final Pattern FILE =
            Pattern.compile("[^-].*\\.(pump|csv|txt|xlsx?|ods|mo|bgi|inp|json|pdf|html|png|svg|dxf|stl|step)");

    private static final Map<String, Bundle> BUNDLES = start();

    private Embedded() {}

    static Product.Run run(Path folder, String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Stream.of(arguments)
                .map(word -> FILE.matcher(word).matches() ? folder.resolve(word).toString() : word)
                .toArray(String[]::new);
        try {

            Class<?> commands = BUNDLES.get("org.pumpbench.cli").loadClass("org.pumpbench.cli.Commands");
            Constructor<?> make = commands.getDeclaredConstructor(List.class, PrintWriter.class, PrintWriter.class);
            Method execute = commands.getDeclaredMethod("execute", String[].class);
            make.setAccessible(true);
            execute.setAccessible(true);
            int exitCode = (int) execute.invoke(
                    make.newInstance(analyses(), new PrintWriter(out), new PrintWriter(err)), (Object) words);
            return new Product.Run(exitCode, out.toString(), err.toString());
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(failure);
        }
    }

    /** The registry's entries. */
    static List<?> analyses() throws ReflectiveOperationException {
        return (List<?>) BUNDLES.get("org.pumpbench.api")
                .loadClass("org.pumpbench.api.host.Analyses")
                .getMethod("all")
                .invoke(null);
    }

    private static Map<String, Bundle> start() {
        try {
            Path own = Files.createTempDirectory(
                    Files.createDirectories(Path.of("target").toAbsolutePath()), "embedded");
            System.setProperty("pumpbench.home", own.resolve("home").toString());
            System.setProperty("java.awt.headless", "true");
            Framework framework = ServiceLoader.load(FrameworkFactory.class)
                    .findFirst()
                    .orElseThrow()
                    .newFramework(Map.of(
                            Constants.FRAMEWORK_STORAGE,
                            own.toString(),
                            "osgi.instance.area",
                            "@none",
                            "eclipse.ignoreApp",
                            "true"));
            framework.start();
            BundleContext context = framework.getBundleContext();
            Map<String, Bundle> bundles = new HashMap<>();
            for (File file : Product.script()
                    .resolveSibling("plugins")
                    .toFile()
                    .listFiles((parent, name) -> !name.startsWith("org.eclipse.osgi_"))) {
                Bundle bundle = context.installBundle("reference:file:" + file);
                bundles.put(bundle.getSymbolicName(), bundle);
            }
            framework.adapt(FrameworkWiring.class).resolveBundles(bundles.values());
            for (String name : List.of(
                    "org.apache.felix.scr",
                    "org.eclipse.equinox.common",
                    "org.eclipse.equinox.registry",
                    "org.eclipse.equinox.preferences",
                    "org.eclipse.core.runtime")) {
                bundles.get(name).start();
            }
            return bundles;
        } catch (IOException | BundleException failure) {
            throw new IllegalStateException(failure);
        }
    }
}

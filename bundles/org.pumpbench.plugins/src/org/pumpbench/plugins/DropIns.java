package org.pumpbench.plugins;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.FrameworkWiring;
import org.pumpbench.api.UserFolder;
import org.pumpbench.model.file.FileGuard;
import org.pumpbench.model.file.FileProblem;

/** Brings the installed bundles into step with the user's folder of drop-ins, and knows why one is not in use. */
public final class DropIns {
    private static final Pattern OURS = Pattern.compile("reference:.*/dropin-\\p{XDigit}+\\.jar");
    private static final long KEPT_MS = TimeUnit.DAYS.toMillis(30);
    private static List<DropIn> loaded = List.of();

    private final BundleContext context;
    private final FrameworkWiring wiring;
    private final Map<String, DropIn> outcomes = new TreeMap<>();

    private DropIns(BundleContext context) {
        this.context = context;
        this.wiring = context.getBundle().adapt(FrameworkWiring.class);
    }

    /** Where users put them. */
    public static Path folder() {
        return UserFolder.named("dropins");
    }

    /** Call this once, before anything asks for a contribution. */
    public static synchronized void load() {
        DropIns dropIns = new DropIns(system());
        dropIns.install();
        loaded = List.copyOf(dropIns.outcomes.values());
    }

    /** All that were found at the start. */
    public static synchronized List<DropIn> all() {
        return loaded;
    }

    /** Those that are not in use. */
    public static List<DropIn> failed() {
        return all().stream().filter(dropIn -> !dropIn.problem().isEmpty()).toList();
    }

    static BundleContext system() {
        return FrameworkUtil.getBundle(Platform.class)
                .getBundleContext()
                .getBundle(0)
                .getBundleContext();
    }

    private void install() {
        Map<String, Path> wanted = new LinkedHashMap<>();
        File[] jars = folder().toFile()
                .listFiles((parent, name) -> name.toLowerCase(Locale.ROOT).endsWith(".jar"));
        // Of two versions of one plug-in, the newer file is used.
        for (File jar : Stream.of(jars == null ? new File[0] : jars)
                .sorted(Comparator.comparing(File::lastModified).reversed().thenComparing(File::getName))
                .toList()) {
            try {
                String plugin = symbolicName(jar);
                Optional<DropIn> rival = outcomes.values().stream()
                        .filter(other -> other.plugin().equals(plugin))
                        .findFirst();
                if (rival.isEmpty()) {
                    wanted.put("reference:" + copy(jar.toPath()).toFile().toURI(), jar.toPath());
                }
                outcomes.put(
                        jar.getName(),
                        new DropIn(
                                jar.getName(),
                                rival.isEmpty() ? plugin : "",
                                rival.map(other -> other.file() + " is a newer file of the same plug-in")
                                        .orElse("")));
            } catch (IOException | FileProblem unusable) {
                outcomes.put(
                        jar.getName(),
                        new DropIn(
                                jar.getName(),
                                "",
                                unusable instanceof ZipException
                                        ? "it is no jar, or is damaged"
                                        : String.valueOf(unusable.getMessage())));
            }
        }
        uninstallAllBut(wanted.keySet());
        forgetCopiesBut(wanted.keySet());
        Map<Bundle, Path> installed = new LinkedHashMap<>();
        wanted.forEach((location, jar) -> install(location, jar).ifPresent(bundle -> installed.put(bundle, jar)));
        if (!installed.isEmpty()) {
            wiring.resolveBundles(installed.keySet());
        }
        installed.forEach((bundle, jar) -> {
            String file = jar.getFileName().toString();
            outcomes.put(
                    file, new DropIn(file, bundle.getSymbolicName() + " " + bundle.getVersion(), Diagnosis.of(bundle)));
        });
    }

    private Optional<Bundle> install(String location, Path jar) {
        String file = jar.getFileName().toString();
        String plugin = outcomes.get(file).plugin();
        try {
            if (Stream.of(context.getBundles())
                    .anyMatch(other -> plugin.equals(other.getSymbolicName()) && !isOurs(other))) {
                Optional<Bundle> earlier = Optional.ofNullable(context.getBundle(location));
                if (earlier.isPresent()) {
                    uninstall(List.of(earlier.get()));
                }
                throw new BundleException("a plug-in of that name is installed in the product already");
            }
            return Optional.of(context.installBundle(location));
        } catch (BundleException refusal) {
            outcomes.put(file, new DropIn(file, plugin, String.valueOf(refusal.getMessage())));
            return Optional.empty();
        }
    }

    private void uninstallAllBut(Set<String> locations) {
        uninstall(Stream.of(context.getBundles())
                .filter(bundle -> isOurs(bundle) && !locations.contains(bundle.getLocation()))
                .toList());
    }

    private static void forgetCopiesBut(Set<String> locations) {
        File[] copies = UserFolder.named("cache")
                .toAbsolutePath()
                .toFile()
                .listFiles((parent, name) -> name.startsWith("dropin-"));
        Stream.of(copies == null ? new File[0] : copies)
                .filter(copy -> !locations.contains("reference:" + copy.toURI()))
                .filter(copy -> copy.lastModified() < System.currentTimeMillis() - KEPT_MS)
                .forEach(File::delete);
    }

    private void uninstall(List<Bundle> stale) {
        if (stale.isEmpty()) {
            return;
        }
        CompletableFuture<Boolean> refreshed = new CompletableFuture<>();
        for (Bundle bundle : stale) {
            try {
                bundle.uninstall();
            } catch (BundleException failure) {
                Platform.getLog(DropIns.class).warn("An earlier drop-in could not be removed", failure);
            }
        }
        wiring.refreshBundles(stale, event -> refreshed.complete(true));
        refreshed.completeOnTimeout(false, 30, TimeUnit.SECONDS).join();
    }

    private static boolean isOurs(Bundle bundle) {
        return OURS.matcher(bundle.getLocation()).matches();
    }

    private static String symbolicName(File jar) throws IOException {
        try (JarFile opened = new JarFile(jar)) {
            return Optional.ofNullable(opened.getManifest())
                    .map(manifest -> manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME))
                    .orElseThrow(() -> new IOException("its manifest has no Bundle-SymbolicName, so it is no plug-in"))
                    .split(";")[0]
                    .strip();
        }
    }

    /** A copy named after its content, so that a jar can be replaced while a workbench uses it. */
    private static Path copy(Path jar) throws IOException, FileProblem {
        byte[] bytes = FileGuard.current().read(jar);
        Path cache = UserFolder.named("cache").toAbsolutePath();
        Path copy = cache.resolve(
                "dropin-" + UUID.nameUUIDFromBytes(bytes).toString().replace("-", "") + ".jar");
        if (!Files.exists(copy)) {
            Files.createDirectories(cache);
            FileGuard.writeOwn(copy, bytes);
        }
        return copy;
    }
}

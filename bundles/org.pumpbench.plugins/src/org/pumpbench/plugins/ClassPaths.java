package org.pumpbench.plugins;

import java.io.File;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;
import org.pumpbench.model.file.FileProblem;

/** The jars of this product, for compiling against it. */
final class ClassPaths {
    private ClassPaths() {}

    /** Only what a manifest asks for, so that whatever compiles will also be found when it runs. */
    static List<Path> required(String requireBundle, String importPackage, Path project) throws FileProblem {
        Set<Bundle> bundles = new LinkedHashSet<>();
        for (String name : names(requireBundle)) {
            addWithReexports(
                    Optional.ofNullable(Platform.getBundle(name))
                            .orElseThrow(() -> new FileProblem(
                                    project.resolve(JarFile.MANIFEST_NAME).toString(),
                                    0,
                                    "it requires " + name + ", which this product does not have")),
                    bundles);
        }
        List<String> imported = names(importPackage);
        Stream.of(DropIns.system().getBundles())
                .filter(bundle -> !Collections.disjoint(
                        imported,
                        names(Objects.requireNonNullElse(bundle.getHeaders().get(Constants.EXPORT_PACKAGE), ""))))
                .forEach(bundles::add);
        return files(bundles.stream());
    }

    /** All but an earlier build of the plug-in itself. */
    static List<Path> allBut(String plugin) {
        return files(
                Stream.of(DropIns.system().getBundles()).filter(bundle -> !plugin.equals(bundle.getSymbolicName())));
    }

    static String text(List<Path> paths) {
        return paths.stream()
                .map(path -> path.toAbsolutePath().toString())
                .distinct()
                .collect(Collectors.joining(File.pathSeparator));
    }

    private static void addWithReexports(Bundle bundle, Set<Bundle> bundles) {
        if (bundles.add(bundle)) {
            bundle.adapt(BundleWiring.class).getRequiredWires(BundleRevision.BUNDLE_NAMESPACE).stream()
                    .filter(wire -> Constants.VISIBILITY_REEXPORT.equals(
                            wire.getRequirement().getDirectives().get(Constants.VISIBILITY_DIRECTIVE)))
                    .forEach(wire -> addWithReexports(wire.getProvider().getBundle(), bundles));
        }
    }

    private static List<String> names(String header) {
        return Stream.of(header.replaceAll("\"[^\"]*\"", "").split(","))
                .map(clause -> clause.split(";")[0].strip())
                .filter(name -> !name.isEmpty())
                .toList();
    }

    private static List<Path> files(Stream<Bundle> bundles) {
        // SWT's classes are in a fragment for the platform.
        return bundles.flatMap(bundle -> Stream.concat(
                        Stream.of(bundle),
                        Stream.ofNullable(Platform.getFragments(bundle)).flatMap(Stream::of)))
                .flatMap(bundle -> FileLocator.getBundleFileLocation(bundle).stream())
                .map(File::toPath)
                .toList();
    }
}

package org.pumpbench.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.Constants;

/** Gives a plug-in's tests, which run without OSGi, the analyses, laws and formats that are installed, and those of the plug-in itself. */
final class TestRegistry {
    private final IExtensionRegistry registry = RegistryFactory.createRegistry(null, null, null);

    /** From now on, all code in this process finds its contributions here. */
    TestRegistry() throws CoreException {
        RegistryFactory.setDefaultRegistryProvider(() -> registry);
    }

    /** Adds what a bundle declares, be it a jar or a folder. Anything else is passed over. */
    void add(Path bundle) throws IOException {
        if (Files.isRegularFile(bundle)) {
            try (FileSystem jar = FileSystems.newFileSystem(bundle)) {
                add(jar.getPath("/"));
            }
        } else if (Files.isRegularFile(bundle.resolve(JarFile.MANIFEST_NAME))) {
            try (InputStream manifest = Files.newInputStream(bundle.resolve(JarFile.MANIFEST_NAME))) {
                String name = new Manifest(manifest).getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME);
                if (name != null && !name.startsWith("org.eclipse.")) {
                    add(name.split(";")[0].strip(), bundle);
                }
            }
        }
    }

    /** Adds what the plugin.xml in a folder declares, if there is one. */
    void add(String id, Path folder) throws IOException {
        Path file = folder.resolve("plugin.xml");
        if (Files.isRegularFile(file)) {
            try (InputStream declarations = Files.newInputStream(file)) {
                registry.addContribution(
                        declarations, ContributorFactorySimple.createContributor(id), false, id, null, null);
            }
        }
    }
}

package org.pumpbench.plugins;

import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.equinox.p2.core.IProvisioningAgentProvider;
import org.eclipse.equinox.p2.core.ProvisionException;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.metadata.IProvidedCapability;
import org.eclipse.equinox.p2.metadata.IRequirement;
import org.eclipse.equinox.p2.metadata.MetadataFactory;
import org.eclipse.equinox.p2.metadata.VersionRange;
import org.eclipse.equinox.p2.publisher.IPublisherAction;
import org.eclipse.equinox.p2.publisher.IPublisherInfo;
import org.eclipse.equinox.p2.publisher.Publisher;
import org.eclipse.equinox.p2.publisher.PublisherInfo;
import org.eclipse.equinox.p2.publisher.eclipse.BundlesAction;
import org.eclipse.equinox.p2.query.QueryUtil;
import org.eclipse.equinox.p2.repository.metadata.IMetadataRepository;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.pumpbench.model.file.FileProblem;

/** A p2 site of one plug-in, in a category so that the Install wizard lists it. */
@SuppressWarnings("restriction") // p2's publisher is provisional API, and its version is pinned.
final class UpdateSite {
    private UpdateSite() {}

    static void publish(Path jar, Path site, String name) throws FileProblem {
        BundleContext context = DropIns.system();
        ServiceReference<IProvisioningAgentProvider> provider =
                context.getServiceReference(IProvisioningAgentProvider.class);
        URI place = site.toAbsolutePath().toUri();
        try {
            IProvisioningAgent agent = context.getService(provider)
                    .createAgent(site.resolveSibling("p2").toAbsolutePath().toUri());
            try {
                IMetadataRepository units = Publisher.createMetadataRepository(agent, place, name, false, false);
                PublisherInfo info = new PublisherInfo();
                info.setMetadataRepository(units);
                info.setArtifactRepository(Publisher.createArtifactRepository(agent, place, name, false));
                info.setArtifactOptions(IPublisherInfo.A_INDEX | IPublisherInfo.A_PUBLISH);
                IStatus status = new Publisher(info)
                        .publish(new IPublisherAction[] {new BundlesAction(new File[] {jar.toFile()})}, null);
                if (status.matches(IStatus.ERROR)) {
                    throw new ProvisionException(status);
                }
                units.addInstallableUnits(units.query(QueryUtil.createIUAnyQuery(), null).toSet().stream()
                        .map(unit -> category(unit, name))
                        .toList());
            } finally {
                agent.stop();
            }
        } catch (ProvisionException failure) {
            throw new FileProblem(site.toString(), 0, String.valueOf(failure.getMessage()));
        } finally {
            context.ungetService(provider);
        }
    }

    private static IInstallableUnit category(IInstallableUnit plugin, String name) {
        MetadataFactory.InstallableUnitDescription category = new MetadataFactory.InstallableUnitDescription();
        category.setId(plugin.getId() + ".category");
        category.setVersion(plugin.getVersion());
        category.setProperty(IInstallableUnit.PROP_NAME, name);
        category.setProperty(MetadataFactory.InstallableUnitDescription.PROP_TYPE_CATEGORY, "true");
        category.setCapabilities(new IProvidedCapability[] {
            MetadataFactory.createProvidedCapability(
                    IInstallableUnit.NAMESPACE_IU_ID, category.getId(), plugin.getVersion())
        });
        category.setRequirements(new IRequirement[] {
            MetadataFactory.createRequirement(
                    IInstallableUnit.NAMESPACE_IU_ID,
                    plugin.getId(),
                    new VersionRange(plugin.getVersion(), true, plugin.getVersion(), true),
                    null,
                    false,
                    false)
        });
        return MetadataFactory.createInstallableUnit(category);
    }
}

package org.pumpbench.api;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeoutException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;

/**
 * What a plug-in contributes to an extension point. Its class is loaded when it is first used, and whatever it throws
 * becomes a message that names it.
 *
 * @param <T> the interface of the extension point
 */
public final class Contribution<T> {
    private static final int USUAL_SECONDS = 20;
    private static final int BRIEF_SECONDS = 3;

    private final String plugin;
    private final Map<String, String> attributes;
    private final Guest<T> guest;

    /** Something to do with the contributed object. */
    public interface Use<T, R> {
        /** Does the work with the contributed object, and returns a result that is not null. */
        R apply(T contributed) throws AnalysisException;
    }

    private Contribution(String plugin, Map<String, String> attributes, Guest<T> guest) {
        this.plugin = plugin;
        this.attributes = Map.copyOf(attributes);
        this.guest = guest;
    }

    /** Creates a contribution in code rather than from a plugin.xml, for instance in a test. */
    public static <T> Contribution<T> of(String id, String name, Callable<T> loader) {
        return new Contribution<>("", Map.of("id", id, "name", name), new Guest<>(loader));
    }

    /** All contributions that are installed at an extension point, the product's own first. The list is empty outside the running product and the tests that {@code build-plugin} runs. */
    public static <T> List<Contribution<T>> at(String point, Class<T> type) {
        IExtensionRegistry registry = Platform.getExtensionRegistry();
        if (registry == null) {
            return List.of();
        }
        List<Contribution<T>> all = new ArrayList<>();
        for (IConfigurationElement element : registry.getConfigurationElementsFor(point)) {
            Map<String, String> attributes = new HashMap<>();
            for (String name : element.getAttributeNames()) {
                attributes.put(name, element.getAttribute(name));
            }
            all.add(new Contribution<>(
                    element.getContributor().getName(),
                    attributes,
                    new Guest<>(() -> type.cast(element.createExecutableExtension("class")))));
        }
        all.sort(Comparator.comparing(contribution -> !contribution.isBuiltIn()));
        return List.copyOf(all);
    }

    /** A copy of this contribution with one attribute added or replaced. */
    public Contribution<T> with(String name, String value) {
        Map<String, String> more = new HashMap<>(attributes);
        more.put(name, value);
        return new Contribution<>(plugin, more, guest);
    }

    /**
     * This contribution with a short time limit, for a call that other work waits for. A plug-in that declares no
     * {@code timeout} is given up after 3 s.
     */
    public Contribution<T> briefly() {
        return isBuiltIn() ? this : with("timeout", attribute("timeout", String.valueOf(BRIEF_SECONDS)));
    }

    /** The contribution's {@code id} attribute; without that attribute, the symbolic name of its bundle. */
    public String id() {
        return attribute("id", plugin);
    }

    /** The contribution's name as the user sees it; its id if it has no name. */
    public String name() {
        return attribute("name", id());
    }

    /** The symbolic name of the contributing bundle; empty text if the contribution was made in code. */
    public String plugin() {
        return plugin;
    }

    /** The version of the contributing bundle; empty text if the contribution was made in code, or runs in a plug-in's tests. */
    public String version() {
        Bundle bundle = plugin.isEmpty() ? null : Platform.getBundle(plugin);
        return bundle == null ? "" : bundle.getVersion().toString();
    }

    /** Whether this contribution comes with the product or was made in code, rather than by an added plug-in. */
    public boolean isBuiltIn() {
        return plugin.isEmpty() || plugin.startsWith("org.pumpbench.");
    }

    /** An attribute of the contribution's element in plugin.xml, or the fallback if the element has no such attribute. */
    public String attribute(String name, String fallback) {
        return attributes.getOrDefault(name, fallback);
    }

    /**
     * Calls the contributed object, so that a fault in that object spoils only its own result. A call to a plug-in is given up
     * after the plug-in's {@code timeout} in seconds, by default 20.
     *
     * @throws CancellationException if the work was cancelled
     */
    public <R> R use(Use<T, R> use) throws AnalysisException {
        try {
            Callable<R> call = () -> Objects.requireNonNull(use.apply(guest.get()), "it returned no result");
            String timeout = attribute("timeout", "");
            boolean declared = timeout.matches("[1-9]\\d{0,5}");
            return isBuiltIn() && !declared
                    ? call.call()
                    : guest.call(call, declared ? Integer.parseInt(timeout) : USUAL_SECONDS);
        } catch (TimeoutException hung) {
            throw new AnalysisException(
                    AnalysisException.Kind.BAD_INPUT, name() + " (" + id() + ") " + hung.getMessage());
        } catch (AnalysisException | CancellationException expected) {
            throw expected;
        } catch (Exception | LinkageError | VirtualMachineError | AssertionError fault) {
            if (isBuiltIn()) {
                throw AnalysisException.fault(name() + " (" + id() + ")", fault);
            }
            AnalysisException failure = new AnalysisException(
                    AnalysisException.Kind.FAULT, name() + " (" + id() + ") failed: " + ProgramFault.origin(fault));
            failure.initCause(fault);
            throw failure;
        }
    }
}

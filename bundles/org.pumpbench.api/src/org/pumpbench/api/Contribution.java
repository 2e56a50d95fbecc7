package org.pumpbench.api;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.Platform;

/**
 * What a plug-in contributes to an extension point. Its class is loaded when it is first used, and whatever it throws
 * becomes a message that names it.
 *
 * @param <T> the interface of the extension point
 */
public final class Contribution<T> {
    private final String plugin;
    private final Map<String, String> attributes;
    private final Callable<T> loader;
    private Optional<T> loaded = Optional.empty();

    /** Something to do with the contributed object. */
    public interface Use<T, R> {
        /** Does it. */
        R apply(T contributed) throws AnalysisException;
    }

    private Contribution(String plugin, Map<String, String> attributes, Callable<T> loader) {
        this.plugin = plugin;
        this.attributes = Map.copyOf(attributes);
        this.loader = loader;
    }

    /** One that is made in code, for instance by a test. */
    public static <T> Contribution<T> of(String id, String name, Callable<T> loader) {
        return new Contribution<>("", Map.of("id", id, "name", name), loader);
    }

    /** All that are installed at an extension point, the product's own first; none outside the product. */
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
                    () -> type.cast(element.createExecutableExtension("class"))));
        }
        all.sort(Comparator.comparing(contribution -> !contribution.isBuiltIn()));
        return List.copyOf(all);
    }

    /** The same with one more attribute. */
    public Contribution<T> with(String name, String value) {
        Map<String, String> more = new HashMap<>(attributes);
        more.put(name, value);
        return new Contribution<>(plugin, more, loader);
    }

    /** Its id. */
    public String id() {
        return attribute("id", plugin);
    }

    /** The name that people read. */
    public String name() {
        return attribute("name", id());
    }

    /** The symbolic name of its bundle; empty text if it was made in code. */
    public String plugin() {
        return plugin;
    }

    /** Whether it comes with the product. */
    public boolean isBuiltIn() {
        return plugin.isEmpty() || plugin.startsWith("org.pumpbench.");
    }

    /** An attribute of its element in plugin.xml. */
    public String attribute(String name, String fallback) {
        return attributes.getOrDefault(name, fallback);
    }

    /**
     * Uses the contributed object, so that a fault in it spoils only its own result.
     *
     * @throws CancellationException if the work was cancelled
     */
    public <R> R use(Use<T, R> use) throws AnalysisException {
        try {
            return Objects.requireNonNull(use.apply(load()), "it returned no result");
        } catch (AnalysisException | CancellationException expected) {
            throw expected;
        } catch (Exception | LinkageError | StackOverflowError | AssertionError fault) {
            AnalysisException failure = new AnalysisException(
                    AnalysisException.Kind.BAD_INPUT, name() + " (" + id() + ") failed: " + fault);
            failure.initCause(fault);
            throw failure;
        }
    }

    private synchronized T load() throws Exception {
        if (loaded.isEmpty()) {
            loaded = Optional.of(loader.call());
        }
        return loaded.get();
    }
}

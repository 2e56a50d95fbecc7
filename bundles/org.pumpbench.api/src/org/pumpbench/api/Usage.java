package org.pumpbench.api;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Which inputs one run has read, and which it has said that it does not use. */
final class Usage {
    private final Set<String> read = ConcurrentHashMap.newKeySet();
    private final Map<String, String> ignored = new ConcurrentHashMap<>();
    private final Map<String, String> doubts = new ConcurrentHashMap<>();

    void doubt(String key, String message) {
        doubts.put(key, message);
    }

    Optional<Finding> doubt(Input<?> input) {
        return Optional.ofNullable(doubts.get(input.key())).map(Finding::warning);
    }

    void read(String key) {
        read.add(key);
    }

    void ignore(String key, String reason) {
        ignored.putIfAbsent(key, reason);
    }

    Optional<Finding> complaint(Input<?> input) {
        String reason = ignored.get(input.key());
        return reason == null && read.contains(input.key())
                ? Optional.empty()
                : Optional.of(Finding.warning(input.label() + " (--" + input.key() + ") is not used"
                        + (reason == null ? " in this calculation" : ": " + reason) + "."));
    }
}

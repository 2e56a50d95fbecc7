package org.pumpbench.geometry.impeller;

import org.pumpbench.api.Dimension;

/** What is impossible or unusual about one dimension of an impeller. */
public record Flaw(Dimension dimension, String message) {}

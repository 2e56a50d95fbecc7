package org.pumpbench.io.words;

import java.util.List;
import java.util.stream.Stream;

/** One or more words of a text, with all that they can mean. Both lists are empty for a word that is not known. */
public record Phrase(String text, List<Role> roles, List<Sense> senses) {
    /** Whether it is in a list of words. */
    public boolean isKnown() {
        return !roles.isEmpty() || !senses.isEmpty();
    }

    /** Whether it is one or two letters of an alphabet, which can stand for many things. */
    public boolean isSymbol() {
        return text.length() <= 2 && !Words.isUnspaced(text);
    }

    Phrase plus(Phrase other) {
        return new Phrase(
                text,
                Stream.concat(roles.stream(), other.roles.stream()).distinct().toList(),
                Stream.concat(senses.stream(), other.senses.stream()).distinct().toList());
    }
}

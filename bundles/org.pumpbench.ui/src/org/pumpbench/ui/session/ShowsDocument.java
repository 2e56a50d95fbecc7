package org.pumpbench.ui.session;

import java.util.Optional;

/** An editor or a view whose document need not be that of the selection. */
public interface ShowsDocument {
    /** The one that it shows now, if any. */
    Optional<Document> document();
}

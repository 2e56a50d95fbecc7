package org.pumpbench.ui.session;

/** What has changed in the session. */
public enum Change {
    /** A model was edited, or an edit was undone, or a model was read again. */
    MODEL,
    /** A model shows a drag that is still under way. Only charts and results need to follow. */
    PREVIEW,
    /** A document was saved. */
    SAVED,
    /** Files were added, removed or renamed. */
    FILES,
    /** The last editor of a model was closed, and nothing is to hold on to that. */
    CLOSED,
    /** Another part of a model is selected. */
    FOCUS,
    /** The display units were changed. */
    UNITS
}

package org.pumpbench.design.sizing;

import org.pumpbench.api.Result;

/** The volute or the diffuser of a sizing, and the whole pump that it makes. */
interface HousingSizing {
    /** The whole pump with its curves. */
    SizedPump sized();

    /** c2u. */
    double swirl();

    /** Puts the housing into the result. */
    void add(Result.Builder result);
}

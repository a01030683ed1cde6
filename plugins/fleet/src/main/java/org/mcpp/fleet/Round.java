package org.mcpp.fleet;

import org.mcpp.api.Budget;

/** The settings of one run of annealing, which ends after its steps or with its budget. */
record Round(Aim aim, long steps, Budget budget, Cooling cooling) {
    enum Aim {
        /** Get below the longest route so far. */
        SHORTEN_LONGEST,
        /** Lower the total, with no route longer than is allowed or than the longest so far. */
        LOWER_TOTAL,
        /** Make late or overfull routes legal, and end there. */
        BECOME_LEGAL
    }
}

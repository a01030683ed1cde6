package org.mcpp.fleet;

import java.util.List;
import org.mcpp.model.Goal;

/**
 * Routes as lists of visits, with their figures. A draft does every task, but may break windows or the length limit.
 *
 * @param fault how badly it breaks them, in units of cost; 0 if it is legal
 */
record Draft(List<int[]> routes, long longest, long total, double fault) {
    boolean isLegal() {
        return fault == 0;
    }

    boolean isBetterThan(Draft other, Goal goal) {
        return other.losesTo(goal, routes.size(), longest, total, fault);
    }

    /** Tells whether routes with these figures would be better. */
    boolean losesTo(Goal goal, int otherCount, long otherLongest, long otherTotal, double otherFault) {
        if (otherFault != fault) {
            return otherFault < fault;
        }
        if (otherCount != routes.size()) {
            return otherCount < routes.size();
        }
        if (goal == Goal.SHORTEST_LONGEST_ROUTE && otherLongest != longest) {
            return otherLongest < longest;
        }
        return otherTotal < total;
    }
}

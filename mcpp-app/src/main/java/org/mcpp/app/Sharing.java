package org.mcpp.app;

import java.util.BitSet;
import org.mcpp.engine.shared.Amounts;
import org.mcpp.model.Network;
import org.mcpp.model.Route;
import org.mcpp.model.Solution;

/** Says how evenly and how cleanly several routes share the work. */
final class Sharing {
    private Sharing() {}

    static String balance(Solution solution) {
        long shortest = solution.routes().stream()
                .mapToLong(route -> route.cost(solution.problem()))
                .min()
                .orElse(0);
        double share = solution.longest() == 0 ? 1 : (double) shortest / solution.longest();
        return "the shortest route is " + Amounts.fixed(100 * share, 1) + " % of the longest";
    }

    static String overlap(Solution solution) {
        Network network = solution.problem().network();
        BitSet served = new BitSet();
        BitSet shared = new BitSet();
        for (Route route : solution.routes()) {
            BitSet own = new BitSet();
            for (int step = 0; step < route.size(); step++) {
                if (route.serves(step)) {
                    own.set(network.tail(route.arc(step)));
                    own.set(network.head(route.arc(step)));
                }
            }
            own.stream().filter(served::get).forEach(shared::set);
            served.or(own);
        }
        double share = (double) shared.cardinality() / Math.max(1, served.cardinality());
        return "more than one route serves at " + Amounts.fixed(100 * share, 1) + " % of the junctions";
    }
}

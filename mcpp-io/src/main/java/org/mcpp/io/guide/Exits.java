package org.mcpp.io.guide;

import java.util.Arrays;
import org.mcpp.model.Network;

/** The open arcs that leave each junction, as lists that end in -1. */
final class Exits {
    private final int[] first;
    private final int[] next;

    Exits(Network network) {
        first = new int[network.junctionCount()];
        next = new int[network.arcCount()];
        Arrays.fill(first, -1);
        for (int arc = 0; arc < network.arcCount(); arc++) {
            if (network.isOpen(arc)) {
                next[arc] = first[network.tail(arc)];
                first[network.tail(arc)] = arc;
            }
        }
    }

    int first(int junction) {
        return first[junction];
    }

    int next(int arc) {
        return next[arc];
    }
}

package org.mcpp.reduction;

import org.mcpp.graph.Adjacency;

/** The edges that a route can use, with their tolls, laid out for searching in one direction. */
final class Roads {
    final Adjacency edges;
    final int[] ends;
    final long[] costs;

    Roads(Places places, Components components, Tolls tolls, boolean forward) {
        edges = new Adjacency(places.count(), places.edgeCount(), edge -> {
            int near = forward ? places.tail(edge) : places.head(edge);
            return components.allows(places.tail(edge), places.head(edge)) ? near : Places.NONE;
        });
        ends = new int[edges.end(places.count() - 1)];
        costs = new long[ends.length];
        for (int i = 0; i < ends.length; i++) {
            int edge = edges.item(i);
            ends[i] = forward ? places.head(edge) : places.tail(edge);
            costs[i] = places.cost(edge) + tolls.between(places.tail(edge), places.head(edge));
        }
    }
}

package org.mcpp.graph;

/** What a shortest-path search minimises: cost, time, reduced cost or any other weight of an edge. */
@FunctionalInterface
public interface Weighting {
    /** The weight of an edge that no path may use. */
    long EXCLUDED = -1;

    /** Returns an edge's weight. Any negative one excludes the edge. */
    long of(int edge);
}

package org.mcpp.postman;

import java.util.stream.IntStream;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.Dijkstra;
import org.mcpp.graph.StrongComponents;
import org.mcpp.graph.WeightedGraph;
import org.mcpp.graph.Weighting;
import org.mcpp.model.Arcs;

/**
 * The strong components of the repeatable arcs. A closed route has just one. An open route passes through a chain of
 * them and can never return to an earlier one, and a free start or end is a stage of its own.
 */
final class Stages {
    private static final long POTENTIAL_LIMIT = 1L << 59;

    private final PostmanGraph streets;
    private final StrongComponents components;
    private final int[] onceLinks;

    Stages(PostmanGraph streets) {
        this.streets = streets;
        Adjacency repeatable = new Adjacency(
                streets.nodeCount(), streets.arcCount(), arc -> streets.isRepeatable(arc) ? streets.tail(arc) : -1);
        components = new StrongComponents(repeatable, streets::head);
        onceLinks = IntStream.range(0, streets.linkCount())
                .filter(link -> streets.duty(link) == Duty.ONCE)
                .toArray();
    }

    boolean isWithinOne(int link) {
        return components.of(streets.tail(Arcs.forward(link))) == components.of(streets.head(Arcs.forward(link)));
    }

    /** Drops the potentials steeply from stage to stage, so that a lightest T-join leaves each stage only once. */
    void separate(long[] potentials, long scale) {
        if (onceLinks.length != 1 || components.count() == 1) {
            return;
        }
        double allCosts = 1;
        for (int arc = 0; arc < streets.arcCount(); arc++) {
            allCosts += Math.max(0, streets.cost(arc));
        }
        long drop = (long) Math.min(4 * allCosts * scale, (double) POTENTIAL_LIMIT / components.count());
        for (int node = 0; node < potentials.length; node++) {
            potentials[node] -= drop * components.of(node);
        }
    }

    /** Walks to all the work, stage by stage. It is crude, but finds a solution whenever there is one. */
    int[] plainWalk() {
        int[] passes = new int[streets.arcCount()];
        int closing = onceLinks.length == 0 ? -1 : Arcs.forward(onceLinks[0]);
        int at = closing < 0 ? streets.firstNodeWithWork() : streets.head(closing);
        int end = closing < 0 ? at : streets.tail(closing);
        Dijkstra search = new Dijkstra(WeightedGraph.forward(
                streets, arc -> streets.isRepeatable(arc) ? streets.cost(arc) : Weighting.EXCLUDED));
        Adjacency stages = new Adjacency(
                components.count(), streets.nodeCount(), node -> streets.hasWork(node) ? components.of(node) : -1);
        for (int stage = 0; stage < components.count(); stage++) {
            int exit = -1;
            for (int slot = stages.start(stage); slot < stages.end(stage); slot++) {
                int node = stages.item(slot);
                at = travel(at, node, search, passes);
                for (int i = streets.incident().start(node);
                        i < streets.incident().end(node);
                        i++) {
                    int arc = streets.incident().item(i);
                    int link = Arcs.link(arc);
                    if (streets.duty(link) != Duty.REQUIRED || !streets.isRepeatable(arc)) {
                        continue;
                    }
                    if (!isWithinOne(link)) {
                        exit = arc;
                    } else if (PostmanGraph.total(passes, link) == 0) {
                        at = serve(at, arc, search, passes);
                    }
                }
            }
            at = exit < 0 ? at : serve(at, exit, search, passes);
        }
        travel(at, end, search, passes);
        if (closing >= 0) {
            passes[closing] = 1;
        }
        return passes;
    }

    private int serve(int from, int arc, Dijkstra search, int[] passes) {
        travel(from, streets.tail(arc), search, passes);
        passes[arc]++;
        return streets.head(arc);
    }

    private static int travel(int from, int to, Dijkstra search, int[] passes) {
        if (!search.from(from).settle(to)) {
            throw ClosedForm.noRoute();
        }
        search.traceBack(to, arc -> passes[arc]++);
        return to;
    }
}

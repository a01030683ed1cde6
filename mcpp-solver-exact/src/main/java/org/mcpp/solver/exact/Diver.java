package org.mcpp.solver.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.mcpp.graph.DisjointSets;
import org.mcpp.model.Arcs;
import org.mcpp.postman.Streets;

/**
 * Rounds the LP's solution up, many links at a time, re-solves and never looks back. That proves nothing, but reaches
 * a good solution long before branching would.
 */
final class Diver {
    private static final double NOISE = 0.1;
    /** Links are rounded together if they are about as near to whole as the nearest. */
    private static final double AS_NEAR = 0.2;

    private final Formulation formulation;
    private final CutLoop cutLoop;
    private final SplittableRandom random = new SplittableRandom(1);

    Diver(Formulation formulation, CutLoop cutLoop) {
        this.formulation = formulation;
        this.cutLoop = cutLoop;
    }

    /** Returns whole extra passes, unless the dive runs into the cutoff. */
    Optional<double[]> dive(List<Limit> start, double[] startExtras) {
        List<Limit> limits = new ArrayList<>(start);
        Optional<double[]> extras = Optional.of(startExtras);
        while (extras.isPresent()) {
            List<Split> splits = Split.all(formulation, extras.get());
            if (splits.isEmpty()) {
                break;
            }
            choose(splits).forEach(split -> limits.add(split.limit(formulation, Split.UP)));
            extras = cutLoop.tighten(limits).extras();
        }
        return extras;
    }

    /** Takes one link from each connected part of the fractional ones, since one often settles its whole part. */
    private List<Split> choose(List<Split> splits) {
        Streets streets = formulation.streets;
        List<Split> onLinks = splits.stream()
                .filter(split -> split.id() < streets.linkCount())
                .toList();
        if (onLinks.isEmpty()) {
            return splits.subList(0, 1);
        }
        DisjointSets parts = new DisjointSets(streets.nodeCount());
        double[] ranks = new double[streets.linkCount()];
        for (Split split : onLinks) {
            parts.union(streets.tail(Arcs.forward(split.id())), streets.head(Arcs.forward(split.id())));
            ranks[split.id()] = split.distance(Split.UP) + NOISE * random.nextDouble();
        }
        Map<Integer, Split> nearest = new TreeMap<>();
        for (Split split : onLinks) {
            nearest.merge(
                    parts.find(streets.tail(Arcs.forward(split.id()))),
                    split,
                    (one, other) -> ranks[one.id()] <= ranks[other.id()] ? one : other);
        }
        double least = nearest.values().stream()
                .mapToDouble(split -> ranks[split.id()])
                .min()
                .orElseThrow();
        return nearest.values().stream()
                .filter(split -> ranks[split.id()] <= least + AS_NEAR)
                .toList();
    }
}

package org.mcpp.solver.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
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
    /** A connected part of the fractional links has one in this many rounded at a time, and at least one. */
    private static final int ONE_IN = 25;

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
            extras = cutLoop.glance(limits).extras();
        }
        return extras;
    }

    /** Takes few links from each connected part of the fractional ones, since one often settles many. */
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
        int[] quotas = new int[streets.nodeCount()];
        onLinks.forEach(split -> quotas[parts.find(streets.tail(Arcs.forward(split.id())))]++);
        List<Split> ranked = onLinks.stream()
                .sorted(Comparator.comparingDouble(split -> ranks[split.id()]))
                .toList();
        List<Split> chosen = new ArrayList<>();
        for (Split split : ranked) {
            int part = parts.find(streets.tail(Arcs.forward(split.id())));
            if (quotas[part] > 0 && ranks[split.id()] <= ranks[ranked.get(0).id()] + AS_NEAR) {
                quotas[part] -= ONE_IN;
                chosen.add(split);
            }
        }
        return chosen;
    }
}

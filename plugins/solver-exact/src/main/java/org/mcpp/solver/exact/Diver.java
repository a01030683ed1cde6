package org.mcpp.solver.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.mcpp.graph.DisjointSets;
import org.mcpp.model.Arcs;
import org.mcpp.postman.PostmanGraph;
import org.mcpp.solver.exact.lp.BranchLimit;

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

    /** Returns a whole LP solution, unless the dive runs into the cutoff. */
    Optional<double[]> dive(List<BranchLimit> start, double[] startPoint) {
        List<BranchLimit> limits = new ArrayList<>(start);
        Optional<double[]> point = Optional.of(startPoint);
        for (int step = 0; point.isPresent(); step++) {
            List<BranchCandidate> candidates = BranchCandidate.all(formulation, point.get());
            if (candidates.isEmpty()) {
                break;
            } else if (step > BranchCandidate.idLimit(formulation)) {
                // Round a cycle that costs nothing, rounding up could go on for ever.
                return Optional.empty();
            }
            choose(candidates).forEach(candidate -> limits.add(candidate.limit(formulation, BranchCandidate.UP)));
            point = cutLoop.glance(limits).point();
        }
        return point;
    }

    /** Takes few links from each connected part of the fractional ones, since one often settles many. */
    private List<BranchCandidate> choose(List<BranchCandidate> candidates) {
        PostmanGraph streets = formulation.streets;
        List<BranchCandidate> onLinks = candidates.stream()
                .filter(candidate -> candidate.id() < streets.linkCount())
                .toList();
        if (onLinks.isEmpty()) {
            return candidates.subList(0, 1);
        }
        DisjointSets parts = new DisjointSets(streets.nodeCount());
        double[] ranks = new double[streets.linkCount()];
        for (BranchCandidate candidate : onLinks) {
            parts.union(streets.tail(Arcs.forward(candidate.id())), streets.head(Arcs.forward(candidate.id())));
            ranks[candidate.id()] = candidate.distance(BranchCandidate.UP) + NOISE * random.nextDouble();
        }
        int[] quotas = new int[streets.nodeCount()];
        onLinks.forEach(candidate -> quotas[parts.find(streets.tail(Arcs.forward(candidate.id())))]++);
        List<BranchCandidate> ranked = onLinks.stream()
                .sorted(Comparator.comparingDouble(candidate -> ranks[candidate.id()]))
                .toList();
        List<BranchCandidate> chosen = new ArrayList<>();
        for (BranchCandidate candidate : ranked) {
            int part = parts.find(streets.tail(Arcs.forward(candidate.id())));
            if (quotas[part] > 0 && ranks[candidate.id()] <= ranks[ranked.get(0).id()] + AS_NEAR) {
                quotas[part] -= ONE_IN;
                chosen.add(candidate);
            }
        }
        return chosen;
    }
}

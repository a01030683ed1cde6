package org.mcpp.graph.moves;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mcpp.model.Arcs;
import org.mcpp.model.Geometry;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;
import org.mcpp.model.Turns;

/**
 * Scores turns: by their cost first, then by how hard they are to follow. Straight on along the same street is easiest
 * and a U-turn is hardest. That second part is the same for a turn and its reverse.
 */
final class TurnEffort {
    private static final int COST_SHIFT = 12;
    private static final long HIGHEST_COST = 1L << 30;
    private static final long FORBIDDEN = 1L << 46;
    private static final int U_TURN = 400;
    private static final int CORNER = 120;
    private static final int CORNER_DEGREES = 45;
    private static final int OTHER_STREET = 30;
    private static final int DEGREES_PER_POINT = 4;
    private static final int UNKNOWN = -1;

    private final Turns turns;
    private final int[] bearings;
    private final int[] streets;
    private final BitSet arcsInSequences = new BitSet();
    private final Set<List<Integer>> turnsInSequences = new HashSet<>();
    private final Map<Integer, List<List<Integer>>> sequencesByLastArc;

    TurnEffort(Problem problem) {
        Network network = problem.network();
        turns = problem.turns();
        bearings = new int[network.arcCount()];
        Arrays.setAll(bearings, arc -> network.geometry().isPresent() ? bearing(network, arc) : UNKNOWN);
        Map<String, Integer> names = new HashMap<>();
        streets = new int[network.linkCount()];
        for (int link = 0; link < streets.length; link++) {
            Integer known = names.putIfAbsent(network.linkName(link), link);
            streets[link] = known == null ? link : known;
        }
        sequencesByLastArc = turns.forbiddenSequences().stream()
                .collect(Collectors.groupingBy(sequence -> sequence.get(sequence.size() - 1)));
        for (List<Integer> sequence : turns.forbiddenSequences()) {
            for (int i = 1; i < sequence.size(); i++) {
                arcsInSequences.set(sequence.get(i - 1));
                turnsInSequences.add(sequence.subList(i - 1, i + 1));
            }
        }
    }

    /** Returns the degrees at which an arc sets out. */
    private static int bearing(Network network, int arc) {
        double[] shape = network.shape(arc);
        boolean geographic = network.geometry().orElseThrow().kind() == Geometry.Kind.GEOGRAPHIC;
        for (int i = 2; i < shape.length; i += 2) {
            double east = (shape[i] - shape[0]) * (geographic ? Math.cos(Math.toRadians(shape[1])) : 1);
            double north = shape[i + 1] - shape[1];
            if (Math.abs(east) + Math.abs(north) > 0) {
                return (int) (Math.toDegrees(Math.atan2(east, north)) + 360) % 360;
            }
        }
        return UNKNOWN;
    }

    /** Scores a turn that the route makes. */
    long ofPresent(int from, int to) {
        return costPart(from, to) + awkwardness(from, to);
    }

    /** Scores a turn that the route might make. Part of a banned sequence counts as banned, so none can arise. */
    long ofNew(int from, int to) {
        return isInSequence(from, to) ? FORBIDDEN + U_TURN : ofPresent(from, to);
    }

    /** Returns the rise in score from making a turn backwards, or a negative number for a fall. */
    long ofReversing(int from, int to) {
        boolean banned = isInSequence(Arcs.reverse(to), Arcs.reverse(from));
        return (banned ? FORBIDDEN : costPart(Arcs.reverse(to), Arcs.reverse(from))) - costPart(from, to);
    }

    /** Tells whether a walk is legal, and beats a legal one in turn costs, or else equals it and is easier. */
    boolean isEasier(int[] walk, int[] other, boolean cyclic) {
        Total total = ofWalk(walk, cyclic);
        Total rival = ofWalk(other, cyclic);
        return total.cost() == rival.cost() ? total.awkwardness() < rival.awkwardness() : total.cost() < rival.cost();
    }

    private record Total(long cost, long awkwardness) {}

    private Total ofWalk(int[] walk, boolean cyclic) {
        long cost = 0;
        long awkwardness = 0;
        for (int step = cyclic ? 0 : 1; step < walk.length; step++) {
            int from = walk[(step == 0 ? walk.length : step) - 1];
            long turn = turns.cost(from, walk[step]);
            if (turn == Turns.FORBIDDEN || endsBannedSequence(walk, step, cyclic)) {
                return new Total(Long.MAX_VALUE, 0);
            }
            cost += turn;
            awkwardness += awkwardness(from, walk[step]);
        }
        return new Total(cost, awkwardness);
    }

    private boolean endsBannedSequence(int[] walk, int step, boolean cyclic) {
        for (List<Integer> sequence : sequencesByLastArc.getOrDefault(walk[step], List.of())) {
            int first = step + 1 - sequence.size();
            if ((cyclic || first >= 0)
                    && IntStream.range(0, sequence.size())
                            .allMatch(i -> sequence.get(i) == walk[Math.floorMod(first + i, walk.length)])) {
                return true;
            }
        }
        return false;
    }

    static boolean savesCost(long gain) {
        return gain >= 1L << (COST_SHIFT - 1);
    }

    static boolean isHopeless(long rise) {
        return rise > 4 * FORBIDDEN;
    }

    private boolean isInSequence(int from, int to) {
        return arcsInSequences.get(from) && turnsInSequences.contains(List.of(from, to));
    }

    private long costPart(int from, int to) {
        long cost = turns.cost(from, to);
        return cost == Turns.FORBIDDEN ? FORBIDDEN : Math.min(cost, HIGHEST_COST) << COST_SHIFT;
    }

    private int awkwardness(int from, int to) {
        if (to == Arcs.reverse(from)) {
            return U_TURN;
        }
        int back = bearings[Arcs.reverse(from)];
        int degrees = back == UNKNOWN || bearings[to] == UNKNOWN ? 0 : Math.abs(180 - Math.abs(back - bearings[to]));
        return degrees / DEGREES_PER_POINT
                + (degrees > CORNER_DEGREES ? CORNER : 0)
                + (streets[Arcs.link(from)] == streets[Arcs.link(to)] ? 0 : OTHER_STREET);
    }
}

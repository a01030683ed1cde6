package org.mcpp.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the chain of pieces, from a start to an end, in which one route does the most work.
 *
 * <p><b>Contract.</b> Without turn rules each link lies in one piece, and this is a longest path in an acyclic graph.
 * With them its two directions may lie in different pieces, which makes the choice NP-hard. So each piece keeps a
 * bounded number of the chains that reach it. The result is always a legal chain, and the best one unless that bound
 * was met.
 *
 * <p><b>Complexity.</b> Linear in the graph, times the chains kept and the tasks that lie in several pieces.
 */
public final class Chain {
    private static final int MOST_KEPT = 64;
    private static final int EFFORT = 200_000;
    private static final int UNSEEN = -1;

    private final WorkGraph graph;
    private final BitSet useful = new BitSet();
    private final int[] lastPiece;
    private final int[] sharedIndex;
    private int sharedCount;

    private record Step(int piece, @Nullable Step before) {}

    /** A chain, with its weight and the tasks it has done of those that lie in several pieces. */
    private record Label(@Nullable Step last, long weight, long sharedWeight, BitSet shared) {
        boolean beats(Label other) {
            BitSet onlyOther = (BitSet) other.shared.clone();
            onlyOther.andNot(shared);
            return onlyOther.isEmpty() && weight - sharedWeight >= other.weight - other.sharedWeight;
        }
    }

    private Chain(WorkGraph graph) {
        this.graph = graph;
        lastPiece = new int[graph.taskCount()];
        sharedIndex = new int[graph.taskCount()];
        Arrays.fill(lastPiece, UNSEEN);
        Arrays.fill(sharedIndex, UNSEEN);
    }

    /** Returns the pieces in order, or none if no route leads from the start to the end. */
    public static List<Integer> best(WorkGraph graph) {
        Chain chain = new Chain(graph);
        chain.findUsefulPieces();
        chain.findSharedTasks();
        Label best = chain.search();
        Deque<Integer> pieces = new ArrayDeque<>();
        for (Step step = best == null ? null : best.last(); step != null; step = step.before()) {
            pieces.addFirst(step.piece());
        }
        return List.copyOf(pieces);
    }

    private void findUsefulPieces() {
        BitSet reached = new BitSet();
        for (int piece = 0; piece < graph.pieces().count(); piece++) {
            if (reached.get(piece) || graph.canStartIn(piece)) {
                reached.set(piece);
                graph.forEachNext(piece, reached::set);
            }
        }
        for (int piece = reached.length() - 1; piece >= 0; piece = reached.previousSetBit(piece - 1)) {
            boolean[] leadsToEnd = {graph.canEndIn(piece)};
            graph.forEachNext(piece, next -> leadsToEnd[0] |= useful.get(next));
            if (leadsToEnd[0]) {
                useful.set(piece);
            }
        }
    }

    private void findSharedTasks() {
        useful.stream()
                .forEach(piece -> graph.forEachTask(piece, task -> {
                    if (lastPiece[task] != UNSEEN && lastPiece[task] != piece && sharedIndex[task] == UNSEEN) {
                        sharedIndex[task] = sharedCount++;
                    }
                    lastPiece[task] = piece;
                }));
        Arrays.fill(lastPiece, UNSEEN);
    }

    private @Nullable Label search() {
        int kept = Math.max(1, Math.min(MOST_KEPT, EFFORT / (1 + useful.cardinality())));
        Map<Integer, List<Label>> arriving = new HashMap<>();
        Label best = null;
        for (int piece = useful.nextSetBit(0); piece >= 0; piece = useful.nextSetBit(piece + 1)) {
            List<Label> before = arriving.remove(piece);
            List<Label> after = extend(before == null ? List.of(new Label(null, 0, 0, new BitSet())) : before, piece);
            for (Label label : graph.canEndIn(piece) ? after : List.<Label>of()) {
                best = best == null || label.weight() > best.weight() ? label : best;
            }
            graph.forEachNext(piece, next -> {
                if (useful.get(next)) {
                    List<Label> labels = arriving.computeIfAbsent(next, key -> new ArrayList<>());
                    after.forEach(label -> keep(label, labels, kept));
                }
            });
        }
        return best;
    }

    private List<Label> extend(List<Label> labels, int piece) {
        long[] ownWeight = {0};
        List<Integer> sharedTasks = new ArrayList<>();
        graph.forEachTask(piece, task -> {
            if (lastPiece[task] != piece && sharedIndex[task] == UNSEEN) {
                ownWeight[0] += graph.weight(task);
            } else if (lastPiece[task] != piece) {
                sharedTasks.add(task);
            }
            lastPiece[task] = piece;
        });
        List<Label> longer = new ArrayList<>();
        for (Label label : labels) {
            BitSet shared = sharedTasks.isEmpty()
                    ? label.shared()
                    : (BitSet) label.shared().clone();
            long gain = 0;
            for (int task : sharedTasks) {
                gain += shared.get(sharedIndex[task]) ? 0 : graph.weight(task);
                shared.set(sharedIndex[task]);
            }
            Step last = new Step(piece, label.last());
            longer.add(new Label(last, label.weight() + ownWeight[0] + gain, label.sharedWeight() + gain, shared));
        }
        return longer;
    }

    private static void keep(Label label, List<Label> labels, int most) {
        if (labels.stream().noneMatch(other -> other.beats(label))) {
            labels.removeIf(label::beats);
            labels.add(label);
            if (labels.size() > most) {
                labels.sort(Comparator.comparingLong(Label::weight).reversed());
                labels.remove(most);
            }
        }
    }
}

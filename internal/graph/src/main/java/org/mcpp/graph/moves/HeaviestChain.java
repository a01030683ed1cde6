package org.mcpp.graph.moves;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the chain of strong components, from the source to the sink, in which one route does the most work.
 *
 * <p><b>Contract.</b> Without turn rules each link lies in one component, and this is a longest path in an acyclic
 * graph. With them its two directions may lie in different components, which makes the choice NP-hard. So each
 * component keeps a bounded number of the chains that reach it. The result is always a legal chain, and the best one
 * unless that bound was met.
 *
 * <p><b>Complexity.</b> Linear in the graph, times the chains kept and the tasks that lie in several components.
 *
 * <p><b>Source.</b> Labels with dominance, as in Irnich and Desaulniers, "Shortest path problems with resource
 * constraints", Column Generation (2005).
 */
public final class HeaviestChain {
    private static final int MOST_KEPT = 64;
    private static final int EFFORT = 200_000;
    private static final int UNSHARED = -1;

    private final Condensation components;
    private final Tasks tasks;
    private final BitSet usable;
    private final int[] sharedIndex;

    private record Prefix(int component, @Nullable Prefix before) {}

    /** A chain, with its weight and the tasks it has done of those that lie in several components. */
    private record Label(@Nullable Prefix last, long weight, long sharedWeight, BitSet shared) {
        boolean beats(Label other) {
            BitSet onlyOther = (BitSet) other.shared.clone();
            onlyOther.andNot(shared);
            return onlyOther.isEmpty() && weight - sharedWeight >= other.weight - other.sharedWeight;
        }
    }

    private HeaviestChain(Condensation components, Tasks tasks) {
        this.components = components;
        this.tasks = tasks;
        usable = components.betweenSourceAndSink();
        int[] homes = new int[tasks.count()];
        usable.stream()
                .flatMap(component -> Arrays.stream(components.tasksIn(component, tasks)))
                .forEach(task -> homes[task]++);
        sharedIndex = new int[homes.length];
        int sharedCount = 0;
        for (int task = 0; task < homes.length; task++) {
            sharedIndex[task] = homes[task] > 1 ? sharedCount++ : UNSHARED;
        }
    }

    /**
     * Returns the components between the source and the sink in order, or none if no route leads from start to end.
     *
     * @param components those of {@link MoveGraph#withArcsAsNodes}
     */
    public static List<Integer> of(Condensation components, Tasks tasks) {
        Deque<Integer> chain = new ArrayDeque<>();
        Optional<Label> best = new HeaviestChain(components, tasks).search();
        for (Prefix at = best.map(Label::last).orElse(null); at != null && at.before() != null; at = at.before()) {
            chain.addFirst(at.component());
        }
        return List.copyOf(chain);
    }

    private Optional<Label> search() {
        int kept = Math.max(1, Math.min(MOST_KEPT, EFFORT / (1 + usable.cardinality())));
        int sink = components.of(components.graph().sink());
        Map<Integer, List<Label>> arriving = new HashMap<>();
        for (int at = usable.nextSetBit(0); at >= 0 && at != sink; at = usable.nextSetBit(at + 1)) {
            List<Label> before = arriving.remove(at);
            List<Label> after = extend(before == null ? List.of(new Label(null, 0, 0, new BitSet())) : before, at);
            Arrays.stream(components.successors(at))
                    .filter(usable::get)
                    .distinct()
                    .forEach(next -> {
                        List<Label> labels = arriving.computeIfAbsent(next, key -> new ArrayList<>());
                        after.forEach(label -> keep(label, labels, next == sink ? 1 : kept));
                    });
        }
        return arriving.getOrDefault(sink, List.of()).stream().findFirst();
    }

    private List<Label> extend(List<Label> labels, int component) {
        long ownWeight = 0;
        List<Integer> sharedTasks = new ArrayList<>();
        for (int task : components.tasksIn(component, tasks)) {
            if (sharedIndex[task] == UNSHARED) {
                ownWeight += tasks.weight(task);
            } else {
                sharedTasks.add(task);
            }
        }
        List<Label> longer = new ArrayList<>();
        for (Label label : labels) {
            BitSet shared = sharedTasks.isEmpty()
                    ? label.shared()
                    : (BitSet) label.shared().clone();
            long gain = 0;
            for (int task : sharedTasks) {
                gain += shared.get(sharedIndex[task]) ? 0 : tasks.weight(task);
                shared.set(sharedIndex[task]);
            }
            Prefix last = new Prefix(component, label.last());
            longer.add(new Label(last, label.weight() + ownWeight + gain, label.sharedWeight() + gain, shared));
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

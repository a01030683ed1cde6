package org.mcpp.graph.moves;

import java.util.Arrays;
import java.util.BitSet;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.IntList;
import org.mcpp.graph.StrongComponents;

/**
 * The acyclic graph of a {@link MoveGraph}'s strong components. A route that has left a component never returns to it,
 * and no edge leads to a component with a lower number.
 *
 * <p><b>Complexity.</b> Linear in the graph.
 */
public final class Condensation {
    private final MoveGraph graph;
    private final StrongComponents components;
    private final Adjacency members;
    private final Adjacency edgesOut;
    private final BitSet hasCycle = new BitSet();

    public Condensation(MoveGraph graph) {
        this.graph = graph;
        components = new StrongComponents(graph.leaving(), graph::head);
        members = new Adjacency(count(), graph.nodeCount(), this::of);
        edgesOut = new Adjacency(count(), graph.edgeCount(), edge -> crosses(edge) ? of(graph.tail(edge)) : -1);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            if (!crosses(edge)) {
                hasCycle.set(of(graph.tail(edge)));
            }
        }
    }

    private boolean crosses(int edge) {
        return of(graph.tail(edge)) != of(graph.head(edge));
    }

    public MoveGraph graph() {
        return graph;
    }

    public int count() {
        return components.count();
    }

    /** Returns a node's component. */
    public int of(int node) {
        return components.of(node);
    }

    /** Returns a new array with a component's nodes, in rising order. */
    public int[] nodes(int component) {
        return members.items(component);
    }

    public boolean hasCycle(int component) {
        return hasCycle.get(component);
    }

    /** Returns the components that a component leads straight to, once for each edge. */
    public int[] successors(int component) {
        int[] next = edgesOut.items(component);
        Arrays.setAll(next, i -> of(graph.head(next[i])));
        return next;
    }

    /** Returns the components that lie on a path from the source to the sink. */
    public BitSet betweenSourceAndSink() {
        BitSet reached = new BitSet();
        reached.set(of(graph.source()));
        for (int component = reached.nextSetBit(0); component >= 0; component = reached.nextSetBit(component + 1)) {
            Arrays.stream(successors(component)).forEach(reached::set);
        }
        BitSet between = new BitSet();
        for (int component = reached.length() - 1; component >= 0; component = reached.previousSetBit(component - 1)) {
            if (component == of(graph.sink())
                    || Arrays.stream(successors(component)).anyMatch(between::get)) {
                between.set(component);
            }
        }
        return between;
    }

    /** Returns the tasks that can be done in a component of {@link MoveGraph#withArcsAsNodes}, each once. */
    public int[] tasksIn(int component, Tasks tasks) {
        IntList found = new IntList();
        for (int i = members.start(component); i < members.end(component); i++) {
            tasks.forEachAt(graph, members.item(i), found::add);
        }
        int[] sorted = found.toArray();
        Arrays.sort(sorted);
        found.clear();
        for (int task : sorted) {
            if (found.isEmpty() || found.last() != task) {
                found.add(task);
            }
        }
        return found.toArray();
    }
}

package org.mcpp.postman;

import java.util.Arrays;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.IntList;
import org.mcpp.graph.StrongComponents;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;

/**
 * Makes a problem smaller without changing its optimum. A loop is travelled once or not at all, a dead end there and
 * back or not at all, two links in series with the same duty act as one, and what no closed walk through the work can
 * reach is dropped. The rules repeat until none applies, in O(n + m) time.
 */
public final class Shrinker {
    private static final int GONE = -1;

    private final PostmanGraph whole;
    private final int[] tails;
    private final long[] costs;
    private final boolean[] requiredNodes;
    private final int[] degrees;
    private final int[] arcInSlot;
    private final int[] slotOfArc;
    private final IntList queue = new IntList();
    private int workCount;

    private final int[] fixedPasses;
    /** Pairs of a removed arc and the arc that has taken it in. */
    private final IntList merges = new IntList();

    private final IntList keptArcs = new IntList();
    private final PostmanGraph core;

    public Shrinker(PostmanGraph whole) {
        this.whole = whole;
        tails = whole.tails.clone();
        costs = new long[tails.length];
        Arrays.setAll(costs, whole::cost);
        fixedPasses = new int[tails.length];
        requiredNodes = new boolean[whole.nodeCount()];
        degrees = new int[whole.nodeCount()];
        arcInSlot = new int[tails.length];
        slotOfArc = new int[tails.length];
        for (int slot = 0; slot < tails.length; slot++) {
            int arc = whole.incident().item(slot);
            arcInSlot[slot] = arc;
            slotOfArc[arc] = slot;
            degrees[tails[arc]]++;
        }
        for (int node = whole.nodeCount() - 1; node >= 0; node--) {
            queue.add(node);
            if (whole.hasWork(node)) {
                require(node);
            }
        }
        removeLoopsAndStrays();
        while (!queue.isEmpty()) {
            simplify(queue.removeLast());
        }
        core = compact();
    }

    /** Returns the smaller problem. */
    public PostmanGraph core() {
        return core;
    }

    /** Returns the cost of the passes that every expanded solution has beyond the core's. */
    public long fixedCost() {
        return whole.costOf(expand(new int[core.arcCount()]));
    }

    /** Turns a solution of the core into one of the whole. */
    public int[] expand(int[] corePasses) {
        int[] passes = fixedPasses.clone();
        for (int link = 0; link < keptArcs.size(); link++) {
            passes[keptArcs.get(link)] = corePasses[Arcs.forward(link)];
            passes[Arcs.reverse(keptArcs.get(link))] = corePasses[Arcs.backward(link)];
        }
        for (int i = merges.size() - 2; i >= 0; i -= 2) {
            passes[merges.get(i)] = passes[merges.get(i + 1)];
            passes[Arcs.reverse(merges.get(i))] = passes[Arcs.reverse(merges.get(i + 1))];
        }
        return passes;
    }

    private void removeLoopsAndStrays() {
        Adjacency open = new Adjacency(whole.nodeCount(), tails.length, arc -> isOpen(arc) ? tails[arc] : GONE);
        StrongComponents components = new StrongComponents(open, whole::head);
        int home = workCount == 0 ? GONE : components.of(whole.firstNodeWithWork());
        for (int arc = 0; arc < tails.length; arc += 2) {
            if (components.of(whole.tail(arc)) == home && components.of(whole.head(arc)) == home) {
                removeIfLoop(arc);
            } else if (whole.isRequired(Arcs.link(arc))) {
                throw ClosedForm.noRoute();
            } else {
                remove(arc);
            }
        }
    }

    private void simplify(int node) {
        if (degrees[node] == 0 || degrees[node] > 2) {
            return;
        }
        int first = GONE;
        int second = GONE;
        for (int slot = whole.incident().start(node); slot < whole.incident().end(node); slot++) {
            if (arcInSlot[slot] != GONE) {
                second = first;
                first = arcInSlot[slot];
            }
        }
        if (second == GONE) {
            removeDeadEnd(first);
            return;
        }
        Duty duty = whole.duty(Arcs.link(first));
        boolean passesThrough = duty == Duty.REQUIRED || (duty == Duty.OPTIONAL && !requiredNodes[node]);
        if (passesThrough && duty == whole.duty(Arcs.link(second))) {
            merge(Arcs.reverse(first), second);
        }
    }

    private void removeDeadEnd(int arcOut) {
        int leaf = tails[arcOut];
        if (requiredNodes[leaf]) {
            if (workCount == 1) {
                return;
            }
            fixedPasses[arcOut] = 1;
            fixedPasses[Arcs.reverse(arcOut)] = 1;
            release(leaf);
            require(tails[Arcs.reverse(arcOut)]);
        }
        remove(arcOut);
    }

    /** Lengthens {@code in} by {@code out}, which leaves its head. */
    private void merge(int in, int out) {
        int back = Arcs.reverse(in);
        int outBack = Arcs.reverse(out);
        costs[in] = isOpen(in) && isOpen(out) ? costs[in] + costs[out] : Network.CLOSED;
        costs[back] = isOpen(back) && isOpen(outBack) ? costs[back] + costs[outBack] : Network.CLOSED;
        merges.add(out);
        merges.add(in);
        degrees[tails[out]] = 0;
        release(tails[out]);
        tails[back] = tails[outBack];
        slotOfArc[back] = slotOfArc[outBack];
        arcInSlot[slotOfArc[back]] = back;
        tails[out] = GONE;
        tails[outBack] = GONE;
        removeIfLoop(in);
    }

    private void removeIfLoop(int arc) {
        int back = Arcs.reverse(arc);
        if (tails[arc] == tails[back]) {
            if (whole.isRequired(Arcs.link(arc))) {
                fixedPasses[isOpen(arc) && (!isOpen(back) || costs[arc] <= costs[back]) ? arc : back] = 1;
            }
            remove(arc);
        }
    }

    private void remove(int eitherArc) {
        for (int arc : new int[] {eitherArc, Arcs.reverse(eitherArc)}) {
            arcInSlot[slotOfArc[arc]] = GONE;
            degrees[tails[arc]]--;
            queue.add(tails[arc]);
            tails[arc] = GONE;
        }
    }

    private boolean isOpen(int arc) {
        return costs[arc] != Network.CLOSED;
    }

    private void require(int node) {
        workCount += requiredNodes[node] ? 0 : 1;
        requiredNodes[node] = true;
    }

    private void release(int node) {
        workCount -= requiredNodes[node] ? 1 : 0;
        requiredNodes[node] = false;
    }

    /** Numbers the nodes breadth first, so that neighbours lie close in memory whatever the input's order. */
    private PostmanGraph compact() {
        int[] numbers = new int[degrees.length];
        Arrays.fill(numbers, GONE);
        IntList order = new IntList();
        for (int node = 0; node < degrees.length; node++) {
            if (requiredNodes[node] && numbers[node] == GONE) {
                numberFrom(node, numbers, order);
            }
        }
        PostmanGraph.Builder builder = new PostmanGraph.Builder(order.size(), keptArcs.size());
        for (int node = 0; node < order.size(); node++) {
            if (requiredNodes[order.get(node)]) {
                builder.require(node);
            }
        }
        for (int link = 0; link < keptArcs.size(); link++) {
            int arc = keptArcs.get(link);
            int back = Arcs.reverse(arc);
            builder.add(numbers[tails[arc]], numbers[tails[back]], costs[arc], costs[back], whole.duty(Arcs.link(arc)));
        }
        return builder.build();
    }

    private void numberFrom(int root, int[] numbers, IntList order) {
        numbers[root] = order.size();
        order.add(root);
        for (int i = numbers[root]; i < order.size(); i++) {
            int node = order.get(i);
            for (int slot = whole.incident().start(node);
                    slot < whole.incident().end(node);
                    slot++) {
                int arc = arcInSlot[slot];
                int next = arc == GONE ? node : tails[Arcs.reverse(arc)];
                if (numbers[next] == GONE) {
                    numbers[next] = order.size();
                    order.add(next);
                }
                if (numbers[next] > i) {
                    keptArcs.add(isOpen(arc) ? arc : Arcs.reverse(arc));
                }
            }
        }
    }
}

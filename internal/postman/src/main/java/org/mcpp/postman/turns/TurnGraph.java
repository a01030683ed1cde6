package org.mcpp.postman.turns;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.Digraph;
import org.mcpp.graph.IntList;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;
import org.mcpp.postman.Neighbourhood;
import org.mcpp.postman.PostmanGraph;
import org.mcpp.postman.WalkProblem;

/**
 * A {@link PostmanGraph} with turn rules. Its nodes are <em>states</em>, each of which travels one arc, and its edges
 * are the allowed turns. The first states are the arcs themselves; further ones tell apart the pasts of banned
 * sequences. A solution has one count for each turn. Immutable.
 *
 * <p>A junction is <em>plain</em> if all its turns are free but for some <em>shunned</em> ones, no two of which share
 * an arc, and if its arcs have one state each. That is so where only U-turns have a cost.
 */
public final class TurnGraph implements Digraph, WalkProblem {
    /** No arc or turn. */
    public static final int NONE = -1;

    private final PostmanGraph streets;
    private final int[] arcs;
    private final int[] tails;
    private final int[] heads;
    private final long[] costs;
    private final Adjacency states;
    private final Adjacency leaving;
    private final Adjacency entering;
    private final Adjacency turnsAt;
    private final Adjacency arrivals;
    private final Adjacency exits;
    private final int[] taskOfArc;
    private final Adjacency statesOfTask;
    private final boolean[] plain;
    private final int[] shunnedExits;

    /** Collects states and turns. */
    static final class Builder {
        private final PostmanGraph streets;
        private final IntList arcs = new IntList();
        private final IntList tails = new IntList();
        private final IntList heads = new IntList();
        private long[] costs = new long[16];

        Builder(PostmanGraph streets) {
            this.streets = streets;
            IntStream.range(0, streets.arcCount()).forEach(arcs::add);
        }

        int addState(int arc) {
            arcs.add(arc);
            return arcs.size() - 1;
        }

        void addTurn(int from, int to, long cost) {
            costs = tails.size() < costs.length ? costs : Arrays.copyOf(costs, 2 * costs.length);
            costs[tails.size()] = cost;
            tails.add(from);
            heads.add(to);
        }

        TurnGraph build() {
            return new TurnGraph(this);
        }
    }

    private TurnGraph(Builder builder) {
        streets = builder.streets;
        arcs = builder.arcs.toArray();
        tails = builder.tails.toArray();
        heads = builder.heads.toArray();
        costs = Arrays.copyOf(builder.costs, tails.length);
        int junctions = streets.nodeCount();
        states = new Adjacency(streets.arcCount(), arcs.length, state -> isOpen(arcs[state]) ? arcs[state] : NONE);
        leaving = new Adjacency(arcs.length, tails.length, turn -> tails[turn]);
        entering = new Adjacency(arcs.length, tails.length, turn -> heads[turn]);
        turnsAt = new Adjacency(junctions, tails.length, this::junction);
        arrivals = new Adjacency(junctions, streets.arcCount(), arc -> isOpen(arc) ? streets.head(arc) : NONE);
        exits = new Adjacency(junctions, streets.arcCount(), arc -> isOpen(arc) ? streets.tail(arc) : NONE);
        taskOfArc = new int[streets.arcCount()];
        statesOfTask =
                new Adjacency(numberTasks(), arcs.length, state -> isOpen(arcs[state]) ? taskOfArc[arcs[state]] : NONE);
        shunnedExits = new int[streets.arcCount()];
        Arrays.fill(shunnedExits, NONE);
        plain = new boolean[junctions];
        boolean[] claimed = new boolean[streets.arcCount()];
        for (int junction = 0; junction < junctions; junction++) {
            plain[junction] = findShunned(junction, claimed);
        }
    }

    private boolean isOpen(int arc) {
        return streets.cost(arc) != Network.CLOSED;
    }

    /** A task is a required link, or a required junction that has none. So no arc does two. */
    private int numberTasks() {
        Arrays.fill(taskOfArc, NONE);
        boolean[] onLink = new boolean[streets.nodeCount()];
        int count = 0;
        for (int link = 0; link < streets.linkCount(); link++) {
            if (streets.isRequired(link)) {
                for (int arc = Arcs.forward(link); arc <= Arcs.backward(link); arc++) {
                    taskOfArc[arc] = count;
                    onLink[streets.head(arc)] = true;
                }
                count++;
            }
        }
        for (int junction = 0; junction < onLink.length; junction++) {
            if (streets.hasWork(junction) && !onLink[junction]) {
                for (int arc : arrivals.items(junction)) {
                    taskOfArc[arc] = count;
                }
                count++;
            }
        }
        return count;
    }

    private boolean findShunned(int junction, boolean[] claimed) {
        int[] out = exits.items(junction);
        for (int exit : out) {
            if (states.size(exit) > 1) {
                return false;
            }
        }
        for (int arrival : arrivals.items(junction)) {
            // If just one exit is not free, it is what remains of the exclusive or.
            int missing = Arrays.stream(out).reduce(0, (a, b) -> a ^ b);
            int count = out.length;
            for (int turn : leaving.items(arrival)) {
                missing ^= costs[turn] == 0 ? heads[turn] : 0;
                count -= costs[turn] == 0 ? 1 : 0;
            }
            if (states.size(arrival) > 1 || count > 1 || (count == 1 && claimed[missing])) {
                return false;
            } else if (count == 1) {
                claimed[missing] = true;
                shunnedExits[arrival] = missing;
            }
        }
        return true;
    }

    @Override
    public PostmanGraph streets() {
        return streets;
    }

    /** Returns the number of states. */
    @Override
    public int nodeCount() {
        return arcs.length;
    }

    /** Returns the number of turns. */
    @Override
    public int edgeCount() {
        return tails.length;
    }

    @Override
    public int tail(int turn) {
        return tails[turn];
    }

    @Override
    public int head(int turn) {
        return heads[turn];
    }

    /** Returns the cost of a turn alone. */
    public long cost(int turn) {
        return costs[turn];
    }

    /** Returns the node of {@link #streets()} at which a turn is made. */
    public int junction(int turn) {
        return streets.head(arcs[tails[turn]]);
    }

    /** Returns the arc that a state travels. */
    public int arc(int state) {
        return arcs[state];
    }

    /** Returns the states of each open arc. */
    public Adjacency states() {
        return states;
    }

    /** Returns the turns out of each state. */
    public Adjacency leaving() {
        return leaving;
    }

    /** Returns the turns into each state. */
    public Adjacency entering() {
        return entering;
    }

    /** Returns the turns at each junction. */
    public Adjacency turnsAt() {
        return turnsAt;
    }

    /** Returns the open arcs into each junction. */
    public Adjacency arrivals() {
        return arrivals;
    }

    /** Returns the open arcs out of each junction. */
    public Adjacency exits() {
        return exits;
    }

    /** Returns the states of each task. A solution visits at least one of them. */
    public Adjacency statesOfTask() {
        return statesOfTask;
    }

    /** Returns the task that a state does, or {@link #NONE}. */
    public int task(int state) {
        return taskOfArc[arcs[state]];
    }

    public boolean isPlain(int junction) {
        return plain[junction];
    }

    /** Returns the exit that is dear or banned after an arc into a plain junction, or {@link #NONE}. */
    public int shunnedExit(int arrival) {
        return shunnedExits[arrival];
    }

    /** Returns the turn from one state to another, or {@link #NONE}. */
    public int turnBetween(int from, int to) {
        boolean forward = leaving.size(from) <= entering.size(to);
        Adjacency turns = forward ? leaving : entering;
        int state = forward ? from : to;
        for (int slot = turns.start(state); slot < turns.end(state); slot++) {
            if (tails[turns.item(slot)] == from && heads[turns.item(slot)] == to) {
                return turns.item(slot);
            }
        }
        return NONE;
    }

    @Override
    public int[] passes(int[] solution) {
        int[] passes = new int[streets.arcCount()];
        for (int turn = 0; turn < solution.length; turn++) {
            passes[arcs[heads[turn]]] += solution[turn];
        }
        return passes;
    }

    @Override
    public long costOf(int[] solution) {
        long sum = 0;
        for (int turn = 0; turn < solution.length; turn++) {
            sum += solution[turn] * (costs[turn] + streets.cost(arcs[heads[turn]]));
        }
        return sum;
    }

    @Override
    public long costStep() {
        long step = streets.costStep();
        for (int turn = 0; turn < costs.length && step != 1; turn++) {
            step = PostmanGraph.gcd(step, costs[turn]);
        }
        return step;
    }

    @Override
    public Neighbourhood neighbourhood(int[] solution, int[] nodes) {
        return new TurnNeighbourhood(this, solution, nodes);
    }
}

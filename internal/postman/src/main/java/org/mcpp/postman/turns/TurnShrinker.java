package org.mcpp.postman.turns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.IntList;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;
import org.mcpp.postman.Bridges;
import org.mcpp.postman.Duty;
import org.mcpp.postman.PostmanGraph;

/**
 * Makes a {@link TurnGraph} smaller without changing its optimum, in nearly linear time.
 *
 * <ol>
 *   <li>A U-turn is <em>needless</em> if going there and back does no work, and every walk could leave that out at no
 *       more cost. Leaving it out shortens the walk, so some optimal walk has no needless U-turn, and all are dropped.
 *   <li>A state with no way in or no way out is dropped.
 *   <li>A junction that leaves no choice is passed through. So a chain becomes one link, and a dead end a loop.
 *   <li>A bridge with work on both sides becomes two required one-way links.
 * </ol>
 */
final class TurnShrinker {
    private static final int NONE = TurnGraph.NONE;
    private static final int MOST_WAYS_TO_COMPARE = 100;

    private final TurnGraph whole;
    private final PostmanGraph streets;
    private final Bridges bridges;
    private final BitSet needless = new BitSet();
    private final BitSet dropped = new BitSet();
    private final int[] waysIn;
    private final int[] waysOut;
    private final int[] numbers;

    // By state of the whole: the state of the core that begins with it, and the one that ends with it.
    private final int[] beginning;
    private final int[] ending;
    private final List<int[]> chains = new ArrayList<>();
    private final TurnGraph core;

    TurnShrinker(TurnGraph whole) {
        this.whole = whole;
        streets = whole.streets();
        bridges = new Bridges(streets);
        waysIn = new int[whole.nodeCount()];
        waysOut = new int[whole.nodeCount()];
        Arrays.setAll(waysIn, whole.entering()::size);
        Arrays.setAll(waysOut, whole.leaving()::size);
        dropTurns();
        numbers = new int[streets.nodeCount()];
        beginning = new int[whole.nodeCount()];
        Arrays.fill(beginning, NONE);
        ending = beginning.clone();
        core = addTurns(new TurnGraph.Builder(addLinks(numberJunctions())));
    }

    TurnGraph core() {
        return core;
    }

    /** Returns the states of the whole that a state of the core stands for, in order. */
    IntStream expand(int state) {
        return Arrays.stream(chains.get(state));
    }

    /** Turns a closed walk through the states of the whole into one of the core that costs no more. */
    int[] fold(int[] walk) {
        IntList kept = new IntList();
        for (int state : walk) {
            if (!kept.isEmpty() && isNeedless(kept.last(), state)) {
                kept.removeLast();
            } else {
                kept.add(state);
            }
        }
        int first = 0;
        for (; isNeedless(kept.last(), kept.get(first)); first++) {
            kept.removeLast();
        }
        return IntStream.range(first, kept.size())
                .map(step -> beginning[kept.get(step)])
                .filter(state -> state != NONE)
                .toArray();
    }

    private boolean isNeedless(int from, int to) {
        return needless.get(from) && to == Arcs.reverse(from);
    }

    private void dropTurns() {
        IntList pending = new IntList();
        IntStream.range(0, whole.nodeCount()).forEach(pending::add);
        for (int arc = 0; arc < streets.arcCount(); arc++) {
            int turn = whole.turnBetween(arc, Arcs.reverse(arc));
            if (turn != NONE && doesNoWork(arc) && canBeLeftOut(turn)) {
                needless.set(arc);
                drop(turn, pending);
            }
        }
        while (!pending.isEmpty()) {
            int state = pending.removeLast();
            if ((waysIn[state] == 0) != (waysOut[state] == 0)) {
                for (int turn : (waysIn[state] == 0 ? whole.leaving() : whole.entering()).items(state)) {
                    drop(turn, pending);
                }
            }
        }
    }

    private boolean doesNoWork(int arc) {
        boolean single = whole.states().size(arc) == 1 && whole.states().size(Arcs.reverse(arc)) == 1;
        return single && (whole.task(arc) == NONE || bridges.leadsToRequiredLink(arc));
    }

    private boolean canBeLeftOut(int uTurn) {
        int[] before = whole.entering().items(whole.tail(uTurn));
        int[] after = whole.leaving().items(whole.head(uTurn));
        if (before.length * after.length > MOST_WAYS_TO_COMPARE) {
            return false;
        }
        long detour = streets.cost(whole.tail(uTurn)) + whole.cost(uTurn) + streets.cost(whole.head(uTurn));
        for (int in : before) {
            for (int out : after) {
                int direct = whole.turnBetween(whole.tail(in), whole.head(out));
                if (direct == NONE || whole.cost(direct) > whole.cost(in) + detour + whole.cost(out)) {
                    return false;
                }
            }
        }
        return true;
    }

    private void drop(int turn, IntList pending) {
        if (!dropped.get(turn)) {
            dropped.set(turn);
            if (--waysOut[whole.tail(turn)] == 0) {
                pending.add(whole.tail(turn));
            }
            if (--waysIn[whole.head(turn)] == 0) {
                pending.add(whole.head(turn));
            }
        }
    }

    private boolean isUsed(int arc) {
        Adjacency states = whole.states();
        for (int slot = states.start(arc); slot < states.end(arc); slot++) {
            if (waysIn[states.item(slot)] > 0) {
                return true;
            }
        }
        return false;
    }

    /** Numbers the junctions that are kept, and returns how many they are. */
    private int numberJunctions() {
        Arrays.setAll(numbers, junction -> isKept(junction) ? 0 : NONE);
        BitSet reached = new BitSet();
        // The second round keeps a junction of each ring that has no other.
        for (int round = 0; round < 2; round++) {
            for (int arc = 0; arc < streets.arcCount(); arc++) {
                if (isUsed(arc) && !reached.get(arc) && (round == 1 || numbers[streets.tail(arc)] != NONE)) {
                    numbers[streets.tail(arc)] = 0;
                    Arrays.stream(chainFrom(arc)).forEach(reached::set);
                }
            }
        }
        int count = 0;
        for (int junction = 0; junction < numbers.length; junction++) {
            numbers[junction] = numbers[junction] == NONE ? NONE : count++;
        }
        return count;
    }

    private boolean isKept(int junction) {
        int links = 0;
        boolean uTurns = false;
        for (int arc : streets.incident().items(junction)) {
            int back = Arcs.reverse(arc);
            if (isUsed(arc) || isUsed(back)) {
                boolean simple = whole.states().size(arc) <= 1 && whole.states().size(back) <= 1;
                if (!simple || streets.head(arc) == junction || streets.duty(Arcs.link(arc)) == Duty.ONCE) {
                    return true;
                }
                int turn = whole.turnBetween(back, arc);
                uTurns |= turn != NONE && !dropped.get(turn);
                links++;
            }
        }
        return links > 2 || (links == 2 && uTurns);
    }

    private int onlyTurnAfter(int arc) {
        int slot = whole.leaving().start(arc);
        while (dropped.get(whole.leaving().item(slot))) {
            slot++;
        }
        return whole.leaving().item(slot);
    }

    private int[] chainFrom(int first) {
        IntList chain = new IntList();
        chain.add(first);
        while (numbers[streets.head(chain.last())] == NONE) {
            chain.add(whole.head(onlyTurnAfter(chain.last())));
        }
        return chain.toArray();
    }

    private long costOf(int[] chain) {
        long cost = 0;
        for (int i = 0; i < chain.length; i++) {
            cost += streets.cost(chain[i]) + (i == 0 ? 0 : whole.cost(onlyTurnAfter(chain[i - 1])));
        }
        return cost;
    }

    private PostmanGraph addLinks(int junctionCount) {
        PostmanGraph.Builder builder = new PostmanGraph.Builder(junctionCount, streets.arcCount());
        for (int arc = 0; arc < streets.arcCount(); arc++) {
            int junction = streets.tail(arc);
            if (numbers[junction] != NONE && streets.hasWork(junction)) {
                builder.require(numbers[junction]);
            }
            if (numbers[junction] != NONE && isUsed(arc) && beginning[arc] == NONE) {
                addLink(chainFrom(arc), builder);
            }
        }
        return builder.build();
    }

    private void addLink(int[] chain, PostmanGraph.Builder builder) {
        int last = chain[chain.length - 1];
        boolean crossed = false;
        Duty duty = streets.duty(Arcs.link(last));
        for (int arc : chain) {
            crossed |= bridges.isCrossedBothWays(Arcs.link(arc));
            boolean work = streets.isRequired(Arcs.link(arc)) || (arc != last && streets.hasWork(streets.head(arc)));
            duty = duty == Duty.OPTIONAL && (work || crossed) ? Duty.REQUIRED : duty;
        }
        int back = Arcs.reverse(last);
        int[] reverse = !crossed && back != chain[0] && isUsed(back) ? chainFrom(back) : new int[0];
        builder.add(
                numbers[streets.tail(chain[0])],
                numbers[streets.head(last)],
                costOf(chain),
                reverse.length == 0 ? Network.CLOSED : costOf(reverse),
                duty);
        addChain(chain);
        addChain(reverse);
    }

    private void addChain(int[] chain) {
        if (chain.length > 0) {
            beginning[chain[0]] = chains.size();
            ending[chain[chain.length - 1]] = chains.size();
        }
        chains.add(chain);
    }

    private TurnGraph addTurns(TurnGraph.Builder builder) {
        for (int state = streets.arcCount(); state < whole.nodeCount(); state++) {
            if (waysIn[state] > 0) {
                builder.addState(beginning[whole.arc(state)]);
                addChain(new int[] {state});
            }
        }
        for (int turn = 0; turn < whole.edgeCount(); turn++) {
            if (!dropped.get(turn) && numbers[whole.junction(turn)] != NONE) {
                builder.addTurn(ending[whole.tail(turn)], beginning[whole.head(turn)], whole.cost(turn));
            }
        }
        return builder.build();
    }
}

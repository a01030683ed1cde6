package org.mcpp.postman.turns;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.mcpp.graph.DisjointSets;
import org.mcpp.graph.IntList;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;
import org.mcpp.postman.Duty;
import org.mcpp.postman.Neighbourhood;
import org.mcpp.postman.PostmanGraph;
import org.mcpp.postman.WalkProblem;

/**
 * A neighbourhood under turn rules. Each pass into or out of it becomes a link that is travelled exactly once, and has
 * the turns of its state. These links meet at hubs, one for each part of the walk outside. Parts that could trade their
 * ends for free share a hub, so a solution may need such exchanges, and in rare cases is lost for want of them.
 */
final class TurnNeighbourhood implements Neighbourhood {
    private static final int NONE = TurnGraph.NONE;

    private final TurnGraph whole;
    private final PostmanGraph streets;
    private final int[] counts;
    private final int[] numbers;
    private final int[] arcsInside;
    private final IntList wholeTurns = new IntList();

    /** For each turn of the part that is made at a real junction, the turn of the whole. These turns come first. */
    private final IntList origins = new IntList();

    /** The states of the part that stand for one of the whole at its head, and at its tail. */
    private final Map<Integer, IntList> arriving = new HashMap<>();

    private final Map<Integer, IntList> departing = new HashMap<>();
    private final IntList hubTurns = new IntList();
    private final TurnGraph part;
    private long cost;

    TurnNeighbourhood(TurnGraph whole, int[] counts, int[] nodes) {
        this.whole = whole;
        this.counts = counts;
        streets = whole.streets();
        numbers = new int[streets.nodeCount()];
        Arrays.fill(numbers, NONE);
        for (int i = 0; i < nodes.length; i++) {
            numbers[nodes[i]] = i;
            Arrays.stream(whole.turnsAt().items(nodes[i])).forEach(wholeTurns::add);
        }
        arcsInside = new int[streets.arcCount()];
        Arrays.fill(arcsInside, NONE);
        part = addTurns(new TurnGraph.Builder(addLinks(nodes)));
    }

    private boolean isInside(int arc) {
        return numbers[streets.tail(arc)] != NONE
                && numbers[streets.head(arc)] != NONE
                && streets.isLocal(Arcs.link(arc));
    }

    private PostmanGraph addLinks(int[] nodes) {
        IntList entries = new IntList();
        IntList exits = new IntList();
        for (int turn : wholeTurns.toArray()) {
            int next = whole.arc(whole.head(turn));
            cost += counts[turn] * (whole.cost(turn) + (isInside(next) ? streets.cost(next) : 0));
            for (int i = 0; i < counts[turn]; i++) {
                if (!isInside(whole.arc(whole.tail(turn)))) {
                    entries.add(whole.tail(turn));
                }
                if (!isInside(next)) {
                    exits.add(whole.head(turn));
                }
            }
        }
        DisjointSets parts = partsOutside();
        Map<Integer, Integer> hubs = new HashMap<>();
        Arrays.stream(entries.toArray()).forEach(state -> hubs.putIfAbsent(parts.find(state), hubs.size()));
        int degrees = Arrays.stream(nodes).map(streets.incident()::size).sum();
        PostmanGraph.Builder builder =
                new PostmanGraph.Builder(nodes.length + 2 * hubs.size(), degrees + 3 * entries.size());
        // A hub is one link, so that its turns are as many as its passes, and not their square.
        for (int hub = 0; hub < hubs.size(); hub++) {
            builder.add(nodes.length + 2 * hub, nodes.length + 2 * hub + 1, 0, Network.CLOSED, Duty.REQUIRED);
        }
        for (int state : entries.toArray()) {
            int hub = hubs.getOrDefault(parts.find(state), NONE);
            int node = numbers[streets.head(whole.arc(state))];
            int arc = Arcs.forward(builder.add(nodes.length + 2 * hub + 1, node, 0, Network.CLOSED, Duty.ONCE));
            images(arriving, state).add(arc);
            hubTurns.add(Arcs.forward(hub));
            hubTurns.add(arc);
        }
        for (int state : exits.toArray()) {
            int hub = hubs.getOrDefault(parts.find(state), NONE);
            int node = numbers[streets.tail(whole.arc(state))];
            int arc = Arcs.forward(builder.add(node, nodes.length + 2 * hub, 0, Network.CLOSED, Duty.ONCE));
            images(departing, state).add(arc);
            hubTurns.add(arc);
            hubTurns.add(Arcs.forward(hub));
        }
        Arrays.stream(nodes).forEach(node -> addInside(node, builder));
        return builder.build();
    }

    private void addInside(int node, PostmanGraph.Builder builder) {
        if (streets.hasWork(node)) {
            builder.require(numbers[node]);
        }
        for (int arc : streets.incident().items(node)) {
            if (Arcs.isForward(arc) && isInside(arc)) {
                int back = Arcs.reverse(arc);
                Duty duty = streets.duty(Arcs.link(arc));
                int to = numbers[streets.head(arc)];
                int link = builder.add(numbers[node], to, streets.cost(arc), streets.cost(back), duty);
                arcsInside[arc] = Arcs.forward(link);
                arcsInside[back] = Arcs.backward(link);
            }
        }
    }

    private static IntList images(Map<Integer, IntList> side, int state) {
        return side.computeIfAbsent(state, key -> new IntList());
    }

    private DisjointSets partsOutside() {
        DisjointSets parts = new DisjointSets(whole.nodeCount());
        IntList used = new IntList();
        for (int junction = 0; junction < numbers.length; junction++) {
            used.clear();
            int end = numbers[junction] == NONE ? whole.turnsAt().end(junction) : 0;
            for (int slot = whole.turnsAt().start(junction); slot < end; slot++) {
                int turn = whole.turnsAt().item(slot);
                if (counts[turn] > 0) {
                    parts.union(whole.tail(turn), whole.head(turn));
                    for (int i = 0; i < used.size(); i++) {
                        if (tradeFreely(turn, used.get(i))) {
                            parts.union(whole.tail(turn), whole.tail(used.get(i)));
                        }
                    }
                    used.add(turn);
                }
            }
        }
        return parts;
    }

    private boolean tradeFreely(int a, int b) {
        int first = whole.turnBetween(whole.tail(a), whole.head(b));
        int second = whole.turnBetween(whole.tail(b), whole.head(a));
        return first != NONE
                && second != NONE
                && whole.cost(first) + whole.cost(second) <= whole.cost(a) + whole.cost(b);
    }

    private TurnGraph addTurns(TurnGraph.Builder builder) {
        for (int state = 0; state < whole.nodeCount(); state++) {
            int arc = arcsInside[whole.arc(state)];
            if (arc != NONE) {
                int image = state == whole.arc(state) ? arc : builder.addState(arc);
                images(arriving, state).add(image);
                images(departing, state).add(image);
            }
        }
        for (int turn : wholeTurns.toArray()) {
            for (int from : images(arriving, whole.tail(turn)).toArray()) {
                for (int to : images(departing, whole.head(turn)).toArray()) {
                    builder.addTurn(from, to, whole.cost(turn));
                    origins.add(turn);
                }
            }
        }
        for (int i = 0; i < hubTurns.size(); i += 2) {
            builder.addTurn(hubTurns.get(i), hubTurns.get(i + 1), 0);
        }
        return builder.build();
    }

    @Override
    public WalkProblem problem() {
        return part;
    }

    @Override
    public long cost() {
        return cost;
    }

    @Override
    public Optional<int[]> patch(int[] current, int[] solution) {
        int[] patched = current.clone();
        for (int turn : wholeTurns.toArray()) {
            if (current[turn] != counts[turn]) {
                return Optional.empty();
            }
            patched[turn] = 0;
        }
        for (int turn = 0; turn < Math.min(origins.size(), solution.length); turn++) {
            patched[origins.get(turn)] += solution[turn];
        }
        return new Subtours(whole, patched).join();
    }
}

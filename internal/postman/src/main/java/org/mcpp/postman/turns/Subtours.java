package org.mcpp.postman.turns;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.DisjointSets;
import org.mcpp.graph.IntList;

/**
 * Turns that leave each state of a {@link TurnGraph} as often as they enter it, and so form closed walks. It joins them
 * into one by pairing arrivals and departures anew, which keeps every pass.
 *
 * <p><b>Complexity.</b> Linear in the graph for each exchange that costs something, if junctions have few passes.
 *
 * <p><b>Source.</b> Karp, "A patching algorithm for the nonsymmetric traveling-salesman problem", SIAM Journal on
 * Computing 8 (1979).
 */
public final class Subtours {
    private static final int NONE = TurnGraph.NONE;

    /** Exchanges among three turns are tried only at junctions with at most this many. */
    private static final int MOST_TURNS_TO_ROTATE = 8;

    private final TurnGraph graph;
    private final int[] counts;
    private final DisjointSets walks;
    private final boolean[] visited;
    private int[] cheapest = {};
    private long cheapestRise;

    /** Takes over the counts of the turns, and makes the exchanges that cost nothing. */
    public Subtours(TurnGraph graph, int[] counts) {
        this.graph = graph;
        this.counts = counts;
        walks = new DisjointSets(graph.nodeCount());
        visited = new boolean[graph.nodeCount()];
        for (int turn = 0; turn < counts.length; turn++) {
            if (counts[turn] > 0) {
                walks.union(graph.tail(turn), graph.head(turn));
                visited[graph.head(turn)] = true;
            }
        }
        exchangeFreely();
    }

    /**
     * Sets the counts of a plain junction's turns to a cheapest pairing of its passes. A shunned turn is needed only
     * as often as its two arcs have more passes than the junction has visits.
     *
     * @return whether there is any pairing
     */
    public static boolean pair(TurnGraph graph, int junction, int[] passes, int[] counts) {
        int[] turns = graph.turnsAt().items(junction);
        int[] arrivals = graph.arrivals().items(junction);
        int[] exits = graph.exits().items(junction);
        int[] in = Arrays.stream(arrivals).map(arc -> passes[arc]).toArray();
        int[] out = Arrays.stream(exits).map(arc -> passes[arc]).toArray();
        Arrays.stream(turns).forEach(turn -> counts[turn] = 0);
        for (int left = Arrays.stream(in).sum(); left > 0; left--) {
            // The pair with most passes must lose one, and if it has too many even two.
            int most = 0;
            int busiest = 0;
            int shunned = NONE;
            for (int i = 0; i < in.length; i++) {
                int exit = Arrays.binarySearch(exits, graph.shunnedExit(arrivals[i]));
                int load = in[i] + (exit < 0 ? 0 : out[exit]);
                if (in[i] > 0 && (load > most || (load == most && exit >= 0))) {
                    most = load;
                    busiest = i;
                    shunned = exit;
                }
            }
            int exit = most > left ? shunned : busiestExit(graph, arrivals, exits, in, out, shunned);
            int turn = exit < 0 ? NONE : graph.turnBetween(arrivals[busiest], exits[exit]);
            if (turn == NONE) {
                return false;
            }
            counts[turn]++;
            in[busiest]--;
            out[exit]--;
        }
        return Arrays.stream(out).allMatch(left -> left == 0);
    }

    private static int busiestExit(TurnGraph graph, int[] arrivals, int[] exits, int[] in, int[] out, int except) {
        int[] loads = out.clone();
        for (int i = 0; i < in.length; i++) {
            int exit = Arrays.binarySearch(exits, graph.shunnedExit(arrivals[i]));
            if (exit >= 0) {
                loads[exit] += in[i];
            }
        }
        int best = NONE;
        for (int exit = 0; exit < out.length; exit++) {
            best = out[exit] > 0 && exit != except && (best == NONE || loads[exit] > loads[best]) ? exit : best;
        }
        return best;
    }

    /** Makes free exchanges while there are any, and notes the cheapest of the others. */
    private void exchangeFreely() {
        for (boolean changed = true; changed; ) {
            changed = false;
            cheapestRise = Long.MAX_VALUE;
            for (int junction = 0; junction < graph.turnsAt().nodeCount(); junction++) {
                while (exchangeAt(junction)) {
                    changed = true;
                }
            }
        }
    }

    private boolean exchangeAt(int junction) {
        Adjacency turnsAt = graph.turnsAt();
        IntList used = new IntList();
        for (int slot = turnsAt.start(junction); slot < turnsAt.end(junction); slot++) {
            if (counts[turnsAt.item(slot)] > 0) {
                used.add(turnsAt.item(slot));
            }
        }
        for (int i = 0; i < used.size(); i++) {
            for (int j = i + 1; j < used.size(); j++) {
                int a = used.get(i);
                int b = used.get(j);
                if (areApart(a, b) && (consider(a, b) || rotate(a, b, used))) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean rotate(int a, int b, IntList used) {
        for (int k = 0; k < used.size() && used.size() <= MOST_TURNS_TO_ROTATE; k++) {
            int c = used.get(k);
            if (areApart(a, c) && areApart(b, c) && consider(a, b, c)) {
                return true;
            }
        }
        return false;
    }

    private boolean areApart(int turn, int other) {
        return walks.find(graph.tail(turn)) != walks.find(graph.tail(other));
    }

    /** Gives each turn the departure of the next if that is free, and tells whether it was. */
    private boolean consider(int... turns) {
        long rise = 0;
        for (int i = 0; i < turns.length; i++) {
            int crossed = crossed(turns, i);
            if (crossed == NONE) {
                return false;
            }
            rise += graph.cost(crossed) - graph.cost(turns[i]);
        }
        if (rise <= 0) {
            exchange(turns);
        } else if (rise < cheapestRise) {
            cheapestRise = rise;
            cheapest = turns;
        }
        return rise <= 0;
    }

    private int crossed(int[] turns, int i) {
        return graph.turnBetween(graph.tail(turns[i]), graph.head(turns[(i + 1) % turns.length]));
    }

    private void exchange(int[] turns) {
        for (int i = 0; i < turns.length; i++) {
            counts[turns[i]]--;
            counts[crossed(turns, i)]++;
            walks.union(graph.tail(turns[0]), graph.tail(turns[i]));
        }
    }

    /** Returns the junctions that the present walks visit, but for the one that does most tasks. */
    public BitSet strayJunctions() {
        int main = mainWalk();
        BitSet junctions = new BitSet();
        for (int turn = 0; turn < counts.length; turn++) {
            if (counts[turn] > 0 && walks.find(graph.tail(turn)) != main) {
                junctions.set(graph.junction(turn));
            }
        }
        return junctions;
    }

    /** Returns the walk that does most tasks. */
    private int mainWalk() {
        int[] sizes = new int[graph.nodeCount()];
        int[] lastTasks = new int[graph.nodeCount()];
        int main = 0;
        for (int task = 0; task < graph.statesOfTask().nodeCount(); task++) {
            for (int state : graph.statesOfTask().items(task)) {
                int walk = walks.find(state);
                if (visited[state] && lastTasks[walk] <= task) {
                    lastTasks[walk] = task + 1;
                    main = ++sizes[walk] > sizes[main] ? walk : main;
                }
            }
        }
        return main;
    }

    /** Makes the cheapest exchanges until one walk does every task, and returns that walk as a solution. */
    public Optional<int[]> join() {
        while (true) {
            int main = mainWalk();
            int[] solution = new int[counts.length];
            Arrays.setAll(solution, turn -> walks.find(graph.tail(turn)) == main ? counts[turn] : 0);
            if (isSolution(solution)) {
                return Optional.of(solution);
            } else if (cheapestRise == Long.MAX_VALUE) {
                return Optional.empty();
            }
            exchange(cheapest);
            exchangeFreely();
        }
    }

    private boolean isSolution(int[] connected) {
        BitSet done = new BitSet();
        int[] surplus = new int[graph.nodeCount()];
        for (int turn = 0; turn < connected.length; turn++) {
            surplus[graph.head(turn)] += connected[turn];
            surplus[graph.tail(turn)] -= connected[turn];
            if (connected[turn] > 0 && graph.task(graph.head(turn)) != NONE) {
                done.set(graph.task(graph.head(turn)));
            }
        }
        return done.cardinality() == graph.statesOfTask().nodeCount()
                && IntStream.of(surplus).allMatch(amount -> amount == 0);
    }
}

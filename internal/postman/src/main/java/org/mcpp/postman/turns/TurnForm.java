package org.mcpp.postman.turns;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mcpp.graph.IntList;
import org.mcpp.graph.moves.MoveGraph;
import org.mcpp.graph.moves.Straightener;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;
import org.mcpp.model.Route;
import org.mcpp.postman.Duty;
import org.mcpp.postman.EulerTour;
import org.mcpp.postman.PostmanGraph;
import org.mcpp.postman.RouteForm;

/**
 * Restates a single-route problem with turn rules as a {@link TurnGraph} with the same optimum. Safe to share between
 * threads.
 *
 * <p>Only what a legal route can use is kept. Links and ends are treated as in {@link org.mcpp.postman.ClosedForm},
 * except that every route with a start is closed by a link that is travelled once, since it makes no turn there.
 * A {@link TurnShrinker} then does what it can, and once more if {@link TurnDetours} are found in what it leaves.
 */
public final class TurnForm implements RouteForm {
    private static final int NONE = TurnGraph.NONE;

    private final CircuitGraph circuit;
    private final Problem problem;
    private final Network network;
    private final MoveGraph moves;
    private final PostmanGraph.Builder builder;
    private final BitSet usable = new BitSet();
    private final BitSet stops = new BitSet();
    private final int[] nodeOfJunction;
    private final int[] arcOfReal;
    private final int[] realOfArc;
    private final int[] stateOfMove;

    // By junction: the arc after which a route starts there, and the one by which it ends there.
    private final int[] openings;
    private final int[] endings;
    private final int closing;
    private final TurnGraph whole;
    private final TurnShrinker shrinker;
    private final TurnDetours detours;
    private final Optional<TurnShrinker> secondShrinker;
    private final TurnGraph graph;

    /** Takes the problem of a repair, which must have turn rules. */
    public TurnForm(RouteRepair repair) {
        circuit = repair.graph();
        problem = circuit.problem;
        network = circuit.network;
        moves = circuit.moves;
        nodeOfJunction = nones(network.junctionCount());
        int junctions = findUsable();
        int linkLimit = network.arcCount() + (problem.isClosed() ? 0 : 2 * junctions) + 1;
        int freeEnds = problem.isCyclic() ? 0 : isFree(problem.start()) + isFree(problem.end());
        builder = new PostmanGraph.Builder(junctions + freeEnds, linkLimit);
        arcOfReal = nones(network.arcCount());
        realOfArc = nones(2 * linkLimit);
        addLinks();
        stops.stream().forEach(junction -> builder.require(nodeOfJunction[junction]));
        openings = nones(network.junctionCount());
        endings = nones(network.junctionCount());
        closing = problem.isCyclic() ? NONE : close(junctions);
        stateOfMove = nones(moves.nodeOf(0));
        whole = addTurns(new TurnGraph.Builder(builder.build()));
        shrinker = new TurnShrinker(whole);
        detours = new TurnDetours(shrinker.core());
        secondShrinker = detours.isEmpty() ? Optional.empty() : Optional.of(new TurnShrinker(detours.remainder()));
        graph = secondShrinker.orElse(shrinker).core();
    }

    private static int[] nones(int count) {
        int[] array = new int[count];
        Arrays.fill(array, NONE);
        return array;
    }

    private static int isFree(int end) {
        return end == Problem.ANYWHERE ? 1 : 0;
    }

    /** Numbers the junctions that are kept, and returns how many they are. */
    private int findUsable() {
        BitSet kept = new BitSet();
        for (int state = 0; moves.isState(state); state++) {
            if (circuit.isUsable(state) && network.isOpen(moves.lastArc(state))) {
                usable.set(moves.lastArc(state));
            }
        }
        for (int arc = 0; arc < network.arcCount(); arc++) {
            if (usable.get(arc) || usable.get(Arcs.reverse(arc))) {
                kept.set(network.tail(arc));
            }
            if (problem.isRequired(Arcs.link(arc))) {
                stops.set(network.tail(arc));
            }
        }
        int count = 0;
        for (int junction = 0; junction < nodeOfJunction.length; junction++) {
            if (problem.isJunctionRequired(junction) || junction == problem.start() || junction == problem.end()) {
                stops.set(junction);
            }
            nodeOfJunction[junction] = kept.get(junction) || stops.get(junction) ? count++ : NONE;
        }
        return count;
    }

    private void addLinks() {
        for (int link = 0; link < network.linkCount(); link++) {
            int forward = Arcs.forward(link);
            int backward = Arcs.backward(link);
            if (usable.get(forward)
                    && usable.get(backward)
                    && circuit.tasks.ofArc(forward) == circuit.tasks.ofArc(backward)) {
                addReal(forward, network.cost(backward));
                arcOfReal[backward] = Arcs.reverse(arcOfReal[forward]);
                realOfArc[arcOfReal[backward]] = backward;
            } else {
                IntStream.of(forward, backward).filter(usable::get).forEach(arc -> addReal(arc, Network.CLOSED));
            }
        }
    }

    private void addReal(int arc, long backwardCost) {
        Duty duty = circuit.tasks.ofArc(arc) == NONE ? Duty.OPTIONAL : Duty.REQUIRED;
        int from = nodeOfJunction[network.tail(arc)];
        int to = nodeOfJunction[network.head(arc)];
        arcOfReal[arc] = Arcs.forward(builder.add(from, to, network.cost(arc), backwardCost, duty));
        realOfArc[arcOfReal[arc]] = arc;
    }

    private int close(int junctions) {
        int start = problem.start() == Problem.ANYWHERE ? junctions : nodeOfJunction[problem.start()];
        int end = problem.end() == Problem.ANYWHERE ? Math.max(junctions, start + 1) : nodeOfJunction[problem.end()];
        int once = addImaginary(end, start, Duty.ONCE);
        stops.stream().forEach(junction -> {
            int node = nodeOfJunction[junction];
            if (start >= junctions || start == node) {
                openings[junction] = start == node ? once : addImaginary(start, node, Duty.OPTIONAL);
            }
            if (end >= junctions || end == node) {
                endings[junction] = end == node ? once : addImaginary(node, end, Duty.OPTIONAL);
            }
        });
        return once;
    }

    private int addImaginary(int from, int to, Duty duty) {
        return Arcs.forward(builder.add(from, to, 0, Network.CLOSED, duty));
    }

    private TurnGraph addTurns(TurnGraph.Builder turns) {
        for (int state = 0; state < stateOfMove.length; state++) {
            int real = moves.lastArc(state);
            if (circuit.isUsable(state) && usable.get(real)) {
                stateOfMove[state] = state == real ? arcOfReal[real] : turns.addState(arcOfReal[real]);
                addIfBoth(turns, stateOfMove[state], endings[network.head(real)]);
                addIfBoth(turns, state == real ? openings[network.tail(real)] : NONE, stateOfMove[state]);
            }
        }
        for (int edge = 0; edge < circuit.edgeCount(); edge++) {
            if (moves.isState(circuit.tail(edge)) && moves.isState(circuit.head(edge))) {
                turns.addTurn(stateOfMove[circuit.tail(edge)], stateOfMove[circuit.head(edge)], circuit.edgeCost(edge));
            }
        }
        stops.stream().forEach(junction -> {
            addIfBoth(turns, openings[junction], endings[junction]);
            addIfBoth(turns, openings[junction] == closing ? NONE : closing, openings[junction]);
            addIfBoth(turns, endings[junction], endings[junction] == closing ? NONE : closing);
        });
        return turns.build();
    }

    private static void addIfBoth(TurnGraph.Builder turns, int from, int to) {
        if (from != NONE && to != NONE) {
            turns.addTurn(from, to, 0);
        }
    }

    @Override
    public TurnGraph problem() {
        return graph;
    }

    @Override
    public long fixedCost() {
        return 0;
    }

    @Override
    public Route route(int[] solution) {
        return Straightener.toRoute(problem, walk(solution));
    }

    /** Returns the network's arcs in a solution, in order. */
    public int[] walk(int[] solution) {
        int used = 0;
        while (solution[used] == 0) {
            used++;
        }
        int[] turns = EulerTour.of(graph.nodeCount(), graph::tail, graph::head, solution, graph.tail(used));
        return realArcs(Arrays.stream(turns).map(graph::head));
    }

    /** Returns the network's arcs in a solution without the turn rules, in an order that may break them. */
    public int[] relaxedWalk(int[] passes) {
        PostmanGraph streets = graph.streets();
        return realArcs(Arrays.stream(streets.walk(passes, streets.firstNodeWithWork())));
    }

    private int[] realArcs(IntStream closedWalk) {
        IntStream states =
                secondShrinker.map(second -> closedWalk.flatMap(second::expand)).orElse(closedWalk);
        int[] walk = states.flatMap(shrinker::expand).map(whole::arc).toArray();
        int first = IntStream.range(0, walk.length)
                .filter(step -> walk[step] == closing)
                .findFirst()
                .orElse(0);
        return IntStream.range(0, walk.length)
                .map(step -> realOfArc[walk[(first + step) % walk.length]])
                .filter(arc -> arc != NONE)
                .toArray();
    }

    /** Returns the solution of a legal route's arcs, less any before the first work and after the last. */
    public int[] solutionOf(int[] route) {
        int from = 0;
        int to = route.length;
        while (closing != NONE && from < to && !stops.get(network.tail(route[from]))) {
            from++;
        }
        while (closing != NONE && from < to && !stops.get(network.head(route[to - 1]))) {
            to--;
        }
        IntList states = new IntList();
        for (int node : moves.nodesAfter(Arrays.copyOfRange(route, from, to))) {
            states.add(stateOfMove[node]);
        }
        if (closing != NONE) {
            int opening = openings[from < to ? network.tail(route[from]) : stops.nextSetBit(0)];
            int ending = endings[from < to ? network.head(route[to - 1]) : stops.nextSetBit(0)];
            IntStream.of(ending, closing, opening).distinct().forEach(states::add);
        }
        int[] solution = new int[graph.edgeCount()];
        int[] folded = shrinker.fold(states.toArray());
        int[] walk =
                secondShrinker.map(second -> second.fold(detours.avoid(folded))).orElse(folded);
        for (int i = 0; i < walk.length; i++) {
            solution[graph.turnBetween(walk[i], walk[(i + 1) % walk.length])]++;
        }
        return solution;
    }
}

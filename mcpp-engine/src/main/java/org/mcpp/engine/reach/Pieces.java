package org.mcpp.engine.reach;

import java.util.Arrays;
import org.mcpp.api.InputException;
import org.mcpp.graph.WorkGraph;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;

/** The pieces of a network within which a closed route can go everywhere, and the work that each holds. */
public final class Pieces {
    private static final int MOST_LINKS_UNDER_TURN_RULES = 500;

    private final long[] work;
    private final int[] pieceOfJunction;

    /** Finds the pieces, in time linear in the links and turns. */
    public Pieces(Problem problem) {
        this(graphOf(problem));
    }

    Pieces(WorkGraph graph) {
        work = new long[graph.pieces().count()];
        pieceOfJunction = new int[graph.problem().network().junctionCount()];
        Arrays.setAll(pieceOfJunction, junction -> graph.pieces().of(graph.nodeOf(junction)));
        int[] countedIn = new int[graph.taskCount()];
        Arrays.fill(countedIn, -1);
        for (int piece = 0; piece < work.length; piece++) {
            work[piece] = graph.holdsClosedRoute(piece) ? weigh(graph, piece, countedIn) : -1;
        }
        for (int piece = 0; piece < work.length; piece++) {
            claimJunctions(graph, piece);
        }
    }

    /** Refuses a huge junction under turn rules: each pair of its links is a turn, and those would fill any heap. */
    static WorkGraph graphOf(Problem problem) {
        Network network = problem.network();
        int[] linkEnds = new int[network.junctionCount()];
        for (int arc = 0; arc < network.arcCount() && !problem.turns().isEmpty(); arc++) {
            if (++linkEnds[network.tail(arc)] > MOST_LINKS_UNDER_TURN_RULES) {
                throw new InputException(("junction %s has more than %s links, the most for which turn rules can be"
                                + " planned. Leave out the turn rules, or split the junction")
                        .formatted(network.junctionId(network.tail(arc)), MOST_LINKS_UNDER_TURN_RULES));
            }
        }
        return new WorkGraph(problem);
    }

    private static long weigh(WorkGraph graph, int piece, int[] countedIn) {
        long[] sum = {0};
        graph.forEachTask(piece, task -> {
            sum[0] += countedIn[task] == piece ? 0 : graph.weight(task);
            countedIn[task] = piece;
        });
        return sum[0];
    }

    private void claimJunctions(WorkGraph graph, int piece) {
        graph.forEachNode(piece, node -> {
            if (work[piece] > work[pieceOfJunction[graph.placeOf(node)]]) {
                pieceOfJunction[graph.placeOf(node)] = piece;
            }
        });
    }

    /** Returns a junction's piece. Under turn rules it may lie in several; this is the one with the most work. */
    public int of(int junction) {
        return pieceOfJunction[junction];
    }

    /** Returns a measure of the required work in a junction's piece; zero if there is none. */
    public long workAround(int junction) {
        return work[pieceOfJunction[junction]];
    }

    /** Returns the first junction of the piece with the most work; on a tie, the first of any such piece. */
    public int mainJunction() {
        int best = 0;
        for (int junction = 1; junction < pieceOfJunction.length; junction++) {
            best = workAround(junction) > workAround(best) ? junction : best;
        }
        return best;
    }

    int heaviest() {
        return of(mainJunction());
    }
}

package org.mcpp.engine.reach;

import java.util.Arrays;
import org.mcpp.graph.moves.Condensation;
import org.mcpp.graph.moves.MoveGraph;
import org.mcpp.graph.moves.Tasks;
import org.mcpp.model.Problem;

/** The pieces of a network within which a closed route can go everywhere, and the work that each holds. */
public final class Pieces {
    private final long[] work;
    private final int[] pieceOfJunction;

    /** Finds the pieces, which are strong components, in time linear in the links and turns. */
    public Pieces(Problem problem) {
        this(new Condensation(MoveGraph.withArcsAsNodes(problem)), Tasks.withEveryJunction(problem));
    }

    Pieces(Condensation pieces, Tasks tasks) {
        MoveGraph graph = pieces.graph();
        work = new long[pieces.count()];
        pieceOfJunction = new int[graph.problem().network().junctionCount()];
        Arrays.setAll(pieceOfJunction, junction -> pieces.of(graph.nodeOf(junction)));
        for (int piece = 0; piece < work.length; piece++) {
            boolean holdsClosedRoute = holdsClosedRoute(pieces, piece);
            work[piece] = holdsClosedRoute ? 0 : -1;
            for (int task : holdsClosedRoute ? pieces.tasksIn(piece, tasks) : new int[0]) {
                work[piece] += tasks.weight(task);
            }
        }
        for (int piece = 0; piece < work.length; piece++) {
            for (int node : pieces.nodes(piece)) {
                if (graph.mayStopAt(node) && work[piece] > workAround(graph.junction(node))) {
                    pieceOfJunction[graph.junction(node)] = piece;
                }
            }
        }
    }

    /** A route with no steps is closed too. */
    static boolean holdsClosedRoute(Condensation pieces, int piece) {
        return pieces.hasCycle(piece) || !pieces.graph().isState(pieces.nodes(piece)[0]);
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

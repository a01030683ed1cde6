package org.mcpp.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;
import org.mcpp.model.vehicles.VehicleLimits;

/** The legal walks of a tiny problem, step by step, and its work as one bit for each pass and junction. */
final class Walks {
    /** The cost of a step or an ending that is not allowed. */
    static final long ILLEGAL = -1;

    final long[] workOfArc;
    final long[] workOfJunction;
    long allWork;

    private final Problem problem;
    private final Network network;
    private final int arcsRemembered;

    /** Where a walk is and must end. Under turn rules it remembers its last arcs, and on a cycle its first ones too. */
    record Position(int goal, int at, List<Integer> first, List<Integer> last) {}

    Walks(Problem problem) {
        this.problem = problem;
        network = problem.network();
        workOfArc = new long[network.arcCount()];
        workOfJunction = new long[network.junctionCount()];
        for (int link = 0; link < network.linkCount(); link++) {
            long work = problem.isRequired(link) ? newWork(problem.passes(link)) : 0;
            workOfArc[Arcs.forward(link)] = problem.canServe(Arcs.forward(link)) ? work : 0;
            if (problem.canServe(Arcs.backward(link))) {
                workOfArc[Arcs.backward(link)] =
                        problem.needsBothDirections(link) ? newWork(problem.passes(link)) : work;
            }
        }
        Arrays.setAll(workOfJunction, junction -> problem.isJunctionRequired(junction) ? newWork(1) : 0);
        int longestRule = problem.turns().forbiddenSequences().stream()
                .mapToInt(List::size)
                .max()
                .orElse(2);
        arcsRemembered = problem.turns().isEmpty() ? 0 : longestRule - 1;
    }

    private long newWork(int passes) {
        long work = (allWork + 1) * ((1L << passes) - 1);
        allWork |= work;
        return work;
    }

    List<Position> starts(VehicleLimits vehicle) {
        boolean closed = problem.isClosed() && vehicle.start() == vehicle.end();
        return IntStream.range(0, network.junctionCount())
                .filter(at -> vehicle.start() == Problem.ANYWHERE || vehicle.start() == at)
                .mapToObj(at -> new Position(closed ? at : vehicle.end(), at, List.of(), List.of()))
                .toList();
    }

    /** Returns the cost of going on along an arc, turn included. */
    long stepCost(Position position, int arc) {
        long turn =
                network.tail(arc) == position.at() && network.isOpen(arc) ? turnCost(position.last(), arc) : ILLEGAL;
        return turn < 0 ? ILLEGAL : turn + network.cost(arc);
    }

    Position after(Position position, int arc) {
        boolean early = problem.isCyclic() && position.first().size() < arcsRemembered;
        return new Position(
                position.goal(),
                network.head(arc),
                early ? appended(position.first(), arc, arcsRemembered) : position.first(),
                appended(position.last(), arc, arcsRemembered));
    }

    private static List<Integer> appended(List<Integer> arcs, int arc, int keep) {
        List<Integer> longer = new ArrayList<>(arcs);
        longer.add(arc);
        return List.copyOf(longer.subList(Math.max(0, longer.size() - keep), longer.size()));
    }

    /** Returns what it costs to end the walk here. */
    long closingCost(Position position) {
        if (position.goal() != Problem.ANYWHERE && position.goal() != position.at()) {
            return ILLEGAL;
        }
        if (position.first().isEmpty()) {
            return 0;
        }
        List<Integer> last = position.last();
        for (int i = 0; i < arcsRemembered; i++) {
            int arc = position.first().get(i % position.first().size());
            if (turnCost(last, arc) < 0) {
                return ILLEGAL;
            }
            last = appended(last, arc, arcsRemembered);
        }
        return turnCost(position.last(), position.first().get(0));
    }

    private long turnCost(List<Integer> last, int arc) {
        if (last.isEmpty()) {
            return 0;
        }
        for (List<Integer> banned : problem.turns().forbiddenSequences()) {
            if (appended(last, arc, banned.size()).equals(banned)) {
                return ILLEGAL;
            }
        }
        return problem.turns().cost(last.get(last.size() - 1), arc);
    }
}

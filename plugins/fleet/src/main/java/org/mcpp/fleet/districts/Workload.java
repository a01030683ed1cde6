package org.mcpp.fleet.districts;

import java.util.Arrays;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.model.PathTree;
import org.mcpp.fleet.model.TaskGraph;
import org.mcpp.fleet.model.Visit;
import org.mcpp.fleet.routes.Borders;
import org.mcpp.fleet.routes.SearchContext;

/** Estimates what a district will cost its route: the work of its tasks, and the approach to the nearest of them. */
final class Workload {
    private static final double SHARE_OF_WAY_ROUND = 0.25;
    private static final int LONG_STREET = 2;

    /** Each task's own cost, and its share of the deadheading. */
    final double[] work;

    /** The cost of getting to each task from the start, and on to the end. */
    final double[] approach;

    /** The price of a border at each contact. On a one-way street it includes the way round, as on a motorway. */
    final double[] border;

    final double total;

    /** Learns the deadheading from a giant tour: the two tasks at the ends of a deadhead share its cost. */
    static Workload along(int[] tour, SearchContext context, TaskGraph graph) {
        FleetModel model = context.model;
        double[] work = new double[model.taskCount];
        for (int i = 0; i < tour.length; i++) {
            Visit visit = model.visits[tour[i]];
            work[visit.task()] += (double) visit.cost();
            long deadhead = i == 0 ? 0 : context.deadheads.cost(tour[i - 1], tour[i]);
            if (deadhead > 0 && deadhead < FleetModel.INFINITE) {
                work[visit.task()] += deadhead / 2.0;
                work[model.taskOf(tour[i - 1])] += deadhead / 2.0;
            }
        }
        return new Workload(model, graph, tour, work);
    }

    /** Takes the deadheading to be spread evenly. */
    static Workload guessed(FleetModel model, TaskGraph graph) {
        int[] visits = Arrays.copyOf(model.firstVisit, model.taskCount);
        double[] work = new double[model.taskCount];
        Arrays.setAll(work, task -> model.markUp() * model.visits[visits[task]].cost());
        return new Workload(model, graph, visits, work);
    }

    private Workload(FleetModel model, TaskGraph graph, int[] visits, double[] work) {
        this.work = work;
        approach = new double[model.taskCount];
        for (int index : visits) {
            Visit visit = model.visits[index];
            approach[visit.task()] = (double) Math.max(0, model.costAlone[visit.task()] - visit.cost());
        }
        total = Math.max(1, Arrays.stream(work).sum());
        border = new double[graph.contactCount()];
        double plain = Borders.priceIn(model);
        Arrays.fill(border, plain);
        PathTree paths = model.paths(false);
        for (int task = 0; task < model.taskCount; task++) {
            Visit visit = model.visits[model.firstVisit[task]];
            // A huge problem has no time to search round each short street.
            boolean matters = !model.isHuge() || visit.cost() > LONG_STREET * model.typicalCost;
            if (matters && visit.isLink() && !model.problem.network().isTwoWay(model.link(task))) {
                double round = Math.min(total, (double)
                        paths.growBetween(visit.exit(), visit.entry()).cost(visit.entry()));
                for (int contact : graph.contactsOf(task)) {
                    border[contact] = Math.max(border[contact], plain + SHARE_OF_WAY_ROUND * round);
                }
            }
        }
    }
}

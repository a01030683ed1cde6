package org.mcpp.fleet.districts;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.model.TaskGraph;
import org.mcpp.fleet.routes.TaskPositions;
import org.mcpp.graph.MinHeap;

/**
 * Cuts a connected set of tasks into two connected sets. A random line or circle sweeps over the map, one side grows
 * behind it along the streets, and the cut is made where the price is least. That price adds up the routes' estimated
 * costs, their imbalance, the border and the dispersion. For one thread.
 *
 * <p><b>Complexity.</b> O(n log n) for n tasks.
 *
 * <p><b>Source.</b> The sweep is that of Schild and Sommer, "On balanced separators in road networks" (2015), without
 * their flow.
 */
final class Bisection {
    /** The price of the square of a route's distance from the mean, as a share of that mean. */
    private static final double IMBALANCE = 15;

    private static final double DISPERSION = 0.2;
    private static final double KEY_SCALE = 1e15;
    private static final int[] NO_TASKS = {};

    /** Two sets of tasks, and their price. */
    static final class Cut {
        final int[] first;
        final int[] second;
        final double price;

        Cut(int[] first, int[] second, double price) {
            this.first = first;
            this.second = second;
            this.price = price;
        }
    }

    private final TaskGraph graph;
    private final TaskPositions positions;
    private final Workload workload;
    private final double meanWork;
    private final MinHeap open;
    private final int[] ranks;
    private final int[] tasksAhead;
    private final int[] waitingIn;
    private final int[] crossedIn;
    private int mark;

    Bisection(FleetModel model, TaskGraph graph, TaskPositions positions, Workload workload) {
        this.graph = graph;
        this.positions = positions;
        this.workload = workload;
        meanWork = workload.total / model.likelyRouteCount();
        open = new MinHeap(model.taskCount);
        ranks = new int[model.taskCount];
        waitingIn = new int[model.taskCount];
        tasksAhead = new int[graph.contactCount()];
        crossedIn = new int[graph.contactCount()];
    }

    /** Returns the best cut of one sweep, for sides that some numbers of routes will share. */
    Cut sweep(int[] tasks, int firstRoutes, int secondRoutes, SplittableRandom random) {
        if (tasks.length < 2) {
            return new Cut(tasks, new int[0], Double.POSITIVE_INFINITY);
        }
        boolean[] mayCut = new boolean[tasks.length];
        int[] order = growBack(grow(tasks, randomSweep(tasks, random)), mayCut);
        double[] prices = prices(order, firstRoutes, secondRoutes);
        int best = -1;
        for (int at = 1; at < order.length; at++) {
            best = mayCut[at] && (best < 0 || prices[at] < prices[best]) ? at : best;
        }
        return new Cut(Arrays.copyOf(order, best), Arrays.copyOfRange(order, best, order.length), prices[best]);
    }

    /** Returns the price of the present cut between two districts, given the tasks of the first and then the rest. */
    double price(int[] tasks, int firstCount) {
        return prices(tasks, 1, 1)[firstCount];
    }

    /** Returns the price of a district without its borders. */
    double priceAlone(int[] tasks) {
        Side side = new Side();
        Arrays.stream(tasks).forEach(side::add);
        return side.price(1);
    }

    double borderPrice(int contact) {
        return workload.border[contact];
    }

    private IntToDoubleFunction randomSweep(int[] tasks, SplittableRandom random) {
        double[] x = positions.x;
        double[] y = positions.y;
        if (random.nextBoolean()) {
            double angle = random.nextDouble(2 * Math.PI);
            double east = StrictMath.cos(angle);
            double north = StrictMath.sin(angle);
            return task -> east * x[task] + north * y[task];
        }
        int centre = tasks[random.nextInt(tasks.length)];
        int sign = random.nextBoolean() ? 1 : -1;
        return task -> sign * (square(x[task] - x[centre]) + square(y[task] - y[centre]));
    }

    /** Orders the tasks by a key as far as that keeps every beginning of the order connected. */
    private int[] grow(int[] tasks, IntToDoubleFunction key) {
        mark++;
        int seed = tasks[0];
        for (int task : tasks) {
            waitingIn[task] = mark;
            seed = key.applyAsDouble(task) < key.applyAsDouble(seed) ? task : seed;
        }
        int[] order = new int[tasks.length];
        waitingIn[seed] = 0;
        open.put(seed, 0);
        for (int rank = 0; rank < order.length; rank++) {
            order[rank] = open.poll();
            ranks[order[rank]] = rank;
            for (int contact : graph.contactsOf(order[rank])) {
                for (int next : cross(contact)) {
                    if (waitingIn[next] == mark) {
                        waitingIn[next] = 0;
                        open.put(next, (long) (KEY_SCALE * key.applyAsDouble(next)));
                    }
                }
            }
        }
        return order;
    }

    /**
     * Grows the other side from the end of such an order, latest task first. Whenever it goes on to an earlier task
     * than ever before, both sides are connected: what it has not reached hangs on the beginning of the order.
     */
    private int[] growBack(int[] forward, boolean[] mayCut) {
        mark++;
        for (int task : forward) {
            waitingIn[task] = mark;
        }
        int[] order = new int[forward.length];
        int earliest = forward.length;
        waitingIn[forward[earliest - 1]] = 0;
        open.put(forward[earliest - 1], 0);
        for (int count = 0; count < order.length; count++) {
            order[count] = open.poll();
            mayCut[count] = ranks[order[count]] < earliest;
            earliest = Math.min(earliest, ranks[order[count]]);
            for (int contact : graph.contactsOf(order[count])) {
                for (int next : cross(contact)) {
                    if (waitingIn[next] == mark) {
                        waitingIn[next] = 0;
                        open.put(next, -ranks[next]);
                    }
                }
            }
        }
        return order;
    }

    /** Returns the tasks at a contact the first time that a search comes there, and after that none. */
    private int[] cross(int contact) {
        boolean first = crossedIn[contact] != mark;
        crossedIn[contact] = mark;
        return first ? graph.tasksAt(contact) : NO_TASKS;
    }

    /** Returns the price of a cut before each task of an order. */
    private double[] prices(int[] order, int firstRoutes, int secondRoutes) {
        double[] prices = new double[order.length];
        Side second = new Side();
        for (int at = order.length - 1; at >= 0; at--) {
            second.add(order[at]);
            prices[at] = second.price(secondRoutes);
            for (int contact : graph.contactsOf(order[at])) {
                tasksAhead[contact]++;
            }
        }
        mark++;
        Side first = new Side();
        double border = 0;
        for (int at = 0; at < order.length; at++) {
            prices[at] += first.price(firstRoutes) + border;
            first.add(order[at]);
            for (int contact : graph.contactsOf(order[at])) {
                border += cross(contact).length > 0 ? workload.border[contact] : 0;
                border -= --tasksAhead[contact] == 0 ? workload.border[contact] : 0;
            }
        }
        return prices;
    }

    private static double square(double value) {
        return value * value;
    }

    /** The sums over one side of a cut. */
    private final class Side {
        private int size;
        private double work;
        private double approach;
        private double sumX;
        private double sumY;
        private double sumOfSquares;

        void add(int task) {
            approach = size++ == 0 ? workload.approach[task] : Math.min(approach, workload.approach[task]);
            work += workload.work[task];
            sumX += positions.x[task];
            sumY += positions.y[task];
            sumOfSquares += square(positions.x[task]) + square(positions.y[task]);
        }

        double price(int routes) {
            double cost = work / routes + approach;
            double dispersion = size == 0 ? 0 : sumOfSquares - (square(sumX) + square(sumY)) / size;
            return routes * (cost + IMBALANCE * square(cost - meanWork) / meanWork)
                    + DISPERSION * workload.total * dispersion / routes;
        }
    }
}

package org.mcpp.fleet.routes;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.model.TaskGraph;
import org.mcpp.graph.IntList;

/**
 * The borders between the districts of a {@link LinkedPlan}. Their length is the number of routes that serve at each
 * contact of the {@link TaskGraph}, beyond the first.
 *
 * <p><b>Complexity.</b> Constant for each stop that changes its route. The test that districts stay connected searches
 * outward from those stops, and covers a whole district only if that has fallen apart.
 */
public final class Borders {
    /** What one shared junction is worth, in typical tasks. It is more in a small district, which is mostly border. */
    private static final double WORTH_IF_LARGE = 0.2;

    private static final double WORTH_IF_SMALL = 0.5;
    private static final int MOST_TASKS_IF_SMALL = 200;

    /** A hub with more tasks is taken to be shared, whoever serves them. */
    private static final int MOST_TASKS_AT_A_CONTACT = 16;

    private static final int MOST_TASKS_IN_A_SCRAP = 24;

    /** The price of one unit of border, in units of cost. */
    final double price;

    private final TaskGraph graph;
    private final Stop[] stops;
    private final int[] committed;
    private final long[] seenIn;
    private final long[] wantedIn;
    private final long[] queuedIn;
    private final IntList contacts = new IntList();
    private final IntList queue = new IntList();
    private long mark;
    private int length;

    Borders(FleetModel model, TaskGraph graph, Stop[] stops) {
        this.graph = graph;
        this.stops = stops;
        price = priceIn(model);
        committed = new int[graph.contactCount()];
        seenIn = new long[committed.length];
        wantedIn = new long[committed.length];
        queuedIn = new long[stops.length];
    }

    /** Returns the price of one unit of border, in units of cost. */
    public static double priceIn(FleetModel model) {
        boolean small = model.taskCount <= MOST_TASKS_IF_SMALL * model.likelyRouteCount();
        return (small ? WORTH_IF_SMALL : WORTH_IF_LARGE) * model.typicalCost;
    }

    boolean runThrough(int task) {
        return Arrays.stream(graph.contactsOf(task)).anyMatch(contact -> committed[contact] > 0);
    }

    int length() {
        return length;
    }

    /** Returns by how much the present move, which has changed some stops, lengthens the borders. */
    int growth(List<Stop> changed) {
        findContacts(changed, null);
        int growth = 0;
        for (int i = 0; i < contacts.size(); i++) {
            growth += lengthAt(contacts.get(i)) - committed[contacts.get(i)];
        }
        return growth;
    }

    /** Returns by how much they would grow if a task that is in no route joined one. */
    int growth(int task, LinkedRoute route) {
        int growth = 0;
        for (int contact : graph.contactsOf(task)) {
            int[] tasks = graph.tasksAt(contact);
            boolean own = tasks.length > MOST_TASKS_AT_A_CONTACT;
            boolean foreign = false;
            for (int i = 0; i < tasks.length && !own; i++) {
                own = stops[tasks[i]].route == route;
                foreign |= stops[tasks[i]].route != null;
            }
            growth += foreign && !own ? 1 : 0;
        }
        return growth;
    }

    void commit(List<Stop> changed) {
        length += growth(changed);
        for (int i = 0; i < contacts.size(); i++) {
            committed[contacts.get(i)] = lengthAt(contacts.get(i));
        }
    }

    /** Tells whether a task touches a route's district. */
    public boolean touches(int task, LinkedRoute route) {
        for (int contact : graph.contactsOf(task)) {
            if (serves(route, graph.tasksAt(contact), graph.tasksAt(contact).length)) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether a route's district, if it was connected before the present move, still is. */
    boolean staysConnected(LinkedRoute route, List<Stop> changed) {
        findContacts(changed, route);
        mark++;
        int wanted = 0;
        queue.clear();
        for (int i = 0; i < contacts.size(); i++) {
            int contact = contacts.get(i);
            if (serves(route, graph.tasksAt(contact), graph.tasksAt(contact).length)) {
                wantedIn[contact] = mark;
                if (wanted++ == 0) {
                    seenIn[contact] = mark;
                    queue.add(contact);
                }
            }
        }
        // Tasks that have only joined may touch one another and yet not the old district.
        boolean anchored = wanted == 0 || countJoined(route, changed) == route.size();
        for (int i = 0; i < queue.size() && (wanted > 1 || !anchored); i++) {
            for (int task : graph.tasksAt(queue.get(i))) {
                anchored |= stops[task].route == route && !hasJoined(stops[task], changed);
                for (int next : graph.contactsOf(task)) {
                    if (stops[task].route == route && seenIn[next] != mark) {
                        seenIn[next] = mark;
                        queue.add(next);
                        wanted -= wantedIn[next] == mark ? 1 : 0;
                    }
                }
            }
        }
        return wanted <= 1 && anchored;
    }

    private static boolean hasJoined(Stop stop, List<Stop> changed) {
        return stop.route != stop.savedRoute && changed.contains(stop);
    }

    private static long countJoined(LinkedRoute route, List<Stop> changed) {
        return changed.stream()
                .filter(stop -> stop.route == route && stop.savedRoute != route)
                .count();
    }

    /** Returns the stops of a small piece that the present move has cut off some district, or none. */
    List<Stop> scrap(List<Stop> changed) {
        for (int i = 0; i < changed.size(); i++) {
            Stop stop = changed.get(i);
            if (stop.route != stop.savedRoute) {
                if (liesOnScrap(stop.task)) {
                    return piece();
                }
                for (int contact : graph.contactsOf(stop.task)) {
                    int task = firstServed(stop.savedRoute, graph.tasksAt(contact));
                    if (task >= 0 && liesOnScrap(task)) {
                        return piece();
                    }
                }
            }
        }
        return List.of();
    }

    private List<Stop> piece() {
        return Arrays.stream(queue.toArray()).mapToObj(task -> stops[task]).toList();
    }

    /** Tells whether a task lies in a small piece that is less than half of its district. */
    public boolean liesOnScrap(int first) {
        LinkedRoute route = stops[first].route();
        int most = Math.min(MOST_TASKS_IN_A_SCRAP, route.size() / 2);
        queue.clear();
        queue.add(first);
        queuedIn[first] = ++mark;
        for (int i = 0; i < queue.size() && queue.size() <= most; i++) {
            for (int contact : graph.contactsOf(queue.get(i))) {
                for (int task : graph.tasksAt(contact)) {
                    if (stops[task].route == route && queuedIn[task] != mark) {
                        queuedIn[task] = mark;
                        queue.add(task);
                    }
                }
            }
        }
        return queue.size() <= most;
    }

    private int firstServed(@Nullable LinkedRoute route, int[] tasks) {
        for (int task : tasks) {
            if (stops[task].route == route) {
                return task;
            }
        }
        return -1;
    }

    /** Lists the contacts of the stops that have left or joined a route, or with null any route. */
    private void findContacts(List<Stop> changed, @Nullable LinkedRoute route) {
        mark++;
        contacts.clear();
        for (int i = 0; i < changed.size(); i++) {
            Stop stop = changed.get(i);
            if (stop.route != stop.savedRoute && (route == null || stop.route == route || stop.savedRoute == route)) {
                for (int contact : graph.contactsOf(stop.task)) {
                    if (seenIn[contact] != mark) {
                        seenIn[contact] = mark;
                        contacts.add(contact);
                    }
                }
            }
        }
    }

    private int lengthAt(int contact) {
        int[] tasks = graph.tasksAt(contact);
        int routes = 0;
        for (int i = 0; i < tasks.length && tasks.length <= MOST_TASKS_AT_A_CONTACT; i++) {
            LinkedRoute route = stops[tasks[i]].route;
            routes += route == null || serves(route, tasks, i) ? 0 : 1;
        }
        return Math.max(0, routes - 1);
    }

    private boolean serves(LinkedRoute route, int[] tasks, int count) {
        for (int i = 0; i < count; i++) {
            if (stops[tasks[i]].route == route) {
                return true;
            }
        }
        return false;
    }
}

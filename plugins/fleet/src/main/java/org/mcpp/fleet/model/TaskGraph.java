package org.mcpp.fleet.model;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.Dijkstra;
import org.mcpp.graph.DisjointSets;
import org.mcpp.graph.IntList;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;

/**
 * Which tasks touch one another: what makes a district connected, and where its border runs. Tasks touch at
 * <em>contacts</em>. Each junction is one. Where the work lies in several pieces, there is a further contact between
 * each two tasks of different pieces that face each other across optional streets. Safe to share between threads.
 *
 * <p><b>Complexity.</b> One shortest-path search over the network.
 *
 * <p><b>Source.</b> Facing tasks are found as in Mehlhorn, "A faster approximation algorithm for the Steiner problem in
 * graphs", Information Processing Letters 27 (1988).
 */
public final class TaskGraph {
    private final int[][] contactsOf;
    private final int[][] tasksAt;
    private final boolean connected;

    public TaskGraph(FleetModel model) {
        Network network = model.problem.network();
        IntList tasks = new IntList();
        IntList contacts = new IntList();
        int[] nearest = new int[network.junctionCount()];
        Arrays.fill(nearest, -1);
        DisjointSets pieces = new DisjointSets(network.junctionCount());
        Dijkstra search = new Dijkstra(model.streets).from();
        for (int task = 0; task < model.taskCount; task++) {
            int one = model.oneEnd(task);
            int other = model.otherEnd(task);
            pieces.union(one, other);
            for (int end : one == other ? new int[] {one} : new int[] {one, other}) {
                tasks.add(task);
                contacts.add(end);
                nearest[end] = task;
                search.addSource(end, 0);
            }
        }
        for (int at = search.settleNext(); at != Dijkstra.NONE; at = search.settleNext()) {
            nearest[at] = nearest[at] >= 0 ? nearest[at] : nearest[network.tail(search.parentEdge(at))];
        }
        int contactCount = network.junctionCount();
        Set<Long> facing = new HashSet<>();
        for (int arc = 0; arc < network.arcCount(); arc++) {
            int a = nearest[network.tail(arc)];
            int b = nearest[network.head(arc)];
            if (0 <= a
                    && a < b
                    && (network.isOpen(arc) || network.isOpen(Arcs.reverse(arc)))
                    && pieces.find(model.oneEnd(a)) != pieces.find(model.oneEnd(b))
                    && facing.add((long) a * model.taskCount + b)) {
                tasks.add(a);
                tasks.add(b);
                contacts.add(contactCount);
                contacts.add(contactCount++);
            }
        }
        contactsOf = group(model.taskCount, tasks, contacts);
        tasksAt = group(contactCount, contacts, tasks);
        DisjointSets touching = new DisjointSets(model.taskCount);
        int parts = model.taskCount;
        for (int i = 0; i < tasks.size(); i++) {
            parts -= touching.union(tasks.get(i), tasksAt[contacts.get(i)][0]) ? 1 : 0;
        }
        connected = parts == 1;
    }

    private static int[][] group(int count, IntList keys, IntList values) {
        Adjacency pairs = new Adjacency(count, keys.size(), keys::get);
        int[][] groups = new int[count][];
        for (int key = 0; key < count; key++) {
            int[] items = pairs.items(key);
            Arrays.setAll(items, i -> values.get(items[i]));
            groups[key] = items;
        }
        return groups;
    }

    public int contactCount() {
        return tasksAt.length;
    }

    /** Returns a task's contacts. The array is not copied. */
    public int[] contactsOf(int task) {
        return contactsOf[task];
    }

    /** Returns the tasks that touch at a contact. The array is not copied. */
    public int[] tasksAt(int contact) {
        return tasksAt[contact];
    }

    /** Tells whether the tasks lie on one island. */
    public boolean isConnected() {
        return connected;
    }
}

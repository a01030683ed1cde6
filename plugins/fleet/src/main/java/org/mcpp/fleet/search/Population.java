package org.mcpp.fleet.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.routes.Candidate;

/**
 * A few good plans that are kept unlike one another. Safe to share between threads.
 *
 * <p><b>Source.</b> The least distance that shrinks with time is that of Segura and others, "A novel diversity-based
 * replacement strategy for evolutionary algorithms", IEEE Transactions on Cybernetics 46 (2016).
 */
final class Population {
    private final FleetModel model;
    private final int capacity;
    private final List<Candidate> members = new ArrayList<>();

    Population(FleetModel model, int capacity) {
        this.model = model;
        this.capacity = capacity;
    }

    synchronized boolean isFull() {
        return members.size() >= capacity;
    }

    /** Returns two different members, or none if there are fewer. */
    synchronized List<Candidate> parents(SplittableRandom random) {
        if (members.size() < 2) {
            return List.of();
        }
        int first = random.nextInt(members.size());
        return List.of(members.get(first), members.get((first + random.nextInt(1, members.size())) % members.size()));
    }

    /** Lets a plan compete with the nearest member within some distance, or else with the worst. */
    synchronized void add(Candidate plan, double leastDistance) {
        int[] routeOf = plan.slotOfEachTask(model);
        int rival = -1;
        int worst = 0;
        double nearest = leastDistance;
        for (int i = 0; i < members.size(); i++) {
            double distance = distance(members.get(i), routeOf, plan.routes().size());
            if (distance <= nearest) {
                nearest = distance;
                rival = i;
            }
            worst = members.get(worst).isBetterThan(members.get(i)) ? i : worst;
        }
        if (rival < 0 && !isFull()) {
            members.add(plan);
        } else if (!members.get(rival < 0 ? worst : rival).isBetterThan(plan)) {
            members.set(rival < 0 ? worst : rival, plan);
        }
    }

    /**
     * Returns the share of the tasks that another plan parts from most of their route. The order within a route is left
     * out, since on streets many orders cost the same.
     */
    private double distance(Candidate member, int[] routeOf, int routeCount) {
        int[] shared = new int[routeCount];
        int together = 0;
        for (int[] route : member.routes()) {
            Arrays.fill(shared, 0);
            int most = 0;
            for (int visit : route) {
                most = Math.max(most, ++shared[routeOf[model.taskOf(visit)]]);
            }
            together += most;
        }
        return 1 - (double) together / model.taskCount;
    }
}

package org.mcpp.io.benchmark;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.ReadRequest;
import org.mcpp.layer.LinkCollector;
import org.mcpp.model.Goal;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;

/** What the capacitated benchmark formats share: numbered junctions, demands, one capacity and one depot. */
final class CapacitatedInstance {
    private final ReadRequest request;
    private final Words words;
    private final LinkCollector links;
    private final Map<Integer, BigDecimal> linkDemands = new HashMap<>();
    private final Map<Integer, BigDecimal> junctionDemands = new HashMap<>();
    private int lastJunction = -1;
    private @Nullable BigDecimal capacity;
    private int depot = -1;

    CapacitatedInstance(ReadRequest request, Words words) {
        this.request = request;
        this.words = words;
        links = new LinkCollector(request);
    }

    void readJunctionCount(String keyword) throws IOException {
        if (lastJunction >= 0) {
            throw words.error(keyword + " is given twice; a file holds one instance");
        }
        lastJunction = words.integer(keyword, 1, Integer.MAX_VALUE);
    }

    void readCapacity() throws IOException {
        capacity = readAmount("the capacity");
        words.endLine("the capacity");
    }

    void readDepot() throws IOException {
        depot = words.integer("the depot", 0, Integer.MAX_VALUE);
        words.endLine("the depot");
    }

    /** Tells whether no other junction's number could begin with the digits of the depot's. */
    boolean isDepotWhole() {
        return depot == 0 || 10L * depot > lastJunction;
    }

    /** Returns the index of the junction with some number. Files count from 0 or from 1. */
    int junction(String number) {
        if (lastJunction < 0) {
            throw words.error("the header must give the number of junctions before this");
        }
        return links.network().junction(Integer.toString(words.integer(number, "a junction", 0, lastJunction)));
    }

    BigDecimal readAmount(String meaning) throws IOException {
        BigDecimal amount = words.number(meaning);
        if (amount.signum() < 0) {
            throw words.error(meaning + " is negative");
        }
        return amount;
    }

    /** Adds a link, which is required if it has a demand, and returns its index. */
    int addLink(int from, int to, BigDecimal cost, boolean twoWay, @Nullable BigDecimal demand) {
        int link = links.add(from, to, cost, twoWay ? cost : null, demand != null);
        if (demand != null) {
            linkDemands.put(link, demand);
        }
        return link;
    }

    void nameLink(int link, String id) {
        links.network().linkId(link, id);
    }

    void requireJunction(String number, BigDecimal demand) {
        if (junctionDemands.put(junction(number), demand) != null) {
            throw words.error("junction " + number + " is listed twice; keep one");
        }
    }

    /** Holds a list to the length that the header gives for it. */
    void checkCount(String things, int stated, int listed) {
        String mismatch = "the header says " + stated + " " + things + ", but " + listed + " are listed";
        if (listed < stated) {
            throw request.error(mismatch + "; the file may be cut short");
        }
        if (listed > stated) {
            request.warn(mismatch);
        }
    }

    Problem build() {
        if (capacity == null || depot < 0) {
            throw request.error(
                    "the " + (capacity == null ? "capacity" : "depot") + " is missing; the file may be cut short");
        }
        if (depot > lastJunction) {
            throw request.error("the depot " + depot + " is not among the " + lastJunction + " junctions");
        }
        int start = links.network().junction(Integer.toString(depot));
        ProblemBuilder problem =
                links.finish().closedAt(start).capacity(capacity).minimise(Goal.LEAST_TOTAL);
        linkDemands.forEach(problem::linkDemand);
        junctionDemands.forEach(
                (junction, demand) -> problem.junctionRequired(junction, true).junctionDemand(junction, demand));
        return links.build(problem);
    }
}

package org.mcpp.fleet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;
import org.mcpp.model.Uncovered;

/**
 * One piece of work: a link in either direction, a link in one given direction, or a junction.
 *
 * @param arc an arc of the link, or {@link Ways#NO_ARC} for a junction
 * @param directed whether only that arc will do
 * @param junction the junction, or one end of the link
 */
record Task(int arc, boolean directed, int junction) {
    private static final int MOST_NAMED = 8;

    static List<Task> allOf(Problem problem) {
        Network network = problem.network();
        List<Task> tasks = new ArrayList<>();
        for (int arc = 0; arc < network.arcCount(); arc++) {
            boolean directed = problem.needsBothDirections(Arcs.link(arc));
            if (directed || (Arcs.isForward(arc) && problem.isRequired(Arcs.link(arc)))) {
                tasks.add(new Task(arc, directed, network.tail(arc)));
            }
        }
        for (int junction = 0; junction < network.junctionCount(); junction++) {
            if (problem.isJunctionRequired(junction)) {
                tasks.add(new Task(Ways.NO_ARC, false, junction));
            }
        }
        return tasks;
    }

    /** Joins phrases for a message, and counts those that would make it too long. */
    static String list(List<String> phrases) {
        List<String> distinct = phrases.stream().distinct().toList();
        String named = distinct.stream().limit(MOST_NAMED).collect(Collectors.joining("; "));
        return distinct.size() > MOST_NAMED ? named + "; and " + (distinct.size() - MOST_NAMED) + " more" : named;
    }

    boolean isLink() {
        return arc != Ways.NO_ARC;
    }

    int link() {
        return Arcs.link(arc);
    }

    int otherEnd(Network network) {
        return isLink() ? network.head(arc) : junction;
    }

    String name(Network network) {
        if (!isLink()) {
            return "junction " + network.junctionId(junction);
        }
        String street = network.linkName(link());
        return "link " + network.linkId(link()) + (street.isEmpty() ? "" : " (" + street + ")");
    }

    Uncovered uncovered(String reason) {
        return isLink() ? Uncovered.link(link(), reason) : Uncovered.junction(junction, reason);
    }
}

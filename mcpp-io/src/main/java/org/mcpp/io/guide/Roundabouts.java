package org.mcpp.io.guide;

import java.util.ArrayList;
import java.util.List;
import org.mcpp.graph.Adjacency;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;
import org.mcpp.model.Route;

/** Finds the roundabouts of a map by their shape: a small, round ring of one-way links. No format need mark them. */
final class Roundabouts {

    private static final double LONGEST_METRES = 400;
    private static final int MOST_ARCS_TRIED = 100;

    /** The area of a ring against that of a circle as long. A square has 0.79, and a regular hexagon 0.91. */
    private static final double LEAST_ROUNDNESS = 0.9;

    private final Network network;
    private final Adjacency exits;

    /** For each arc the number of its ring, from 1, or 0. */
    private final int[] ringOf;

    private final List<Integer> sizes = new ArrayList<>();
    private int tried;

    Roundabouts(Network network, Adjacency exits, boolean onMap) {
        this.network = network;
        this.exits = exits;
        ringOf = new int[network.arcCount()];
        for (int arc = 0; onMap && arc < ringOf.length; arc++) {
            tried = 0;
            close(new ArrayList<>(), arc, 0);
        }
    }

    /** Tries to close a path into a ring, going on by one arc. */
    private boolean close(List<Integer> path, int arc, double before) {
        if (!network.isOpen(arc) || network.isTwoWay(Arcs.link(arc)) || ringOf[arc] > 0 || path.contains(arc)) {
            return false;
        }
        double length = before + network.scale().toDecimal(network.cost(arc)).doubleValue();
        if (length > LONGEST_METRES) {
            return false;
        }
        path.add(arc);
        boolean closed = network.head(arc) == network.tail(path.get(0));
        boolean found = closed && isRound(path);
        if (found) {
            sizes.add(path.size());
            path.forEach(part -> ringOf[part] = sizes.size());
        }
        int junction = network.head(arc);
        for (int i = exits.end(junction) - 1;
                !closed && i >= exits.start(junction) && !found && ++tried < MOST_ARCS_TRIED;
                i--) {
            found = close(path, exits.item(i), length);
        }
        path.remove(path.size() - 1);
        return found;
    }

    private boolean isRound(List<Integer> ring) {
        double[] origin = network.shape(ring.get(0));
        double shrink = Math.cos(Math.toRadians(origin[1]));
        double doubleArea = 0;
        double length = 0;
        for (int arc : ring) {
            double[] shape = network.shape(arc);
            for (int i = 2; i < shape.length; i += 2) {
                double east = (shape[i] - shape[i - 2]) * shrink;
                double north = shape[i + 1] - shape[i - 1];
                doubleArea += (shape[i] - origin[0]) * shrink * north - (shape[i + 1] - origin[1]) * east;
                length += Math.hypot(east, north);
            }
        }
        return length > 0 && 2 * Math.PI * Math.abs(doubleArea) >= LEAST_ROUNDNESS * length * length;
    }

    /** If a route enters a roundabout at a step and leaves it later, returns the step that leaves; else that step. */
    int exitAfter(Route route, int step) {
        int ring = ringOf[route.arc(step)];
        if (ring == 0 || step == 0 || ringOf[route.arc(step - 1)] == ring) {
            return step;
        }
        int exit = step;
        while (exit < route.size() && ringOf[route.arc(exit)] == ring) {
            exit++;
        }
        return exit < route.size() ? exit : step;
    }

    /** Says how to get from the step that enters a roundabout to the one that leaves it. */
    String instruction(Route route, int entry, int exit) {
        int ring = ringOf[route.arc(entry)];
        int size = sizes.get(ring - 1);
        int laps = (exit - entry - 1) / size;
        int count = 1;
        for (int step = entry + laps * size; step < exit - 1; step++) {
            // One of the ways on is the ring itself.
            count += exits.size(network.head(route.arc(step))) > 1 ? 1 : 0;
        }
        String round = laps == 0 ? "" : "go all the way round" + (laps > 1 ? " " + laps + " times" : "") + ", then ";
        return "At the roundabout, " + round + "take the " + ordinal(count) + " exit";
    }

    private static String ordinal(int number) {
        int last = number / 10 % 10 == 1 ? 0 : number % 10;
        return number + (last >= 1 && last <= 3 ? List.of("st", "nd", "rd").get(last - 1) : "th");
    }
}

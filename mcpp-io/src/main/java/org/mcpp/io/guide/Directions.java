package org.mcpp.io.guide;

import java.util.ArrayList;
import java.util.List;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.Headings;
import org.mcpp.io.guide.Leg.Turn;
import org.mcpp.io.output.Steps;
import org.mcpp.io.output.TextOutput;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;
import org.mcpp.model.Route;
import org.mcpp.model.Schedule;

/**
 * Turns routes into instructions. Steps along one street are merged as long as a traveller could not go wrong: the
 * street goes on about straight, or there is no other way to go.
 */
public final class Directions {
    private static final List<String> COMPASS =
            List.of("north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west");
    private static final double STRAIGHT_DEGREES = 40;
    private static final int MOST_EXITS_COMPARED = 16;

    private final Problem problem;
    private final Network network;
    private final Headings headings;
    private final boolean onMap;
    private final Adjacency exits;
    private final Roundabouts roundabouts;

    /** Prepares for the routes of a problem. */
    public Directions(Problem problem) {
        this.problem = problem;
        network = problem.network();
        headings = new Headings(network);
        onMap = headings.isGeographic() && network.metresPerCostUnit().isPresent();
        exits = Adjacency.leaving(network);
        roundabouts = new Roundabouts(network, exits, onMap);
    }

    /** Returns the legs of a route, which together hold each step once. */
    public List<Leg> of(Route route) {
        Schedule schedule = Schedule.of(problem, route);
        List<Leg> legs = new ArrayList<>();
        int first = 0;
        while (first < route.size()) {
            int onward = passRoundabout(route, first, schedule);
            int end = onward + 1;
            while (end < route.size()
                    && !pausesBefore(route, end, schedule)
                    && goesOn(route.arc(end - 1), route.arc(end))
                    && passRoundabout(route, end, schedule) == end) {
                end++;
            }
            Turn turn = onward == first
                    ? turnInto(route, first)
                    : Turn.of(headings.turn(route.arc(first - 1), route.arc(onward)));
            String instruction = onward == first
                    ? instruction(route, first, end, turn)
                    : roundabouts.instruction(route, first, onward) + " onto " + street(route.arc(onward));
            String before = stopAfter(route, first - 1);
            String after = end == route.size() ? stopAfter(route, end - 1) : "";
            instruction = before.isEmpty()
                    ? instruction
                    : capital(before) + ", then " + Character.toLowerCase(instruction.charAt(0))
                            + instruction.substring(1);
            instruction += after.isEmpty() ? "" : ", then " + after;
            legs.add(new Leg(first, end, turn, instruction, detail(route, first, end, schedule)));
            first = end;
        }
        return legs;
    }

    private static boolean pausesBefore(Route route, int step, Schedule schedule) {
        return schedule.waiting(step) > 0 || route.refills(step - 1) || route.servesJunction(step - 1);
    }

    /** Says what is to be done at the end of a step, or with -1 at the start. It is empty if there is nothing. */
    private String stopAfter(Route route, int step) {
        boolean serves = step < 0 ? route.servesStart() : route.servesJunction(step);
        boolean refills = step >= 0 && route.refills(step);
        if (!serves && !refills) {
            return "";
        }
        String place = Wording.junction(network, step < 0 ? route.start() : network.head(route.arc(step)));
        if (serves) {
            return "serve junction " + place + (refills ? " and refill" : "");
        }
        return onMap ? "refill" : "refill at " + place;
    }

    private static String capital(String words) {
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    /** Returns the step after a roundabout that is entered here and left without a pause, or else this step. */
    private int passRoundabout(Route route, int step, Schedule schedule) {
        int exit = roundabouts.exitAfter(route, step);
        for (int later = step + 1; later <= exit; later++) {
            if (pausesBefore(route, later, schedule)) {
                return step;
            }
        }
        return exit;
    }

    private String street(int arc) {
        String street = TextOutput.printable(name(arc));
        if (!street.isEmpty()) {
            return street;
        }
        return onMap ? "an unnamed way" : Wording.link(network, Arcs.link(arc));
    }

    private String name(int arc) {
        return network.linkName(Arcs.link(arc));
    }

    private boolean goesOn(int from, int to) {
        if (to == Arcs.reverse(from) || !name(from).equals(name(to)) || (name(to).isEmpty() && !onMap)) {
            return false;
        }
        double bend = Math.abs(headings.turn(from, to));
        int compared = 0;
        for (int i = exits.start(network.tail(to)); i < exits.end(network.tail(to)); i++) {
            int other = exits.item(i);
            if (other == to || other == Arcs.reverse(from)) {
                continue;
            }
            boolean clearlyStraighter = bend + STRAIGHT_DEGREES / 2 < Math.abs(headings.turn(from, other));
            boolean rival = name(other).equals(name(to)) || name(to).isEmpty();
            if (++compared > MOST_EXITS_COMPARED || bend > STRAIGHT_DEGREES || (rival && !clearlyStraighter)) {
                return false;
            }
        }
        return true;
    }

    private Turn turnInto(Route route, int step) {
        if (step == 0) {
            return Turn.START;
        }
        int from = route.arc(step - 1);
        return route.arc(step) == Arcs.reverse(from) ? Turn.BACK : Turn.of(headings.turn(from, route.arc(step)));
    }

    private String instruction(Route route, int first, int end, Turn turn) {
        int arc = route.arc(first);
        String street = street(arc);
        // Without a map, only the next junction says which way along the street to go.
        String via = end - first > 1 ? " via " + Wording.junction(network, network.head(arc)) : "";
        String target = onMap ? "" : via + " to " + Wording.junction(network, network.head(route.arc(end - 1)));
        if (turn != Turn.START) {
            boolean sameStreet = !name(arc).isEmpty() && name(arc).equals(name(route.arc(first - 1)));
            return turn.onto(street, sameStreet) + target;
        }
        double heading = headings.leaving(arc);
        if (onMap && !Double.isNaN(heading)) {
            return "Head " + COMPASS.get(Math.floorMod(Math.round(heading / 45), 8)) + " on " + street;
        }
        return "From " + Wording.junction(network, route.start()) + ", follow " + street + target;
    }

    private String detail(Route route, int first, int end, Schedule schedule) {
        long length = 0;
        long extra = 0;
        boolean serves = false;
        for (int step = first; step < end; step++) {
            length += network.cost(route.arc(step));
            extra += route.serves(step) ? 0 : network.cost(route.arc(step));
            serves |= route.serves(step);
        }
        StringBuilder detail = new StringBuilder(network.metresPerCostUnit().isPresent() ? "" : "cost ")
                .append(Wording.amount(network, length));
        if (!serves) {
            detail.append(", extra");
        } else if (extra > 0) {
            detail.append(", ").append(Wording.amount(network, extra)).append(" of it extra");
        }
        if (Steps.areTimed(problem)) {
            detail.append(", at ").append(problem.timing().format(schedule.begin(first)));
        }
        if (schedule.waiting(first) > 0) {
            detail.append(" after waiting ").append(Wording.duration(problem.timing(), schedule.waiting(first)));
        }
        if (Steps.areLoaded(problem)) {
            detail.append(", load ").append(Wording.load(schedule.load(end - 1)));
        }
        return detail.toString();
    }
}

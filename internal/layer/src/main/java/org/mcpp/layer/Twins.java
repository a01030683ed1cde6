package org.mcpp.layer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.mcpp.input.table.Cells;
import org.mcpp.layer.geometry.Linework;

/**
 * Makes streets of rows that each stand for one direction. Two opposite ones are one two-way street if neither is
 * marked one-way, and they have the same rules of service and the same shape, or without shapes the same cost.
 */
final class Twins {
    private static final double SAME_COST = 1e-4;
    private static final int PARALLELS_COMPARED = 64;
    private static final List<Column> SERVICE = List.of(
            Column.PRIORITY,
            Column.EARLIEST,
            Column.LATEST,
            Column.TIME,
            Column.DEMAND,
            Column.PASSES,
            Column.BOTH_DIRECTIONS);

    private final Roles roles;
    private final Ends ends;
    private final Map<List<Integer>, List<Street>> waiting = new HashMap<>();

    private Twins(Roles roles, Ends ends) {
        this.roles = roles;
        this.ends = ends;
    }

    /**
     * Returns one street for each pair, and all others.
     *
     * @param mayPair whether a street is one direction of a road that may have another
     * @param loneIsOneWay whether such a street is one-way if it finds no twin
     */
    static List<Street> merge(
            List<Street> streets, Roles roles, Ends ends, Predicate<Street> mayPair, boolean loneIsOneWay) {
        Twins twins = new Twins(roles, ends);
        List<Street> merged = new ArrayList<>();
        for (Street street : streets) {
            if (!mayPair.test(street) || !twins.join(street)) {
                merged.add(street);
            }
        }
        twins.waiting.values().forEach(lone -> lone.forEach(street -> street.restrict(true, !loneIsOneWay)));
        if (merged.size() < streets.size()) {
            roles.layer.request.note(
                    "Pairs of opposite arcs read as one two-way street: " + (streets.size() - merged.size()) + ".");
        }
        return merged;
    }

    private boolean join(Street street) {
        int from = ends.from(street.row);
        int to = ends.to(street.row);
        List<Street> opposite = waiting.getOrDefault(List.of(to, from), List.of());
        for (int i = 0; i < Math.min(opposite.size(), PARALLELS_COMPARED); i++) {
            if (areTwins(street, opposite.get(i))) {
                Street first = opposite.remove(i);
                if (!haveSameCost(first, street)) {
                    first.reverseCost = street.cost;
                }
                return true;
            }
        }
        waiting.computeIfAbsent(List.of(from, to), key -> new ArrayList<>(1)).add(street);
        return false;
    }

    private boolean areTwins(Street street, Street other) {
        Cells cells = roles.cells(street.row);
        Cells others = roles.cells(other.row);
        if (street.required != other.required
                || !SERVICE.stream().allMatch(role -> cells.get(role).equals(others.get(role)))) {
            return false;
        }
        List<double[]> shape = roles.layer.linesOf(street.row);
        List<double[]> otherShape = roles.layer.linesOf(other.row);
        return (shape.isEmpty() || otherShape.isEmpty())
                ? haveSameCost(street, other)
                : Linework.fingerprint(shape.get(0)) == Linework.fingerprint(otherShape.get(0));
    }

    private static boolean haveSameCost(Street street, Street other) {
        return street.cost == null
                || other.cost == null
                || Math.abs(street.cost.doubleValue() - other.cost.doubleValue())
                        <= SAME_COST * street.cost.doubleValue();
    }
}

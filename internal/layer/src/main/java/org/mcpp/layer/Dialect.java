package org.mcpp.layer;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.mcpp.input.osm.Profile;
import org.mcpp.input.table.Cells;

/** The programs whose link tables mean more than their columns' names say. Each is known by its columns. */
enum Dialect {
    /** Any other layer. */
    PLAIN(""),
    /** A two-way street is two rows, unless the graph was made undirected. Lengths are metres. */
    OSMNX("OSMnx"),
    /** A row is one direction unless {@code directed} says no. {@code dir_flag} speaks of the line, not of traffic. */
    GMNS("GMNS"),
    /** Each mode of travel has columns that say where it is forbidden. Lengths are metres. */
    OSM4ROUTING("osm4routing"),
    /** Costs are degrees whose sign closes a direction, and {@code priority} is a factor on speed. */
    OSM2PGROUTING("osm2pgrouting");

    final String label;

    Dialect(String label) {
        this.label = label;
    }

    static Dialect of(Layer layer) {
        if (layer.graph.fromOsmnx || layer.has("u", "v", "key", "osmid") || layer.has("u", "v", "key", "reversed")) {
            return OSMNX;
        }
        if (layer.has("from_node_id", "to_node_id", "link_id")) {
            return GMNS;
        }
        if (layer.has("car_forward", "car_backward")) {
            return OSM4ROUTING;
        }
        return layer.has("length_m", "cost", "reverse_cost") && (layer.has("tag_id") || layer.has("gid", "one_way"))
                ? OSM2PGROUTING
                : PLAIN;
    }

    /** Returns the names of the fields that play some roles here, with the empty string for none. */
    Map<Column, String> roles() {
        return switch (this) {
            case GMNS -> Map.of(Column.ID, "link_id", Column.ONEWAY, "");
            case OSM2PGROUTING -> Map.of(Column.ID, "gid", Column.ONEWAY, "", Column.PRIORITY, "");
            default -> Map.of();
        };
    }

    boolean isFromOpenStreetMap() {
        return this != PLAIN && this != GMNS;
    }

    /** Returns what applies the columns for a mode of travel to a street. */
    Consumer<Street> access(Layer layer, Profile profile) {
        if (this == OSM4ROUTING) {
            String mode = profile.label();
            IntPredicate forward = allows(layer, profile == Profile.FOOT ? mode : mode + "_forward");
            IntPredicate backward = allows(layer, profile == Profile.FOOT ? mode : mode + "_backward");
            return street -> street.restrict(forward.test(street.row), backward.test(street.row));
        }
        Optional<FieldValues> uses = this == GMNS ? layer.find("allowed_uses") : Optional.empty();
        if (uses.isEmpty()) {
            return street -> {};
        }
        Pattern mode = Pattern.compile(
                switch (profile) {
                    case CAR -> "(?i)^$|all|auto|car|sov|hov|truck|drive";
                    case BIKE -> "(?i)^$|all|bike|bicycle";
                    case FOOT -> "(?i)^$|all|walk|ped";
                });
        return street -> {
            boolean open = mode.matcher(uses.get().get(street.row)).find();
            street.restrict(open, open);
        };
    }

    /** Old versions write the classes as numbers, with 0 for forbidden. */
    private static IntPredicate allows(Layer layer, String column) {
        FieldValues field = layer.find(column).orElse(new FieldValues(column));
        return row ->
                !field.get(row).equalsIgnoreCase("forbidden") && !field.get(row).equals("0");
    }

    /** Returns what tells whether a row stands for one direction alone, so that another may be its way back. */
    IntPredicate arcs(Layer layer) {
        if (layer.kind == Layer.Kind.GRAPH) {
            return layer.graph.directed::get;
        }
        FieldValues directed = layer.find("directed").orElse(new FieldValues("directed"));
        return row -> this == OSMNX
                || (this == GMNS && Cells.yesOrNo(directed.get(row)).orElse(true));
    }
}

package org.mcpp.engine.plugins;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.mcpp.model.Feature;

/** Our modules that a program may leave out. They are named only in errors, so that its author knows what to add. */
public enum OptionalModule {
    IO("mcpp-io", "tables, benchmark files, plans, tracks and pages", "reader", "corberan", "nodes", "turns"),
    GEO("mcpp-io-geo", "street layers, areas, recordings and GeoPackage", "reader", "geojson", "area", "done"),
    OSM("mcpp-io-osm", "OpenStreetMap", "reader", "osm"),
    FLOW("mcpp-solver-flow", "a first route with a bound", "solver", "flow"),
    EXACT("mcpp-solver-exact", "proofs", "solver", "exact"),
    TURNS("mcpp-solver-turns", "turn rules", "solver", "turns"),
    FLEET("mcpp-fleet", "several routes, vehicles, priorities and time windows", "solver", "fleet"),
    SEARCH("mcpp-heuristics-search", "local search on a GTSP", "solver", "search"),
    NN("mcpp-heuristics-nn", "the nearest-neighbour heuristics", "solver", "nn", "rnn", "inn", "rinn", "denn"),
    LONELINESS("mcpp-heuristics-loneliness", "the loneliness heuristics", "solver", "lnn", "denln");

    private final String artifact;
    private final String purpose;
    private final String kind;

    @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
    private final List<String> ids;

    /** The first id is that of a provider of the given kind. In a module of readers, the others are its overlays. */
    OptionalModule(String artifact, String purpose, String kind, String... ids) {
        this.artifact = artifact;
        this.purpose = purpose;
        this.kind = kind;
        this.ids = List.of(ids);
    }

    /** Returns the module of the solver with an id, if it is one of ours. */
    public static List<OptionalModule> withSolver(String id) {
        return Arrays.stream(values())
                .filter(module -> module.kind.equals("solver") && module.ids.contains(id))
                .toList();
    }

    /** Returns the module of the overlay that an option names, if it is one of ours. */
    public static List<OptionalModule> withOverlay(String option) {
        return readers().stream()
                .filter(module -> module.ids.indexOf(option) > 0)
                .toList();
    }

    public static List<OptionalModule> readers() {
        return List.of(IO, GEO, OSM);
    }

    /** Returns the modules that find a first route for a problem with some features. */
    public static List<OptionalModule> solving(Set<Feature> features) {
        Set<Feature> single = Feature.singleRoute();
        single.addAll(Set.of(Feature.REQUIRED_DIRECTIONS, Feature.TURNS));
        if (!single.containsAll(features)) {
            return List.of(FLEET, FLOW);
        }
        return features.contains(Feature.TURNS) ? List.of(TURNS, FLOW) : List.of(FLOW);
    }

    /** Returns the kind and the id of a provider that is there whenever this module is. */
    public List<String> marker() {
        return List.of(kind, ids.get(0));
    }

    @Override
    public String toString() {
        return "org.mcpp:%s (%s)".formatted(artifact, purpose);
    }
}

package org.mcpp.app;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.mcpp.api.InputException;
import org.mcpp.api.Options;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The flags that are passed on by name, as {@link Options}, to the engine and to readers and writers. */
final class Flags {
    private static final String OTHER = "option";
    private static final String NO_VALUE = "";
    private static final int FIRST_PLACE = 100;

    private record Flag(String name, String label, String help) {}

    /** The flags whose values add up. Of any other, the last value counts. */
    private static final Set<String> REPEATABLE = Set.of(("turns nodes option roads area done field oneway-codes "
                    + "require include optional exclude area-where keep refill")
            .split(" "));

    private static final List<Flag> PROBLEM = List.of(
            new Flag("start", "X", "A junction id, lat,lon or any. Without --end the route returns there."),
            new Flag("end", "X", "A junction id, lat,lon, or any to end wherever is cheapest."),
            new Flag("both-directions", NO_VALUE, "Cover each two-way link once in each direction."),
            new Flag("unreachable", "skip|fail", "For work that no route can reach. Default: skip on maps, else fail."),
            new Flag("u-turn-cost", "C|forbid", "The cost of a U-turn, such as 200m. It is always free at a dead end."),
            new Flag("left-turn-cost", "C", "The cost of each left turn at a junction, from the streets' shapes."),
            new Flag("right-turn-cost", "C", "The same for each right turn."),
            new Flag("turns", "FILE", "A table from_link,via,to_link,cost; the cost may be forbid."),
            new Flag("routes", "K", "K routes from the start, the longest as short as possible."),
            new Flag("districts", "on|off", "Whether each route keeps to an area of its own. Default: on."),
            new Flag("max-length", "L", "As few routes as possible, none longer than L: 10km, 6mi or cost units."),
            new Flag("departure", "HH:MM", "When the routes leave. Times are then shown and read as times of day."),
            new Flag("speed", "V", "The speed of travel, such as 15km/h or 9mph, for times and shifts."));

    private static final List<Flag> VEHICLES = List.of(
            new Flag("capacity", "Q", "The most demand that a vehicle serves between refills."),
            new Flag("demand-per-km", "D", "The demand of streets that have none in a column named demand."),
            new Flag("refill", "X", "A junction id or lat,lon where vehicles refill or tip. Repeatable."),
            new Flag("refill-time", "T", "How long each refill takes, such as 20min."),
            new Flag("max-time", "T", "The longest shift, such as 8h."),
            new Flag("service-speed", "V", "The speed while serving. --speed then holds for all other travel."),
            new Flag("vehicles", "FILE", "A table: id, count, start, end, capacity, max_length, max_time."),
            new Flag(
                    "minimise",
                    "total|longest|routes",
                    "The objective. With total or routes, K routes means at most K."));

    private static final List<Flag> FILES = List.of(
            new Flag("format", "ID", "The reader to use, in place of detection; see mcpp plugins."),
            new Flag("encoding", "NAME", "The text encoding, in place of detection."),
            new Flag("decimal", "point|comma", "The decimal mark of a table, in place of detection."),
            new Flag("coordinates", "degrees|plane", "What the coordinates are, in place of detection."),
            new Flag("directed", NO_VALUE, "Every row of a table is one-way."),
            new Flag("nodes", "FILE", "A table of junctions: id, and x,y or lat,lon, required and demand."),
            new Flag(OTHER, "NAME=VALUE", "A setting for a plugin's reader or writer. Repeatable."));

    private static final List<Flag> LAYERS = List.of(
            new Flag("field", "ROLE=NAME", "The field that plays a role, such as oneway or cost; or none. Repeatable."),
            new Flag("oneway-codes", "LIST", "What the one-way field holds: FT=forward,TF=backward,NV=closed."),
            new Flag("crs", "EPSG:CODE", "The coordinate system, where the file lacks one or names a wrong one."),
            new Flag("layer", "NAME", "The layer to read, where the file has several."),
            new Flag("snap", "METRES", "Join loose ends to lines that lie this close. Default: 0.5."),
            new Flag("join-crossings", NO_VALUE, "Join lines where they cross on one level."),
            new Flag("keep", "FIELD,...", "Carry these fields into each step of GeoJSON, GeoPackage and CSV output."));

    private static final List<Flag> CHOICE = List.of(
            new Flag("require", "FILTER", "Only the streets that match are required; the rest may be used."),
            new Flag("include", "FILTER", "The streets that match are required too."),
            new Flag("optional", "FILTER", "The streets that match may be used, but are not required."),
            new Flag("exclude", "FILTER", "The streets that match are closed."),
            new Flag("area", "FILE", "Only streets within this file's polygons are required; the rest may be used."),
            new Flag("area-where", "FILTER", "Which polygons of --area count."),
            new Flag("area-layer", "NAME", "The layer of --area, where its file has several."),
            new Flag("done", "PATH", "What these recordings covered is not required: GPX, TCX, FIT, folder or zip."),
            new Flag("done-tolerance", "METRES", "How far a --done track may lie from its street. Default: 20."));

    private static final List<Flag> MAPS = List.of(
            new Flag("profile", "car|bike|foot", "The way of travelling. A walker ignores one-ways. Default: car."),
            new Flag("roads", "LIST", "The required road classes, such as residential,tertiary or +track or all."),
            new Flag("road-priority", "LIST", "Road classes to serve first: primary+secondary,tertiary or default."));

    private static final List<Flag> OUTPUT = List.of(
            new Flag("max-points", "N", "Thin each track to N points, and split it if that is not enough."),
            new Flag("wgs84", NO_VALUE, "Write GeoJSON and GeoPackage in degrees, not in the input's system."),
            new Flag("split-routes", NO_VALUE, "Write each route to a file of its own."),
            new Flag("cues", NO_VALUE, "Put turn cues in the GPX, as waypoints. TCX always has them."),
            new Flag("max-cues", "N", "Split a track that has more than N cues. Default for TCX: 200."),
            new Flag("tiles", "URL|none", "The map page's background. Default: MCPP_TILES, or OpenStreetMap."));

    private final List<OptionSpec> added = new ArrayList<>();

    /** Gives a command the flags that describe the problem. */
    void addProblemFlags(CommandSpec command) {
        add("The problem", PROBLEM, command);
        add("Vehicles", VEHICLES, command);
        add("Reading files", FILES, command);
        add("Layers", LAYERS, command);
        add("Maps", MAPS, command);
        add("Choosing streets; a FILTER is FIELD=A,B or FIELD!=A,B, and may be repeated", CHOICE, command);
    }

    /** Gives a command the flags of the plan writers. */
    void addOutputFlags(CommandSpec command) {
        add("Output", OUTPUT, command);
    }

    private void add(String heading, List<Flag> flags, CommandSpec command) {
        ArgGroupSpec.Builder group = ArgGroupSpec.builder()
                .heading("%n" + heading + ":%n")
                .validate(false)
                .order(FIRST_PLACE + added.size());
        for (Flag flag : flags) {
            OptionSpec.Builder option = OptionSpec.builder("--" + flag.name())
                    .description(flag.help())
                    .order(FIRST_PLACE + added.size());
            if (!flag.label().equals(NO_VALUE)) {
                option.paramLabel(flag.label()).type(List.class).auxiliaryTypes(String.class);
            }
            if (flag.label().matches("[a-z]+(\\|[a-z]+)+")) {
                option.completionCandidates(List.of(flag.label().split("\\|")));
            }
            added.add(option.build());
            group.addArg(added.get(added.size() - 1));
        }
        command.addArgGroup(group.build());
    }

    /** Returns what the user gave. */
    Options options(Consumer<String> warnings) {
        Options options = Options.none();
        for (OptionSpec option : added) {
            String name = option.longestName().substring(2);
            if (option.getValue() instanceof List<?> values) {
                if (!REPEATABLE.contains(name) && values.stream().distinct().count() > 1) {
                    warnings.accept("--%s takes one value, so only the last counts: %s"
                            .formatted(name, values.get(values.size() - 1)));
                }
                for (Object value : values) {
                    options = name.equals(OTHER)
                            ? withPair(options, value.toString())
                            : options.with(name, value.toString());
                }
            } else if (Boolean.TRUE.equals(option.getValue())) {
                options = options.with(name, "true");
            }
        }
        return options;
    }

    private static Options withPair(Options options, String pair) {
        int equals = pair.indexOf('=');
        if (equals < 1) {
            throw new InputException("--option %s: give NAME=VALUE".formatted(pair));
        }
        return options.with(pair.substring(0, equals), pair.substring(equals + 1));
    }
}

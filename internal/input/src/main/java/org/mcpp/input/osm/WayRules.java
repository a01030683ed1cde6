package org.mcpp.input.osm;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.Options;
import org.mcpp.input.osm.WayUse.Status;

/** What the tags of a way or a barrier mean for one profile. */
public final class WayRules {
    /** The options that choose the rules. */
    public static final Set<String> OPTIONS = Set.of(Profile.OPTION, RoadChoice.OPTION, RoadRanks.OPTION);

    /** The credit that the data's licence asks for. */
    public static final String CREDIT = "\u00a9 OpenStreetMap contributors, ODbL";

    static final String REVERSIBLE = "reversible one-way";

    private static final Set<String> GRANTS = Set.of("yes", "designated", "permissive", "official");
    private static final Set<String> ROUGH_TRACKS = Set.of("grade4", "grade5");
    private static final List<String> CYCLEWAY_KEYS = List.of("cycleway", "cycleway:left", "cycleway:right");
    private static final Set<String> STOP_EVERYONE = Set.of("fence", "wall", "yes");
    private static final Set<String> LET_CARS_PASS = Set.of(("gate lift_gate swing_gate sliding_gate cattle_grid "
                    + "toll_booth border_control sally_port entrance height_restrictor arch kerb no")
            .split(" "));

    /** The most open first. */
    private enum Access {
        OPEN,
        DESTINATION,
        PRIVATE,
        NONE
    }

    private final Profile profile;
    private final RoadChoice choice;
    private final RoadRanks ranks;

    /** Reads the {@link #OPTIONS}, and refuses a value that means nothing. */
    public WayRules(Options options) {
        profile = Profile.of(options);
        choice = new RoadChoice(options);
        ranks = new RoadRanks(options);
    }

    /** Returns the way of travelling. */
    public Profile profile() {
        return profile;
    }

    /** Returns what turning back costs, in metres, unless the user says otherwise. */
    public BigDecimal uTurnCost() {
        return BigDecimal.valueOf(profile.uTurnMetres());
    }

    /** Returns the use of a way in a file that has no tags at all. */
    public WayUse untagged() {
        return new WayUse(Status.REQUIRED, "", true, true, ranks.of(""));
    }

    /** Judges a way. One without a {@code highway} tag, such as a railway, is closed. */
    public WayUse use(Map<String, String> tags) {
        String highway = value(tags, "highway");
        String closure = closure(highway, tags);
        if (closure != null) {
            return WayUse.closed(closure);
        }
        int direction = direction(highway, tags);
        boolean forward = direction >= 0 && !isShut(access(tags, ":forward"));
        boolean backward = direction <= 0 && !isShut(access(tags, ":backward"));
        if (!forward && !backward) {
            return WayUse.closed("no access");
        }
        String reason = whyNotRequired(highway, tags);
        return reason == null
                ? new WayUse(Status.REQUIRED, "", forward, backward, ranks.of(highway))
                : new WayUse(Status.USABLE, reason, forward, backward, 0);
    }

    private @Nullable String closure(String highway, Map<String, String> tags) {
        if (highway.isEmpty()) {
            return "no highway";
        }
        boolean granted = isGranted(tags);
        if (!RoadChoice.isClass(highway) || !(profile.mayUse(highway) || granted)) {
            return highway.matches("[a-z_]{1,30}") ? highway : "unknown class";
        }
        Access access = access(tags, "");
        if (isShut(access)) {
            return access == Access.PRIVATE ? "private" : "no access";
        }
        if (profile != Profile.FOOT && oneway(tags).equals("reversible")) {
            return REVERSIBLE;
        }
        if (granted) {
            return null;
        }
        if (profile != Profile.CAR) {
            return value(tags, "motorroad").equals("yes") ? "motor road" : null;
        }
        if (value(tags, "service").equals("emergency_access")) {
            return "emergency access";
        }
        return highway.equals("track") && ROUGH_TRACKS.contains(value(tags, "tracktype")) ? "rough track" : null;
    }

    private @Nullable String whyNotRequired(String highway, Map<String, String> tags) {
        if (value(tags, "area").equals("yes")) {
            return "outline of an area";
        }
        if (access(tags, "") == Access.DESTINATION && !choice.includesDestination()) {
            return RoadChoice.DESTINATION;
        }
        // Each of these kinds is told by a tag named after the class, as in service=driveway.
        String kind = value(tags, highway);
        if (RoadChoice.MINOR_KINDS.contains(kind)) {
            return choice.requires(kind, false) ? null : kind;
        }
        return choice.requires(highway, profile.requires(highway)) ? null : highway;
    }

    /** Tells whether a tag for this very mode opens a way whose class is not meant for it. */
    private boolean isGranted(Map<String, String> tags) {
        for (String mode : profile.modes()) {
            if (!mode.equals("vehicle") && tags.containsKey(mode)) {
                return GRANTS.contains(value(tags, mode));
            }
        }
        return false;
    }

    private boolean isShut(@Nullable Access access) {
        return access == Access.NONE || (access == Access.PRIVATE && !choice.includesPrivate());
    }

    /** Returns what the most specific access tag says, or null if there is none. */
    private @Nullable Access access(Map<String, String> tags, String suffix) {
        String values = tags.get("access" + suffix);
        for (int i = profile.modes().size() - 1; i >= 0; i--) {
            values = tags.getOrDefault(profile.modes().get(i) + suffix, values);
        }
        if (values == null) {
            return null;
        }
        Access mostOpen = Access.NONE;
        for (String value : values.split(";", -1)) {
            Access access = accessOf(value.strip());
            mostOpen = access.compareTo(mostOpen) < 0 ? access : mostOpen;
        }
        return mostOpen;
    }

    private Access accessOf(String value) {
        return switch (value) {
            case "no", "use_sidepath", "restricted", "military", "emergency", "psv", "bus" -> Access.NONE;
            case "agricultural", "forestry" -> profile == Profile.FOOT ? Access.OPEN : Access.NONE;
            case "private", "delivery", "customers", "permit", "residents" -> Access.PRIVATE;
            case "destination" -> Access.DESTINATION;
            default -> Access.OPEN;
        };
    }

    /** Returns 1 for forward only, -1 for backward only and 0 for both ways. */
    private int direction(String highway, Map<String, String> tags) {
        if (profile == Profile.BIKE
                && !tags.containsKey("oneway:bicycle")
                && CYCLEWAY_KEYS.stream().anyMatch(key -> value(tags, key).startsWith("opposite"))) {
            return 0;
        }
        String junction = value(tags, "junction");
        boolean implied = highway.equals("motorway") || junction.equals("roundabout") || junction.equals("circular");
        return switch (oneway(tags)) {
            case "yes", "true", "1" -> 1;
            case "-1", "reverse" -> -1;
            case "no", "false", "0", "alternating" -> 0;
            default -> implied && profile != Profile.FOOT ? 1 : 0;
        };
    }

    private String oneway(Map<String, String> tags) {
        for (String mode : profile.modes()) {
            String value = tags.get("oneway:" + mode);
            if (value != null) {
                return value;
            }
        }
        return profile != Profile.FOOT || value(tags, "highway").equals("steps") ? value(tags, "oneway") : "";
    }

    /** Tells whether a node with a {@code barrier} tag stops this profile. */
    public boolean blocks(Map<String, String> tags) {
        Access access = access(tags, "");
        if (access != null) {
            return isShut(access);
        }
        String barrier = value(tags, "barrier");
        if (value(tags, "locked").equals("yes") || STOP_EVERYONE.contains(barrier)) {
            return true;
        }
        return profile == Profile.CAR
                && (!LET_CARS_PASS.contains(barrier) || value(tags, "kerb").equals("raised"));
    }

    private static String value(Map<String, String> tags, String key) {
        return tags.getOrDefault(key, "");
    }
}

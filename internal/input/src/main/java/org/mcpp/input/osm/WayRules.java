package org.mcpp.input.osm;

import java.math.BigDecimal;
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

    private static final Set<String> ROUGH_TRACKS = Set.of("grade4", "grade5");
    private static final Set<String> STOP_EVERYONE = Set.of("fence", "wall");
    private static final Set<String> LET_CARS_PASS = Set.of(("gate lift_gate swing_gate sliding_gate sliding_beam "
                    + "bump_gate hampshire_gate cattle_grid toll_booth border_control checkpoint sally_port entrance "
                    + "coupure height_restrictor arch kerb yes no")
            .split(" "));

    private final Profile profile;
    private final RoadChoice choice;
    private final RoadRanks ranks;

    /** Reads the {@link #OPTIONS}, and refuses a value that means nothing. */
    public WayRules(Options options) {
        profile = Profile.of(options);
        choice = new RoadChoice(options);
        ranks = new RoadRanks(options);
    }

    /** Tells whether a value of {@code highway} is a class of road or path. */
    public static boolean isRoadClass(String highway) {
        return RoadChoice.isClass(highway);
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
    public WayUse use(Map<String, String> wayTags) {
        Tags tags = new Tags(wayTags);
        String highway = tags.get("highway");
        String closure = closure(highway, tags);
        if (closure != null) {
            return WayUse.closed(closure);
        }
        Oneway oneway = Oneway.of(tags, profile);
        Access ahead = Access.of(tags, profile, ":forward");
        Access back = Access.of(tags, profile, ":backward");
        boolean forward = oneway != Oneway.BACKWARD && !isShut(ahead);
        boolean backward = oneway != Oneway.FORWARD && !isShut(back);
        if (!forward && !backward) {
            return WayUse.closed(ahead == Access.PRIVATE || back == Access.PRIVATE ? "private" : "no access");
        }
        if (oneway == Oneway.REVERSIBLE) {
            return WayUse.closed(REVERSIBLE);
        }
        String reason = whyNotRequired(highway, tags);
        return reason == null
                ? new WayUse(Status.REQUIRED, "", forward, backward, ranks.of(highway))
                : new WayUse(Status.USABLE, reason, forward, backward, 0);
    }

    /** Returns why the kind or the state of a way closes it, or null. */
    private @Nullable String closure(String highway, Tags tags) {
        if (highway.isEmpty()) {
            return "no highway";
        }
        boolean granted = isGranted(highway, tags);
        if (!RoadChoice.isClass(highway) || !(profile.mayUse(highway) || granted)) {
            return highway.matches("[a-z_]{1,30}") ? highway : "unknown class";
        }
        if (tags.has("impassable", "yes")
                || tags.has("status", "impassable")
                || (profile != Profile.FOOT && tags.has("smoothness", "impassable"))) {
            return "impassable";
        }
        if (granted) {
            return null;
        }
        if (profile != Profile.CAR) {
            return tags.has("motorroad", "yes") ? "motor road" : null;
        }
        if (tags.has("service", "emergency_access")) {
            return "emergency access";
        }
        return highway.equals("track") && ROUGH_TRACKS.contains(tags.get("tracktype")) ? "rough track" : null;
    }

    private @Nullable String whyNotRequired(String highway, Tags tags) {
        if (tags.has("area", "yes")) {
            return "outline of an area";
        }
        if (Access.of(tags, profile, "") == Access.DESTINATION && !choice.includesDestination()) {
            return RoadChoice.DESTINATION;
        }
        // Each of these kinds is told by a tag named after the class, as in service=driveway.
        String kind = tags.get(highway);
        if (RoadChoice.MINOR_KINDS.contains(kind)) {
            return choice.requires(kind, false) ? null : kind;
        }
        return choice.requires(highway, profile.requires(highway)) ? null : highway;
    }

    /** Tells whether a tag for this very mode opens a way whose class is not meant for it. */
    private boolean isGranted(String highway, Tags tags) {
        if (profile == Profile.CAR && highway.equals("steps")) {
            return false;
        }
        for (String mode : profile.modes()) {
            // Elsewhere vehicle=yes is likely to mean the vehicles that the class is for.
            boolean specific = !mode.equals("vehicle") || highway.equals("pedestrian");
            Access access = specific ? Access.ofKey(tags, mode, "", profile) : Access.UNSTATED;
            if (access != Access.UNSTATED) {
                return access.isGrant();
            }
        }
        return false;
    }

    private boolean isShut(Access access) {
        return access == Access.NONE || (access == Access.PRIVATE && !choice.includesPrivate());
    }

    /** Tells whether a node with a {@code barrier} tag stops this profile. */
    public boolean blocks(Map<String, String> nodeTags) {
        Tags tags = new Tags(nodeTags);
        Access access = Access.of(tags, profile, "");
        if (access != Access.UNSTATED) {
            return isShut(access);
        }
        String barrier = tags.get("barrier");
        if (tags.has("locked", "yes") || STOP_EVERYONE.contains(barrier)) {
            return true;
        }
        return profile == Profile.CAR && (!LET_CARS_PASS.contains(barrier) || tags.has("kerb", "raised"));
    }
}

package org.mcpp.input.osm;

import java.util.List;
import java.util.Set;

/** What one-way tags say to one profile, relative to the order of a way's points. */
enum Oneway {
    FORWARD,
    BACKWARD,
    BOTH,
    /** The direction changes during the day. */
    REVERSIBLE,
    /** There is no tag, or none with a known value. */
    UNSTATED;

    private static final List<String> CYCLEWAYS =
            List.of("cycleway", "cycleway:left", "cycleway:right", "cycleway:both");
    private static final Set<String> NO_CYCLEWAY = Set.of("no", "none", "separate");

    /** Returns what holds for a way, which is never {@link #UNSTATED}. */
    static Oneway of(Tags tags, Profile profile) {
        Oneway forBikes = ofValue(tags.get("oneway:bicycle"));
        Oneway stated = stated(tags, profile);
        if (stated == UNSTATED) {
            boolean implied = tags.has("highway", "motorway")
                    || tags.has("junction", "roundabout")
                    || tags.has("junction", "circular");
            stated = implied && profile != Profile.FOOT ? FORWARD : BOTH;
        }
        return profile == Profile.BIKE && forBikes == UNSTATED && stated.hasContraflow(tags) ? BOTH : stated;
    }

    private static Oneway stated(Tags tags, Profile profile) {
        for (String mode : profile.modes()) {
            Oneway oneway = ofValue(tags.get("oneway:" + mode));
            if (oneway != UNSTATED) {
                return oneway;
            }
        }
        return profile != Profile.FOOT || tags.has("highway", "steps") ? ofValue(tags.get("oneway")) : UNSTATED;
    }

    static Oneway ofValue(String value) {
        return switch (value) {
            case "yes", "true", "1" -> FORWARD;
            case "-1", "reverse" -> BACKWARD;
            case "no", "false", "0", "alternating" -> BOTH;
            case "reversible" -> REVERSIBLE;
            default -> UNSTATED;
        };
    }

    /** Tells whether bikes may ride against this direction. */
    private boolean hasContraflow(Tags tags) {
        if (this != FORWARD && this != BACKWARD) {
            return false;
        }
        for (String key : CYCLEWAYS) {
            Oneway lane = NO_CYCLEWAY.contains(tags.get(key)) ? UNSTATED : ofValue(tags.get(key + ":oneway"));
            if (tags.get(key).startsWith("opposite")
                    || lane == BOTH
                    || lane == (this == FORWARD ? BACKWARD : FORWARD)) {
                return true;
            }
        }
        return Access.ofList(tags.get(this == FORWARD ? "bicycle:backward" : "bicycle:forward"), Profile.BIKE)
                .isGrant();
    }
}

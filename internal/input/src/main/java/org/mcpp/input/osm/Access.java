package org.mcpp.input.osm;

/** What access tags say to one profile, the most open first. */
enum Access {
    OPEN,
    DESTINATION,
    PRIVATE,
    NONE,
    /** There is no tag, or none with a known value. */
    UNSTATED;

    /**
     * Returns what holds in one direction. The most specific mode of travel decides, and within a mode the key for that
     * direction. A value that is not known leaves the decision to the next key.
     *
     * @param direction {@code :forward}, {@code :backward}, or empty for the keys without one
     */
    static Access of(Tags tags, Profile profile, String direction) {
        for (String mode : profile.modes()) {
            Access access = ofKey(tags, mode, direction, profile);
            if (access != UNSTATED) {
                return access;
            }
        }
        return ofKey(tags, "access", direction, profile);
    }

    /** Returns what one key says, with or without the direction. */
    static Access ofKey(Tags tags, String key, String direction, Profile profile) {
        Access directed = direction.isEmpty() ? UNSTATED : ofList(tags.get(key + direction), profile);
        return directed == UNSTATED ? ofList(tags.get(key), profile) : directed;
    }

    /** Returns the most open of a list's values. */
    static Access ofList(String values, Profile profile) {
        Access mostOpen = UNSTATED;
        if (!values.isEmpty()) {
            for (String value : values.split("[;,]", -1)) {
                Access access = ofValue(value.strip(), profile);
                mostOpen = access.compareTo(mostOpen) < 0 ? access : mostOpen;
            }
        }
        return mostOpen;
    }

    private static Access ofValue(String value, Profile profile) {
        return switch (value) {
            case "yes", "designated", "permissive", "official", "public", "discouraged", "optional_sidepath" -> OPEN;
            case "dismount" -> profile == Profile.BIKE ? OPEN : UNSTATED;
            case "destination" -> DESTINATION;
            case "private", "delivery", "customers", "permit", "residents", "service", "employees" -> PRIVATE;
            case "agricultural", "forestry" -> profile == Profile.FOOT ? OPEN : NONE;
            case "no", "none", "use_sidepath", "restricted", "military", "emergency", "psv", "bus", "taxi" -> NONE;
            default -> UNSTATED;
        };
    }

    /** Tells whether this lets anybody in who has business there. */
    boolean isGrant() {
        return this == OPEN || this == DESTINATION;
    }
}

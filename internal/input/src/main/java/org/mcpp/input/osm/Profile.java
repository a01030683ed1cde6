package org.mcpp.input.osm;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.mcpp.api.InputException;
import org.mcpp.api.Options;

/** A way of travelling: the road classes that it covers or may use, and the tags that speak of it. */
@SuppressWarnings("ImmutableEnumChecker") // List.of and Set.of are immutable.
public enum Profile {
    CAR(50, "motorcar motor_vehicle vehicle", "motorway trunk", "track winter_road ice_road"),
    BIKE(10, "bicycle vehicle", "cycleway path track", "trunk footway pedestrian steps platform"),
    FOOT(0, "foot", "footway path pedestrian steps track", "trunk cycleway bridleway platform");

    static final String OPTION = "profile";

    private static final String STREETS =
            "primary secondary tertiary unclassified residential living_street service road";

    private final int uTurnMetres;
    private final List<String> modes;
    private final Set<String> required;
    private final Set<String> passable;

    Profile(int uTurnMetres, String modes, String required, String passable) {
        this.uTurnMetres = uTurnMetres;
        this.modes = List.of(modes.split(" "));
        this.required = Set.of((STREETS + " " + required).split(" "));
        this.passable = Set.of(passable.split(" "));
    }

    static Profile of(Options options) {
        String name = options.get(OPTION).orElse("car").strip();
        for (Profile profile : values()) {
            if (profile.label().equalsIgnoreCase(name)) {
                return profile;
            }
        }
        throw new InputException("There is no profile '" + name + "'; give --profile car, bike or foot");
    }

    /** Returns the name that {@code --profile} takes. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    int uTurnMetres() {
        return uTurnMetres;
    }

    /** Returns the names that tags use for this mode of travel, the most specific first. */
    public List<String> modes() {
        return modes;
    }

    boolean requires(String highway) {
        return required.contains(RoadChoice.withoutLink(highway));
    }

    boolean mayUse(String highway) {
        return requires(highway) || passable.contains(RoadChoice.withoutLink(highway));
    }
}

package org.mcpp.input.osm;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.mcpp.api.InputException;
import org.mcpp.api.Options;

/**
 * The user's choice of what must be covered. Plain classes replace the profile's, and {@code +class} and {@code -class}
 * change them. Beside the {@code highway} values there are a few kinds of road that cut across them.
 */
final class RoadChoice {
    static final String OPTION = "roads";
    static final String PRIVATE = "private";
    static final String DESTINATION = "destination";

    /** Kinds that are not covered unless the user asks. */
    static final List<String> MINOR_KINDS =
            List.of("driveway", "parking_aisle", "drive-through", "sidewalk", "crossing");

    /** The {@code highway} values of ways that somebody may travel. The first five have links. */
    static final List<String> CLASSES = List.of(("motorway trunk primary secondary tertiary unclassified residential "
                    + "living_street service road track winter_road ice_road busway cycleway path footway pedestrian "
                    + "steps bridleway platform")
            .split(" "));

    private static final int CLASSES_WITH_LINKS = 5;

    private final Map<String, Boolean> chosen = new HashMap<>();
    private boolean replacesProfile;
    private boolean all;

    RoadChoice(Options options) {
        for (String list : options.all(OPTION)) {
            for (String word : list.toLowerCase(Locale.ROOT).split(",", -1)) {
                add(word.strip());
            }
        }
    }

    private void add(String word) {
        boolean change = word.startsWith("+") || word.startsWith("-");
        String name = change ? word.substring(1) : word;
        if (word.equals("all")) {
            all = true;
        } else if (isClass(name) || MINOR_KINDS.contains(name) || name.equals(PRIVATE) || name.equals(DESTINATION)) {
            chosen.put(name, !word.startsWith("-"));
            replacesProfile |= !change && !name.equals(PRIVATE) && !name.equals(DESTINATION);
        } else {
            throw new InputException("--roads names the unknown class '%s'; choose from all, %s, %s, %s or %s"
                    .formatted(name, String.join(", ", CLASSES), String.join(", ", MINOR_KINDS), DESTINATION, PRIVATE));
        }
    }

    static boolean isClass(String highway) {
        int index = CLASSES.indexOf(withoutLink(highway));
        return index >= 0 && (index < CLASSES_WITH_LINKS || !highway.endsWith("_link"));
    }

    static String withoutLink(String highway) {
        return highway.endsWith("_link") ? highway.substring(0, highway.length() - "_link".length()) : highway;
    }

    /** Tells whether a class or a minor kind is required. A link follows its road unless it is named itself. */
    boolean requires(String name, boolean byDefault) {
        boolean unnamed = all || (byDefault && !replacesProfile);
        return chosen.getOrDefault(name, chosen.getOrDefault(withoutLink(name), unnamed));
    }

    boolean includesPrivate() {
        return chosen.getOrDefault(PRIVATE, false);
    }

    boolean includesDestination() {
        return chosen.getOrDefault(DESTINATION, true);
    }
}

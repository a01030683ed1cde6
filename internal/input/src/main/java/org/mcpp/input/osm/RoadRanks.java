package org.mcpp.input.osm;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.mcpp.api.InputException;
import org.mcpp.api.Options;

/** The order in which road classes are served, such as {@code primary+secondary,tertiary}. The rest come last. */
final class RoadRanks {
    static final String OPTION = "road-priority";

    private static final String DEFAULT = "motorway+trunk+primary+secondary,tertiary";

    private final Map<String, Integer> ranks = new HashMap<>();
    private int last = 1;

    RoadRanks(Options options) {
        options.get(OPTION).map(list -> list.strip().toLowerCase(Locale.ROOT)).ifPresent(this::add);
    }

    private void add(String list) {
        for (String group : (list.equals("default") ? DEFAULT : list).split(",", -1)) {
            for (String name : group.split("\\+", -1)) {
                if (!RoadChoice.isClass(name.strip())) {
                    throw new InputException("--road-priority names the unknown class '%s'; write default, or as in %s"
                            .formatted(name.strip(), DEFAULT));
                }
                if (ranks.put(name.strip(), last) != null) {
                    throw new InputException("--road-priority names '" + name.strip() + "' twice; give it one place");
                }
            }
            last++;
        }
    }

    /** Returns a class's priority, from 1, or 0 if no order was asked for. */
    int of(String highway) {
        return ranks.isEmpty()
                ? 0
                : ranks.getOrDefault(highway, ranks.getOrDefault(RoadChoice.withoutLink(highway), last));
    }
}

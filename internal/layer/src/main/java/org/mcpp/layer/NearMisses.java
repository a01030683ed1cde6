package org.mcpp.layer;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.table.Field;
import org.mcpp.model.Network;

/** Warns of names that were probably meant to be others: of a column, and of a junction. */
final class NearMisses {
    /** The roles that change a route when they go unseen, with other spellings that are no mere slips of a key. */
    private static final Map<Column, List<String>> WATCHED = new EnumMap<>(Map.of(
            Column.ONEWAY, List.of(),
            Column.REVERSE_COST, List.of("revcost", "costreverse", "costrev", "backwardcost", "costbackward", "rcost"),
            Column.REQUIRED, List.of("isrequired", "mandatory", "optional"),
            Column.PRIORITY, List.of("prio"),
            Column.EARLIEST, List.of("earliesttime", "earlieststart"),
            Column.LATEST, List.of("latesttime", "lateststart", "deadline")));

    private NearMisses() {}

    static void warnOfColumns(Roles roles) {
        for (Map.Entry<Column, List<String>> watched : WATCHED.entrySet()) {
            Column role = watched.getKey();
            if (roles.has(role) || roles.isGiven(role)) {
                continue;
            }
            String name = Field.key(role.header());
            for (FieldValues field : roles.layer.fields()) {
                // A shapefile cuts names to ten characters.
                boolean cut = field.name().length() == 10
                        && role.header().startsWith(field.name().toLowerCase(Locale.ROOT));
                if (field.count() > 0
                        && role.rankOfKey(field.key()) < 0
                        && (cut || watched.getValue().contains(field.key()) || isOneSlipFrom(field.key(), name))) {
                    roles.layer.request.warn(
                            "the field %s is not used. If it is the %s, give --field %2$s=%s; if not, --field %2$s=none"
                                    .formatted(field.describe(), role.header(), field.name()));
                }
            }
        }
    }

    /** Tells whether one letter added, dropped, changed or swapped with the next turns a word into another. */
    static boolean isOneSlipFrom(String word, String other) {
        int same = 0;
        while (same < Math.min(word.length(), other.length()) && word.charAt(same) == other.charAt(same)) {
            same++;
        }
        int sameAtEnd = 0;
        while (same + sameAtEnd < Math.min(word.length(), other.length())
                && word.charAt(word.length() - 1 - sameAtEnd) == other.charAt(other.length() - 1 - sameAtEnd)) {
            sameAtEnd++;
        }
        int differing = Math.max(word.length(), other.length()) - same - sameAtEnd;
        return differing == 1
                || (differing == 2
                        && word.length() == other.length()
                        && word.charAt(same) == other.charAt(same + 1)
                        && word.charAt(same + 1) == other.charAt(same));
    }

    /** Ids are text, so a change of case, or a script that writes 1 as 1.0, splits a junction in two. */
    static void warnOfJunctions(Network network, ReadRequest request) {
        Map<String, String> changed = new HashMap<>();
        for (int junction = 0; junction < network.junctionCount(); junction++) {
            String id = network.junctionId(junction);
            String plain = (id.endsWith(".0") ? id.substring(0, id.length() - 2) : id).toLowerCase(Locale.ROOT);
            if (plain.equals(id)) {
                continue;
            }
            String twin = network.findJunction(plain).isPresent() ? plain : changed.put(plain, id);
            if (twin != null) {
                request.warn("ids are text, so " + twin + " and " + id + " are two junctions; write them alike if not");
                return;
            }
        }
    }
}

package org.mcpp.layer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.osm.WayRules;
import org.mcpp.input.osm.WayTally;
import org.mcpp.input.osm.WayUse;
import org.mcpp.input.table.Cells;
import org.mcpp.layer.OneWayCodes.Passage;

/** Reads a layer's fields as OpenStreetMap tags, and judges its streets by the same rules as an .osm file. */
final class OsmTags {
    private static final List<String> PACKED_FIELDS = List.of("other_tags", "all_tags", "tags");
    private static final int ROWS_AT_ONCE = 4096;

    private OsmTags() {}

    /** Gives a field of its own to each tag that GDAL or PostGIS packed into one, as hstore or as JSON. */
    static void unpack(Layer layer) {
        for (String name : PACKED_FIELDS) {
            Optional<FieldValues> packed = layer.find(name);
            if (packed.isEmpty()) {
                continue;
            }
            Set<FieldValues> columns = new HashSet<>(layer.fields());
            int[] cutShort = {0};
            packed.get().forEach(0, layer.rowCount(), (row, text) -> {
                List<String> strings = new ArrayList<>();
                if (text.startsWith("\"") || text.startsWith("{")) {
                    cutShort[0] += readStrings(text, strings) && strings.size() % 2 == 0 ? 0 : 1;
                }
                for (int i = 0; i + 1 < strings.size(); i += 2) {
                    FieldValues field = layer.field(strings.get(i));
                    if (!columns.contains(field)) {
                        field.set(row, strings.get(i + 1), false);
                    }
                }
            });
            if (cutShort[0] > 0) {
                layer.request.warn(("the field %s is cut short on %s rows, as shapefiles do, so one-ways and access "
                                + "rules may be missing; use the .osm file itself, or export a GeoPackage")
                        .formatted(name, cutShort[0]));
            }
        }
    }

    /** Collects what stands in quotes, and tells whether the last quote is closed. */
    private static boolean readStrings(String text, List<String> strings) {
        StringBuilder open = null;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' && open != null) {
                strings.add(open.toString());
                open = null;
            } else if (c == '"') {
                open = new StringBuilder();
            } else if (open != null) {
                open.append(c == '\\' && i + 1 < text.length() ? text.charAt(++i) : c);
            }
        }
        return open == null;
    }

    /** Settles the role {@link Column#HIGHWAY}, and tells whether a field plays it. */
    static boolean areIn(Roles roles) {
        if (!roles.isGiven(Column.HIGHWAY)) {
            // Geofabrik's shapefiles call the class fclass, and their older ones type.
            Optional<FieldValues> field = roles.has(Column.HIGHWAY)
                    ? Optional.of(roles.field(Column.HIGHWAY))
                    : roles.layer
                            .find("fclass")
                            .or(() -> roles.layer.find("type"))
                            .filter(f -> roles.layer.has("osm_id"));
            roles.drop(Column.HIGHWAY);
            field.filter(found -> !found.tally().isEmpty())
                    .filter(found -> found.share(value -> WayRules.isRoadClass(classOf(value))) >= 0.5)
                    .ifPresent(found -> roles.assign(Column.HIGHWAY, found));
        }
        return roles.has(Column.HIGHWAY);
    }

    private static String classOf(String value) {
        return value.startsWith("track_grade") ? "track" : firstOf(value);
    }

    /** OSMnx lists the values of the ways that it merged. */
    private static String firstOf(String value) {
        String first = namesOf(value);
        return first.contains(" / ") ? first.substring(0, first.indexOf(" / ")) : first;
    }

    /** Turns a Python list of names into one name. */
    static String namesOf(String name) {
        return name.startsWith("[") && name.matches("\\[['\"].*['\"]]")
                ? name.substring(2, name.length() - 2).replaceAll("['\"], ?['\"]", " / ")
                : name;
    }

    /** Returns the streets that the profile may use, with its rules applied, and reports the rest. */
    static List<Street> judge(List<Street> streets, Roles roles, OneWays oneWays, ToDoubleFunction<Street> metres) {
        ReadRequest request = roles.layer.request;
        WayRules rules = new WayRules(request.options());
        List<WayUse> uses = new ArrayList<>();
        WayTally tally = tally(streets, roles, oneWays, metres, rules, uses);
        if (uses.stream().noneMatch(WayUse::isRequired)
                && WayRules.OPTIONS.stream().noneMatch(request.options().names()::contains)) {
            request.note("No street is for cars, so the profile is foot; --profile bike is the other choice.");
            rules = new WayRules(request.options().with("profile", "foot"));
            uses.clear();
            tally = tally(streets, roles, oneWays, metres, rules, uses);
        }
        if (uses.stream().noneMatch(WayUse::isRequired)) {
            throw request.error(("it has no street to cover with the %s profile; try another --profile, --roads all, or"
                            + " --field highway=none to take every line")
                    .formatted(rules.profile().label()));
        }
        tally.report(request);
        List<Street> open = new ArrayList<>();
        for (int i = 0; i < streets.size(); i++) {
            Street street = streets.get(i);
            WayUse use = uses.get(i);
            street.restrict(use.forward(), use.backward());
            street.required &= use.isRequired();
            street.rank = use.priority();
            if (!use.isClosed()) {
                open.add(street);
            }
        }
        return open;
    }

    private static WayTally tally(
            List<Street> streets,
            Roles roles,
            OneWays oneWays,
            ToDoubleFunction<Street> metres,
            WayRules rules,
            List<WayUse> uses) {
        WayTally tally = new WayTally(rules);
        boolean plain = oneWays.isPlainTag();
        for (int first = 0; first < streets.size(); first += ROWS_AT_ONCE) {
            List<Street> batch = streets.subList(first, Math.min(streets.size(), first + ROWS_AT_ONCE));
            Map<Integer, Map<String, String>> tagsByRow = tagsOf(batch, roles.layer);
            for (Street street : batch) {
                Map<String, String> tags = tagsByRow.getOrDefault(street.row, new HashMap<>());
                Cells cells = roles.cells(street.row);
                tags.put("highway", classOf(cells.get(Column.HIGHWAY)));
                if (cells.get(Column.HIGHWAY).startsWith("track_grade")) {
                    tags.put("tracktype", cells.get(Column.HIGHWAY).substring("track_".length()));
                }
                if (!plain) {
                    translate(cells.isBlank(Column.ONEWAY) ? null : oneWays.of(cells), tags);
                }
                uses.add(rules.use(tags));
                tally.add(tags, uses.get(uses.size() - 1), metres.applyAsDouble(street));
            }
        }
        return tally;
    }

    /** Goes field by field, since a map has a thousand tags and a way has five. */
    private static Map<Integer, Map<String, String>> tagsOf(List<Street> batch, Layer layer) {
        Map<Integer, Map<String, String>> tags = new HashMap<>();
        for (FieldValues field : layer.fields()) {
            String key = field.name().toLowerCase(Locale.ROOT);
            field.forEach(batch.get(0).row, batch.get(batch.size() - 1).row + 1, (row, value) -> {
                if (!Cells.isBlank(value) && !value.equalsIgnoreCase("nan")) {
                    tags.computeIfAbsent(row, none -> new HashMap<>()).put(key, firstOf(value));
                }
            });
        }
        return tags;
    }

    private static void translate(@Nullable Passage passage, Map<String, String> tags) {
        if (passage == null) {
            tags.remove("oneway");
        } else if (passage == Passage.CLOSED) {
            tags.put("access", "no");
        } else {
            tags.put("oneway", passage == Passage.BOTH ? "no" : passage == Passage.FORWARD ? "yes" : "-1");
        }
    }
}

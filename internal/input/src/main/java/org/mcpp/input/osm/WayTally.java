package org.mcpp.input.osm;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Map;
import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.TextInput;
import org.mcpp.input.osm.WayUse.Status;

/** Adds up what a profile makes of a map's ways, and tells the user what was left out and why. */
public final class WayTally {
    private final Profile profile;
    private final Map<Status, Map<String, Double>> metres = new EnumMap<>(Status.class);
    private final SortedSet<String> unknownOneways = new TreeSet<>();
    private int conditional;

    /** Starts a tally of the ways that these rules judge. */
    public WayTally(WayRules rules) {
        profile = rules.profile();
    }

    /** Counts a way, closed or not, of a length in metres. */
    public void add(Map<String, String> tags, WayUse use, double length) {
        if (length > 0) {
            reasons(use.status()).merge(use.reason(), length, Double::sum);
        }
        if (!use.isClosed()) {
            countConditions(tags);
            String oneway = new Tags(tags).get("oneway");
            if (profile != Profile.FOOT && !oneway.isEmpty() && Oneway.ofValue(oneway) == Oneway.UNSTATED) {
                unknownOneways.add(oneway);
            }
        }
    }

    /** Counts a way or a restriction if it has rules that hold only at times. */
    public void countConditions(Map<String, String> tags) {
        for (String key : tags.keySet()) {
            if (key.endsWith(":conditional") && !key.startsWith("max") && !key.startsWith("parking")) {
                conditional++;
                return;
            }
        }
    }

    /** Tells whether no way has any length. */
    public boolean isEmpty() {
        return metres.values().stream().allMatch(Map::isEmpty);
    }

    /** Gives the notes for the summary, and any warning. */
    public void report(ReadRequest request) {
        request.note("Profile %s: %s of streets to cover.".formatted(profile.label(), total(Status.REQUIRED)));
        reportLengths(request, Status.USABLE, "Usable but not required");
        reportLengths(request, Status.CLOSED, "Left out as closed to this profile");
        if (conditional > 0) {
            request.note("Ways and restrictions with conditional tags, which are not evaluated: " + conditional + ".");
        }
        if (!unknownOneways.isEmpty()) {
            request.warn("oneway has values that mean nothing, such as %s; their ways count as if they had no such tag"
                    .formatted(TextInput.quote(unknownOneways.first())));
        }
        Double reversible = reasons(Status.CLOSED).get(WayRules.REVERSIBLE);
        if (reversible != null) {
            request.warn(kilometres(reversible) + " of streets change direction during the day, and are left out");
        }
    }

    private void reportLengths(ReadRequest request, Status status, String title) {
        if (!reasons(status).isEmpty()) {
            StringJoiner parts = new StringJoiner(", ", title + ": " + total(status) + " (", ").");
            reasons(status).entrySet().stream()
                    .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                    .forEach(reason -> parts.add(reason.getKey() + " " + kilometres(reason.getValue())));
            request.note(parts.toString());
        }
    }

    private Map<String, Double> reasons(Status status) {
        return metres.computeIfAbsent(status, key -> new TreeMap<>());
    }

    private String total(Status status) {
        return kilometres(reasons(status).values().stream()
                .mapToDouble(Double::doubleValue)
                .sum());
    }

    private static String kilometres(double length) {
        return BigDecimal.valueOf(Math.max(1, Math.round(length / 10)), 2) + " km";
    }
}

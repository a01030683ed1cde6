package org.mcpp.io.osm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.mcpp.api.ReadRequest;
import org.mcpp.io.osm.Versions.Age;

/**
 * The streets, barriers and turn restrictions of a file, whatever its format and order. An object may be given twice,
 * and then its newest version counts.
 * Nodes usually come before the ways that need them, so all are kept; a file with too many is read a second time.
 */
final class Extract {
    static final int POINTS_KEPT = 4_000_000;

    private static final int MAX_STREET_POINTS = 10_000_000;
    private static final int MAX_PARTS = 1_000_000;
    private static final int CHUNK = 1 << 14;

    /** A way with its nodes in order. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and too many for boxed lists.
    record Way(long id, long[] nodes, Map<String, String> tags) {}

    /** A relation's member; its type is {@code node}, {@code way} or {@code relation}. */
    record Member(String type, long id, String role) {}

    record Relation(long id, List<Member> members, Map<String, String> tags) {}

    private final ReadRequest request;
    private final int pointsKept;
    private final Map<Long, Way> ways = new TreeMap<>();
    private final Map<Long, Way> bareWays = new TreeMap<>();
    private final Map<Long, Map<String, String>> barriers = new HashMap<>();
    private final Map<Long, Relation> restrictions = new LinkedHashMap<>();
    private final List<long[]> waitingPoints = new ArrayList<>();
    private final Versions nodeVersions = new Versions();
    private final Versions wayVersions = new Versions();
    private final Versions relationVersions = new Versions();
    private final Points points = new Points();
    private long pointCount;
    private long streetPoints;
    private boolean sawWayTags;
    private boolean sawNodeTags;
    private boolean secondPass;
    private int repeats;
    private String firstRepeat = "";

    Extract(ReadRequest request, int pointsKept) {
        this.request = request;
        this.pointsKept = pointsKept;
    }

    void point(long id, double latitude, double longitude) {
        if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180)) {
            throw request.error(
                    "node %s lies at latitude %s, longitude %s, which is not on Earth; these must be degrees"
                            .formatted(id, latitude, longitude));
        }
        long place = Points.pack(latitude, longitude);
        if (secondPass) {
            place(id, place);
        } else if (pointCount++ < pointsKept) {
            int offset = (int) ((pointCount - 1) % CHUNK);
            if (offset == 0) {
                waitingPoints.add(new long[2 * CHUNK]);
            }
            long[] chunk = waitingPoints.get(waitingPoints.size() - 1);
            chunk[2 * offset] = id;
            chunk[2 * offset + 1] = place;
        }
    }

    private void place(long id, long place) {
        if (points.place(id, place)) {
            repeated("node " + id);
        }
    }

    private void repeated(String object) {
        firstRepeat = repeats++ == 0 ? object : firstRepeat;
    }

    /** Extracts of different days, or layers of an editor, may have been joined. */
    void warnOfRepeats() {
        int older = nodeVersions.superseded() + wayVersions.superseded() + relationVersions.superseded();
        if (older > 0) {
            request.warn(
                    "it holds several versions of some objects, as a history file does, and only the newest counts;"
                            + " older versions left out: " + older);
        }
        if (repeats > 0) {
            request.warn(
                    "ids given again with other content, where the last counts: " + repeats + ", first " + firstRepeat);
        }
    }

    /** Refuses an object with so many nodes, members and tags that it would only fill the memory. */
    void checkParts(int count) {
        if (count > MAX_PARTS) {
            throw request.error("an object has more than the limit of a million nodes, members or tags");
        }
    }

    void nodeTags(long id, int version, Map<String, String> tags) {
        sawNodeTags |= !tags.isEmpty();
        boolean barrier = tags.containsKey("barrier");
        Age age = secondPass ? Age.OLDER : nodeVersions.see(id, version, barrier);
        if (age != Age.OLDER && barrier) {
            barriers.put(id, Map.copyOf(tags));
        } else if (age == Age.NEWER) {
            barriers.remove(id);
        }
    }

    /** Takes the version with which a node, way or relation was deleted. */
    void deleted(String type, long id, int version) {
        if (type.equals("node")) {
            nodeTags(id, version, Map.of());
        } else if (!secondPass) {
            boolean way = type.equals("way");
            if ((way ? wayVersions : relationVersions).see(id, version, true) != Age.OLDER) {
                (way ? ways : restrictions).remove(id);
            }
        }
    }

    void way(long id, int version, long[] nodes, Map<String, String> tags) {
        // A street that is gone often keeps a key such as razed:highway.
        Age age = secondPass
                ? Age.OLDER
                : wayVersions.see(id, version, tags.keySet().stream().anyMatch(key -> key.endsWith("highway")));
        if (age == Age.NEWER) {
            ways.remove(id);
        }
        if (age != Age.OLDER) {
            addWay(id, nodes, tags);
        }
    }

    private void addWay(long id, long[] nodes, Map<String, String> tags) {
        if (!sawWayTags && !tags.isEmpty()) {
            sawWayTags = true;
            bareWays.clear();
            streetPoints = 0;
        }
        if (sawWayTags && !tags.containsKey("highway")) {
            return;
        }
        Way earlier = (sawWayTags ? ways : bareWays).get(id);
        long[] known = earlier != null && nodes.length == 0 ? earlier.nodes() : nodes;
        if (earlier != null
                && earlier.nodes().length > 0
                && !(Arrays.equals(known, earlier.nodes()) && tags.equals(earlier.tags()))) {
            repeated("way " + id);
        }
        streetPoints += known.length - (earlier == null ? -1 : earlier.nodes().length);
        if (streetPoints > MAX_STREET_POINTS) {
            throw request.error("its streets have more than the limit of ten million points; cut out a smaller area");
        }
        (sawWayTags ? ways : bareWays).put(id, new Way(id, known, Map.copyOf(tags)));
    }

    void relation(long id, int version, List<Member> members, Map<String, String> tags) {
        boolean restriction = tags.getOrDefault("type", "").startsWith("restriction");
        Age age = secondPass ? Age.OLDER : relationVersions.see(id, version, restriction);
        if (age != Age.OLDER && restriction) {
            restrictions.put(id, new Relation(id, List.copyOf(members), Map.copyOf(tags)));
        } else if (age == Age.NEWER) {
            restrictions.remove(id);
        }
    }

    /** Takes Overpass's remark, which is the only sign that it gave up part of the way through. */
    void remark(String text) {
        String line = "%.300s".formatted(text.strip().replaceAll("\\s+", " "));
        if (line.contains("error")) {
            throw request.error("the download is incomplete: the server says '" + line + "'; ask for a smaller area");
        }
        if (!secondPass) {
            request.warn("Overpass says '" + line + "'");
        }
    }

    /** Places the streets' nodes, and tells whether that needs a second pass over the file. */
    boolean finishPass() {
        for (Way way : ways()) {
            for (long node : way.nodes()) {
                points.add(node);
            }
        }
        secondPass = pointCount > pointsKept;
        for (int i = 0; i < pointCount && !secondPass; i++) {
            long[] chunk = waitingPoints.get(i / CHUNK);
            place(chunk[2 * (i % CHUNK)], chunk[2 * (i % CHUNK) + 1]);
        }
        waitingPoints.clear();
        return secondPass;
    }

    /** Tells whether any way has tags. Without them, every way is taken for a street. */
    boolean hasTags() {
        return sawWayTags;
    }

    boolean hasNodeTags() {
        return sawNodeTags;
    }

    /** Returns the streets in order of id, so that the order of the file does not matter. */
    Collection<Way> ways() {
        return (sawWayTags ? ways : bareWays).values();
    }

    Points points() {
        return points;
    }

    Map<Long, Map<String, String>> barriers() {
        return barriers;
    }

    Collection<Relation> restrictions() {
        return restrictions.values();
    }
}

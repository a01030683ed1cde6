package org.mcpp.io.geo.recording;

import java.util.EnumMap;
import java.util.Map;
import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.mcpp.api.InputException;
import org.mcpp.api.ReadRequest;

/** Counts the files of an export by what became of them, and tells the user. Safe to share between threads. */
final class ExportTally {
    private static final int FAULTS_SHOWN = 5;

    private final Map<Kind, Integer> counts = new EnumMap<>(Kind.class);
    private final SortedSet<String> firstFaults = new TreeSet<>();

    enum Kind {
        RECORDED("with a track"),
        WITHOUT_POSITIONS("without positions"),
        PLANNED("left out as planned routes"),
        DAMAGED("left out as damaged"),
        OTHER("of other kinds");

        private final String phrase;

        Kind(String phrase) {
            this.phrase = phrase;
        }
    }

    synchronized void add(Kind kind) {
        counts.merge(kind, 1, Integer::sum);
    }

    /** Counts a file that could not be read, with a message that names it and the cause. */
    synchronized void addDamaged(String fault) {
        add(Kind.DAMAGED);
        firstFaults.add(fault);
        if (firstFaults.size() > FAULTS_SHOWN) {
            firstFaults.remove(firstFaults.last());
        }
    }

    /** Gives the notes and warnings, or refuses an export in which no recording could be read. */
    synchronized void report(ReadRequest request, boolean collection) {
        if (!counts.containsKey(Kind.RECORDED) && !firstFaults.isEmpty()) {
            throw new InputException(firstFaults.first());
        }
        if (!counts.containsKey(Kind.RECORDED) && !counts.containsKey(Kind.WITHOUT_POSITIONS)) {
            throw request.error("it holds no GPX, TCX or FIT recording");
        }
        if (collection) {
            StringJoiner parts = new StringJoiner(", ", "Files in " + request.file() + ": ", ".");
            counts.forEach((kind, count) -> parts.add(count + " " + kind.phrase));
            request.note(parts.toString());
        } else if (counts.containsKey(Kind.WITHOUT_POSITIONS)) {
            request.note(request.file() + " has no positions, as after an activity indoors, so it covers nothing.");
        }
        firstFaults.forEach(fault -> request.warn("left out " + fault));
        int more = counts.getOrDefault(Kind.DAMAGED, 0) - firstFaults.size();
        if (more > 0) {
            request.warn("further damaged files left out: " + more);
        }
    }
}

package org.mcpp.io.geo.recording;

import java.util.concurrent.atomic.AtomicLong;
import org.mcpp.input.Packing;
import org.mcpp.input.TextInput;

/** Counts what one file, folder or zip holds, and stops the reading past a limit. Safe to share between threads. */
final class RecordingLimits {
    static final int MAX_POINTS = 5_000_000;

    private static final int MAX_ENTRIES = 200_000;
    private static final int MAX_DEPTH = 4;
    private static final int MAX_TIMER_EVENTS = 100_000;
    private static final long MAX_TOTAL_BYTES = 32L << 30;

    private final AtomicLong entries = new AtomicLong();
    private final AtomicLong stored = new AtomicLong();
    private final AtomicLong unpacked = new AtomicLong();

    /** Unlike damage, which costs one file of a collection, this ends the reading. */
    static final class Exceeded extends RuntimeException {
        private static final long serialVersionUID = 1;

        Exceeded(String cause) {
            super(cause);
        }
    }

    static void checkPoints(int count) {
        require(count <= MAX_POINTS, "a recording has more points than the limit of five million; split it");
    }

    static void checkTimerEvents(int count) {
        require(count <= MAX_TIMER_EVENTS, "a recording stops and starts more often than the limit of 100,000 times");
    }

    static void checkDepth(int zips) {
        require(zips <= MAX_DEPTH, "zips lie within zips deeper than the limit of 4; unpack the outer ones");
    }

    /** Checks the size of one file, be it stated or counted so far. */
    static void checkFile(long bytes, long packedBytes) {
        require(bytes <= TextInput.MAX_BYTES, "a recording is larger than the limit of 1 GiB; split it");
        checkRatio(bytes, packedBytes);
    }

    static void checkRatio(long bytes, long packedBytes) {
        require(
                Packing.isPlausible(bytes, packedBytes),
                "it unpacks to more than the limit of 200 times its size; if that is right, unpack it first");
    }

    void addEntries(int count) {
        require(
                entries.addAndGet(count) <= MAX_ENTRIES,
                "it holds more files than the limit of 200,000; give only the folder with the activities");
    }

    /** Counts a file on disk, whose size sets how much may come out of it. */
    void addStored(long bytes) {
        stored.addAndGet(bytes);
    }

    void addUnpacked(long bytes) {
        long total = unpacked.addAndGet(bytes);
        require(total <= MAX_TOTAL_BYTES, "its recordings are larger than the limit of 32 GiB in all; give fewer");
        checkRatio(total, stored.get());
    }

    private static void require(boolean kept, String cause) {
        if (!kept) {
            throw new Exceeded(cause);
        }
    }
}

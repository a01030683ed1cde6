package org.mcpp.fetch;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.time.Duration;

/** Keeps requests to a service a second apart, across the threads and processes that share a cache. */
final class RateLimit {
    /** A little over a second, since requests do not all take the same time to arrive. */
    private static final long INTERVAL_MILLIS = 1100;

    private RateLimit() {}

    /** Waits until a request may be sent. The folder holds the time of the last one. */
    static synchronized void awaitTurn(Path folder, FetchListener listener) throws IOException, InterruptedException {
        try (RandomAccessFile stamp = openLocked(folder)) {
            long last = stamp.length() < Long.BYTES ? 0 : stamp.readLong();
            // The clock may have been set back since.
            long wait = Math.min(INTERVAL_MILLIS, last + INTERVAL_MILLIS - System.currentTimeMillis());
            if (wait > 0) {
                listener.sleep(Duration.ofMillis(wait));
            }
            stamp.seek(0);
            stamp.writeLong(System.currentTimeMillis());
        }
    }

    /** Counts the interval from now. A process's first request leaves well after its turn came. */
    static synchronized void answered(Path folder) throws IOException {
        try (RandomAccessFile stamp = openLocked(folder)) {
            stamp.writeLong(System.currentTimeMillis());
        }
    }

    /** Closing the file gives up the lock. */
    private static RandomAccessFile openLocked(Path folder) throws IOException {
        RandomAccessFile stamp =
                new RandomAccessFile(folder.resolve("last-request").toFile(), "rw");
        try {
            stamp.getChannel().lock();
            return stamp;
        } catch (IOException e) {
            stamp.close();
            throw e;
        }
    }
}

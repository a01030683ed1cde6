package org.mcpp.fetch;

import java.time.Duration;

/** Hears how a download goes, and may end it. All calls come from the thread that asked for the download. */
public interface FetchListener {
    /** Hears what is going on now, several times a second. */
    default void progress(String status) {}

    /** Hears of something that the user should know. */
    default void warned(String message) {}

    /** Tells whether to give up, which then throws a {@link java.util.concurrent.CancellationException}. */
    default boolean isCancelled() {
        return false;
    }

    /** Lets time pass between two attempts. */
    default void sleep(Duration time) throws InterruptedException {
        Thread.sleep(time.toMillis());
    }
}

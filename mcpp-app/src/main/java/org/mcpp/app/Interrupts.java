package org.mcpp.app;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Turns Ctrl-C, or a request to terminate, into an early time limit. The JVM's shutdown is held up until the best route
 * so far is written. If there is no route soon, the shutdown goes ahead.
 */
final class Interrupts {
    private static final long SECONDS_FOR_A_FIRST_ROUTE = 2;
    private static final long SECONDS_FOR_WRITING = 120;

    private final CountDownLatch hasRoute = new CountDownLatch(1);
    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile boolean requested;
    private volatile int exitCode;

    /** Starts to listen. Until then Ctrl-C ends the program at once. */
    void listen(Terminal terminal) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> holdShutdown(terminal), "mcpp-interrupt"));
    }

    boolean isRequested() {
        return requested;
    }

    void routeFound() {
        hasRoute.countDown();
    }

    void finished(int code) {
        exitCode = code;
        hasRoute.countDown();
        finished.countDown();
    }

    private void holdShutdown(Terminal terminal) {
        if (finished.getCount() == 0) {
            return;
        }
        requested = true;
        try {
            if (!hasRoute.await(SECONDS_FOR_A_FIRST_ROUTE, TimeUnit.SECONDS)) {
                terminal.error("stopped before a first route was found; nothing is written");
            } else if (finished.await(SECONDS_FOR_WRITING, TimeUnit.SECONDS)) {
                Runtime.getRuntime().halt(exitCode);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}

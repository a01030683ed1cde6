package org.mcpp.app;

/** What the program tells a script. */
final class ExitCode {
    static final int DONE = 0;
    static final int FAULT = 1;
    static final int BAD_INPUT = 2;
    static final int NO_ROUTE = 3;

    private ExitCode() {}
}

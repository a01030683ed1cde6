package org.mcpp.model;

/**
 * Names a link together with a direction of travel by one int, an <em>arc</em>: twice the link's index, plus one when
 * it runs against the way the input wrote the link.
 */
public final class Arcs {
    private Arcs() {}

    /** Returns the arc that runs the way the link was written. */
    public static int forward(int link) {
        return link << 1;
    }

    /** Returns the arc that runs against the way the link was written. */
    public static int backward(int link) {
        return (link << 1) | 1;
    }

    /** Returns the link that an arc runs along. */
    public static int link(int arc) {
        return arc >> 1;
    }

    /** Returns the same link in the other direction. */
    public static int reverse(int arc) {
        return arc ^ 1;
    }

    /** Tells whether an arc runs the way its link was written. */
    public static boolean isForward(int arc) {
        return (arc & 1) == 0;
    }
}

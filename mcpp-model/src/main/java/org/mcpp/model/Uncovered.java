package org.mcpp.model;

/** A required link or junction that a plan leaves out, and why. Immutable. */
public final class Uncovered {
    private final boolean link;
    private final int index;
    private final String reason;

    private Uncovered(boolean link, int index, String reason) {
        this.link = link;
        this.index = index;
        this.reason = reason;
    }

    /** Names a link that is left out. */
    public static Uncovered link(int link, String reason) {
        return new Uncovered(true, link, reason);
    }

    /** Names a junction that is left out. */
    public static Uncovered junction(int junction, String reason) {
        return new Uncovered(false, junction, reason);
    }

    /** Tells whether this is a link and not a junction. */
    public boolean isLink() {
        return link;
    }

    /** Returns the link's or junction's index in the network. */
    public int index() {
        return index;
    }

    /** Returns the cause as a phrase, such as "no way back to the start". */
    public String reason() {
        return reason;
    }
}

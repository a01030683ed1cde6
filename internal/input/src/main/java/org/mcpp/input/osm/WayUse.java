package org.mcpp.input.osm;

/**
 * What a profile makes of one way.
 *
 * @param status whether the way must be covered, may be used or is closed
 * @param reason why it is not required, in a word or two for the summary; empty if it is
 * @param forward whether it is open in the order of its points
 * @param backward whether it is open against that order
 * @param priority its class's place in {@code --road-priority}, from 1; 0 without that option or if it is not required
 */
public record WayUse(Status status, String reason, boolean forward, boolean backward, int priority) {
    /** The part that a way plays in a route. */
    public enum Status {
        REQUIRED,
        USABLE,
        CLOSED
    }

    static WayUse closed(String reason) {
        return new WayUse(Status.CLOSED, reason, false, false, 0);
    }

    /** Tells whether the way must be covered. */
    public boolean isRequired() {
        return status == Status.REQUIRED;
    }

    /** Tells whether the way is closed in both directions. */
    public boolean isClosed() {
        return status == Status.CLOSED;
    }
}

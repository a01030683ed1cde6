package org.mcpp.io.guide;

import org.mcpp.graph.Headings;

/**
 * A stretch of a route that one instruction describes.
 *
 * @param first its first step
 * @param end the step after its last
 * @param turn how it begins
 * @param instruction what to do, such as "Turn left onto Mill Lane"
 * @param detail how far, how much of that serves nothing, when it begins, and the load at its end
 */
public record Leg(int first, int end, Turn turn, String instruction, String detail) {
    /** The ways to begin a leg. */
    public enum Turn {
        START("Start", "on"),
        UNKNOWN("Follow", ""),
        STRAIGHT("Continue", "onto"),
        SLIGHT_LEFT("Bear left", "onto"),
        LEFT("Turn left", "onto"),
        SHARP_LEFT("Turn sharp left", "onto"),
        SLIGHT_RIGHT("Bear right", "onto"),
        RIGHT("Turn right", "onto"),
        SHARP_RIGHT("Turn sharp right", "onto"),
        BACK("Make a U-turn", "on");

        private final String verb;
        private final String preposition;

        Turn(String verb, String preposition) {
            this.verb = verb;
            this.preposition = preposition;
        }

        static Turn of(double degrees) {
            double size = Math.abs(degrees);
            if (Double.isNaN(degrees)) {
                return UNKNOWN;
            } else if (size < 20) {
                return STRAIGHT;
            } else if (size < Headings.TURN_DEGREES) {
                return degrees < 0 ? SLIGHT_LEFT : SLIGHT_RIGHT;
            } else if (size < 130) {
                return degrees < 0 ? LEFT : RIGHT;
            }
            return degrees < 0 ? SHARP_LEFT : SHARP_RIGHT;
        }

        String onto(String street, boolean sameStreet) {
            if (preposition.isEmpty()) {
                return verb + " " + street;
            }
            return verb + " " + (sameStreet ? "on" : preposition) + " " + street;
        }
    }
}

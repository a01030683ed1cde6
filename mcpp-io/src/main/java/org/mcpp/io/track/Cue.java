package org.mcpp.io.track;

import org.mcpp.io.guide.Leg;
import org.mcpp.io.output.TextOutput;

/**
 * An instruction at a point of a course.
 *
 * @param number its number in the route's directions, from 1
 * @param street the name of the street that it leads onto, or the empty string
 * @param refills whether the vehicle refills here first
 */
record Cue(int point, int number, Leg leg, String street, boolean refills) {
    /** Returns the arrow that a device shows. TCX has no others, and those who write cues in GPX use the same words. */
    String symbol() {
        return switch (leg.turn()) {
            case SLIGHT_LEFT, LEFT, SHARP_LEFT -> "Left";
            case SLIGHT_RIGHT, RIGHT, SHARP_RIGHT -> "Right";
            case STRAIGHT -> "Straight";
            case START, UNKNOWN, BACK -> "Generic";
        };
    }

    /** Returns what to do in a word. */
    String action() {
        if (refills) {
            return "Refill";
        }
        return switch (leg.turn()) {
            case START -> "Start";
            case BACK -> "U-turn";
            case UNKNOWN -> "Follow";
            default -> symbol();
        };
    }

    String instruction() {
        return number + ". " + leg.instruction() + " (" + leg.detail() + ")";
    }

    /** Returns the start of a text, with single spaces and no half of a character. */
    static String shorten(String text, int length) {
        String words = TextOutput.printable(text).replaceAll(" +", " ").strip();
        if (words.length() <= length) {
            return words;
        }
        return words.substring(0, Character.isLowSurrogate(words.charAt(length)) ? length - 1 : length)
                .strip();
    }
}

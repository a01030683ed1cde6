package org.mcpp.input.table;

import org.mcpp.input.Numbers;

/** Keeps a spreadsheet from running a user's text as a formula, by an apostrophe in front. */
public final class SpreadsheetText {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private SpreadsheetText() {}

    /** Returns text that is safe in a cell. A negative whole number, as some ids are, needs no guard. */
    public static String guard(String text) {
        boolean negative = text.length() > 1 && text.charAt(0) == '-' && Numbers.isDigits(text, 1, text.length());
        return !negative && startsLikeFormula(text) ? "'" + text : text;
    }

    /** Undoes {@link #guard}. */
    public static String unguard(String text) {
        return text.startsWith("'") && startsLikeFormula(text) ? text.substring(1) : text;
    }

    /** Looks past apostrophes, so that a text that has its own comes back with them. */
    private static boolean startsLikeFormula(String text) {
        int first = 0;
        while (first < text.length() && text.charAt(first) == '\'') {
            first++;
        }
        return first < text.length() && FORMULA_STARTS.indexOf(text.charAt(first)) >= 0;
    }
}

package org.mcpp.input.table;

/** A column that a reader knows. Its names ignore case, spaces, underscores and a unit in brackets. */
public interface Field {
    /** Returns the name for messages and for the tables that we write. */
    String header();

    /** Returns -1 if a header does not name this column. Of several headers that do, the lowest rank counts. */
    default int rank(String header) {
        return key(header).equals(key(header())) ? 0 : -1;
    }

    /** Keeps the letters and digits before a unit in brackets, in lower case. */
    static String key(String header) {
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < header.length() && header.charAt(i) != '(' && header.charAt(i) != '['; i++) {
            if (Character.isLetterOrDigit(header.charAt(i))) {
                // A Turkish keyboard's dotless i comes out as i this way.
                key.append(Character.toLowerCase(Character.toUpperCase(header.charAt(i))));
            }
        }
        return key.toString();
    }
}

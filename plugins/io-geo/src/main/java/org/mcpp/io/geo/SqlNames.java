package org.mcpp.io.geo;

/** SQL has no parameters for the names of tables and columns, so those are quoted here and nowhere else. */
final class SqlNames {
    private SqlNames() {}

    /** Returns a name as one identifier, whatever it holds. */
    static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"").replace('\0', ' ') + '"';
    }
}

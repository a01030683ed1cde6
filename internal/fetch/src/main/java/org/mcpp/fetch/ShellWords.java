package org.mcpp.fetch;

import java.io.File;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a command so that a user can paste it into this system's shell. */
public final class ShellWords {
    private ShellWords() {}

    /** Joins words, and quotes each that a shell would change. */
    public static String join(List<String> words) {
        return words.stream().map(ShellWords::quote).collect(Collectors.joining(" "));
    }

    /** Returns a file's name in a form that cannot be taken for an option. */
    public static String file(Object name) {
        return name.toString().startsWith("-") ? "." + File.separator + name : name.toString();
    }

    private static String quote(String word) {
        if (word.matches("[\\p{L}\\p{N}_+=:,./-]+")) {
            return word;
        }
        return File.separatorChar == '\\'
                ? '"' + word.replace("\"", "\"\"") + '"'
                : "'" + word.replace("'", "'\\''") + "'";
    }
}

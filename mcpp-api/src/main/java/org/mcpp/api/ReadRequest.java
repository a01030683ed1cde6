package org.mcpp.api;

import java.nio.file.Path;
import java.util.function.Consumer;

/** A file to read, with the user's settings and a place to say what was left out. */
public final class ReadRequest {
    private final Path file;
    private final Options options;
    private final Consumer<String> warnings;
    private final Consumer<String> notes;

    private ReadRequest(Path file, Options options, Consumer<String> warnings, Consumer<String> notes) {
        this.file = file;
        this.options = options;
        this.warnings = warnings;
        this.notes = notes;
    }

    /** Returns a request that passes warnings and notes to the given receivers. */
    public static ReadRequest of(Path file, Options options, Consumer<String> warnings, Consumer<String> notes) {
        return new ReadRequest(file, options, warnings, notes);
    }

    /**
     * Returns the file. It is a regular file, and may be opened more than once. Only an overlay that
     * {@linkplain OverlayReader#readsCollections reads collections} may be given a folder instead.
     */
    public Path file() {
        return file;
    }

    /** Returns the user's settings. */
    public Options options() {
        return options;
    }

    /** Reports something in the file that looks wrong but does not stop the reading. */
    public void warn(String message) {
        warnings.accept(file + ": " + message);
    }

    /** Reports a fact for the summary, such as how much was left out and why. */
    public void note(String message) {
        notes.accept(message);
    }

    /** Returns an exception to throw, which names the file before the cause. */
    public InputException error(String cause) {
        return new InputException(file + ": " + cause);
    }

    /** Returns an exception to throw, which names the file and a line, counted from 1, before the cause. */
    public InputException error(long line, String cause) {
        return new InputException(file + ", line " + line + ": " + cause);
    }
}

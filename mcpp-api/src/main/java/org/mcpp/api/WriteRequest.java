package org.mcpp.api;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;

/** Where a writer puts its output. The caller closes the streams, and renames the files once all is well. */
public final class WriteRequest {
    /** Opens the files of one output. */
    @FunctionalInterface
    public interface Destination {
        /** Opens the file whose name has a suffix before its extension. The empty suffix gives the name asked for. */
        OutputStream open(String suffix) throws IOException;
    }

    private final Destination destination;
    private final Options options;
    private final String title;
    private final List<String> notes;
    private final Consumer<String> warnings;

    private WriteRequest(
            Destination destination, Options options, String title, List<String> notes, Consumer<String> warnings) {
        this.destination = destination;
        this.options = options;
        this.title = title;
        this.notes = notes;
        this.warnings = warnings;
    }

    /** Returns a request with no title and no notes. */
    public static WriteRequest of(Destination destination, Options options) {
        return new WriteRequest(destination, options, "", List.of(), warning -> {});
    }

    /** Returns this request with a {@link #title()}. */
    public WriteRequest withTitle(String inputName) {
        return new WriteRequest(destination, options, inputName, notes, warnings);
    }

    /** Returns this request with {@link #notes()}. */
    public WriteRequest withNotes(List<String> inputNotes) {
        return new WriteRequest(destination, options, title, List.copyOf(inputNotes), warnings);
    }

    /** Returns this request with a receiver for what is passed to {@link #warn}. */
    public WriteRequest withWarnings(Consumer<String> receiver) {
        return new WriteRequest(destination, options, title, notes, receiver);
    }

    /** Reports what the format cannot hold, or what may keep another program from reading the file. */
    public void warn(String message) {
        warnings.accept(message);
    }

    /** Opens the file that the user asked for. */
    public OutputStream open() throws IOException {
        return destination.open("");
    }

    /** Opens a file beside it, for output in parts: with the suffix {@code -2}, ride.gpx gives ride-2.gpx. */
    public OutputStream openPart(String suffix) throws IOException {
        return destination.open(suffix);
    }

    /** Returns the user's settings. */
    public Options options() {
        return options;
    }

    /** Returns the input's name, or the empty string. */
    public String title() {
        return title;
    }

    /** Returns what the reader noted about the input, such as what it left out. */
    public List<String> notes() {
        return notes;
    }
}

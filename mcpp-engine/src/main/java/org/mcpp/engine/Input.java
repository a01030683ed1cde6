package org.mcpp.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.mcpp.api.Options;
import org.mcpp.engine.options.ProblemOptions;
import org.mcpp.model.Instance;
import org.mcpp.model.Problem;

/** An instance as it was read, with the options that shaped it and what the readers noted. Immutable. */
public final class Input {
    /** The files that were read, the main one first. */
    final List<Path> files;

    final Options options;
    /** The names of the options that reading has dealt with. */
    final Set<String> heeded;

    private final Instance instance;
    private final String format;
    private final List<String> notes;

    Input(Instance instance, String format, List<Path> files, Options options, Set<String> heeded, List<String> notes) {
        this.instance = instance;
        this.format = format;
        this.files = List.copyOf(files);
        this.options = options;
        this.heeded = Set.copyOf(heeded);
        this.notes = List.copyOf(notes);
    }

    /** Returns the input for an instance that was built in code. */
    public static Input of(Instance instance) {
        return of(instance, Options.none());
    }

    /** Returns the input for an instance that was built in code, with {@code unreachable} and writers' options. */
    public static Input of(Instance instance, Options options) {
        return new Input(instance, "", List.of(), options, Set.of(ProblemOptions.UNREACHABLE), List.of());
    }

    /** Returns the instance: a {@link Problem}, or a {@link org.mcpp.model.Gtsp}. */
    public Instance instance() {
        return instance;
    }

    /** Returns the id of the reader, or the empty string. */
    public String format() {
        return format;
    }

    /** Returns facts for a summary, such as what was left out and why. */
    public List<String> notes() {
        return notes;
    }

    Input with(Options more) {
        Options all = options;
        for (String name : more.names()) {
            for (String value : more.all(name)) {
                all = all.with(name, value);
            }
        }
        return new Input(instance, format, files, all, heeded, notes);
    }

    String name() {
        return files.isEmpty() ? "" : String.valueOf(files.get(0).getFileName());
    }

    /** Returns a message that begins with the file, if there is one. */
    String about(String message) {
        return files.isEmpty() ? message : files.get(0) + ": " + message;
    }
}

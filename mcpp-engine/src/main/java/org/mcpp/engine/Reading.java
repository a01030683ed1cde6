package org.mcpp.engine;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.mcpp.api.InputException;
import org.mcpp.api.InstanceReader;
import org.mcpp.api.InstanceReader.Match;
import org.mcpp.api.InstanceWriter;
import org.mcpp.api.Options;
import org.mcpp.api.OverlayReader;
import org.mcpp.api.PlanWriter;
import org.mcpp.api.ReadRequest;
import org.mcpp.engine.options.ProblemOptions;
import org.mcpp.engine.options.StreetChoice;
import org.mcpp.engine.plugins.OptionalModule;
import org.mcpp.engine.shared.StagedFiles;
import org.mcpp.model.Instance;
import org.mcpp.model.Problem;
import org.slf4j.LoggerFactory;

/** Reads one input: chooses the reader, then applies the overlays and the problem's options. */
final class Reading {
    private static final String FORMAT = "format";
    private static final int HEAD_BYTES = 1 << 16;

    private final Registry registry;
    private final Options options;
    private final Consumer<String> warnings;
    private final List<String> notes = new ArrayList<>();
    private final List<Path> files = new ArrayList<>();
    private final Set<String> heeded = new HashSet<>(Set.of(FORMAT));

    /** Work on a file. */
    interface FileAction<R> {
        R run() throws IOException;
    }

    Reading(Registry registry, Options options, Consumer<String> warnings) {
        this.registry = registry;
        this.options = options;
        this.warnings = warnings;
    }

    Input read(Path file) {
        ReadRequest request = request(file);
        Deque<Installed<InstanceReader>> readers = new ArrayDeque<>(
                options.get(FORMAT).map(this::named).map(List::of).orElseGet(() -> recognise(file)));
        while (true) {
            Installed<InstanceReader> reader = readers.remove();
            try {
                return readWith(reader, request);
            } catch (PluginException e) {
                if (readers.isEmpty() || !reader.isThirdParty()) {
                    throw e;
                }
                warnings.accept(String.valueOf(e.getMessage()));
                notes.clear();
            }
        }
    }

    private Input readWith(Installed<InstanceReader> reader, ReadRequest request) {
        Path file = request.file();
        LoggerFactory.getLogger(Reading.class).debug("Reading {} with {}", file, reader);
        Instance instance = call(reader, file, () -> reader.plugin().read(request));
        heeded.addAll(reader.ask(reader.plugin()::options));
        if (instance instanceof Problem problem) {
            Problem chosen = StreetChoice.adjust(withOverlays(StreetChoice.require(problem, request)), request);
            instance = new ProblemOptions(chosen, request, this::request).apply();
            heeded.addAll(StreetChoice.NAMES);
            heeded.addAll(ProblemOptions.names());
        }
        Set<String> forWriters = writersOptions();
        for (String name : options.names()) {
            if (!heeded.contains(name) && !forWriters.contains(name)) {
                warnings.accept("--%s has no effect on %s input".formatted(name, reader.id())
                        + registry.missing(OptionalModule.withOverlay(name)));
                heeded.add(name);
            }
        }
        return new Input(instance, reader.id(), files, options, heeded, notes);
    }

    /** Returns the request for a file, once it is known to be one that can be read. */
    ReadRequest request(Path file) {
        if (!Files.exists(file)) {
            throw new InputException(file + ": there is no such file");
        }
        if (!Files.isRegularFile(file)) {
            String fault = Files.isDirectory(file) ? "is a folder" : "is a pipe or a device; save it to a file first";
            throw new InputException(file + ": this " + fault);
        }
        return accept(file);
    }

    private ReadRequest accept(Path file) {
        files.add(file);
        return ReadRequest.of(file, options, warnings, notes::add);
    }

    /** Has a plugin read a file. A file that cannot be read is the input's fault, not the plugin's. */
    static <R> R call(Installed<?> reader, Path file, FileAction<R> action) {
        return reader.call(() -> {
            try {
                return action.run();
            } catch (IOException e) {
                throw cannotRead(file, e);
            } catch (UncheckedIOException e) {
                throw cannotRead(file, new IOException(e.getMessage(), e));
            }
        });
    }

    static InputException cannotRead(Path file, IOException fault) {
        return new InputException("%s: cannot read it: %s".formatted(file, StagedFiles.cause(fault)), fault);
    }

    private Installed<InstanceReader> named(String id) {
        return registry.find(InstanceReader.class, id)
                .orElseThrow(() -> new InputException(
                        "--format %s: there is no such reader. Choose from: %s".formatted(id, readers())));
    }

    private String readers() {
        return registry.ids("reader") + registry.missing(OptionalModule.readers());
    }

    /** Returns the readers that know a file, the best first. */
    private List<Installed<InstanceReader>> recognise(Path file) {
        byte[] head = headOf(file);
        if (head.length == 0) {
            throw new InputException(file + ": the file is empty");
        }
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        Map<Installed<InstanceReader>, Match> matches = new LinkedHashMap<>();
        for (Installed<InstanceReader> reader : registry.all(InstanceReader.class)) {
            try {
                matches.put(reader, reader.ask(() -> matchOf(reader, name, head)));
            } catch (PluginException e) {
                warnings.accept(String.valueOf(e.getMessage()));
            }
        }
        matches.values().removeIf(Match.NONE::equals);
        if (matches.isEmpty()) {
            throw new InputException(
                    "%s: no reader knows this kind of file. If it is one of these, name it with --format: %s"
                            .formatted(file, readers()));
        }
        List<Installed<InstanceReader>> readers = new ArrayList<>(matches.keySet());
        readers.sort(Comparator.comparing(matches::get, Comparator.reverseOrder()));
        return readers;
    }

    private static Match matchOf(Installed<InstanceReader> reader, String name, byte[] head) {
        Match match = reader.plugin().recognise(name, head.clone());
        if (match != Match.NONE && reader.isThirdParty()) {
            byte[] noise = new byte[HEAD_BYTES];
            new Random(1).nextBytes(noise);
            if (reader.plugin().recognise("noise", noise) != Match.NONE) {
                throw new IllegalStateException("it claims every file, so it reads only those given with --format");
            }
        }
        return match;
    }

    private static byte[] headOf(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(HEAD_BYTES);
        } catch (IOException e) {
            throw cannotRead(file, e);
        }
    }

    private Problem withOverlays(Problem read) {
        List<Installed<OverlayReader>> overlays = registry.all(OverlayReader.class).stream()
                .filter(overlay -> options.names().contains(overlay.id()))
                .sorted(Comparator.comparingInt(overlay -> overlay.call(overlay.plugin()::order)))
                .toList();
        Problem problem = read;
        for (Installed<OverlayReader> overlay : overlays) {
            heeded.add(overlay.id());
            heeded.addAll(overlay.call(overlay.plugin()::options));
            problem = withOverlay(problem, overlay);
        }
        return problem;
    }

    private Problem withOverlay(Problem read, Installed<OverlayReader> overlay) {
        List<Path> paths = options.all(overlay.id()).stream().map(Path::of).toList();
        if (overlay.call(overlay.plugin()::readsCollections)) {
            List<ReadRequest> requests = paths.stream()
                    .map(path -> Files.isDirectory(path) ? accept(path) : request(path))
                    .toList();
            return call(overlay, paths.get(0), () -> overlay.plugin().applyAll(read, requests));
        }
        Problem problem = read;
        for (Path path : paths) {
            ReadRequest request = request(path);
            Problem before = problem;
            problem = call(overlay, path, () -> overlay.plugin().apply(before, request));
        }
        return problem;
    }

    private Set<String> writersOptions() {
        Set<String> names = new HashSet<>();
        if (!heeded.containsAll(options.names())) {
            registry.all(PlanWriter.class).forEach(writer -> ask(writer, writer.plugin()::options, names));
            registry.all(InstanceWriter.class).forEach(writer -> ask(writer, writer.plugin()::options, names));
        }
        return names;
    }

    private void ask(Installed<?> writer, Supplier<Set<String>> options, Set<String> names) {
        try {
            names.addAll(writer.ask(options));
        } catch (PluginException e) {
            warnings.accept(String.valueOf(e.getMessage()));
        }
    }
}

package org.mcpp.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import org.mcpp.api.InputException;
import org.mcpp.api.InstanceWriter;
import org.mcpp.api.PlanWriter;
import org.mcpp.api.Plugin;
import org.mcpp.api.WriteRequest;
import org.mcpp.engine.plugins.OptionalModule;
import org.mcpp.engine.reach.Reachability;
import org.mcpp.engine.shared.Amounts;
import org.mcpp.engine.shared.StagedFiles;
import org.mcpp.model.Instance;
import org.mcpp.model.Problem;
import org.mcpp.model.Uncovered;

/** Writes the outputs of one input, each by the writer of its extension, and each whole or not at all. */
final class Writing {
    private final Registry registry;
    private final Input input;
    private final Consumer<String> warnings;

    private interface Content {
        void write(WriteRequest request) throws IOException;
    }

    Writing(Registry registry, Input input, Consumer<String> warnings) {
        this.registry = registry;
        this.input = input;
        this.warnings = warnings;
    }

    void check(List<Path> files) {
        Set<String> heeded = new HashSet<>();
        for (Path file : files) {
            Installed<PlanWriter> writer = planWriter(file);
            heeded.addAll(writer.call(writer.plugin()::options));
            StagedFiles.checkWritable(file, input.files);
        }
        warnOfOptionsOutside(heeded);
    }

    /** Writes every file that can be written, then throws the first failure. */
    List<Path> write(Result result, List<Path> files) {
        List<Path> written = new ArrayList<>();
        List<RuntimeException> failures = new ArrayList<>();
        for (Path file : files) {
            try {
                Installed<PlanWriter> writer = planWriter(file);
                written.addAll(write(writer, file, request -> {
                    if (result.plan().isPresent()) {
                        writer.plugin().write(result.plan().get(), request);
                    } else {
                        writer.plugin().writeTour(result.tourPlan().orElseThrow(), request);
                    }
                }));
            } catch (InputException | PluginException e) {
                failures.add(e);
            }
        }
        if (!failures.isEmpty()) {
            failures.stream().skip(1).forEach(failure -> warnings.accept(String.valueOf(failure.getMessage())));
            throw failures.get(0);
        }
        return written;
    }

    List<Path> convert(Path file) {
        Installed<InstanceWriter> writer = byExtension(InstanceWriter.class, InstanceWriter::extensions, file);
        warnOfOptionsOutside(writer.call(writer.plugin()::options));
        Instance instance =
                input.instance() instanceof Problem problem && writer.call(writer.plugin()::needsSolvableProblem)
                        ? solvable(problem)
                        : input.instance();
        refuseIf(writer.call(() -> writer.plugin().refusal(instance, input.options)), file);
        return write(writer, file, request -> writer.plugin().write(instance, request));
    }

    private Problem solvable(Problem problem) {
        List<Uncovered> leftOut = StreetRun.skipped(input, problem);
        Amounts.byReason(problem.network(), leftOut).forEach(line -> warnings.accept(input.about("left out " + line)));
        return Reachability.without(problem, leftOut);
    }

    private void warnOfOptionsOutside(Set<String> heeded) {
        input.options.names().stream()
                .filter(name -> !heeded.contains(name) && !input.heeded.contains(name))
                .forEach(name -> warnings.accept("--%s has no effect on the outputs asked for".formatted(name)));
    }

    private Installed<PlanWriter> planWriter(Path file) {
        Installed<PlanWriter> writer = byExtension(PlanWriter.class, PlanWriter::extensions, file);
        refuseIf(writer.call(() -> writer.plugin().refusal(input.instance(), input.options)), file);
        return writer;
    }

    private static void refuseIf(Optional<String> refusal, Path file) {
        if (refusal.isPresent()) {
            throw new InputException(file + ": " + refusal.get());
        }
    }

    private <T extends Plugin> Installed<T> byExtension(
            Class<T> service, Function<T, Set<String>> extensions, Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        Set<String> known = new TreeSet<>();
        Optional<Installed<T>> best = Optional.empty();
        int longest = 0;
        for (Installed<T> writer : registry.all(service)) {
            try {
                for (String extension : writer.ask(() -> extensions.apply(writer.plugin()))) {
                    known.add("." + extension);
                    if (name.endsWith("." + extension) && extension.length() > longest) {
                        best = Optional.of(writer);
                        longest = extension.length();
                    }
                }
            } catch (PluginException e) {
                warnings.accept(String.valueOf(e.getMessage()));
            }
        }
        return best.orElseThrow(() -> new InputException(
                "%s: no writer knows this extension. Use one of: %s".formatted(file, String.join(", ", known))
                        + registry.missing(List.of(OptionalModule.IO, OptionalModule.GEO))));
    }

    private List<Path> write(Installed<?> writer, Path file, Content content) {
        return writer.call(() -> {
            try (StagedFiles staged = new StagedFiles(input.files)) {
                content.write(WriteRequest.of(suffix -> staged.open(withSuffix(file, suffix)), input.options)
                        .withTitle(input.name())
                        .withNotes(input.notes())
                        .withWarnings(message -> warnings.accept(file + ": " + message)));
                return staged.commit();
            } catch (IOException e) {
                throw StagedFiles.cannotWrite(file, e);
            } catch (UncheckedIOException e) {
                throw StagedFiles.cannotWrite(file, new IOException(e.getMessage(), e));
            }
        });
    }

    private static Path withSuffix(Path file, String suffix) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return file.resolveSibling(name.substring(0, dot) + suffix + name.substring(dot));
    }
}

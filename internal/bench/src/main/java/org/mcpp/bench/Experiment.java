package org.mcpp.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.InputException;
import org.mcpp.api.Options;
import org.mcpp.api.ReadRequest;
import org.mcpp.bench.Run.Column;
import org.mcpp.bench.Runner.Job;
import org.mcpp.engine.Input;
import org.mcpp.engine.Mcpp;
import org.mcpp.engine.PluginException;
import org.mcpp.engine.PluginInfo;
import org.mcpp.engine.shared.StagedFiles;
import org.mcpp.model.Gtsp;
import org.mcpp.model.Problem;

/** Runs solvers over instances, one run at a time, and leaves out the runs that its folder holds already. */
public final class Experiment {
    private static final Duration REFERENCE_LIMIT = Duration.ofSeconds(30);

    private final Mcpp mcpp;
    private final Design design;
    private final Runner runner;
    private final String version;
    private final Consumer<String> status;
    private final Set<String> warm = new HashSet<>();
    private final long startNanos = System.nanoTime();
    private int toDo;
    private int done;

    /**
     * Prepares an experiment.
     *
     * @param launcher how to run each solve as a process of its own, or null to solve in this one
     * @param status hears how far the experiment is, before each run
     */
    public Experiment(Mcpp mcpp, Design design, @Nullable Launcher launcher, String version, Consumer<String> status) {
        this.mcpp = mcpp;
        this.design = design;
        this.version = version;
        this.status = status;
        runner = launcher == null
                ? new ThreadRunner(mcpp, design.limits(), design.timeout())
                : new ProcessRunner(mcpp, launcher, design.limits(), design.timeout());
    }

    /** Makes the runs that a folder lacks, and returns all that it then holds. */
    public Results run(Path folder, Consumer<String> warnings) throws IOException, InterruptedException {
        checkSolvers();
        Path published = design.published();
        List<Case> all = Case.find(
                design.paths(),
                published == null ? null : ReadRequest.of(published, design.options(), warnings, note -> {}));
        List<Case> cases = IntStream.range(0, all.size())
                .filter(i -> i % design.shard().count() == design.shard().index() - 1)
                .mapToObj(all::get)
                .toList();
        checkOutputs(folder, all);
        List<Run> earlier = Journal.readIfAny(folder);
        checkSameSettings(earlier, folder);
        try (Journal journal = Journal.resume(folder, earlier)) {
            Set<List<String>> held =
                    new HashSet<>(journal.runs().stream().map(Run::key).toList());
            List<List<Run>> missing = cases.stream()
                    .map(source -> rowsOf(source).stream()
                            .filter(row -> !held.contains(row.key()))
                            .toList())
                    .toList();
            toDo = missing.stream().mapToInt(List::size).sum();
            for (int i = 0; i < cases.size(); i++) {
                if (!missing.get(i).isEmpty()) {
                    run(cases.get(i), missing.get(i), journal);
                }
            }
            return new Results(journal.runs());
        }
    }

    private void checkOutputs(Path folder, List<Case> cases) throws IOException {
        Results.makeFolder(folder);
        for (Path path : design.paths()) {
            if (Files.isSameFile(path, folder)) {
                throw new InputException(
                        folder + ": the results would be taken for instances here. Choose another folder");
            }
        }
        List<Path> inputs = new ArrayList<>(cases.stream().map(Case::file).toList());
        Optional.ofNullable(design.published()).ifPresent(inputs::add);
        // Any option may name a file, as --nodes does.
        design.options().names().stream()
                .flatMap(name -> design.options().all(name).stream())
                .map(File::new)
                .filter(File::isFile)
                .forEach(file -> inputs.add(file.toPath()));
        Results.FILES.forEach(name -> StagedFiles.checkWritable(folder.resolve(name), inputs));
    }

    private void checkSolvers() {
        List<String> known = new ArrayList<>(List.of("auto"));
        mcpp.plugins().stream()
                .filter(plugin -> plugin.kind().equals("solver"))
                .map(PluginInfo::id)
                .forEach(known::add);
        for (String solver : design.solvers()) {
            if (!known.contains(solver)) {
                throw new InputException("--solver %s: there is no such solver. Choose from: %s"
                        .formatted(solver, String.join(", ", known)));
            }
        }
    }

    private void checkSameSettings(List<Run> held, Path folder) {
        for (Run run : held) {
            if (design.solvers().contains(run.get(Column.SOLVER))
                    && !run.get(Column.SETTINGS).equals(settings())) {
                throw new InputException("%s holds runs of %s with other settings (%s). Choose another folder"
                        .formatted(folder, run.get(Column.SOLVER), run.get(Column.SETTINGS)));
            }
        }
    }

    private String settings() {
        List<String> words = new ArrayList<>(design.limits().arguments());
        words.add("--seed=" + design.limits().seed());
        design.options()
                .names()
                .forEach(name -> design.options().all(name).forEach(value -> words.add("--" + name + "=" + value)));
        words.add(runner.describe());
        return String.join(" ", words).replace("--", "").strip();
    }

    private List<Run> rowsOf(Case source) {
        List<Run> rows = new ArrayList<>();
        for (String solver : design.solvers()) {
            for (int run = 1; run <= design.runs(); run++) {
                rows.add(new Run()
                        .with(Column.INSTANCE, source.name())
                        .with(Column.ROUTES, source.routes())
                        .with(Column.SOLVER, solver)
                        .with(Column.RUN, run)
                        .with(Column.SEED, design.limits().seed() + run - 1)
                        .with(Column.SETTINGS, settings())
                        .with(Column.VERSION, version));
            }
        }
        return rows;
    }

    private void run(Case source, List<Run> rows, Journal journal) throws IOException, InterruptedException {
        Options options = source.options(design.options());
        Input input;
        try {
            input = mcpp.read(source.file(), options);
        } catch (InputException | PluginException e) {
            for (Run row : rows) {
                journal.add(row.failed(Runner.FAILED, String.valueOf(e.getMessage())));
                done++;
            }
            return;
        }
        Run reference = reference(new Job(source, options, input, rows.get(0)), journal.runs());
        for (Run row : rows) {
            Run described = sized(row, input)
                    .with(Column.REFERENCE, reference.get(Column.REFERENCE))
                    .with(Column.REFERENCE_SOURCE, reference.get(Column.REFERENCE_SOURCE));
            Job job = new Job(source, options, input, described);
            report(job.solver() + " on " + source.name());
            if (warm.add(job.solver())) {
                runner.warmUp(job);
            }
            journal.add(runner.run(job));
            done++;
        }
    }

    private static Run sized(Run row, Input input) {
        if (input.instance() instanceof Problem problem) {
            return row.with(Column.JUNCTIONS, problem.network().junctionCount())
                    .with(Column.LINKS, problem.network().linkCount());
        }
        return input.instance() instanceof Gtsp gtsp ? row.with(Column.JUNCTIONS, gtsp.nodeCount()) : row;
    }

    /** Returns a row that holds the value which errors are measured against, if there is one. */
    private Run reference(Job job, List<Run> held) throws InterruptedException {
        if (job.source().published() != null) {
            return new Run()
                    .with(Column.REFERENCE, job.source().published())
                    .with(Column.REFERENCE_SOURCE, "published");
        }
        Optional<Run> earlier = held.stream()
                .filter(run -> run.instance().equals(job.row().instance()))
                .findFirst();
        String solver = design.reference();
        if (earlier.isPresent() || design.published() != null || solver == null) {
            return earlier.orElse(new Run());
        }
        report("the optimum of " + job.source().name());
        Design.Limits limits =
                new Design.Limits(REFERENCE_LIMIT, 0, design.limits().threads(), 1);
        Run row = job.row().with(Column.SOLVER, solver).with(Column.SEED, 1);
        Run best = new ThreadRunner(mcpp, limits, REFERENCE_LIMIT.plus(design.timeout()))
                .run(new Job(job.source(), job.options(), job.input(), row));
        if (!best.isOk()) {
            return new Run().with(Column.REFERENCE_SOURCE, "none: " + solver + " gave no route");
        }
        boolean proven = Boolean.parseBoolean(best.get(Column.PROVEN));
        String proof = proven ? ", proven optimal" : ", not proven optimal";
        if (proven && !best.get(Column.BOUND_AUTHOR).isEmpty()) {
            proof += " on the word of the plugin '%s'".formatted(best.get(Column.BOUND_AUTHOR));
        }
        return new Run()
                .with(Column.REFERENCE, best.get(Column.COST))
                .with(Column.REFERENCE_SOURCE, "the solver " + solver + proof);
    }

    private void report(String activity) {
        String left = "";
        if (done > 0) {
            Duration time =
                    Duration.ofNanos((System.nanoTime() - startNanos) / done).multipliedBy((long) toDo - done);
            left = ", about %s min %s s left".formatted(time.toMinutes(), time.toSecondsPart());
        }
        status.accept("Run %s of %s%s: %s".formatted(done + 1, toDo, left, activity));
    }
}

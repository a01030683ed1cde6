package org.mcpp.app;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.InputException;
import org.mcpp.bench.Design;
import org.mcpp.bench.Experiment;
import org.mcpp.bench.Launcher;
import org.mcpp.bench.Results;
import org.mcpp.engine.shared.Amounts;
import org.mcpp.engine.shared.StagedFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Compares solvers by time and error, and writes runs.csv, summary.csv and report.html.",
            "Run the same command again to go on after a stop."
        },
        footer = {
            "  mcpp bench instances --solver nn,inn,flow --published instances/published.csv -o results",
            "  mcpp bench instances --solver auto --runs 1 --process --heap 512m -o cold",
            "  mcpp bench instances --solver rnn --shard 1/2 -o part1",
            "  mcpp bench --merge part1 part2 -o results"
        })
final class BenchCommand extends BaseCommand {
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    @Parameters(arity = "1..*", paramLabel = "PATH", description = "Instances, or folders of them.")
    List<Path> paths = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            order = 1,
            required = true,
            paramLabel = "DIR",
            description = "The folder for the results.")
    Path output = Path.of("");

    @Option(names = "--solver", order = 2, split = ",", paramLabel = "ID", description = "The solvers. Default: auto.")
    List<String> solvers = new ArrayList<>();

    @Mixin
    LimitOptions limits = new LimitOptions();

    @Option(
            names = "--runs",
            order = 10,
            paramLabel = "N",
            description = "Runs of each solver on each instance, each with the next seed. Default: 10.")
    int runs = 10;

    @Option(
            names = "--published",
            order = 11,
            paramLabel = "CSV",
            description = "The best known costs: a table with the columns instance and upper, and perhaps routes.")
    @Nullable
    Path published;

    @Option(
            names = "--reference",
            order = 12,
            paramLabel = "ID|none",
            description = "Without --published, the solver whose cost errors are measured against. Default: exact.")
    String reference = "exact";

    @Option(
            names = "--timeout",
            order = 13,
            paramLabel = "TIME",
            description = "Record a run as overrun after this long. Default: 10m beyond the time limit.")
    @Nullable
    String timeout;

    @Option(names = "--process", order = 14, description = "Make each run a fresh process, and time all of it.")
    boolean process;

    @Option(
            names = "--heap",
            order = 15,
            paramLabel = "SIZE",
            description = "The heap of each fresh process, such as 512m. Implies --process.")
    @Nullable
    String heap;

    @Option(
            names = "--shard",
            order = 16,
            paramLabel = "I/N",
            description = "Take only every Nth instance, beginning with the Ith.")
    String shard = "1/1";

    @Option(
            names = "--merge",
            order = 17,
            description = "Run nothing: join the result folders given as PATH. --solver keeps only some.")
    boolean merge;

    BenchCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    void addFlags(CommandSpec spec) {
        flags.addProblemFlags(spec);
    }

    @Override
    int run() {
        try {
            Results results = merge
                    ? Results.merge(paths, solvers)
                    : new Experiment(load(), design(), launcher(), Main.version(), terminal::status)
                            .run(output, terminal::warn);
            results.write(output);
            terminal.status("");
            results.table().forEach(line -> terminal.out().println(Terminal.printable(line)));
            terminal.out().println("Wrote runs.csv, summary.csv and report.html in " + output);
            return ExitCode.DONE;
        } catch (IOException e) {
            Object place = e instanceof FileSystemException onFile ? onFile.getFile() : output;
            throw new InputException(place + ": cannot read or write it: " + StagedFiles.cause(e), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return ExitCode.FAULT;
        }
    }

    private Design design() {
        if (runs < 1) {
            throw new InputException("--runs %s: give 1 or more".formatted(runs));
        }
        Matcher part = Pattern.compile("([1-9][0-9]{0,8})/([1-9][0-9]{0,8})").matcher(shard);
        if (!part.matches() || Integer.parseInt(part.group(1)) > Integer.parseInt(part.group(2))) {
            throw new InputException("--shard %s: give I/N, with I from 1 to N".formatted(shard));
        }
        Design.Limits each = limits.checked();
        Duration patience = each.time() == null ? PATIENCE : PATIENCE.plus(each.time());
        return new Design(
                paths,
                published,
                reference.equals("none") ? null : reference,
                solvers.isEmpty()
                        ? List.of("auto")
                        : solvers.stream().distinct().toList(),
                runs,
                each,
                timeout == null ? patience : Amounts.parseTime("timeout", timeout),
                flags.options(terminal::warn),
                new Design.Shard(Integer.parseInt(part.group(1)), Integer.parseInt(part.group(2))));
    }

    private @Nullable Launcher launcher() {
        if (!process && heap == null) {
            return null;
        }
        if (heap != null && !heap.matches("[1-9][0-9]*[mMgG]")) {
            throw new InputException("--heap %s: give a size such as 512m or 4g".formatted(heap));
        }
        Path script = Stream.of("mcpp", "mcpp.bat")
                .map(name -> Path.of(System.getProperty("java.home"), "bin", name))
                .filter(Files::exists)
                .findFirst()
                .orElseThrow(() -> new InputException("--process works only when mcpp runs from its image"));
        List<String> command = new ArrayList<>(List.of(script.toString(), "solve"));
        pluginPath.forEach(folder -> command.add("--plugin-path=" + folder));
        return new Launcher(command, heap);
    }
}

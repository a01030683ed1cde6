package org.mcpp.bench;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.mcpp.api.InputException;
import org.mcpp.bench.Run.Column;
import org.mcpp.engine.Mcpp;
import org.mcpp.model.Goal;
import org.mcpp.model.Problem;

/** Solves in a fresh process, timed from its start to its exit, and checks the plan that it writes. */
record ProcessRunner(Mcpp mcpp, Launcher launcher, Design.Limits limits, Duration timeout) implements Runner {
    private static final long POLL_MILLIS = 25;
    private static final String LONGEST = "longest route";

    @Override
    public String describe() {
        return launcher.heap() == null ? "--process" : "--process --heap=" + launcher.heap();
    }

    @Override
    public void warmUp(Job job) {
        // A cold start is what this runner measures.
    }

    @Override
    public Run run(Job job) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("mcpp-bench");
        try {
            return run(job, folder.resolve("plan.json"), folder.resolve("errors.txt"));
        } finally {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(folder);
        }
    }

    private Run run(Job job, Path plan, Path errors) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command(job, plan))
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(errors.toFile());
        if (launcher.heap() != null) {
            builder.environment().merge("MCPP_OPTS", "-Xmx" + launcher.heap(), (old, heap) -> old + " " + heap);
        }
        long start = System.nanoTime();
        Process process = builder.start();
        long peakKibibytes = 0;
        try {
            while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                peakKibibytes = Math.max(peakKibibytes, peakKibibytes(process));
                if (System.nanoTime() - start > timeout.toNanos()) {
                    return job.overran(timeout);
                }
            }
        } finally {
            process.destroyForcibly().waitFor();
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        String said = new String(Files.readAllBytes(errors), StandardCharsets.UTF_8).strip();
        if (process.exitValue() != 0) {
            return job.row().failed(FAILED, "exit %s: %s".formatted(process.exitValue(), said));
        }
        Run row = job.row().with(Column.MESSAGE, said).with(Column.PROCESS_SECONDS, Run.rounded(seconds));
        return judge(job, plan, peakKibibytes == 0 ? row : row.with(Column.PEAK_MIB, peakKibibytes / 1024));
    }

    private List<String> command(Job job, Path plan) {
        List<String> command = new ArrayList<>(launcher.command());
        command.addAll(List.of("--solver=" + job.solver(), "--seed=" + job.seed(), "--output=" + plan));
        command.addAll(limits.arguments());
        for (String name : job.options().names()) {
            job.options().all(name).forEach(value -> command.add("--option=" + name + "=" + value));
        }
        command.add(job.source().file().toAbsolutePath().toString());
        return command;
    }

    /** Returns the most memory that a process has held so far, or 0 where the system does not say. */
    private static long peakKibibytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException e) {
            return 0;
        }
    }

    private Run judge(Job job, Path plan, Run row) throws IOException {
        try {
            List<String> faults = mcpp.check(job.input(), plan);
            if (!faults.isEmpty()) {
                return row.failed(FAILED, "the plan is bad: " + faults.get(0));
            }
        } catch (InputException e) {
            return row.failed(FAILED, String.valueOf(e.getMessage()));
        }
        Totals stored = totalsOf(plan);
        Map<String, BigDecimal> totals = stored.numbers();
        boolean longest =
                job.input().instance() instanceof Problem problem && problem.goal() == Goal.SHORTEST_LONGEST_ROUTE;
        Run run = row.solved(
                        totals.getOrDefault(longest ? LONGEST : "cost", BigDecimal.ZERO),
                        totals.getOrDefault("seconds", BigDecimal.ZERO).doubleValue(),
                        totals.containsKey("optimal"))
                .with(Column.BOUND_AUTHOR, stored.boundAuthor());
        BigDecimal bound = totals.get("lowerBound");
        return bound == null ? run : run.bounded(bound);
    }

    /** A plan's top-level numbers, with its flags that are true as 1 and the cost of its longest route. */
    private record Totals(Map<String, BigDecimal> numbers, String boundAuthor) {}

    private static Totals totalsOf(Path plan) throws IOException {
        String boundAuthor = "";
        Map<String, BigDecimal> totals = new HashMap<>();
        try (JsonParser json = new JsonFactory().createParser(plan.toFile())) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                int depth = json.getParsingContext().getNestingDepth();
                if (depth == 1 && (token.isNumeric() || token == JsonToken.VALUE_TRUE)) {
                    totals.put(json.currentName(), token.isNumeric() ? json.getDecimalValue() : BigDecimal.ONE);
                } else if (depth == 1 && token == JsonToken.VALUE_STRING && "boundAuthor".equals(json.currentName())) {
                    boundAuthor = json.getText();
                } else if (depth == 3 && token.isNumeric() && "cost".equals(json.currentName())) {
                    totals.merge(LONGEST, json.getDecimalValue(), BigDecimal::max);
                }
            }
        }
        return new Totals(totals, boundAuthor);
    }
}

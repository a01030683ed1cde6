package org.mcpp.app;

import java.lang.module.ModuleDescriptor;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.mcpp.app.startup.EngineLoader;
import org.mcpp.engine.shared.StagedFiles;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** The {@code mcpp} program. */
@Command(
        name = "mcpp",
        mixinStandardHelpOptions = true,
        description = "Plans the shortest route that covers every street of a network.",
        synopsisSubcommandLabel = "COMMAND",
        footerHeading = "%nExamples:%n",
        footer = {
            "  mcpp serve",
            "  mcpp solve streets.csv -o plan.json",
            "  mcpp solve town.osm.pbf --profile bike -o ride.gpx -o ride.html",
            "  mcpp solve --help",
            "",
            "Exit codes: 0 done; 1 a fault in the program or a plugin, or a bad plan;",
            "2 bad usage or bad input; 3 no route exists, or none was found in time."
        })
public final class Main {
    private Main() {}

    /** Runs a command and exits with its code. */
    public static void main(String[] args) {
        // These converters are unused, and looking them up by reflection slows every start.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("picocli.disable.closures", "true");
        StandardOutput out = new StandardOutput();
        Terminal terminal = Terminal.ofProcess(out);
        EngineLoader.beginFor(args, terminal::warn);
        Runtime.getRuntime().addShutdownHook(new Thread(StagedFiles::abandonDrafts, "mcpp-drafts"));
        int code = run(terminal, args);
        terminal.out().flush();
        Optional<String> loss = out.loss();
        if (loss.isPresent()) {
            terminal.error("cannot write to standard output: " + loss.get());
            code = code == ExitCode.DONE ? ExitCode.BAD_INPUT : code;
        }
        terminal.interrupts().finished(code);
        System.exit(code);
    }

    static int run(Terminal terminal, String... args) {
        if (args.length > 0 && args[0].equals("help")) {
            return args.length == 1 ? run(terminal, "--help") : run(terminal, args[1], "--help");
        }
        CommandLine line = new CommandLine(new Main());
        Map<String, Supplier<BaseCommand>> commands = commands(terminal);
        // Building only the command in use saves a tenth of a second.
        boolean known = args.length > 0 && commands.containsKey(args[0]) && !args[0].equals("completion");
        commands.keySet().removeIf(name -> known && !name.equals(args[0]));
        commands.forEach((name, factory) -> {
            BaseCommand command = factory.get();
            CommandSpec spec = CommandSpec.forAnnotatedObject(command);
            command.addFlags(spec);
            line.addSubcommand(name, spec);
        });
        line.getCommandSpec().version("mcpp " + version());
        line.setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setUsageHelpAutoWidth(false)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(30);
        Usage.explainFaults(line, terminal.err());
        if (args.length == 0) {
            line.usage(terminal.err());
            return ExitCode.BAD_INPUT;
        }
        return line.execute(args);
    }

    private static Map<String, Supplier<BaseCommand>> commands(Terminal terminal) {
        Map<String, Supplier<BaseCommand>> commands = new LinkedHashMap<>();
        commands.put("solve", () -> new SolveCommand(terminal));
        commands.put("serve", () -> new ServeCommand(terminal));
        commands.put("fetch", () -> new FetchCommand(terminal));
        commands.put("check", () -> new CheckCommand(terminal));
        commands.put("inspect", () -> new InspectCommand(terminal));
        commands.put("convert", () -> new ConvertCommand(terminal));
        commands.put("generate", () -> new GenerateCommand(terminal));
        commands.put("bench", () -> new BenchCommand(terminal));
        commands.put("plugins", () -> new PluginsCommand(terminal));
        commands.put("completion", () -> new CompletionCommand(terminal));
        return commands;
    }

    static String version() {
        ModuleDescriptor module = Main.class.getModule().getDescriptor();
        return module == null ? "unknown" : module.rawVersion().orElse("unknown");
    }
}

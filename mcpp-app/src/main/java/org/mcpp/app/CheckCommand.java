package org.mcpp.app;

import java.nio.file.Path;
import java.util.List;
import org.mcpp.engine.Mcpp;
import org.mcpp.engine.shared.Amounts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Checks a plan against its input, and says what is wrong.",
            "Give it the problem options that solve had."
        },
        footer = {"  mcpp check streets.csv plan.json", "  mcpp check town.osm.pbf plan.json --profile bike"})
final class CheckCommand extends InputCommand {
    private static final int FAULTS_LISTED = 30;

    @Parameters(index = "1", paramLabel = "PLAN", description = "A plan in JSON, from mcpp or any other program.")
    Path plan = Path.of("");

    CheckCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run() {
        Mcpp mcpp = load();
        List<String> faults = mcpp.check(read(mcpp), plan);
        if (faults.isEmpty()) {
            terminal.out().println(plan + ": the plan is valid");
            return ExitCode.DONE;
        }
        int listed = verbose ? faults.size() : Math.min(faults.size(), FAULTS_LISTED);
        terminal.error("%s: the plan has %s:\n  %s%s"
                .formatted(
                        plan,
                        Amounts.count(faults.size(), "fault"),
                        String.join("\n  ", faults.subList(0, listed)),
                        listed < faults.size() ? "\nAdd --verbose to list them all" : ""));
        return ExitCode.FAULT;
    }
}

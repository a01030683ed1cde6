package org.mcpp.app;

import java.util.List;
import org.mcpp.engine.PluginInfo;
import picocli.CommandLine.Command;

@Command(
        description = "Lists every solver, reader and writer, and the module that it came from.",
        footer = "  mcpp plugins --plugin-path my-solver/target")
final class PluginsCommand extends BaseCommand {
    PluginsCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run() {
        List<PluginInfo> plugins = load().plugins();
        int width =
                plugins.stream().mapToInt(plugin -> plugin.id().length()).max().orElse(1);
        String kind = "";
        for (PluginInfo plugin : plugins) {
            if (!plugin.kind().equals(kind)) {
                kind = plugin.kind();
                terminal.out().println(Character.toUpperCase(kind.charAt(0)) + kind.substring(1) + "s");
            }
            String id = plugin.id() + " ".repeat(width - plugin.id().length());
            terminal.out()
                    .println(Terminal.printable(
                            "  " + id + "  " + plugin.description() + "  [" + plugin.origin() + "]"));
        }
        return ExitCode.DONE;
    }
}

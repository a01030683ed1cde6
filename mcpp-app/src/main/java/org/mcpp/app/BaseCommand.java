package org.mcpp.app;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.mcpp.api.InputException;
import org.mcpp.api.NoRouteException;
import org.mcpp.app.startup.EngineLoader;
import org.mcpp.app.startup.Logging;
import org.mcpp.engine.Mcpp;
import org.mcpp.engine.PluginException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** What all commands share: the plugins, logging, and how a failure becomes a message and an exit code. */
@Command(sortOptions = false, abbreviateSynopsis = true, footerHeading = "%nExamples:%n")
abstract class BaseCommand implements Callable<Integer> {
    final Terminal terminal;
    final Flags flags = new Flags();

    @Option(
            names = "--plugin-path",
            order = 901,
            paramLabel = "DIR",
            description = "Also load the plugin jars and sub-folders in DIR. Repeatable.")
    List<Path> pluginPath = new ArrayList<>();

    @Option(
            names = {"-v", "--verbose"},
            order = 902,
            description = "Log each step, and show stack traces.")
    boolean verbose;

    @Option(
            names = {"-h", "--help"},
            order = 903,
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    BaseCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Adds the {@link Flags} that this command takes. */
    void addFlags(CommandSpec spec) {}

    /** Does the command's work, and returns the exit code. */
    abstract int run() throws IOException;

    /** Loads the image's plugins and those that the user named. */
    Mcpp load() {
        return EngineLoader.take(pluginPath, terminal::warn);
    }

    Mcpp load(Consumer<String> warnings) {
        return EngineLoader.load(pluginPath, warnings);
    }

    @Override
    public final Integer call() {
        Logging.setUp(verbose);
        try {
            return run();
        } catch (InputException | InvalidPathException e) {
            return fail(ExitCode.BAD_INPUT, String.valueOf(e.getMessage()), e);
        } catch (IOException e) {
            return fail(ExitCode.BAD_INPUT, "a file could not be read or written: " + e, e);
        } catch (NoRouteException e) {
            return fail(ExitCode.NO_ROUTE, String.valueOf(e.getMessage()), e);
        } catch (PluginException e) {
            return fail(ExitCode.FAULT, String.valueOf(e.getMessage()), e);
        } catch (OutOfMemoryError e) {
            long mebibytes = Runtime.getRuntime().maxMemory() >> 20;
            String advice = "out of memory at %s MiB. Allow more, as with MCPP_OPTS=-Xmx%sm, or use a smaller input";
            return fail(ExitCode.FAULT, advice.formatted(mebibytes, 2 * mebibytes), e);
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            return fail(ExitCode.FAULT, "a fault in the program: " + e + ". Add --verbose for the stack trace", e);
        }
    }

    private int fail(int code, String message, Throwable fault) {
        terminal.error(message);
        if (verbose) {
            fault.printStackTrace(terminal.err());
        }
        return code;
    }
}

package org.mcpp.app.startup;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcpp.engine.Mcpp;

/** Loads the engine. That takes about as long as parsing the command line, so a plain run does both at once. */
public final class EngineLoader {
    private static final Set<String> COMMANDS = Set.of("solve", "inspect", "check", "convert");

    /** The load that was begun early, until a command takes it. Only the main thread touches it. */
    private static @Nullable FutureTask<Mcpp> early;

    private EngineLoader() {}

    /** Begins to load, unless the arguments may ask for other plugins, for a log or for help. */
    public static void beginFor(String[] args, Consumer<String> warnings) {
        if (args.length < 2 || !COMMANDS.contains(args[0])) {
            return;
        }
        for (String arg : args) {
            boolean shortFlag = arg.startsWith("-") && !arg.startsWith("--") && !arg.equals("-o");
            if (shortFlag || arg.startsWith("--plugin-path") || arg.startsWith("--verbose") || arg.equals("--help")) {
                return;
            }
        }
        Logging.setUp(false);
        early = new FutureTask<>(() -> load(List.of(), warnings));
        new Thread(early, "mcpp-load").start();
    }

    /** Returns the engine that {@link #beginFor} has loaded, or else loads one now. */
    public static Mcpp take(List<Path> pluginPath, Consumer<String> warnings) {
        FutureTask<Mcpp> begun = early;
        early = null;
        try {
            return begun == null ? load(pluginPath, warnings) : begun.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return load(pluginPath, warnings);
        }
    }

    /** Loads the image's plugins and those that the user named. */
    public static Mcpp load(List<Path> pluginPath, Consumer<String> warnings) {
        List<Path> folders = new ArrayList<>();
        Path own = Path.of(System.getProperty("java.home"), "plugins");
        if (Files.isDirectory(own)) {
            folders.add(own);
        }
        folders.addAll(pluginPath);
        return Mcpp.load(folders, warnings);
    }
}

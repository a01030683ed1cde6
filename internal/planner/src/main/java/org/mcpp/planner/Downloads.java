package org.mcpp.planner;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.mcpp.api.InputException;
import org.mcpp.api.Options;
import org.mcpp.engine.Input;
import org.mcpp.engine.Mcpp;
import org.mcpp.engine.PluginException;
import org.mcpp.engine.PluginInfo;

/** Has the engine's writers write a job's plan, and sends the files. */
final class Downloads {
    private Downloads() {}

    /** Returns the extensions in which an input's plan can be written, each with its writer's description. */
    static Map<String, String> formats(SharedEngine engine, Job job, Input input) {
        return engine.call(job, new ArrayList<>(), mcpp -> {
            Map<String, String> formats = new LinkedHashMap<>();
            for (PluginInfo plugin : mcpp.plugins()) {
                String extension = plugin.id().equals("sheets") ? "sheets.html" : plugin.id();
                if (plugin.kind().equals("writer") && accepts(mcpp, input, job.files.reserve("trial." + extension))) {
                    formats.put(extension, plugin.description());
                }
            }
            return formats;
        });
    }

    private static boolean accepts(Mcpp mcpp, Input input, Path file) {
        try {
            mcpp.checkOutputs(input, file);
            return true;
        } catch (InputException | PluginException e) {
            return false;
        }
    }

    /**
     * Sends one file, or a zip archive if the writer made several.
     *
     * @param route the number of the only route wanted, or 0 for all. A format that cannot split routes gives all
     */
    static void send(SharedEngine engine, Job job, String extension, int route, Options options, HttpCall call)
            throws IOException {
        Job.Outcome outcome = job.planned();
        if (!extension.matches("[a-z0-9]{1,12}(\\.[a-z0-9]{1,12})?")) {
            throw new HttpRefusal(400, "there is no such format");
        }
        String stem = outcome.spec().stem();
        Path folder = Files.createTempDirectory(job.files.folder(), ".");
        try {
            Path file = folder.resolve(stem + "." + extension);
            Options all = route > 0 ? options.with("split-routes", "true") : options;
            List<Path> written = engine.call(job, new ArrayList<>(), mcpp -> mcpp.write(outcome.result(), all, file));
            List<Path> parts = written.stream()
                    .filter(part -> name(part).substring(stem.length()).matches("-" + route + "[-.].*"))
                    .toList();
            sendFiles(parts.isEmpty() ? written : parts, name(file) + ".zip", call);
        } finally {
            JobFiles.remove(folder);
        }
    }

    private static void sendFiles(List<Path> files, String archiveName, HttpCall call) throws IOException {
        if (files.size() == 1) {
            Files.copy(files.get(0), call.beginDownload(name(files.get(0))));
            return;
        }
        try (ZipOutputStream zip = new ZipOutputStream(call.beginDownload(archiveName))) {
            for (Path file : files) {
                zip.putNextEntry(new ZipEntry(name(file)));
                Files.copy(file, zip);
            }
        }
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }
}

package org.mcpp.planner;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.mcpp.api.InputException;

/** A saved job: a zip archive of a description and the files that it names. docs/planner.md gives the format. */
final class JobArchive {
    static final String EXTENSION = ".mcpp";

    private static final String FORMAT = "mcpp-job";
    private static final int VERSION = 1;
    private static final String DESCRIPTION = "job.json";
    private static final String FOLDER = "files/";

    private JobArchive() {}

    static void write(JobSpec spec, JobFiles files, OutputStream out) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.putNextEntry(new ZipEntry(DESCRIPTION));
            try (JsonGenerator json = HttpCall.JSON.createGenerator(zip).useDefaultPrettyPrinter()) {
                json.writeStartObject();
                json.writeStringField("format", FORMAT);
                json.writeNumberField("version", VERSION);
                spec.message().writeFields(json);
                json.writeEndObject();
            }
            for (String name : spec.fileNames()) {
                zip.putNextEntry(new ZipEntry(FOLDER + name));
                Files.copy(files.path(name), zip);
            }
        }
    }

    /** Unpacks a saved job into an empty one, within the limits of any job. */
    static JobSpec read(InputStream in, JobForm form, JobFiles files) throws IOException {
        JsonNode description = HttpCall.JSON.missingNode();
        try (ZipInputStream zip = new ZipInputStream(in)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.getName().equals(DESCRIPTION)) {
                    description = HttpCall.readJson(zip);
                } else if (!entry.getName().equals(FOLDER)) {
                    // Even what is not needed counts toward the limits, or it could take for ever to skip.
                    String name = entry.getName();
                    files.add(name.startsWith(FOLDER) ? name.substring(FOLDER.length()) : "unused", 0, zip);
                }
            }
            in.transferTo(OutputStream.nullOutputStream());
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw new InputException("the saved job is damaged or cut short", e);
        }
        if (!description.path("format").asText().equals(FORMAT)) {
            throw new InputException("this is not a job that the planner saved");
        }
        if (description.path("version").asInt() != VERSION) {
            throw new InputException("the job has version %.20s of the format, and this mcpp reads version %s"
                    .formatted(description.path("version").asText(), VERSION));
        }
        return new JobSpec(description, form, files);
    }
}

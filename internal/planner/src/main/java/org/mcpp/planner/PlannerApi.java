package org.mcpp.planner;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.InputException;
import org.mcpp.engine.Input;
import org.mcpp.fetch.Boundary;
import org.mcpp.fetch.FetchListener;
import org.mcpp.fetch.Nominatim;
import org.mcpp.fetch.Overpass;
import org.mcpp.fetch.PlaceMatch;

/** What the page can ask for. Each request is a POST to api/ACTION or to api/JOB/ACTION. */
final class PlannerApi {
    private final JobForm form = new JobForm();
    private final Jobs jobs;
    private final SharedEngine engine;
    private final Nominatim nominatim;
    private final Overpass overpass;
    private final String tiles;
    /** The job that the command line named. */
    private volatile @Nullable JsonMessage first;

    PlannerApi(Jobs jobs, SharedEngine engine, Nominatim nominatim, Overpass overpass, String tiles)
            throws IOException {
        this.jobs = jobs;
        this.engine = engine;
        this.nominatim = nominatim;
        this.overpass = overpass;
        this.tiles = tiles;
    }

    void serve(String action, HttpCall call) throws IOException {
        switch (action) {
            case "setup" -> call.send(setup());
            case "places" -> call.send(places(call.readJson().path("name").asText()));
            case "new" -> call.send(JsonMessage.of("id", jobs.create().id));
            default -> throw new HttpRefusal(404, "the planner has no such action");
        }
    }

    void serve(Job job, String action, HttpCall call) throws IOException, InterruptedException {
        switch (action) {
            case "upload" ->
                jobs.visit(
                        job,
                        () -> call.send(JsonMessage.of(
                                "name", job.files.add(call.query(), call.declaredLength(), call.body()))));
            case "open" ->
                jobs.work(
                        job,
                        () -> call.send(
                                JobArchive.read(call.body(), form, job.files).message()));
            case "fetch" -> {
                JsonNode shape = call.readJson();
                Boundary area = Boundary.of(
                        shape, shape.at("/features/0/properties/name").asText("Drawn area"));
                jobs.work(job, () -> LiveWork.stream(new Fetching(overpass, job, area), job, call));
            }
            case "stop" -> {
                job.isStopped = true;
                call.send(json -> {});
            }
            case "result" -> call.send(job.planned().message());
            default -> {
                JsonNode request = call.readJson();
                serve(job, action, new JobSpec(request, form, job.files), request, call);
            }
        }
    }

    private void serve(Job job, String action, JobSpec spec, JsonNode request, HttpCall call)
            throws IOException, InterruptedException {
        switch (action) {
            case "streets" -> jobs.work(job, () -> call.send(streets(job, spec)));
            case "plan" -> jobs.work(job, () -> LiveWork.stream(new Planning(engine, job, spec), job, call));
            case "command" -> {
                List<String> extensions = new ArrayList<>();
                request.path("formats").forEach(format -> extensions.add(format.asText()));
                call.send(JsonMessage.of("command", spec.command(extensions)));
            }
            case "download" ->
                jobs.work(
                        job,
                        () -> Downloads.send(
                                engine,
                                job,
                                request.path("format").asText(),
                                request.path("route").asInt(),
                                spec.options(JobForm.Stage.WRITE),
                                call));
            case "save" ->
                jobs.visit(
                        job,
                        () -> JobArchive.write(
                                spec, job.files, call.beginDownload(spec.stem() + JobArchive.EXTENSION)));
            default -> throw new HttpRefusal(404, "the planner has no such action");
        }
    }

    private JsonMessage setup() {
        JsonMessage given = first;
        return json -> {
            json.writeObjectField("form", form.table);
            json.writeStringField("tiles", tiles);
            json.writeNumberField("maxBytes", JobFiles.MAX_BYTES);
            if (given != null) {
                json.writeObjectFieldStart("job");
                given.writeFields(json);
                json.writeEndObject();
            }
        };
    }

    private JsonMessage places(String name) {
        List<PlaceMatch> matches = nominatim.search(name, false, new FetchListener() {});
        return json -> {
            json.writeArrayFieldStart("places");
            for (PlaceMatch match : matches) {
                json.writeStartObject();
                json.writeStringField("name", match.boundary().name());
                json.writeStringField("detail", match.detail());
                json.writeObjectField("area", match.boundary().toGeoJson());
                json.writeBooleanField(
                        "isTooLarge",
                        Overpass.refusal(match.boundary(), Overpass.DEFAULT_MARGIN_METRES)
                                .isPresent());
                json.writeEndObject();
            }
            json.writeEndArray();
        };
    }

    private JsonMessage streets(Job job, JobSpec spec) {
        Collection<String> warnings = new LinkedHashSet<>();
        Input input = engine.read(job, spec, warnings, JobForm.Stage.READ);
        return new StreetsMessage(
                input, input.notes().stream().map(job.files::withoutFolder).toList(), warnings);
    }

    /** Makes a job of a file on this machine, for the page to begin with. No request leads here. */
    void beginWith(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new InputException(file + ": there is no such file");
        }
        Job job = jobs.create();
        String name = String.valueOf(file.getFileName());
        JsonMessage spec;
        if (name.endsWith(JobArchive.EXTENSION)) {
            try (InputStream in = Files.newInputStream(file)) {
                spec = JobArchive.read(in, form, job.files).message();
            }
        } else {
            spec = JsonMessage.of("input", copy(file, job));
            try (Stream<Path> others = Files.list(file.toAbsolutePath().resolveSibling("."))) {
                for (Path other : others.toList()) {
                    if (JobFiles.isCompanion(String.valueOf(other.getFileName()), name)) {
                        copy(other, job);
                    }
                }
            }
        }
        first = json -> {
            json.writeStringField("id", job.id);
            spec.writeFields(json);
        };
    }

    private static String copy(Path file, Job job) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return job.files.add(String.valueOf(file.getFileName()), Files.size(file), in);
        }
    }
}

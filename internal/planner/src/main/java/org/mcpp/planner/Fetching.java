package org.mcpp.planner;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.mcpp.fetch.Boundary;
import org.mcpp.fetch.FetchListener;
import org.mcpp.fetch.Overpass;

/** Downloads the streets of an area into a job. */
final class Fetching implements LiveWork, FetchListener {
    private static final int MAX_NAME_CHARS = 40;

    private final Overpass overpass;
    private final Job job;
    private final Boundary area;
    private volatile String status = "Asking for the streets";

    Fetching(Overpass overpass, Job job, Boundary area) {
        this.overpass = overpass;
        this.job = job;
        this.area = area;
    }

    @Override
    public JsonMessage run() throws IOException {
        Path map = job.files.reserve(fileStem() + ".osm");
        overpass.download(area, Overpass.DEFAULT_MARGIN_METRES, map, true, false, this);
        String input = job.files.register(map);
        String boundary = job.files.register(Overpass.boundaryFile(map));
        return json -> {
            json.writeStringField("input", input);
            json.writeObjectField("options", Map.of("area", List.of(boundary)));
        };
    }

    /** Returns "Hay-on-Wye" for "Hay-on-Wye, Powys, Wales". */
    private String fileStem() {
        StringBuilder stem = new StringBuilder();
        area.name()
                .replaceFirst("(?s),.*", "")
                .replaceAll("[^\\p{L}\\p{M}\\p{N}]+", " ")
                .strip()
                .replace(' ', '-')
                .codePoints()
                .limit(MAX_NAME_CHARS)
                .forEach(stem::appendCodePoint);
        return stem.isEmpty() ? "streets" : stem.toString();
    }

    @Override
    public JsonMessage news() {
        return JsonMessage.of("status", status);
    }

    @Override
    public void progress(String latest) {
        status = latest;
    }

    @Override
    public boolean isCancelled() {
        return job.isStopped;
    }
}

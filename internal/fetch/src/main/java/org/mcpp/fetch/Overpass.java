package org.mcpp.fetch;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.mcpp.api.InputException;
import org.mcpp.engine.shared.StagedFiles;

/** Downloads the streets of an area, with their barriers and turn restrictions. Safe to share between threads. */
public final class Overpass {
    /** The server that is asked unless the user names another. */
    public static final String PUBLIC_SERVER = "https://overpass-api.de/api/interpreter";
    /** What the data's licence asks us to say. */
    public static final String CREDIT = "© OpenStreetMap contributors, ODbL; openstreetmap.org/copyright";
    /** How far beyond the area streets are taken, unless the user says otherwise. */
    public static final int DEFAULT_MARGIN_METRES = 500;

    private static final int MAX_SQUARE_KILOMETRES = 2500;
    private static final int QUERY_SECONDS = 180;
    private static final ServiceClient.Terms TERMS =
            new ServiceClient.Terms("Overpass", Duration.ofDays(1), Duration.ofSeconds(QUERY_SECONDS + 60), 1L << 30);
    private static final Pattern MAP_NAME = Pattern.compile("(?is)(.+?)\\.(osm|xml|osm\\.xml)(\\.gz)?");

    /**
     * What a download holds.
     *
     * @param date when the server's data was last brought up to date, or the empty string
     */
    public record Contents(long ways, long restrictions, String date) {}

    private final ServiceClient client;

    /** Prepares to ask a server. The environment gives the proxies and the cache's folder. */
    public Overpass(String address, String version, Map<String, String> environment) {
        client = new ServiceClient(TERMS, address, version, environment);
    }

    /** Returns where the boundary of a map is written: town.area.geojson for town.osm. */
    public static Path boundaryFile(Path map) {
        Matcher name = MAP_NAME.matcher(String.valueOf(map.getFileName()));
        if (!name.matches()) {
            throw new InputException(map + ": the map comes as OpenStreetMap XML, so name it .osm or .osm.gz");
        }
        return map.resolveSibling(name.group(1) + ".area.geojson");
    }

    /** Says why an area is too large to ask for. */
    public static Optional<String> refusal(Boundary area, double marginMetres) {
        double size = area.cover(marginMetres).stream()
                .mapToDouble(LatLonBox::squareKilometres)
                .sum();
        return size <= MAX_SQUARE_KILOMETRES
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "the area is too large for Overpass: with its margin it spans %,.0f square km, and the limit is"
                                + " %,d. Choose a part of it, or take an extract (.osm.pbf) from"
                                + " download.geofabrik.de or extract.bbbike.org, which mcpp reads as it is",
                        size,
                        MAX_SQUARE_KILOMETRES));
    }

    /**
     * Writes the map and its {@linkplain #boundaryFile boundary}, both or neither.
     *
     * @param withBoundary false to write the map alone
     * @throws InputException if the area is too large or has no streets, or the server or the disk fails
     */
    public Contents download(
            Boundary area,
            double marginMetres,
            Path map,
            boolean withBoundary,
            boolean refresh,
            FetchListener listener) {
        Optional<String> refusal = refusal(area, marginMetres);
        if (refusal.isPresent()) {
            throw new InputException(refusal.get());
        }
        String form = "data=" + URLEncoder.encode(query(area.cover(marginMetres)), StandardCharsets.UTF_8);
        try (StagedFiles files = new StagedFiles(List.of())) {
            OutputStream out = files.open(map);
            if (withBoundary) {
                files.open(boundaryFile(map)).write((area.toGeoJson() + "\n").getBytes(StandardCharsets.UTF_8));
            }
            ServiceClient.Reply<Contents> reply =
                    client.ask(interpreter(), form, refresh, listener, file -> check(file, area, listener));
            copy(
                    reply.file(),
                    map.toString().toLowerCase(Locale.ROOT).endsWith(".gz") ? new GZIPOutputStream(out) : out);
            files.commit();
            return reply.meaning();
        } catch (IOException e) {
            throw StagedFiles.cannotWrite(map, e);
        }
    }

    private URI interpreter() {
        String path = client.path().isEmpty() ? "/api" : client.path();
        return client.at(path.endsWith("/api") ? path + "/interpreter" : path, "");
    }

    /** Only numbers go into the query. Nodes come with their tags, which tell the barriers. */
    private static String query(List<LatLonBox> boxes) {
        String ways = boxes.stream()
                .map(box -> "way[\"highway\"]" + box.filter() + ";")
                .collect(Collectors.joining());
        return "[out:xml][timeout:" + QUERY_SECONDS + "];\n(" + ways + ")->.streets;\n"
                + "(.streets; node(w.streets); relation(bw.streets)[\"type\"~\"^restriction\"];);\nout body;";
    }

    private Contents check(Path reply, Boundary area, FetchListener listener) {
        listener.progress("Checking the map");
        Contents contents = OverpassReply.check(reply, client, listener);
        if (contents.ways() == 0) {
            throw new InputException("%s: OpenStreetMap has no streets there".formatted(area.name()));
        }
        return contents;
    }

    private static void copy(Path reply, OutputStream file) throws IOException {
        try (InputStream in = ReplyCache.open(reply);
                OutputStream out = file) {
            in.transferTo(out);
        }
    }
}

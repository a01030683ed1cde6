package org.mcpp.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.InputException;
import org.mcpp.api.Options;
import org.mcpp.api.ReadRequest;
import org.mcpp.engine.shared.Amounts;
import org.mcpp.engine.shared.StagedFiles;
import org.mcpp.fetch.Boundary;
import org.mcpp.fetch.FetchListener;
import org.mcpp.fetch.Overpass;
import org.mcpp.fetch.PlaceMatch;
import org.mcpp.fetch.ShellWords;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Downloads the streets of a place from OpenStreetMap, and writes its boundary beside them.",
        footer = {
            "  mcpp fetch --place \"Hay-on-Wye, Wales\" -o hay.osm",
            "  mcpp fetch --bbox 52.06,-3.14,52.08,-3.11 -o hay.osm",
            "  mcpp fetch --area district.geojson --margin 1000 -o district.osm.gz"
        })
final class FetchCommand extends BaseCommand {
    @Option(names = "--place", order = 1, paramLabel = "NAME", description = "A town, district or park.")
    @Nullable
    String place;

    @Option(names = "--match", order = 2, paramLabel = "N", description = "Which place, if several have the name.")
    @Nullable
    Integer match;

    @Option(
            names = "--bbox",
            order = 3,
            paramLabel = "S,W,N,E",
            description = "South, west, north and east in degrees.")
    @Nullable
    String box;

    @Option(names = "--area", order = 4, paramLabel = "FILE", description = "Polygons, in any format of layers.")
    @Nullable
    Path area;

    @Option(names = "--area-where", order = 4, paramLabel = "FILTER", description = "Which polygons of --area count.")
    List<String> areaFilters = new ArrayList<>();

    @Option(
            names = "--area-layer",
            order = 4,
            paramLabel = "NAME",
            description = "The layer of --area, where its file has several.")
    @Nullable
    String areaLayer;

    @Option(
            names = {"-o", "--output"},
            order = 5,
            required = true,
            paramLabel = "FILE",
            description = "The map to write: .osm or .osm.gz.")
    Path map = Path.of("");

    @Option(
            names = "--margin",
            order = 6,
            paramLabel = "METRES",
            description = "How far a route may leave the area. Default: " + Overpass.DEFAULT_MARGIN_METRES + ".")
    double margin = Overpass.DEFAULT_MARGIN_METRES;

    @Option(names = "--refresh", order = 7, description = "Ask the servers even if the cache has their answers.")
    boolean refresh;

    @Mixin
    ServerOptions servers = new ServerOptions();

    FetchCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run() throws IOException {
        if (Stream.of(place, box, area).filter(Objects::nonNull).count() != 1) {
            throw new InputException("give one of --place NAME, --bbox SOUTH,WEST,NORTH,EAST and --area FILE");
        }
        if (match != null && place == null) {
            throw new InputException("--match chooses among the places that --place finds");
        }
        if (area == null && (areaLayer != null || !areaFilters.isEmpty())) {
            throw new InputException("--area-where and --area-layer choose among the polygons of --area");
        }
        if (!Double.isFinite(margin) || margin < 0) {
            throw new InputException("--margin %s: give metres, zero or more".formatted(margin));
        }
        Path outline = Overpass.boundaryFile(map);
        StagedFiles.checkWritable(map, area == null ? List.of() : List.of(area));
        Overpass overpass = servers.overpass();
        Boundary boundary = boundary();
        boolean isGiven = area != null && Files.exists(outline) && Files.isSameFile(area, outline);
        Overpass.Contents contents = overpass.download(boundary, margin, map, !isGiven, refresh, new StatusLine());
        terminal.status("");
        terminal.row(
                "Streets",
                Amounts.count(contents.ways(), "way") + " and "
                        + Amounts.count(contents.restrictions(), "turn restriction")
                        + (contents.date().isEmpty() ? "" : ", as of " + contents.date()));
        terminal.row("Data", Overpass.CREDIT);
        terminal.row("Wrote", map.toString());
        if (!isGiven) {
            terminal.row("Wrote", outline.toString());
        }
        List<String> next =
                new ArrayList<>(List.of("mcpp", "solve", ShellWords.file(map), "--area", ShellWords.file(outline)));
        if (isGiven) {
            areaFilters.forEach(filter -> Collections.addAll(next, "--area-where", filter));
        }
        terminal.row("Next", ShellWords.join(next) + " --profile foot -o route.gpx -o route.html");
        return ExitCode.DONE;
    }

    private Boundary boundary() {
        if (place != null) {
            PlaceMatch chosen = choose(place, servers.nominatim().search(place, refresh, new StatusLine()));
            terminal.status("");
            terminal.row("Place", describe(chosen));
            return chosen.boundary();
        }
        if (area == null) {
            return Boundary.ofBox(Objects.requireNonNull(box));
        }
        Options options = areaLayer == null ? Options.none() : Options.none().with("area-layer", areaLayer);
        for (String filter : areaFilters) {
            options = options.with("area-where", filter);
        }
        return Boundary.read(ReadRequest.of(area, options, terminal::warn, note -> terminal.row("Note", note)));
    }

    private PlaceMatch choose(String name, List<PlaceMatch> matches) {
        int number = match == null ? (matches.size() == 1 ? 1 : 0) : match;
        if (number >= 1 && number <= matches.size()) {
            return matches.get(number - 1);
        }
        StringBuilder list = new StringBuilder();
        for (int i = 0; i < matches.size(); i++) {
            list.append("\n%3s. %s".formatted(i + 1, describe(matches.get(i))));
        }
        throw new InputException("'%s' names %s:%s\nChoose by number, as with --match 1. Data %s"
                .formatted(name, Amounts.count(matches.size(), "place"), list, Overpass.CREDIT));
    }

    private static String describe(PlaceMatch match) {
        return match.boundary().name() + " (" + match.detail() + ")";
    }

    private final class StatusLine implements FetchListener {
        @Override
        public void progress(String status) {
            terminal.status(status);
        }

        @Override
        public void warned(String message) {
            terminal.warn(message);
        }
    }
}

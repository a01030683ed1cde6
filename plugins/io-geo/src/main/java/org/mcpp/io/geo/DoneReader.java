package org.mcpp.io.geo;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import org.mcpp.api.OverlayReader;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.Numbers;
import org.mcpp.input.TextInput;
import org.mcpp.input.Xml;
import org.mcpp.model.Arcs;
import org.mcpp.model.Geometry;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;

/** Takes off the work the links that the tracks of a GPX file have covered. */
public final class DoneReader implements OverlayReader {
    private static final String TOLERANCE = "done-tolerance";
    private static final double DEFAULT_METRES = 20;
    private static final int MAX_POINTS = 5_000_000;

    /** Makes the reader. */
    public DoneReader() {}

    @Override
    public String id() {
        return "done";
    }

    @Override
    public String description() {
        return "GPX tracks; the streets that they covered are no longer required";
    }

    @Override
    public Set<String> options() {
        return Set.of(TOLERANCE, TextInput.ENCODING);
    }

    @Override
    public int order() {
        return 20;
    }

    @Override
    public Problem apply(Problem problem, ReadRequest request) throws IOException {
        Network network = problem.network();
        if (network.geometry().map(Geometry::kind).orElse(Geometry.Kind.PLANE) != Geometry.Kind.GEOGRAPHIC) {
            throw request.error("tracks need a network with latitudes and longitudes; use a map, or --nodes");
        }
        double tolerance = Space.distanceOption(request, TOLERANCE, DEFAULT_METRES, 3, 200);
        List<List<Point>> tracks = readTracks(request);
        Space space = new Space(Geometry.Kind.GEOGRAPHIC, tracks.get(0).get(0));
        List<List<Point>> lines = IntStream.range(0, network.linkCount())
                .mapToObj(link -> Point.listOf(network.shape(Arcs.forward(link))))
                .toList();
        TrackMatcher matcher = new TrackMatcher(lines.stream().map(space::flat).toList(), tolerance);
        tracks.forEach(track -> matcher.follow(space.flat(track)));
        int[] covered =
                IntStream.range(0, lines.size()).filter(matcher::isCovered).toArray();
        if (covered.length == 0) {
            request.warn("its tracks cover no street of this network; if the signal was poor, raise --" + TOLERANCE);
            return problem;
        }
        ProblemBuilder changed = problem.toBuilder();
        int count = 0;
        double metres = 0;
        for (int link : covered) {
            if (problem.isRequired(link)) {
                changed.required(link, false);
                count++;
                metres += space.length(lines.get(link));
            }
        }
        request.note("Done in %s, so no longer required: %s links, %s."
                .formatted(request.file().getFileName(), count, Space.kilometres(metres)));
        return changed.build();
    }

    /** Returns each segment by itself, since nothing was recorded between two of them. */
    private static List<List<Point>> readTracks(ReadRequest request) throws IOException {
        List<List<Point>> tracks = new ArrayList<>();
        int[] total = {0};
        Xml.read(TextInput.of(request), "gpx", xml -> {
            if (xml.name().equals("trk")) {
                xml.children(segment -> {
                    List<Point> points = readPoints(segment, MAX_POINTS - total[0]);
                    total[0] += points.size();
                    if (!points.isEmpty()) {
                        tracks.add(points);
                    }
                });
            }
        });

        if (tracks.isEmpty()) {
            throw request.error("it has no track points; export the recording as a track, not as a route or waypoints");
        }
        return tracks;
    }

    private static List<Point> readPoints(Xml segment, int most) throws XMLStreamException {
        List<Point> points = new ArrayList<>();
        segment.children(xml -> {
            if (xml.name().equals("trkpt")) {
                Point point =
                        new Point(Numbers.coordinate(xml.attribute("lon")), Numbers.coordinate(xml.attribute("lat")));
                if (!point.fitsDegrees()) {
                    throw xml.error("a track point needs lat and lon in degrees");
                }
                if (points.size() == most) {
                    throw xml.error("there are more track points than the limit of five million; split the file");
                }
                points.add(point);
            }
        });
        return points;
    }
}

package org.mcpp.io.geo.recording;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.mcpp.input.Numbers;
import org.mcpp.input.TextInput;
import org.mcpp.input.Xml;

/** Parses the tracks and routes of GPX 1.0 and 1.1. */
public final class GpxParser {
    static final String ROOT = "gpx";

    private final Recording recording;
    private String name = "";
    private int time;

    /**
     * A track or a route.
     *
     * @param name its name, or the empty string
     * @param line the line of the file on which it begins
     * @param parts its segments, none empty, each as longitude and latitude in turn
     */
    public record Trail(String name, int line, List<double[]> parts) {}

    GpxParser(Recording recording) {
        this.recording = recording;
    }

    /** Returns the tracks and routes of a file that have any position, in order. */
    public static List<Trail> trails(TextInput text) throws IOException {
        GpxParser parser = new GpxParser(new Recording());
        List<Trail> trails = new ArrayList<>();
        try {
            Xml.read(text, ROOT, xml -> {
                if (xml.name().equals("trk") || xml.name().equals("rte")) {
                    int first = parser.recording.size();
                    int line = xml.line();
                    parser.readTrail(xml);
                    if (parser.recording.size() > first) {
                        trails.add(new Trail(parser.name, line, parser.partsFrom(first)));
                    }
                }
            });
        } catch (RecordingLimits.Exceeded e) {
            throw text.request().error(String.valueOf(e.getMessage()));
        }
        return trails;
    }

    private List<double[]> partsFrom(int first) {
        List<double[]> parts = new ArrayList<>();
        int start = first;
        for (int end = first + 1; end <= recording.size(); end++) {
            if (end == recording.size() || recording.beginsSegment(end)) {
                double[] part = new double[2 * (end - start)];
                for (int point = start; point < end; point++) {
                    part[2 * (point - start)] = recording.longitude(point);
                    part[2 * (point - start) + 1] = recording.latitude(point);
                }
                parts.add(part);
                start = end;
            }
        }
        return parts;
    }

    /** Adds the {@code trk} or {@code rte} element at hand to the recording. */
    void readTrail(Xml trail) throws XMLStreamException {
        name = "";
        recording.breakBefore(recording.size());
        trail.children(xml -> {
            switch (xml.name()) {
                case "name" -> name = xml.text();
                case "trkseg" -> {
                    recording.breakBefore(recording.size());
                    xml.children(this::readPoint);
                }
                default -> readPoint(xml);
            }
        });
    }

    private void readPoint(Xml xml) throws XMLStreamException {
        if (!xml.name().equals("trkpt") && !xml.name().equals("rtept")) {
            return;
        }
        String lon = xml.attribute("lon");
        String lat = xml.attribute("lat");
        // Indoors, and before the first fix, devices write points with only a time and a pulse.
        if (lon.isEmpty() && lat.isEmpty()) {
            return;
        }
        double longitude = Numbers.coordinate(lon);
        double latitude = Numbers.coordinate(lat);
        if (!Recording.isOnEarth(longitude, latitude)) {
            throw xml.error("a track point needs lat and lon in degrees");
        }
        time = Recording.NO_TIME;
        xml.children(this::readTime);
        recording.add(longitude, latitude, time);
    }

    private void readTime(Xml xml) throws XMLStreamException {
        if (xml.name().equals("time")) {
            time = Timestamps.seconds(xml.text());
        }
    }
}

package org.mcpp.io.geo.recording;

import javax.xml.stream.XMLStreamException;
import org.mcpp.input.Numbers;
import org.mcpp.input.Xml;

/** Parses the tracks of Garmin's Training Center XML. */
final class TcxParser {
    static final String ROOT = "TrainingCenterDatabase";

    private final Recording recording;
    private String longitude = "";
    private String latitude = "";
    private int time;

    TcxParser(Recording recording) {
        this.recording = recording;
    }

    /** Adds all tracks within the element at hand. They lie at different depths in laps, courses and sessions. */
    void readTracks(Xml xml) throws XMLStreamException {
        if (xml.name().equals("Track")) {
            recording.breakBefore(recording.size());
            xml.children(this::readPoint);
        } else {
            xml.children(this::readTracks);
        }
    }

    private void readPoint(Xml xml) throws XMLStreamException {
        longitude = "";
        latitude = "";
        time = Recording.NO_TIME;
        xml.children(this::readField);
        if (longitude.isEmpty() && latitude.isEmpty()) {
            return;
        }
        double east = Numbers.coordinate(longitude);
        double north = Numbers.coordinate(latitude);
        if (!Recording.isOnEarth(east, north)) {
            throw xml.error("a position needs LatitudeDegrees and LongitudeDegrees in degrees");
        }
        recording.add(east, north, time);
    }

    private void readField(Xml xml) throws XMLStreamException {
        switch (xml.name()) {
            case "Time" -> time = Timestamps.seconds(xml.text());
            case "Position" -> xml.children(this::readField);
            case "LongitudeDegrees" -> longitude = xml.text();
            case "LatitudeDegrees" -> latitude = xml.text();
            default -> {}
        }
    }
}

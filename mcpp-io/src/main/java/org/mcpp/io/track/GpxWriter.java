package org.mcpp.io.track;

import static org.mcpp.io.track.Courses.startLine;
import static org.mcpp.io.track.Courses.writeText;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.mcpp.api.Options;
import org.mcpp.api.PlanWriter;
import org.mcpp.api.WriteRequest;
import org.mcpp.io.output.TextOutput;
import org.mcpp.model.Instance;
import org.mcpp.model.Plan;

/** Writes each route as a GPX 1.1 track, with waypoints for its refills, and for all its cues if they are asked for. */
public final class GpxWriter implements PlanWriter {
    private static final String CUES = "cues";
    /** The format has no limit, but a device's screen has. */
    private static final int CUE_NAME_CHARS = 30;

    @Override
    public String id() {
        return "gpx";
    }

    @Override
    public String description() {
        return "GPX 1.1 tracks, for watches, bike computers and phone apps";
    }

    @Override
    public Set<String> extensions() {
        return Set.of("gpx");
    }

    @Override
    public Set<String> options() {
        return Set.of(Courses.MAX_POINTS, Courses.MAX_CUES, Courses.SPLIT_ROUTES, CUES);
    }

    @Override
    public Optional<String> refusal(Instance instance, Options options) {
        options.isOn(CUES);
        return Courses.refusal("GPX", instance, options);
    }

    @Override
    public void write(Plan plan, WriteRequest request) throws IOException {
        String credit = plan.solution().problem().network().credit();
        boolean hasCues = request.options().isOn(CUES);
        new Courses(plan, request, Courses.NO_LIMIT).write((courses, title, xml) -> {
            writeHead(title, credit, xml);
            // The schema puts all waypoints before the first track.
            for (int i = 0; i < courses.size(); i++) {
                writeCues(courses.get(i), courses.size() > 1 ? courses.get(i).number + "." : "", hasCues, xml);
            }
            for (Course course : courses) {
                writeTrack(course, hasCues, xml);
            }
        });
    }

    private static void writeHead(String title, String credit, XMLStreamWriter xml) throws XMLStreamException {
        xml.writeStartElement("gpx");
        xml.writeDefaultNamespace("http://www.topografix.com/GPX/1/1");
        xml.writeAttribute("version", "1.1");
        xml.writeAttribute("creator", "mcpp");
        startLine("metadata", xml);
        writeText("name", title, xml);
        if (!credit.isEmpty()) {
            xml.writeEmptyElement("copyright");
            xml.writeAttribute("author", TextOutput.printable(credit));
        }
        xml.writeEndElement();
    }

    /** Devices merge waypoints of one name, so each name begins with the cue's number. */
    private static void writeCues(Course course, String prefix, boolean all, XMLStreamWriter xml)
            throws XMLStreamException {
        for (Cue cue :
                course.cues.stream().filter(each -> all || each.refills()).toList()) {
            startLine("wpt", xml);
            writePlace(course, cue.point(), xml);
            if (all) {
                writeText("time", course.time(cue.point()), xml);
            }
            String name = prefix + cue.number() + " " + cue.action() + " " + cue.street();
            writeText("name", Cue.shorten(name, CUE_NAME_CHARS), xml);
            writeText("desc", cue.instruction(), xml);
            writeText("sym", cue.symbol(), xml);
            writeText("type", cue.symbol(), xml);
            xml.writeEndElement();
        }
    }

    private static void writeTrack(Course course, boolean isTimed, XMLStreamWriter xml) throws XMLStreamException {
        startLine("trk", xml);
        writeText("name", course.name, xml);
        writeText("desc", course.description, xml);
        xml.writeStartElement("trkseg");
        for (int point = 0; point < course.size(); point++) {
            xml.writeCharacters("\n");
            if (isTimed) {
                xml.writeStartElement("trkpt");
                writePlace(course, point, xml);
                writeText("time", course.time(point), xml);
                xml.writeEndElement();
            } else {
                xml.writeEmptyElement("trkpt");
                writePlace(course, point, xml);
            }
        }
        xml.writeCharacters("\n");
        xml.writeEndElement();
        xml.writeEndElement();
    }

    private static void writePlace(Course course, int point, XMLStreamWriter xml) throws XMLStreamException {
        xml.writeAttribute("lat", course.latitude(point));
        xml.writeAttribute("lon", course.longitude(point));
    }
}

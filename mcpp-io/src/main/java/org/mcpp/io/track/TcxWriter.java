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
import org.mcpp.io.guide.Leg;
import org.mcpp.model.Instance;
import org.mcpp.model.Plan;

/** Writes each route as a course with turn cues, by Garmin's schema TrainingCenterDatabase v2. */
public final class TcxWriter implements PlanWriter {
    // The schema's limits.
    private static final int COURSE_NAME_CHARS = 15;
    private static final int CUE_NAME_CHARS = 10;

    /** Many Garmin devices drop the cues after this many. */
    private static final int USUAL_MAX_CUES = 200;

    @Override
    public String id() {
        return "tcx";
    }

    @Override
    public String description() {
        return "TCX courses with turn cues, for watches and bike computers";
    }

    @Override
    public Set<String> extensions() {
        return Set.of("tcx");
    }

    @Override
    public Set<String> options() {
        return Set.of(Courses.MAX_POINTS, Courses.MAX_CUES, Courses.SPLIT_ROUTES);
    }

    @Override
    public Optional<String> refusal(Instance instance, Options options) {
        return Courses.refusal("TCX", instance, options);
    }

    @Override
    public void write(Plan plan, WriteRequest request) throws IOException {
        String credit = plan.solution().problem().network().credit();
        Courses all = new Courses(plan, request, USUAL_MAX_CUES);
        if (all.perFile() > 1) {
            request.warn("it holds %s courses, and some apps load only the first; --split-routes gives a file for each"
                    .formatted(all.perFile()));
        }
        all.write((courses, title, xml) -> {
            xml.writeStartElement("TrainingCenterDatabase");
            xml.writeDefaultNamespace("http://www.garmin.com/xmlschemas/TrainingCenterDatabase/v2");
            startLine("Courses", xml);
            for (Course course : courses) {
                writeCourse(course, credit, xml);
            }
        });
    }

    private static void writeCourse(Course course, String credit, XMLStreamWriter xml) throws XMLStreamException {
        int last = course.size() - 1;
        startLine("Course", xml);
        writeText("Name", Cue.shorten(course.name, COURSE_NAME_CHARS), xml);
        startLine("Lap", xml);
        writeText("TotalTimeSeconds", Long.toString(course.seconds(last)), xml);
        writeText("DistanceMeters", course.metres(last), xml);
        writePosition("BeginPosition", course, 0, xml);
        writePosition("EndPosition", course, last, xml);
        writeText("Intensity", "Active", xml);
        xml.writeEndElement();
        startLine("Track", xml);
        for (int point = 0; point <= last; point++) {
            startLine("Trackpoint", xml);
            writeText("Time", course.time(point), xml);
            writePosition("Position", course, point, xml);
            writeText("DistanceMeters", course.metres(point), xml);
            xml.writeEndElement();
        }
        xml.writeEndElement();
        writeText("Notes", course.description + (credit.isEmpty() ? "" : "; " + credit), xml);
        for (Cue cue : course.cues) {
            startLine("CoursePoint", xml);
            writeText("Name", name(cue), xml);
            writeText("Time", course.time(cue.point()), xml);
            writePosition("Position", course, cue.point(), xml);
            writeText("PointType", cue.symbol(), xml);
            writeText("Notes", cue.instruction(), xml);
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    /** The arrow tells the turn, so the few letters go to the street. There is no arrow for a U-turn. */
    private static String name(Cue cue) {
        String street = Cue.shorten(cue.street(), CUE_NAME_CHARS);
        return street.isEmpty() || cue.refills() || cue.leg().turn() == Leg.Turn.BACK ? cue.action() : street;
    }

    private static void writePosition(String element, Course course, int point, XMLStreamWriter xml)
            throws XMLStreamException {
        xml.writeStartElement(element);
        writeText("LatitudeDegrees", course.latitude(point), xml);
        writeText("LongitudeDegrees", course.longitude(point), xml);
        xml.writeEndElement();
    }
}

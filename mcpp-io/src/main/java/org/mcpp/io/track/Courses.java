package org.mcpp.io.track;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.mcpp.api.InputException;
import org.mcpp.api.Options;
import org.mcpp.api.WriteRequest;
import org.mcpp.input.TextInput;
import org.mcpp.io.guide.Directions;
import org.mcpp.io.guide.Leg;
import org.mcpp.io.guide.Totals;
import org.mcpp.io.output.Coordinates;
import org.mcpp.io.output.TextOutput;
import org.mcpp.model.Arcs;
import org.mcpp.model.Geometry;
import org.mcpp.model.Instance;
import org.mcpp.model.Network;
import org.mcpp.model.Plan;
import org.mcpp.model.Problem;
import org.mcpp.model.Route;

/** What the formats for devices share: a plan cut into courses that a device can hold, in one XML file or several. */
final class Courses {
    static final String MAX_POINTS = "max-points";
    static final String MAX_CUES = "max-cues";
    static final String SPLIT_ROUTES = "split-routes";
    static final int NO_LIMIT = 999_999_999;

    /** Writes the root element of one file, and all within it. */
    interface Document {
        void write(List<Course> courses, String title, XMLStreamWriter xml) throws XMLStreamException;
    }

    private final WriteRequest request;
    private final String title;
    private final List<Course> courses = new ArrayList<>();

    /** Cuts a plan into courses, by default of at most so many cues. */
    Courses(Plan plan, WriteRequest request, int usualMaxCues) {
        this.request = request;
        title = request.title().isBlank() ? "Route" : request.title();
        Problem problem = plan.solution().problem();
        List<Route> routes = plan.solution().routes();
        Directions directions = new Directions(problem);
        for (int i = 0; i < routes.size(); i++) {
            Route route = routes.get(i);
            List<Leg> legs = directions.of(route);
            add(
                    problem,
                    route,
                    legs,
                    pieces(problem.network(), route, legs, usualMaxCues),
                    routes.size() > 1 ? i + 1 : 0);
        }
    }

    static Optional<String> refusal(String format, Instance instance, Options options) {
        limit(options, MAX_POINTS, NO_LIMIT);
        limit(options, MAX_CUES, NO_LIMIT);
        if (!(instance instanceof Problem problem)
                || problem.network().geometry().isEmpty()) {
            return Coordinates.refusal(instance);
        }
        Network network = problem.network();
        Geometry geometry = network.geometry().orElseThrow();
        if (geometry.kind() != Geometry.Kind.GEOGRAPHIC) {
            return Optional.of(format + " needs degrees, and the input has plane coordinates; write .html or .geojson,"
                    + " or use --coordinates degrees if x and y are longitude and latitude");
        }
        for (int junction = 0; junction < network.junctionCount(); junction++) {
            if (!Coordinates.areKnown(geometry.x(junction), geometry.y(junction))) {
                return Optional.of("junction " + TextInput.quote(network.junctionId(junction))
                        + " has no coordinates; give them with --nodes");
            }
        }
        return Optional.empty();
    }

    private static int limit(Options options, String name, int otherwise) {
        String text = options.get(name).orElse(Integer.toString(otherwise));
        if (!text.matches("[0-9]{1,9}") || Integer.parseInt(text) < 2) {
            throw new InputException(
                    "--%s must be a whole number from 2, not %s".formatted(name, TextInput.quote(text)));
        }
        return Integer.parseInt(text);
    }

    private List<Track.Piece> pieces(Network network, Route route, List<Leg> legs, int usualMaxCues) {
        int maxPoints = limit(request.options(), MAX_POINTS, NO_LIMIT);
        int sections = (legs.size() - 1) / limit(request.options(), MAX_CUES, usualMaxCues) + 1;
        List<Track.Piece> pieces = new ArrayList<>();
        for (long i = 0; i < sections; i++) {
            List<Leg> section =
                    legs.subList((int) (legs.size() * i / sections), (int) (legs.size() * (i + 1) / sections));
            pieces.addAll(new Track(network, route, section).pieces(maxPoints));
        }
        return pieces;
    }

    /** Adds the courses of one route, whose number is 0 if it is the only one. */
    private void add(Problem problem, Route route, List<Leg> legs, List<Track.Piece> pieces, int routeNumber) {
        String description = Totals.of(problem, route).entrySet().stream()
                .map(fact -> fact.getKey() + ": " + fact.getValue())
                .collect(Collectors.joining("; "));
        int cued = 0;
        for (int i = 0; i < pieces.size(); i++) {
            List<Cue> cues = new ArrayList<>();
            for (int point : pieces.get(i).turns()) {
                Leg leg = legs.get(cued++);
                cues.add(new Cue(
                        point,
                        cued,
                        leg,
                        problem.network().linkName(Arcs.link(route.arc(leg.end() - 1))),
                        leg.first() > 0 && route.refills(leg.first() - 1)));
            }
            String number = (routeNumber > 0 ? "-" + routeNumber : "") + (pieces.size() > 1 ? "-" + (i + 1) : "");
            courses.add(new Course(
                    number.replaceFirst("-", ""),
                    title,
                    description,
                    pieces.get(i).points(),
                    cues));
        }
    }

    /** Returns the most courses that one file gets. */
    int perFile() {
        return request.options().isOn(SPLIT_ROUTES) ? 1 : courses.size();
    }

    void write(Document document) throws IOException {
        if (perFile() >= courses.size()) {
            writeFile(document, courses, title, request.open());
            return;
        }
        for (Course course : courses) {
            writeFile(document, List.of(course), course.name, request.openPart("-" + course.number));
        }
    }

    private static void writeFile(Document document, List<Course> content, String name, OutputStream file)
            throws IOException {
        Writer out = TextOutput.text(file);
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeCharacters("\n");
            document.write(content, name, xml);
            xml.writeEndDocument();
            xml.flush();
        } catch (XMLStreamException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
        }
        out.write('\n');
        out.flush();
    }

    static void startLine(String element, XMLStreamWriter xml) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
    }

    static void writeText(String element, String text, XMLStreamWriter xml) throws XMLStreamException {
        xml.writeStartElement(element);
        xml.writeCharacters(TextOutput.printable(text));
        xml.writeEndElement();
    }
}

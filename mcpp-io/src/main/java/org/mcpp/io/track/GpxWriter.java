package org.mcpp.io.track;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.mcpp.api.InputException;
import org.mcpp.api.Options;
import org.mcpp.api.PlanWriter;
import org.mcpp.api.WriteRequest;
import org.mcpp.input.Numbers;
import org.mcpp.input.TextInput;
import org.mcpp.io.guide.Directions;
import org.mcpp.io.guide.Totals;
import org.mcpp.io.output.Coordinates;
import org.mcpp.io.output.TextOutput;
import org.mcpp.model.Geometry;
import org.mcpp.model.Instance;
import org.mcpp.model.Network;
import org.mcpp.model.Plan;
import org.mcpp.model.Problem;
import org.mcpp.model.Route;

/** Writes each route as a GPX 1.1 track. */
public final class GpxWriter implements PlanWriter {
    private static final String MAX_POINTS = "max-points";
    private static final String SPLIT_ROUTES = "split-routes";

    @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
    private record Part(String suffix, String name, String description, double[] points) {}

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
        return Set.of(MAX_POINTS, SPLIT_ROUTES);
    }

    @Override
    public Optional<String> refusal(Instance instance, Options options) {
        maxPoints(options);
        if (!(instance instanceof Problem problem)
                || problem.network().geometry().isEmpty()) {
            return Coordinates.refusal(instance);
        }
        Network network = problem.network();
        Geometry geometry = network.geometry().orElseThrow();
        if (geometry.kind() != Geometry.Kind.GEOGRAPHIC) {
            return Optional.of("GPX needs degrees, and the input has plane coordinates; write .html or .geojson,"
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

    private static int maxPoints(Options options) {
        String text = options.get(MAX_POINTS).orElse("999999999");
        if (text.isEmpty()
                || text.length() > 9
                || !Numbers.isDigits(text, 0, text.length())
                || Integer.parseInt(text) < 2) {
            throw new InputException("--max-points must be a whole number from 2, not " + TextInput.quote(text));
        }
        return Integer.parseInt(text);
    }

    @Override
    public void write(Plan plan, WriteRequest request) throws IOException {
        String title = request.title().isEmpty() ? "Route" : request.title();
        String credit = plan.solution().problem().network().credit();
        List<Part> parts = parts(plan, title, maxPoints(request.options()));
        if (parts.size() > 1 && request.options().isOn(SPLIT_ROUTES)) {
            for (Part part : parts) {
                writeFile(List.of(part), part.name(), credit, request.openPart(part.suffix()));
            }
        } else {
            writeFile(parts, title, credit, request.open());
        }
    }

    private static List<Part> parts(Plan plan, String title, int maxPoints) {
        Problem problem = plan.solution().problem();
        List<Route> routes = plan.solution().routes();
        Directions directions = new Directions(problem);
        List<Part> parts = new ArrayList<>();
        for (int i = 0; i < routes.size(); i++) {
            Route route = routes.get(i);
            String description = Totals.of(problem, route).entrySet().stream()
                    .map(fact -> fact.getKey() + ": " + fact.getValue())
                    .collect(Collectors.joining("; "));
            List<double[]> pieces = new Track(problem.network(), route, directions.of(route)).pieces(maxPoints);
            for (int piece = 0; piece < pieces.size(); piece++) {
                String suffix = (routes.size() > 1 ? "-" + (i + 1) : "") + (pieces.size() > 1 ? "-" + (piece + 1) : "");
                // Devices cut long names short, so the number goes first.
                String name = suffix.isEmpty() ? title : suffix.substring(1) + " " + title;
                parts.add(new Part(suffix, name, description, pieces.get(piece)));
            }
        }
        return parts;
    }

    private static void writeFile(List<Part> parts, String title, String credit, OutputStream file) throws IOException {
        Writer out = TextOutput.text(file);
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeCharacters("\n");
            xml.writeStartElement("gpx");
            xml.writeDefaultNamespace("http://www.topografix.com/GPX/1/1");
            xml.writeAttribute("version", "1.1");
            xml.writeAttribute("creator", "mcpp");
            xml.writeCharacters("\n");
            xml.writeStartElement("metadata");
            writeText("name", title, xml);
            if (!credit.isEmpty()) {
                xml.writeEmptyElement("copyright");
                xml.writeAttribute("author", TextOutput.printable(credit));
            }
            xml.writeEndElement();
            for (Part part : parts) {
                writeTrack(part, xml);
            }
            xml.writeEndDocument();
            xml.flush();
        } catch (XMLStreamException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
        }
        out.write('\n');
        out.flush();
    }

    private static void writeTrack(Part part, XMLStreamWriter xml) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement("trk");
        writeText("name", part.name(), xml);
        writeText("desc", part.description(), xml);
        xml.writeStartElement("trkseg");
        double[] points = part.points();
        for (int i = 0; i < points.length; i += 2) {
            String longitude = Coordinates.format(points[i], Geometry.Kind.GEOGRAPHIC);
            xml.writeCharacters("\n");
            xml.writeEmptyElement("trkpt");
            xml.writeAttribute("lat", Coordinates.format(points[i + 1], Geometry.Kind.GEOGRAPHIC));
            // The schema allows -180 but not 180.
            xml.writeAttribute("lon", longitude.equals("180") ? "-180" : longitude);
        }
        xml.writeCharacters("\n");
        xml.writeEndElement();
        xml.writeEndElement();
    }

    private static void writeText(String element, String text, XMLStreamWriter xml) throws XMLStreamException {
        xml.writeStartElement(element);
        xml.writeCharacters(TextOutput.printable(text));
        xml.writeEndElement();
    }
}

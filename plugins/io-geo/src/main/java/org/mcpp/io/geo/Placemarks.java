package org.mcpp.io.geo;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import javax.xml.stream.XMLStreamException;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.Numbers;
import org.mcpp.input.TextInput;
import org.mcpp.input.Xml;
import org.mcpp.layer.Layer;

/** Parses KML. A placemark is a row, and a folder is a layer; unless the user names one, all are read. */
final class Placemarks {
    /** ArcGIS keeps a feature's fields only as a table in its description. */
    private static final Pattern TABLE_ROW = Pattern.compile(
            "(?i)<t[dh][^<>]{0,200}>([^<]{1,100})</t[dh]>\\s{0,100}<td[^<>]{0,200}>([^<]{0,1000})</td>");

    private final Layer layer;
    private final Optional<String> wanted;
    private final Set<String> folders = new LinkedHashSet<>();
    private int networkLinks;

    private Placemarks(Layer layer, Optional<String> wanted) {
        this.layer = layer;
        this.wanted = wanted;
    }

    /** A folder as far as it is read. Its name comes before its content. */
    private static final class Folder {
        String name = "";
        boolean chosen;
    }

    static void read(ReadRequest request, LayerReader.Purpose purpose, Layer layer) throws IOException {
        Placemarks file = new Placemarks(layer, request.options().get(purpose.option));
        Folder root = new Folder();
        root.chosen = file.wanted.isEmpty();
        Xml.read(TextInput.of(request), "kml", xml -> file.readMember(xml, root));
        if (file.wanted.isPresent()) {
            purpose.choose(List.copyOf(file.folders), name -> true, request);
        }
        if (file.networkLinks > 0) {
            request.warn("it links to other files, which are not fetched; save their content into the file itself");
        }
    }

    private void readMember(Xml xml, Folder folder) throws XMLStreamException {
        switch (xml.name()) {
            case "name" -> {
                folder.name = xml.text();
                folder.chosen |= wanted.filter(folder.name::equalsIgnoreCase).isPresent();
                folders.add(folder.name);
            }
            case "Document", "Folder" -> {
                Folder inner = new Folder();
                inner.chosen = folder.chosen;
                xml.children(child -> readMember(child, inner));
            }
            case "Placemark" -> {
                if (folder.chosen) {
                    layer.addRow(xml.line());
                    layer.setFeatureId(xml.attribute("id"));
                    layer.set("folder", folder.name);
                    xml.children(this::readPart);
                }
            }
            case "NetworkLink" -> networkLinks++;
            default -> {}
        }
    }

    private void readPart(Xml xml) throws XMLStreamException {
        switch (xml.name()) {
            case "name" -> layer.set("name", xml.text());
            case "description" -> readDescription(xml.text());
            case "SimpleData" -> layer.set(xml.attribute("name"), xml.text());
            case "Data" -> {
                String name = xml.attribute("name");
                xml.children(child -> {
                    if (child.name().equals("value")) {
                        layer.set(name, child.text());
                    }
                });
            }
            case "ExtendedData", "SchemaData", "MultiGeometry", "MultiTrack" -> xml.children(this::readPart);
            case "LineString", "LinearRing" -> linesWithin(xml).forEach(layer::addLine);
            case "Polygon" -> layer.addPolygon(linesWithin(xml));
            case "Track" -> readTrack(xml);
            default -> {}
        }
    }

    private void readDescription(String text) {
        Matcher row = TABLE_ROW.matcher(text);
        if (!text.contains("</td>")) {
            layer.set("description", text);
        }
        while (row.find()) {
            String value =
                    row.group(2).replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&");
            layer.set(row.group(1).strip(), value.equals("<Null>") ? "" : value);
        }
    }

    private List<double[]> linesWithin(Xml xml) throws XMLStreamException {
        List<double[]> lines = new ArrayList<>();
        xml.children(child -> {
            if (child.name().equals("coordinates")) {
                lines.add(pointsOf(child.text()));
            } else {
                lines.addAll(linesWithin(child));
            }
        });
        return lines;
    }

    /** Spaces part the positions and commas their numbers, but people put spaces around commas too. */
    private double[] pointsOf(String text) {
        DoubleStream.Builder points = DoubleStream.builder();
        int axis = 0;
        for (int at = 0; at < text.length(); ) {
            int start = at;
            while (at < text.length() && text.charAt(at) > ' ' && text.charAt(at) != ',') {
                at++;
            }
            if (axis < 2) {
                points.add(Numbers.coordinate(text.substring(start, at)));
            }
            boolean comma = false;
            for (; at < text.length() && (text.charAt(at) <= ' ' || text.charAt(at) == ','); at++) {
                comma |= text.charAt(at) == ',';
            }
            if (!comma || at == text.length()) {
                if (axis == 0) {
                    points.add(Double.NaN);
                }
                layer.countPoints(1);
            }
            axis = comma ? axis + 1 : 0;
            if (axis > 2 && at < text.length()) {
                throw layer.error(
                        layer.rowCount() - 1, "a position has more than three numbers; put spaces between positions");
            }
        }
        return points.build().toArray();
    }

    private void readTrack(Xml xml) throws XMLStreamException {
        DoubleStream.Builder points = DoubleStream.builder();
        xml.children(child -> {
            String[] numbers = child.name().equals("coord") ? child.text().split("\\s+", 3) : new String[0];
            // An empty position stands for a moment without a fix.
            if (numbers.length > 1) {
                layer.countPoints(1);
                points.add(Numbers.coordinate(numbers[0])).add(Numbers.coordinate(numbers[1]));
            }
        });
        layer.addLine(points.build().toArray());
    }
}

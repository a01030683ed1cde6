package org.mcpp.io.osm;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.InstanceReader;
import org.mcpp.api.InstanceReader.Match;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.Json;
import org.mcpp.input.Packing;
import org.mcpp.input.Rates;
import org.mcpp.input.TextInput;
import org.mcpp.input.Xml;
import org.mcpp.input.osm.WayRules;
import org.mcpp.model.Problem;

/** Reads OpenStreetMap XML and Overpass JSON, each plain or packed with gzip or bzip2, and PBF. */
public final class OsmReader implements InstanceReader {
    static final long MAX_BYTES = 8L << 30;

    private static final int MARK_BYTES = 32;
    private static final Pattern NAME = Pattern.compile(".*\\.(osm|pbf)(\\.(xml|json))?");
    private static final Pattern VAGUE_NAME = Pattern.compile("[^.]*|.*\\.(xml|json)");
    private static final Pattern JSON_LIST = Pattern.compile("\"elements\"\\s*:\\s*\\[");

    /** Makes the reader. */
    public OsmReader() {}

    @Override
    public String id() {
        return "osm";
    }

    @Override
    public String description() {
        return "OpenStreetMap: XML (plain, gzip, bzip2), Overpass JSON and PBF";
    }

    @Override
    public Set<String> options() {
        Set<String> options = new HashSet<>(WayRules.OPTIONS);
        options.add(TextInput.ENCODING);
        options.add(TagRoles.OPTION);
        options.addAll(Rates.OPTIONS);
        return options;
    }

    @Override
    public Match recognise(String fileName, byte[] head) {
        String text = TextInput.head(head);
        if (isPbf(head)
                || Xml.mentions(text, "osm")
                || (Json.begins(text)
                        && !text.contains("\"FeatureCollection\"")
                        && JSON_LIST.matcher(text).find())) {
            return Match.CONTENT;
        }
        // bzip2 yields nothing before the end of its first block, which may lie beyond the head.
        String name = Packing.plainName(fileName);
        boolean unseen = Packing.isBzip2(head)
                && text.isEmpty()
                && VAGUE_NAME.matcher(name).matches();
        return NAME.matcher(name).matches() || unseen ? Match.NAME : Match.NONE;
    }

    private static boolean isPbf(byte[] head) {
        return head.length > 0
                && head[0] == 0
                && new String(head, 0, Math.min(MARK_BYTES, head.length), StandardCharsets.ISO_8859_1)
                        .contains("OSMHeader");
    }

    @Override
    public Problem read(ReadRequest request) throws IOException {
        WayRules rules = new WayRules(request.options());
        Extract extract = parse(request, Extract.POINTS_KEPT);
        return new Streets(extract, rules, request).toProblem();
    }

    static Extract parse(ReadRequest request, int pointsKept) throws IOException {
        TextInput text = isPbf(Packing.firstBytes(request, MARK_BYTES)) ? null : TextInput.of(request, MAX_BYTES);
        Extract extract = new Extract(request, pointsKept);
        parseInto(extract, request, text);
        if (extract.finishPass()) {
            parseInto(extract, request, text);
        }
        extract.warnOfRepeats();
        return extract;
    }

    private static void parseInto(Extract extract, ReadRequest request, @Nullable TextInput text) throws IOException {
        if (text == null) {
            new PbfParser(request, extract).parse();
            return;
        }
        switch (firstCharacter(text)) {
            case '<' -> new XmlParser(extract).parse(text);
            case '{', '/' -> new OverpassParser(extract).parse(text);
            default ->
                throw request.error("this is not OpenStreetMap XML, JSON or PBF; export the map again, "
                        + "or name the file's format with --format");
        }
    }

    private static int firstCharacter(TextInput text) throws IOException {
        try (Reader reader = new BufferedReader(text.open())) {
            int first = reader.read();
            while (Character.isWhitespace(first)) {
                first = reader.read();
            }
            return first;
        }
    }
}

package org.mcpp.io.osm;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Set;
import java.util.regex.Pattern;
import org.mcpp.api.InstanceReader;
import org.mcpp.api.ReadRequest;
import org.mcpp.model.Problem;

/** Reads OpenStreetMap XML and Overpass JSON, each plain or packed with gzip or bzip2, and PBF. */
public final class OsmReader implements InstanceReader {
    private static final Pattern NAME = Pattern.compile(".*\\.(osm|pbf)(\\.(gz|bz2|xml|json))?");
    private static final Pattern XML_ROOT = Pattern.compile("<osm[\\s>]");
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
        return Set.of(Profile.OPTION, RoadChoice.OPTION, RoadRanks.OPTION, PackedText.ENCODING);
    }

    @Override
    public Match recognise(String fileName, byte[] head) {
        String text = PackedText.preview(head);
        if (isPbf(head)
                || (text.startsWith("<") && XML_ROOT.matcher(text).find())
                || (text.startsWith("{")
                        && !text.contains("\"FeatureCollection\"")
                        && JSON_LIST.matcher(text).find())) {
            return Match.CONTENT;
        }
        // bzip2 yields nothing before the end of its first block, which may lie beyond the head.
        return NAME.matcher(fileName).matches() || PackedText.isBzip2(head) ? Match.NAME : Match.NONE;
    }

    private static boolean isPbf(byte[] head) {
        return head.length > 0 && head[0] == 0 && PackedText.latin1(head, 32).contains("OSMHeader");
    }

    @Override
    public Problem read(ReadRequest request) throws IOException {
        WayRules rules = new WayRules(Profile.of(request.options()), new RoadChoice(request.options()));
        RoadRanks ranks = new RoadRanks(request.options());
        Extract extract = parse(request, Extract.POINTS_KEPT);
        return new Streets(extract, rules, request).toProblem(ranks);
    }

    static Extract parse(ReadRequest request, int pointsKept) throws IOException {
        if (Files.size(request.file()) == 0) {
            throw request.error("the file is empty; download the map again");
        }
        Extract extract = new Extract(request, pointsKept);
        parseInto(extract, request);
        if (extract.finishPass()) {
            parseInto(extract, request);
        }
        return extract;
    }

    private static void parseInto(Extract extract, ReadRequest request) throws IOException {
        if (isPbf(PackedText.head(request))) {
            new PbfParser(request, extract).parse();
            return;
        }
        PackedText.read(request, (first, text) -> {
            switch (first) {
                case '<' -> new XmlParser(request, extract).parse(text);
                case '{' -> new OverpassParser(request, extract).parse(text);
                default ->
                    throw request.error("this is not OpenStreetMap XML, JSON or PBF; export the map again, "
                            + "or name the file's format with --format");
            }
        });
    }
}

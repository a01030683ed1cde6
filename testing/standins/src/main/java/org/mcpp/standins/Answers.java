package org.mcpp.standins;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.mcpp.standins.StandIn.Answer;

/** Replies in the forms that Nominatim, Overpass and tile servers document. */
public final class Answers {
    /** A place whose boundary holds all of the example town. */
    public static final String TOWN = town("Seaford, Atlantis", 44.99, -30.01, 45.01, -29.98);

    /** A place that the map has only as a point. */
    public static final String HAMLET = """
            {"place_id": 2, "licence": "Data © OpenStreetMap contributors, ODbL 1.0. http://osm.org/copyright",
             "osm_type": "node", "osm_id": 2, "lat": "46.0", "lon": "-31.0", "category": "place", "type": "hamlet",
             "addresstype": "hamlet", "name": "Seaford", "display_name": "Seaford, Lyonesse",
             "boundingbox": ["45.99995", "46.00005", "-31.00005", "-30.99995"],
             "geojson": {"type": "Point", "coordinates": [-31.0, 46.0]}}""";

    private static final String OSM_TYPE = "application/osm3s+xml";

    private Answers() {}

    /** Returns one entry of Nominatim's jsonv2 format, for a town with a rectangular boundary. */
    public static String town(String name, double south, double west, double north, double east) {
        String entry = """
                {"place_id": 1, "licence": "Data © OpenStreetMap contributors, ODbL 1.0. http://osm.org/copyright",
                 "osm_type": "relation", "osm_id": 1, "lat": "%2$s", "lon": "%3$s", "category": "boundary",
                 "type": "administrative", "addresstype": "town", "display_name": "%1$s",
                 "boundingbox": ["%2$s", "%4$s", "%3$s", "%5$s"], "geojson": {"type": "Polygon", "coordinates":
                 [[[%3$s, %2$s], [%5$s, %2$s], [%5$s, %4$s], [%3$s, %4$s], [%3$s, %2$s]]]}}""";
        return entry.formatted(name, south, west, north, east);
    }

    /** Returns Nominatim's reply to a search. */
    public static Answer places(String... entries) {
        return Answer.of(200, "application/json; charset=utf-8", "[" + String.join(",", entries) + "]");
    }

    /** Returns Overpass's reply with the objects of an OpenStreetMap document. */
    public static Answer map(String osm) {
        return mapWithRemark(osm, "");
    }

    /** Returns Overpass's reply when it gives up after part of the data. The status is 200 even so. */
    public static Answer mapWithRemark(String osm, String remark) {
        String objects = osm.replaceFirst("(?s).*?<osm[^>]*>", "").replace("</osm>", "");
        return Answer.of(
                200, OSM_TYPE, """
                <?xml version="1.0" encoding="UTF-8"?>
                <osm version="0.6" generator="Overpass API 0.7.62">
                <note>The data included in this document is from www.openstreetmap.org.</note>
                <meta osm_base="2025-03-01T12:00:00Z"/>
                %s%s
                </osm>
                """.formatted(objects, remark.isEmpty() ? "" : "<remark> " + remark + " </remark>"));
    }

    /** Returns Overpass's page for an error. */
    public static Answer errorPage(int status, String error) {
        return Answer.of(status, "text/html; charset=utf-8", """
                <?xml version="1.0" encoding="UTF-8"?>
                <!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 Strict//EN" "xhtml1-strict.dtd">
                <html xmlns="http://www.w3.org/1999/xhtml"><head><title>OSM3S Response</title></head><body>
                <p>The data included in this document is from www.openstreetmap.org.</p>
                <p><strong style="color:#FF0000">Error</strong>: %s </p>
                </body></html>
                """.formatted(error));
    }

    /** Returns a plain tile. */
    public static Answer tile() {
        String image = "<svg xmlns='http://www.w3.org/2000/svg' width='256' height='256'>"
                + "<rect width='256' height='256' fill='#e9efe4'/></svg>";
        return new Answer(200, Map.of("Content-Type", "image/svg+xml"), image.getBytes(StandardCharsets.UTF_8), false);
    }
}

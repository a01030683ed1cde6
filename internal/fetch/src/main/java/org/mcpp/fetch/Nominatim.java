package org.mcpp.fetch;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.mcpp.api.InputException;

/** Finds places by name. Safe to share between threads. */
public final class Nominatim {
    /** The server that is asked unless the user names another. */
    public static final String PUBLIC_SERVER = "https://nominatim.openstreetmap.org";

    private static final ServiceClient.Terms TERMS =
            new ServiceClient.Terms("Nominatim", Duration.ofDays(30), Duration.ofSeconds(60), 64L << 20);
    private static final int MAX_NAME_CHARS = 255;
    private static final double SMALLEST_BOX_METRES = 2000;
    /** Outlines are thinned by about a metre. */
    private static final String PARAMETERS = "format=jsonv2&limit=10&polygon_geojson=1&polygon_threshold=0.00001";

    private final ServiceClient client;

    /** Prepares to ask a server. The environment gives the proxies and the cache's folder. */
    public Nominatim(String address, String version, Map<String, String> environment) {
        client = new ServiceClient(TERMS, address, version, environment);
    }

    /**
     * Returns the places of a name, the best known first.
     *
     * @throws InputException if there is none, or the server fails
     */
    public List<PlaceMatch> search(String name, boolean refresh, FetchListener listener) {
        if (name.isBlank() || name.length() > MAX_NAME_CHARS) {
            throw new InputException("give a place's name of 1 to %s characters".formatted(MAX_NAME_CHARS));
        }
        String path = client.path().matches(".*/search(\\.php)?") ? client.path() : client.path() + "/search";
        URI address =
                client.at(path, "q=" + URLEncoder.encode(name.strip(), StandardCharsets.UTF_8) + "&" + PARAMETERS);
        List<PlaceMatch> matches =
                client.ask(address, "", refresh, listener, this::matches).meaning();
        if (matches.isEmpty()) {
            throw new InputException(
                    "no place is called '%s'. Check the spelling, or give only the town and its country"
                            .formatted(name));
        }
        return matches;
    }

    private List<PlaceMatch> matches(Path reply) {
        JsonFactory factory = JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxDocumentLength(TERMS.maxBytes())
                        .build())
                .build();
        JsonNode places;
        try (InputStream in = ReplyCache.open(reply)) {
            places = new JsonMapper(factory).readTree(in);
        } catch (IOException e) {
            throw notAList(reply);
        }
        if (!places.isArray()) {
            throw notAList(reply);
        }
        List<PlaceMatch> matches = new ArrayList<>();
        places.forEach(place -> matches.add(match(place)));
        return matches;
    }

    private InputException notAList(Path reply) {
        return client.failure("sent no whole list of places" + ServiceClient.quote(reply));
    }

    private PlaceMatch match(JsonNode place) {
        String name = place.path("display_name").asText("An unnamed place");
        String credit = place.path("licence").asText(Overpass.CREDIT);
        String kind =
                place.path("addresstype").asText(place.path("type").asText()).replace('_', ' ');
        return Boundary.find(place.path("geojson"), name, credit)
                .map(outline -> new PlaceMatch(outline, kind, true))
                .orElseGet(
                        () -> new PlaceMatch(Boundary.of(box(place.path("boundingbox")), name, credit), kind, false));
    }

    /** Nominatim gives south, north, west and east, as strings. */
    private LatLonBox box(JsonNode sides) {
        LatLonBox box = new LatLonBox(
                sides.path(0).asDouble(Double.NaN),
                sides.path(2).asDouble(Double.NaN),
                sides.path(1).asDouble(Double.NaN),
                sides.path(3).asDouble(Double.NaN));
        if (!box.isOnEarth()) {
            throw client.failure("sent a place without saying where it lies");
        }
        return box.grown(Math.max(0, SMALLEST_BOX_METRES - Math.min(box.widthMetres(), box.heightMetres())) / 2);
    }
}

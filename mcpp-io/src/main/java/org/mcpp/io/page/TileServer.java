package org.mcpp.io.page;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcpp.api.InputException;
import org.mcpp.api.Options;

/**
 * Where a page gets its background map. Both parts are empty if it has none.
 *
 * @param template the address of a tile, as Leaflet takes it
 * @param source what a content security policy must allow for it
 */
public record TileServer(String template, String source) {
    /** The name of the option. */
    public static final String OPTION = "tiles";

    static final TileServer NONE = new TileServer("", "");

    private static final String PUBLIC_SERVER = "https://tile.openstreetmap.org";
    private static final Pattern ADDRESS =
            Pattern.compile("(https?://(?:\\{s}\\.)?[A-Za-z0-9][A-Za-z0-9.-]*(?::\\d{1,5})?)(/\\S*)?");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([zxysr]|-y)}");

    /** Returns the server that the option names, or else the environment, or else OpenStreetMap's own. */
    public static TileServer of(Options options) {
        String set = System.getenv().getOrDefault("MCPP_TILES", "");
        String text = options.get(OPTION).orElse(set.isEmpty() ? PUBLIC_SERVER : set);
        if (text.equals("none")) {
            return NONE;
        }
        Matcher address = ADDRESS.matcher(text);
        String template = text.contains("{z}") ? text : text.replaceFirst("/$", "") + "/{z}/{x}/{y}.png";
        if (!address.matches() || PLACEHOLDER.matcher(template).replaceAll("").contains("{")) {
            throw new InputException(
                    "--tiles %s: give none, or an address such as https://example.org/{z}/{x}/{y}.png".formatted(text));
        }
        return new TileServer(template, address.group(1).replace("{s}", "*"));
    }
}

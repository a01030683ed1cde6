package org.mcpp.app;

import org.jspecify.annotations.Nullable;
import org.mcpp.fetch.Nominatim;
import org.mcpp.fetch.Overpass;
import picocli.CommandLine.Option;

/** The options that name the outside services, which {@code fetch} and {@code serve} share. */
final class ServerOptions {
    @Option(
            names = "--overpass",
            order = 21,
            paramLabel = "URL",
            description = "The server for streets. Default: MCPP_OVERPASS, or " + Overpass.PUBLIC_SERVER)
    @Nullable
    String overpass;

    @Option(
            names = "--nominatim",
            order = 22,
            paramLabel = "URL",
            description = "The server for place names. Default: MCPP_NOMINATIM, or " + Nominatim.PUBLIC_SERVER)
    @Nullable
    String nominatim;

    Overpass overpass() {
        return new Overpass(choose(overpass, "MCPP_OVERPASS", Overpass.PUBLIC_SERVER), Main.version(), System.getenv());
    }

    Nominatim nominatim() {
        return new Nominatim(
                choose(nominatim, "MCPP_NOMINATIM", Nominatim.PUBLIC_SERVER), Main.version(), System.getenv());
    }

    private static String choose(@Nullable String given, String variable, String otherwise) {
        String set = System.getenv().getOrDefault(variable, "");
        if (given != null) {
            return given;
        }
        return set.isEmpty() ? otherwise : set;
    }
}

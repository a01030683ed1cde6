package org.mcpp.planner;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcpp.io.page.PageAssets;

/** Serves the page: our own files under web/, and those that it shares with the saved map page under page/. */
final class WebFiles {
    private static final Pattern NAME = Pattern.compile("(web|page)/((?:leaflet/)?[a-z-]+\\.(js|css))");

    private WebFiles() {}

    static void serve(String path, HttpCall call) throws IOException {
        Matcher name = NAME.matcher(path);
        if (path.isEmpty()) {
            String page = own("web/index.html").orElseThrow();
            for (String part : new String[] {"player.html", "routes.html"}) {
                page = page.replace("{{" + part + "}}", PageAssets.find(part).orElseThrow());
            }
            send(Optional.of(page), "html", call);
        } else if (name.matches()) {
            Optional<String> text = name.group(1).equals("web") ? own(path) : PageAssets.find(name.group(2));
            send(text, name.group(3).equals("js") ? "javascript" : "css", call);
        } else {
            send(Optional.empty(), "", call);
        }
    }

    static Optional<String> own(String name) throws IOException {
        try (InputStream in = WebFiles.class.getResourceAsStream(name)) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        }
    }

    private static void send(Optional<String> text, String type, HttpCall call) throws IOException {
        String content = text.orElseThrow(() -> new HttpRefusal(404, "the planner has no such page"));
        call.begin(200, "text/" + type + "; charset=utf-8").write(content.getBytes(StandardCharsets.UTF_8));
    }
}

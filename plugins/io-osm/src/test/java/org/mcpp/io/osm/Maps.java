package org.mcpp.io.osm;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.mcpp.api.Options;
import org.mcpp.api.ReadRequest;
import org.mcpp.model.Problem;

/** Writes small maps and reads them back. Node 10y + x lies at x, y thousandths of a degree, for x and y below 10. */
final class Maps {
    final List<String> said = new ArrayList<>();
    private final Path file;

    Maps(Path folder) {
        file = folder.resolve("map.osm");
    }

    static String nodes() {
        StringBuilder xml = new StringBuilder();
        for (int id = 0; id < 100; id++) {
            xml.append("<node id='%s' lat='0.00%s' lon='0.00%s'/>\n".formatted(id, id / 10, id % 10));
        }
        return xml.toString();
    }

    static String tags(String pairs) {
        return pairs.replaceAll("(\\S+?)=(\\S*)", "<tag k='$1' v='$2'/>");
    }

    static String way(int id, String nodes, String tags) {
        return "<way id='%s'>%s%s</way>\n".formatted(id, nodes.replaceAll("(\\S+)", "<nd ref='$1'/>"), tags(tags));
    }

    static String street(int id, String nodes) {
        return way(id, nodes, "highway=residential");
    }

    /** Members are written as role:type:id. */
    static String restriction(String members, String tags) {
        String xml = members.replaceAll("(\\w+):(\\w+):(\\d+)", "<member role='$1' type='$2' ref='$3'/>");
        return "<relation id='7'>" + xml + tags("type=restriction " + tags) + "</relation>";
    }

    Problem read(String body, String... options) throws IOException {
        return read(("<osm>\n" + nodes() + body + "</osm>").getBytes(StandardCharsets.UTF_8), options);
    }

    Problem read(byte[] content, String... options) throws IOException {
        return new OsmReader().read(request(Files.write(file, content), options));
    }

    ReadRequest request(Path path, String... options) {
        Options all = Options.none();
        for (int i = 0; i < options.length; i += 2) {
            all = all.with(options[i], options[i + 1]);
        }
        said.clear();
        return ReadRequest.of(path, all, said::add, said::add);
    }

    boolean saidThat(String text) {
        return said.stream().anyMatch(line -> line.contains(text));
    }
}

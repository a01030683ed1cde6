package com.example.plugin;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import org.mcpp.api.InstanceReader;
import org.mcpp.api.ReadRequest;
import org.mcpp.model.Network;
import org.mcpp.model.NetworkBuilder;
import org.mcpp.model.Problem;

/** Reads the DIMACS shortest-path format: a line {@code p sp junctions arcs}, then {@code a from to cost} for each. */
public final class DimacsReader implements InstanceReader {
    @Override
    public String id() {
        return "dimacs";
    }

    @Override
    public String description() {
        return "Directed graphs in the DIMACS shortest-path format";
    }

    @Override
    public Match recognise(String fileName, byte[] head) {
        if (new String(head, StandardCharsets.ISO_8859_1).lines().anyMatch(line -> line.startsWith("p sp "))) {
            return Match.CONTENT;
        }
        return fileName.endsWith(".gr") ? Match.NAME : Match.NONE;
    }

    @Override
    public Problem read(ReadRequest request) throws IOException {
        List<String> lines = Files.readAllLines(request.file(), StandardCharsets.ISO_8859_1);
        NetworkBuilder network = Network.builder();
        int stated = 0;
        int listed = 0;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).strip();
            String[] words = line.split("\\s+");
            if (line.matches("p\\s+sp(\\s+\\d{1,9}){2}")) {
                stated = Integer.parseInt(words[3]);
            } else if (line.matches("a(\\s+\\d{1,9}){3}")) {
                network.addOneWay(words[1], words[2], new BigDecimal(words[3]));
                listed++;
            } else if (!line.isEmpty() && !line.startsWith("c")) {
                throw request.error(i + 1, "an arc must read 'a from to cost', in whole numbers");
            }
        }
        if (listed == 0 || listed != stated) {
            throw request.error(listed + " arcs are listed and the 'p sp' line says " + stated + "; is it cut short?");
        }
        try {
            return Problem.builder(network.build()).build();
        } catch (IllegalArgumentException e) {
            throw request.error(e.getMessage());
        }
    }
}

package org.mcpp.io.benchmark;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Locale;
import org.mcpp.api.ReadRequest;
import org.mcpp.model.Problem;

/** One reading of a CARPLIB file, whose keys are Spanish or English. */
final class CarplibParser {
    private enum Section {
        HEADER,
        REQUIRED,
        OPTIONAL
    }

    private final ReadRequest request;
    private final Words words;
    private final CapacitatedInstance instance;
    private Section section = Section.HEADER;
    private int statedRequired = -1;
    private int statedOptional;
    private int required;
    private int optional;

    CarplibParser(ReadRequest request, Words words) {
        this.request = request;
        this.words = words;
        instance = new CapacitatedInstance(request, words);
    }

    Problem parse() throws IOException {
        while (words.hasMore()) {
            if (section != Section.HEADER && words.hasNumber()) {
                readLink();
            } else {
                readKeyword();
            }
            words.skipLine();
        }
        if (statedRequired < 0) {
            throw request.error("the header line 'ARISTAS_REQ : n' is missing; is this a CARPLIB file?");
        }
        instance.checkCount("required links", statedRequired, required);
        instance.checkCount("optional links", statedOptional, optional);
        // Published files end in the depot with no line end, so only a depot that may have lost digits is doubtful.
        if (section != Section.HEADER || !instance.isDepotWhole()) {
            words.warnOfOpenEnd();
        }
        return instance.build();
    }

    /** The header's number of vehicles is only the least that the demand needs, and its bounds are out of date. */
    private void readKeyword() throws IOException {
        String keyword = words.next().toUpperCase(Locale.ROOT);
        switch (keyword) {
            case "VERTICES", "NODES" -> instance.readJunctionCount(keyword);
            case "ARISTAS_REQ", "EDGES_REQ" -> statedRequired = words.integer(keyword, 0, Integer.MAX_VALUE);
            case "ARISTAS_NOREQ", "EDGES_NOREQ" -> statedOptional = words.integer(keyword, 0, Integer.MAX_VALUE);
            case "CAPACIDAD", "CAPACITY" -> instance.readCapacity();
            case "LISTA_ARISTAS_REQ", "EDGE_REQ_LIST" -> section = Section.REQUIRED;
            case "LISTA_ARISTAS_NOREQ", "EDGE_NOREQ_LIST" -> section = Section.OPTIONAL;
            case "DEPOSITO", "DEPOT" -> {
                instance.readDepot();
                section = Section.HEADER;
            }
            default -> {}
        }
    }

    private void readLink() throws IOException {
        int from = instance.junction(words.next());
        int to = instance.junction(words.next());
        expect("coste", "cost");
        BigDecimal cost = instance.readAmount("a link's cost");
        if (section == Section.REQUIRED) {
            expect("demanda", "demand");
            instance.addLink(from, to, cost, true, instance.readAmount("a link's demand"));
            words.endLine("the link's demand");
            required++;
        } else {
            words.endLine("the cost of an optional link");
            instance.addLink(from, to, cost, true, null);
            optional++;
        }
    }

    private void expect(String spanish, String english) throws IOException {
        String word = words.next();
        if (!word.equalsIgnoreCase(spanish) && !word.equalsIgnoreCase(english)) {
            throw words.error("a link must read '(from, to) coste c%s'; the file may be cut short"
                    .formatted(section == Section.REQUIRED ? " demanda q" : ""));
        }
    }
}

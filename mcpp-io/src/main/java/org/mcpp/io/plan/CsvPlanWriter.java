package org.mcpp.io.plan;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.mcpp.api.Options;
import org.mcpp.api.PlanWriter;
import org.mcpp.api.WriteRequest;
import org.mcpp.input.table.SpreadsheetText;
import org.mcpp.io.output.KeptFields;
import org.mcpp.io.output.Steps;
import org.mcpp.io.output.TextOutput;
import org.mcpp.model.Arcs;
import org.mcpp.model.Feature;
import org.mcpp.model.Instance;
import org.mcpp.model.Network;
import org.mcpp.model.Plan;
import org.mcpp.model.Problem;
import org.mcpp.model.Route;
import org.mcpp.model.Scale;
import org.mcpp.model.TourPlan;
import org.mcpp.model.Uncovered;
import org.mcpp.model.vehicles.Loads;

/** Writes a plan as a table with one step a row, and then a row for each thing that it leaves uncovered. */
public final class CsvPlanWriter implements PlanWriter {
    private static final String UNCOVERED = "uncovered";
    private static final List<String> COLUMNS =
            List.of("route", "step", "link", "from", "to", "forward", "name", "cost", "turn_cost", "total", "serves");

    @Override
    public String id() {
        return "csv";
    }

    @Override
    public String description() {
        return "One step a row, for spreadsheets";
    }

    @Override
    public Set<String> extensions() {
        return Set.of("csv");
    }

    @Override
    public Set<String> options() {
        return Set.of(KeptFields.OPTION);
    }

    @Override
    public Optional<String> refusal(Instance instance, Options options) {
        return KeptFields.refusal(instance, options);
    }

    @Override
    public void write(Plan plan, WriteRequest request) throws IOException {
        Problem problem = plan.solution().problem();
        List<String> header = new ArrayList<>(COLUMNS);
        if (Steps.areTimed(problem)) {
            header.addAll(List.of("priority", "time", "waiting"));
        }
        if (problem.features().contains(Feature.VEHICLES)) {
            header.add("vehicle");
        }
        if (Steps.areLoaded(problem)) {
            header.addAll(List.of("load", "serves_junction", "refills"));
        }
        boolean partial = !plan.uncovered().isEmpty();
        if (partial) {
            header.add(UNCOVERED);
        }
        KeptFields kept = new KeptFields(problem.network(), request.options());
        CsvWriter csv = TextOutput.csv(request.open());
        try {
            csv.writeRecord(Stream.concat(header.stream(), kept.names().stream().map(SpreadsheetText::guard))
                    .toList());
            List<Route> routes = plan.solution().routes();
            for (int i = 0; i < routes.size(); i++) {
                writeRoute(problem, routes.get(i), Integer.toString(i + 1), partial, kept, csv);
            }
            for (Uncovered left : plan.uncovered()) {
                Map<String, String> cells = cellsOf(left, problem.network());
                List<String> own = left.isLink()
                        ? kept.cells(left.index())
                        : Collections.nCopies(kept.names().size(), "");
                csv.writeRecord(Stream.concat(
                                header.stream().map(name -> SpreadsheetText.guard(cells.getOrDefault(name, ""))),
                                own.stream())
                        .toList());
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        csv.flush();
    }

    /** It has no cost, so that the column still adds up to what is travelled. */
    private static Map<String, String> cellsOf(Uncovered left, Network network) {
        if (!left.isLink()) {
            return Map.of("from", network.junctionId(left.index()), UNCOVERED, left.reason());
        }
        int arc = Arcs.forward(left.index());
        return Map.of(
                "link",
                network.linkId(left.index()),
                "from",
                network.junctionId(network.tail(arc)),
                "to",
                network.junctionId(network.head(arc)),
                "name",
                network.linkName(left.index()),
                UNCOVERED,
                left.reason());
    }

    private static void writeRoute(
            Problem problem, Route route, String number, boolean partial, KeptFields kept, CsvWriter csv) {
        Network network = problem.network();
        Scale scale = network.scale();
        Steps steps = new Steps(problem, route);
        long total = 0;
        for (int step = 0; step < route.size(); step++) {
            int arc = route.arc(step);
            int link = Arcs.link(arc);
            total += network.cost(arc) + steps.turnCost(step);
            CsvWriter.CsvWriterRecord row = csv.writeRecord()
                    .writeField(number)
                    .writeField(Integer.toString(step + 1))
                    .writeField(SpreadsheetText.guard(network.linkId(link)))
                    .writeField(SpreadsheetText.guard(network.junctionId(network.tail(arc))))
                    .writeField(SpreadsheetText.guard(network.junctionId(network.head(arc))))
                    .writeField(Boolean.toString(Arcs.isForward(arc)))
                    .writeField(SpreadsheetText.guard(network.linkName(link)))
                    .writeField(scale.toDecimal(network.cost(arc)).toPlainString())
                    .writeField(scale.toDecimal(steps.turnCost(step)).toPlainString())
                    .writeField(scale.toDecimal(total).toPlainString())
                    .writeField(Boolean.toString(route.serves(step)));
            if (Steps.areTimed(problem)) {
                int priority = problem.priority(link);
                row.writeField(priority == Problem.NO_PRIORITY ? "" : Integer.toString(priority))
                        .writeField(problem.timing().format(steps.schedule().begin(step)))
                        .writeField(problem.timing()
                                .scale()
                                .toDecimal(steps.schedule().waiting(step))
                                .toPlainString());
            }
            Steps.vehicle(problem, route).map(SpreadsheetText::guard).ifPresent(row::writeField);
            if (Steps.areLoaded(problem)) {
                row.writeField(Loads.toDecimal(steps.schedule().load(step)).toPlainString())
                        .writeField(Boolean.toString(route.servesJunction(step)))
                        .writeField(Boolean.toString(route.refills(step)));
            }
            if (partial) {
                row.writeField("");
            }
            kept.cells(link).forEach(row::writeField);
            row.endRecord();
        }
    }

    @Override
    public void writeTour(TourPlan plan, WriteRequest request) throws IOException {
        CsvWriter csv = TextOutput.csv(request.open());
        try {
            csv.writeRecord("step", "node");
            int[] nodes = plan.tour().nodes();
            for (int step = 0; step < nodes.length; step++) {
                csv.writeRecord(Integer.toString(step + 1), Integer.toString(nodes[step] + 1));
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        csv.flush();
    }
}

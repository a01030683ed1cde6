package org.mcpp.io.guide;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mcpp.api.Options;
import org.mcpp.api.PlanWriter;
import org.mcpp.api.WriteRequest;
import org.mcpp.io.output.TextOutput;
import org.mcpp.model.Instance;
import org.mcpp.model.Network;
import org.mcpp.model.Plan;
import org.mcpp.model.Problem;
import org.mcpp.model.Route;
import org.mcpp.model.TourPlan;
import org.mcpp.model.Uncovered;

/** Writes a plan as turn-by-turn directions in plain text. */
public final class DirectionsWriter implements PlanWriter {
    private static final int LABEL_WIDTH = 18;

    @Override
    public String id() {
        return "txt";
    }

    @Override
    public String description() {
        return "Turn-by-turn directions";
    }

    @Override
    public Set<String> extensions() {
        return Set.of("txt");
    }

    @Override
    public Optional<String> refusal(Instance instance, Options options) {
        return Optional.empty();
    }

    @Override
    public void write(Plan plan, WriteRequest request) throws IOException {
        Problem problem = plan.solution().problem();
        Network network = problem.network();
        Writer out = begin(request);
        writeFacts(Totals.of(plan), out);
        Directions directions = new Directions(problem);
        List<Route> routes = plan.solution().routes();
        for (int i = 0; i < routes.size(); i++) {
            if (routes.size() > 1) {
                out.write("\nRoute " + (i + 1) + "\n");
                writeFacts(Totals.of(problem, routes.get(i)), out);
            }
            writeLegs(directions.of(routes.get(i)), out);
        }
        if (!plan.uncovered().isEmpty()) {
            out.write("\nNot covered\n");
        }
        for (Uncovered left : plan.uncovered()) {
            out.write("  " + Wording.uncovered(network, left) + "\n");
        }
        for (String note : request.notes()) {
            out.write("\n" + TextOutput.printable(note));
        }
        out.write(request.notes().isEmpty() ? "" : "\n");
        out.write(network.credit().isEmpty() ? "" : "\n" + network.credit() + "\n");
        out.flush();
    }

    private static Writer begin(WriteRequest request) throws IOException {
        Writer out = TextOutput.text(request.open());
        out.write(request.title().isEmpty() ? "" : TextOutput.printable(request.title()) + "\n\n");
        return out;
    }

    private static void writeFacts(Map<String, String> facts, Writer out) throws IOException {
        for (Map.Entry<String, String> fact : facts.entrySet()) {
            out.write(fact.getKey()
                    + " ".repeat(Math.max(1, LABEL_WIDTH - fact.getKey().length())));
            out.write(fact.getValue() + "\n");
        }
    }

    private static void writeLegs(List<Leg> legs, Writer out) throws IOException {
        out.write(legs.isEmpty() ? "\nNothing to do.\n" : "\n");
        int width = Integer.toString(legs.size()).length();
        for (int i = 0; i < legs.size(); i++) {
            String number = Integer.toString(i + 1);
            out.write(" ".repeat(width - number.length()) + number + ". ");
            out.write(legs.get(i).instruction() + " (" + legs.get(i).detail() + ")\n");
        }
    }

    @Override
    public void writeTour(TourPlan plan, WriteRequest request) throws IOException {
        Writer out = begin(request);
        out.write("A tour of cost " + plan.tour().cost() + ", found by " + plan.solver() + ", visits these nodes:\n");
        for (int node : plan.tour().nodes()) {
            out.write((node + 1) + "\n");
        }
        out.flush();
    }
}

package org.mcpp.io.plan;

import java.io.IOException;
import java.util.List;
import org.mcpp.api.PlanReader;
import org.mcpp.api.ReadRequest;
import org.mcpp.api.StoredPlan;
import org.mcpp.model.Gtsp;
import org.mcpp.model.Problem;

/** Reads JSON plans, whoever wrote them. Only routes and links must be there; the rest is checked if given. */
public final class JsonPlanReader implements PlanReader {
    @Override
    public String id() {
        return "json";
    }

    @Override
    public String description() {
        return "Plans in the mcpp-plan format";
    }

    @Override
    public StoredPlan read(Problem problem, ReadRequest request) throws IOException {
        RouteAudit audit = new RouteAudit(problem);
        return audit.finish(PlanFile.read(request, audit), request::warn);
    }

    @Override
    public List<String> checkTour(Gtsp gtsp, ReadRequest request) throws IOException {
        TourAudit audit = new TourAudit(gtsp);
        return audit.finish(PlanFile.read(request, audit));
    }
}

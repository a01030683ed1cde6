package org.mcpp.io.plan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.mcpp.io.plan.PlanFile.Fields;
import org.mcpp.model.Gtsp;
import org.mcpp.model.Tour;

/** Checks the stored plan of a GTSP. */
final class TourAudit implements PlanFile.Visitor {
    private final Gtsp gtsp;
    private final Claims claims = new Claims();
    private final IntStream.Builder nodes = IntStream.builder();
    private final List<Fields> routes = new ArrayList<>();

    TourAudit(Gtsp gtsp) {
        this.gtsp = gtsp;
    }

    @Override
    public void step(Fields step) {
        throw step.error("this is the plan of a street network, but the input is a GTSP, whose routes list \"nodes\"");
    }

    @Override
    public void node(BigDecimal node) {
        int number = node.intValue();
        if (number < 1 || number > gtsp.nodeCount() || node.compareTo(BigDecimal.valueOf(number)) != 0) {
            claims.fault("The input has no node " + node.toPlainString());
        } else {
            nodes.add(number - 1);
        }
    }

    @Override
    public void route(Fields route) {
        routes.add(route);
    }

    @Override
    public void uncovered(Fields entry) {
        claims.fault("The plan lists something as uncovered, but a tour must visit every cluster");
    }

    List<String> finish(Fields plan) {
        if (routes.size() != 1) {
            claims.fault("The plan has %s routes, but a GTSP asks for one".formatted(routes.size()));
            return claims.faults();
        }
        BigDecimal cost;
        try {
            cost = BigDecimal.valueOf(Tour.of(gtsp, nodes.build().toArray()).cost());
        } catch (IllegalArgumentException e) {
            claims.fault(String.valueOf(e.getMessage()));
            return claims.faults();
        }
        claims.expect(() -> "Route 1: the cost", routes.get(0).number("cost"), cost);
        claims.expect(() -> "The plan's cost", plan.number("cost"), cost);
        claims.expect(() -> "The longest route", plan.number("longest"), cost);
        claims.expectBound(plan, cost);
        return claims.faults();
    }
}

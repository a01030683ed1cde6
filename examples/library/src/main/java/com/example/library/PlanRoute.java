package com.example.library;

import java.nio.file.Path;
import org.mcpp.engine.Mcpp;
import org.mcpp.engine.Result;
import org.mcpp.model.Plan;

/** Reads a table, plans its route and writes the plan. */
public final class PlanRoute {
    private PlanRoute() {}

    /** Takes the input file and the output file. */
    public static void main(String[] args) {
        Mcpp mcpp = Mcpp.load();
        Result result = mcpp.solve(mcpp.read(Path.of(args[0])));
        mcpp.write(result, Path.of(args[1]));
        boolean proven = result.plan().filter(Plan::isOptimal).isPresent();
        System.out.println("The route costs " + result.cost() + (proven ? ", which is proven optimal" : ""));
    }
}

package org.mcpp.solver.exact;

import org.mcpp.postman.Postman;
import org.mcpp.postman.WalkProblem;

/** A search and its helper in one thread, so that their turns are the same in every run. */
final class HelpedSearch {
    private final WalkProblem problem;
    private BranchAndCut search;
    private BranchAndCut helper;
    private int plunges;

    private HelpedSearch(WalkProblem problem) {
        this.problem = problem;
    }

    /** Solves a problem, and returns how many plunges the helper made. With cuts, small problems seldom branch. */
    static int run(WalkProblem problem, PrimalDualBounds bounds, boolean withRootCuts) {
        HelpedSearch both = new HelpedSearch(problem);
        try (BranchAndCut search = new BranchAndCut(problem, both.newPostman(), bounds, () -> false, both::help)) {
            both.search = search;
            if (!withRootCuts) {
                search.branchAfter(0);
            }
            search.run(Long.MAX_VALUE);
        } finally {
            if (both.helper != null) {
                both.helper.close();
            }
        }
        return both.plunges;
    }

    private Postman newPostman() {
        return new Postman(problem.streets(), 1);
    }

    private void help() {
        if (search.wantsHelp()) {
            helper = helper == null ? search.newHelper(newPostman()) : helper;
            helper.help();
            plunges++;
        }
    }
}

package org.mcpp.fleet.bounds;

import static org.mcpp.fleet.model.Sorting.sorted;

import java.util.BitSet;
import java.util.List;
import org.mcpp.api.Budget;
import org.mcpp.fleet.model.DetourSearch;
import org.mcpp.fleet.model.FleetModel;

/**
 * Finds tasks of which no two fit into one route, so that each needs a route of its own: a clique in the graph of
 * conflicts. One-way links and turn rules count in full. Not for cycles.
 *
 * <p><b>Complexity.</b> Two {@link DetourSearch}es for each visit to a task that is chosen, the farthest first.
 */
final class ApartTasks {
    private ApartTasks() {}

    static BitSet of(FleetModel model, Budget budget) {
        List<DetourSearch> searches = List.of(DetourSearch.after(model), DetourSearch.before(model));
        BitSet apart = new BitSet();
        BitSet fitsWithOne = new BitSet();
        for (int task : sorted(model.allTasks(), each -> -model.costAlone[each])) {
            if (!fitsWithOne.get(task) && (apart.isEmpty() || !budget.isSpent())) {
                apart.set(task);
                for (int visit = model.firstVisit[task]; visit < model.firstVisit[task + 1]; visit++) {
                    for (DetourSearch search : searches) {
                        search.from(
                                visit, search.costUpTo(visit), (other, cost) -> fitsWithOne.set(model.taskOf(other)));
                    }
                }
            }
        }
        return apart;
    }
}

package org.mcpp.solver.exact.lp;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.nio.file.Path;

/**
 * The C interface of CLP, the simplex engine among OR-Tools' native libraries. OR-Tools' own Java wrapper cannot drop
 * rows, restore a basis or interrupt CLP, and branch-and-cut needs all three.
 */
final class ClpLibrary {
    private ClpLibrary() {}

    static void load(Path library) {
        Native.register(ClpLibrary.class, NativeLibrary.getInstance(library.toString()));
    }

    static native Pointer Clp_newModel();

    static native void Clp_deleteModel(Pointer model);

    static native void Clp_setLogLevel(Pointer model, int level);

    static native void Clp_scaling(Pointer model, int mode);

    static native void Clp_setPerturbation(Pointer model, int mode);

    static native void Clp_setMaximumIterations(Pointer model, int limit);

    static native void Clp_setDualObjectiveLimit(Pointer model, double limit);

    static native void Clp_loadProblem(
            Pointer model,
            int columnCount,
            int rowCount,
            int[] starts,
            int[] rows,
            double[] values,
            double[] columnLower,
            double[] columnUpper,
            double[] costs,
            double[] rowLower,
            double[] rowUpper);

    static native void Clp_addRows(
            Pointer model, int count, double[] lower, double[] upper, int[] starts, int[] columns, double[] values);

    static native void Clp_deleteRows(Pointer model, int count, int[] rows);

    static native void Clp_deleteColumns(Pointer model, int count, int[] columns);

    static native Pointer Clp_rowLower(Pointer model);

    static native Pointer Clp_rowUpper(Pointer model);

    static native void Clp_chgColumnLower(Pointer model, double[] lower);

    static native void Clp_chgColumnUpper(Pointer model, double[] upper);

    static native int Clp_dual(Pointer model, int valuesPass);

    static native int Clp_status(Pointer model);

    static native double Clp_objectiveValue(Pointer model);

    static native Pointer Clp_getColSolution(Pointer model);

    static native Pointer Clp_getRowPrice(Pointer model);

    static native Pointer Clp_statusArray(Pointer model);

    static native void Clp_copyinStatus(Pointer model, byte[] status);

    static native Pointer Clp_infeasibilityRay(Pointer model);

    static native void Clp_freeRay(Pointer model, Pointer ray);
}

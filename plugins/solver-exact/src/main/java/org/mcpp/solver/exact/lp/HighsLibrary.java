package org.mcpp.solver.exact.lp;

import com.sun.jna.Callback;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The C interface of HiGHS, the only simplex engine that OR-Tools has as a library of its own on Windows. */
final class HighsLibrary {
    static final int ERROR = -1;
    static final int OPTIMAL = 7;
    static final int INFEASIBLE = 8;
    static final int OBJECTIVE_BOUND = 11;
    static final int SIMPLEX_INTERRUPT = 1;

    /** Is called between pivots. The first int of the answer says whether to stop. */
    public interface Listener extends Callback {
        void invoke(int event, Pointer message, Pointer progress, Pointer answer, Pointer userData);
    }

    private HighsLibrary() {}

    static void load(Path library) {
        Native.register(HighsLibrary.class, NativeLibrary.getInstance(library.toString()));
        if (Highs_getSizeofHighsInt(null) != Integer.BYTES) {
            throw new UnsatisfiedLinkError(library + " is built for 64-bit indices");
        }
    }

    static native int Highs_getSizeofHighsInt(@Nullable Pointer model);

    static native Pointer Highs_create();

    static native void Highs_destroy(Pointer model);

    static native int Highs_setBoolOptionValue(Pointer model, String option, int value);

    static native int Highs_setIntOptionValue(Pointer model, String option, int value);

    static native int Highs_setDoubleOptionValue(Pointer model, String option, double value);

    static native int Highs_setStringOptionValue(Pointer model, String option, String value);

    static native int Highs_setCallback(Pointer model, Listener listener, @Nullable Pointer userData);

    static native int Highs_startCallback(Pointer model, int event);

    static native int Highs_addCols(
            Pointer model,
            int count,
            double[] costs,
            double[] lower,
            double[] upper,
            int termCount,
            int @Nullable [] starts,
            int @Nullable [] rows,
            double @Nullable [] values);

    static native int Highs_addRows(
            Pointer model,
            int count,
            double[] lower,
            double[] upper,
            int termCount,
            int[] starts,
            int[] columns,
            double[] values);

    static native int Highs_deleteRowsBySet(Pointer model, int count, int[] rows);

    static native int Highs_changeRowBounds(Pointer model, int row, double lower, double upper);

    static native int Highs_changeColsBoundsByRange(Pointer model, int first, int last, double[] lower, double[] upper);

    static native int Highs_run(Pointer model);

    static native int Highs_getModelStatus(Pointer model);

    static native int Highs_getSolution(
            Pointer model,
            double[] values,
            double @Nullable [] reducedCosts,
            double @Nullable [] activities,
            double[] duals);

    static native int Highs_getBasis(Pointer model, int[] columnStatuses, int[] rowStatuses);

    static native int Highs_setBasis(Pointer model, int[] columnStatuses, int[] rowStatuses);

    static native int Highs_getDualRay(Pointer model, int[] found, double[] ray);
}

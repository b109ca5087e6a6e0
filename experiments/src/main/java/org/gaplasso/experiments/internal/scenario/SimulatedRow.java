package org.gaplasso.experiments.internal.scenario;

import java.util.Arrays;

/** One row of a simulation, which is overwritten by the next. */
public final class SimulatedRow {
    /** The features before anything happened to them. */
    final double[] complete;

    final double[] cells;
    final double[] limits;
    int index;
    double response;
    double responseLimit = Double.NaN;
    double event = 1;
    double exposure = 1;

    SimulatedRow(int columns) {
        complete = new double[columns];
        cells = new double[columns];
        limits = new double[columns];
        Arrays.fill(limits, Double.NaN);
    }

    /** Returns a feature, NaN if it is missing or below a limit. */
    public double cell(int column) {
        return cells[column];
    }

    /** Returns the limit that a feature lies below, or NaN. */
    public double limit(int column) {
        return limits[column];
    }

    public double response() {
        return response;
    }

    /** Returns the limit that the response lies below, or NaN. */
    public double responseLimit() {
        return responseLimit;
    }
}

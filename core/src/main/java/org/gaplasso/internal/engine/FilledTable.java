package org.gaplasso.internal.engine;

import java.util.Arrays;
import java.util.List;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Matrix;
import org.gaplasso.internal.config.Plan;
import org.gaplasso.internal.model.Filler;
import org.gaplasso.internal.plugins.CheckedImputer;
import org.gaplasso.internal.rows.ColumnProducts;
import org.gaplasso.internal.rows.GramProducts;
import org.gaplasso.internal.rows.Partition;
import org.gaplasso.internal.rows.ProductTally;
import org.gaplasso.internal.rows.Products;
import org.gaplasso.internal.rows.Rows;
import org.gaplasso.internal.rows.Weighting;
import org.gaplasso.internal.rows.WorkingUnits;

/** The usable columns with their gaps filled: what every Lasso problem of a run is made from. */
record FilledTable(
        Run run,
        Columns columns,
        WorkingUnits working,
        double[] penalties,
        Rows rows,
        Rows.Learned learned,
        Rows.Filled filled) {
    /** With more features than this, most of a Gram matrix would be computed and never used. */
    private static final int WIDEST_GRAM = 1500;

    static FilledTable of(Rows all, Columns columns, double[] allPenalties, Run run) {
        Run named = run.withNames(columns.usableNames());
        Rows rows = all.selectColumns(columns.usable());
        Rows.Learned learned = columns.usable().length == 0
                ? new Rows.Learned(new CheckedImputer(run.plan().imputer().blame(), Filler.nothingToFill()), 1)
                : rows.learn(run.plan().imputer(), Partition.whole(), named);
        return new FilledTable(
                named,
                columns,
                columns.working(run.plan().general().get(Plan.INTERCEPT)),
                Arrays.stream(columns.usable())
                        .mapToDouble(j -> allPenalties[j])
                        .toArray(),
                rows,
                learned,
                rows.fill(learned.imputer()));
    }

    /** Returns the imputer as it is after seeing only part 0 of {@code training}. */
    Rows.Learned relearned(Partition training) {
        return rows.learn(run.plan().imputer(), training, run.quiet());
    }

    /** Returns the same rows filled by another imputer, to be tallied once. */
    FilledTable refilled(Rows.Learned other) {
        return new FilledTable(run, columns, working, penalties, rows, other, rows.fillForOnePass(other.imputer()));
    }

    List<Products> products(Weighting weighting, Partition partition) {
        Products form = keepsColumns() ? new ColumnProducts() : new GramProducts(working.width());
        return filled.tally(new ProductTally(working, weighting, partition, form))
                .parts();
    }

    /** Returns whether problems are backed by columns, and not by a Gram matrix. */
    boolean keepsColumns() {
        boolean wide = working.width() > rows.count() || working.width() > WIDEST_GRAM;
        boolean solverNeedsColumns = !run.plan().solver().distributable();
        return rows.inMemory().isPresent() && (wide || solverNeedsColumns);
    }

    ScaledProblem scaled(Products products) {
        return ScaledProblem.of(products, working, run.plan(), penalties);
    }

    boolean givesVariances() {
        Matrix noRows = Matrix.wrapColumns(0, new double[working.width()][0]);
        return learned.imputer().variance(noRows, new double[working.width()]).isPresent();
    }

    /**
     * Returns what {@code count} of these rows are worth. An imputer's errors in its own parameters are shared by all
     * rows, and add to the variance of a coefficient about m/(1 − m) times what its sample of rows would, where m is the
     * share of missing cells. That matters only for the rows beyond its sample.
     */
    double effectiveRows(long count) {
        double missing = columns.missingShare();
        double beyondSample = Math.max(0, count / (learned.share() * rows.count()) - 1);
        return count / (1 + beyondSample * missing / (1 - missing));
    }

    Filler filler() {
        double[] means = columns.summaries().stream()
                .mapToDouble(column -> column.count() == 0 ? Double.NaN : column.mean())
                .toArray();
        return new Filler(columns.usable(), means, learned.imputer());
    }

    Dataset data() {
        return rows.inMemory().orElseThrow(FilledTable::notHere);
    }

    Matrix filledValues() {
        return filled.inMemory().orElseThrow(FilledTable::notHere);
    }

    static UnsupportedOperationException notHere() {
        return new UnsupportedOperationException(
                "the rows are on a cluster, so a distributable plugin cannot have them");
    }
}

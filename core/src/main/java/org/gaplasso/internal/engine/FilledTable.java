package org.gaplasso.internal.engine;

import java.util.Arrays;
import java.util.List;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Matrix;
import org.gaplasso.internal.config.Plan;
import org.gaplasso.internal.model.Filler;
import org.gaplasso.internal.plugins.CheckedImputer;
import org.gaplasso.internal.plugins.Named;
import org.gaplasso.internal.rows.ColumnProducts;
import org.gaplasso.internal.rows.ColumnSummary;
import org.gaplasso.internal.rows.GramProducts;
import org.gaplasso.internal.rows.LocalRows;
import org.gaplasso.internal.rows.Partition;
import org.gaplasso.internal.rows.ProductTally;
import org.gaplasso.internal.rows.Products;
import org.gaplasso.internal.rows.Response;
import org.gaplasso.internal.rows.Rows;
import org.gaplasso.internal.rows.Sample;
import org.gaplasso.internal.rows.Weighting;
import org.gaplasso.internal.rows.WorkingUnits;
import org.gaplasso.spi.Family;
import org.gaplasso.spi.Imputer;

/**
 * The usable terms with their gaps filled: what every Lasso problem of a run is made from.
 *
 * @param penalties of the usable terms
 * @param rowWorth what each row counts for: less than 1 if the rows are stacked copies
 */
record FilledTable(
        Run run,
        Named<Family> family,
        Columns columns,
        WorkingUnits working,
        double[] penalties,
        Rows rows,
        Rows.Learned learned,
        Rows.Filled filled,
        double rowWorth) {

    /** With more features than this, most of a Gram matrix would be computed and never used. */
    private static final int WIDEST_GRAM = 1500;

    static FilledTable of(Rows all, Named<Family> family, Columns columns, double[] allPenalties, Run run) {
        Run named = run.withNames(columns.usableNames());
        Rows rows = all.selectColumns(columns.usable());
        Rows.Learned learned = learn(rows, columns, Partition.whole(), named);
        boolean centred =
                run.plan().general().get(Plan.INTERCEPT) || family.plugin().outcome() == Family.Outcome.TIME;
        return new FilledTable(
                named,
                family,
                columns,
                columns.working(centred, family.plugin().isNormal()),
                Response.pick(allPenalties, columns.usable()),
                rows,
                learned,
                rows.fill(learned.imputer()),
                1);
    }

    private static Rows.Learned learn(Rows rows, Columns columns, Partition training, Run run) {
        Named<Imputer> imputer = run.plan().imputer();
        if (columns.imputed() == 0) {
            return new Rows.Learned(new CheckedImputer(imputer.blame(), Filler.nothingToFill()), 1);
        }
        List<ColumnSummary> known = Arrays.stream(columns.usable(), 0, columns.imputed())
                .mapToObj(columns.summaries()::get)
                .toList();
        return training.parts() == 1 ? rows.learnFromAll(imputer, known, run) : rows.learn(imputer, training, run);
    }

    /** Within a fold that will be scored on other rows altogether, the imputer at hand will do for the inner folds. */
    boolean keepsImputerInFolds() {
        return run.isFold();
    }

    /** Returns the imputer for a fold that is fitted to part 0 of {@code training}. */
    Rows.Learned relearned(Partition training) {
        return keepsImputerInFolds() ? learned : learn(rows, columns, training, run.forFold());
    }

    /** Returns the same rows filled by another imputer, to be tallied once. */
    FilledTable refilled(Rows.Learned other) {
        return new FilledTable(
                run, family, columns, working, penalties, rows, other, rows.fillForOnePass(other.imputer()), rowWorth);
    }

    /** Returns other rows of the same terms, filled by the given imputer. The summaries of the columns stay. */
    FilledTable with(Rows others, Rows.Learned imputer) {
        return new FilledTable(
                run, family, columns, working, penalties, others, imputer, others.fill(imputer.imputer()), rowWorth);
    }

    FilledTable withRowWorth(double worth) {
        return new FilledTable(run, family, columns, working, penalties, rows, learned, filled, worth);
    }

    /** Returns whether the model has an intercept, or a baseline hazard in its place. */
    boolean hasIntercept() {
        return run.plan().general().get(Plan.INTERCEPT) || isTimed();
    }

    boolean isTimed() {
        return family.plugin().outcome() == Family.Outcome.TIME;
    }

    boolean isLeastSquares() {
        return family.plugin().isNormal() && columns.tally().censoredResponses() == 0;
    }

    List<Products> products(Weighting weighting, Partition partition) {
        Products form = keepsColumns() ? new ColumnProducts(working.width()) : new GramProducts(working.width());
        return filled.tally(new ProductTally(working, weighting, partition, form))
                .parts();
    }

    /** Returns whether the table's shape makes a Gram matrix a waste. */
    boolean isWide() {
        return working.width() > rows.count() || working.width() > WIDEST_GRAM;
    }

    /** Returns whether problems are backed by columns, and not by a Gram matrix. */
    boolean keepsColumns() {
        return rows.inMemory().isPresent() && (isWide() || !run.plan().solver().distributable());
    }

    boolean givesVariances() {
        return learned.imputer()
                .variance(noRows(), new double[columns.imputed()])
                .isPresent();
    }

    boolean givesCovariances() {
        return learned.imputer()
                .covariances(noRows(), new double[columns.imputed()])
                .isPresent();
    }

    private Matrix noRows() {
        return Matrix.wrapColumns(0, new double[columns.imputed()][0]);
    }

    /**
     * Returns what {@code count} of these rows are worth. An imputer's errors in its own parameters are shared by all rows,
     * and add to the variance of a coefficient about m/(1 − m) times what its sample of rows would, where m is the share
     * of missing cells. That matters only for the rows beyond its sample.
     */
    double effectiveRows(long count) {
        double missing = columns.missingShare();
        double beyondSample = Math.max(0, count / (learned.share() * rows.count()) - 1);
        return rowWorth * (double) count / (1 + beyondSample * missing / (1 - missing));
    }

    /** Deals the rows into folds that keep groups whole, and that share the events evenly if there are any. */
    static Partition folds(Rows rows, Family family, int count, long seed) {
        return rows.inMemory()
                .map(local -> family.outcome() == Family.Outcome.NUMBER
                        ? Partition.listed(count, local, seed)
                        : Partition.stratified(count, local, seed))
                .orElseGet(() -> Partition.random(count, rows.units(), seed));
    }

    Sample sample(int most) {
        return Sample.of(rows, most, run.seed(), run.workers());
    }

    /** Returns the table of a sample of these rows, with the same imputer. */
    FilledTable sampled(int most) {
        LocalRows some = sample(most).rows();
        return with(
                some, new Rows.Learned(learned.imputer(), Math.min(1, learned.share() * rows.count() / some.count())));
    }

    Filler filler() {
        return columns.filler(learned.imputer());
    }

    LocalRows localRows() {
        return rows.inMemory().orElseThrow(FilledTable::notHere);
    }

    /** Returns the rows as plugins see them. */
    Dataset data() {
        return localRows()
                .asDataset(
                        Arrays.stream(columns.usable())
                                .mapToObj(columns.features()::get)
                                .toList(),
                        columns.target());
    }

    Matrix filledValues() {
        return filled.inMemory().orElseThrow(FilledTable::notHere);
    }

    private static UnsupportedOperationException notHere() {
        return new UnsupportedOperationException(
                "the rows are on a cluster, so a distributable plugin cannot have them");
    }
}

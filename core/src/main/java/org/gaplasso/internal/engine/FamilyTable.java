package org.gaplasso.internal.engine;

import java.util.Locale;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.likelihood.Baseline;
import org.gaplasso.internal.likelihood.EventTimes;
import org.gaplasso.internal.likelihood.Likelihood;
import org.gaplasso.internal.likelihood.Refit;
import org.gaplasso.internal.likelihood.Scorer;
import org.gaplasso.internal.likelihood.SpreadTally;
import org.gaplasso.internal.model.LinearFit;
import org.gaplasso.internal.rows.ColumnSummary;
import org.gaplasso.internal.rows.Rows;
import org.gaplasso.spi.Family;

/** A filled table with what every likelihood on it shares. */
record FamilyTable(FilledTable table, SpreadTally spreads, Baseline times) {
    /** Beyond so many distinct event times, near ones become ties. A cluster sends them with every task. */
    private static final int MOST_TIMES_IN_MEMORY = 1 << 20;

    private static final int MOST_TIMES_ON_CLUSTER = 1 << 16;

    static FamilyTable of(FilledTable table) {
        return new FamilyTable(table, table.filled().tally(new SpreadTally(table.working())), times(table));
    }

    private static Baseline times(FilledTable table) {
        if (!table.isTimed()) {
            return Baseline.NONE;
        }
        int most = table.rows().inMemory().isPresent() ? MOST_TIMES_IN_MEMORY : MOST_TIMES_ON_CLUSTER;
        EventTimes found = table.rows().tally(new EventTimes(most));
        if (found.roundingError() > 0) {
            table.run()
                    .notice(Notice.info(
                            "binned-times",
                            String.format(
                                    Locale.ROOT,
                                    "There are more than %d distinct event times, so those within %.2g of each other's size count as ties.",
                                    most,
                                    found.roundingError())));
        }
        return found.baseline();
    }

    Scorer scorer() {
        return new Scorer(
                table.filled(),
                table.rows().count(),
                spreads.weight(),
                table.hasIntercept(),
                table.family().blame());
    }

    /** Returns the same rows filled by another imputer. The columns keep their scale. */
    FamilyTable refilled(Rows.Learned other) {
        // With a fifth of the cells missing, each set of fills takes a quarter of the table's memory.
        table.filled().release();
        return new FamilyTable(table.with(table.rows(), other), spreads, times);
    }

    /** Returns a likelihood near that of the model without features. */
    Likelihood guess() {
        Family family = table.family().plugin();
        ColumnSummary response = table.columns().response();
        ColumnSummary exposures = table.columns().tally().exposures();
        double mean = response.mean() / (exposures.count() > 0 ? exposures.mean() : 1);
        double intercept = table.hasIntercept() && !table.isTimed()
                ? family.link(mean) - table.working().responseOrigin()
                : 0;
        double dispersion = family.outcome() == Family.Outcome.NUMBER
                ? Math.max(
                        Math.pow(response.standardDeviation(), 2) / family.variance(mean, 1),
                        FamilyEstimate.leastNoise(table))
                : 1;
        LinearFit empty = new LinearFit(
                Double.isFinite(intercept) ? intercept : 0,
                new double[table.working().width()]);
        return new Likelihood(family, table.working(), empty, dispersion, new double[0], times);
    }

    /** Maximises over the intercept, the {@code free} coefficients and, if asked, the dispersion. */
    Refit refit(Likelihood start, int[] free, double[] priors, boolean withDispersion) {
        double least =
                switch (start.family().outcome()) {
                    case NUMBER -> FamilyEstimate.leastNoise(table);
                    case COUNT -> 1;
                    case EVENT, TIME -> Double.NaN;
                };
        double[] ranges =
                table.columns().ofUsable(column -> (column.max() - column.min()) / column.standardDeviation());
        int parameters = start.fit().support().length + 1;
        return Refit.of(
                scorer(),
                start,
                new Refit.Freedom(free, priors, ranges, withDispersion ? least : Double.NaN, parameters));
    }

    /** Returns the precision of a weak prior for a term: a standard deviation of 2.5 on a change from low to high. */
    double weakPrior(int term) {
        ColumnSummary column = table.columns().summaries().get(table.columns().usable()[term]);
        double span = column.hasTwoValues() ? (column.max() - column.min()) / column.standardDeviation() : 2;
        return Math.pow(span / 2.5, 2);
    }

    /** Returns what the extended BIC asks of a term, in −2·log-likelihood. */
    double costPerTerm() {
        double rows = table.rowWorth() * (double) table.rows().count();
        return (Math.log(rows) + 2 * Math.log(Math.max(1, table.working().width()))) / table.rowWorth();
    }
}

package org.gaplasso.internal.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.evidence.Doubts;
import org.gaplasso.internal.rows.Batch;
import org.gaplasso.internal.rows.ColumnSummary;
import org.gaplasso.internal.rows.Tally;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.Family;

/** Finds the selected terms that separate the rows with an event from those without, and tells the user. */
final class Separation implements Tally<Batch, Separation> {
    private static final long serialVersionUID = 1L;

    private final int[] columns;

    /** For each column, its least and its greatest observed value without an event, and then with one. */
    private final double[][] ends;

    private long events;

    private Separation(int[] columns) {
        this.columns = columns;
        this.ends = new double[columns.length][];
        double far = Double.POSITIVE_INFINITY;
        Arrays.setAll(ends, k -> new double[] {far, -far, far, -far});
    }

    static Doubts of(Fit fit) {
        FilledTable table = fit.table();
        Family.Outcome outcome = table.family().plugin().outcome();
        if (!(fit.estimate() instanceof FamilyEstimate estimate) || outcome == Family.Outcome.NUMBER) {
            return Doubts.NONE;
        }
        int[] support = fit.support();
        Separation found = table.rows().tally(new Separation(support));
        List<String> names = IntStream.range(0, support.length)
                .filter(k -> estimate.separating().containsKey(support[k])
                        || (found.separates(k, outcome) && found.isSurprising(k, estimate)))
                .mapToObj(k -> table.run().featureName(support[k]))
                .toList();
        if (!names.isEmpty()) {
            table.run()
                    .notice(
                            Notice.warning(
                                    "separation",
                                    "Some rows' outcome follows without exception from " + Columns.list(names)
                                            + ", so the best coefficient would"
                                            + " be infinite. It was kept finite by "
                                            + (estimate.separating().isEmpty() ? "the penalty" : "a weak prior")
                                            + ": trust its sign, not its size. Check that the column was not recorded after the outcome."));
        }
        return new Doubts(
                Optional.empty(),
                names.stream().collect(Collectors.toMap(name -> name, name -> "separates the outcomes")));
    }

    /** A count or a time is separated only if all events lie at one end of the column. */
    private boolean separates(int k, Family.Outcome outcome) {
        double[] end = ends[k];
        boolean apart = end[1] <= end[2] || end[3] <= end[0];
        boolean both = Double.isFinite(end[0]) && Double.isFinite(end[2]);
        return both && apart && (outcome == Family.Outcome.EVENT || end[2] == end[3]);
    }

    /** That the few rows of a rare level share their outcome is chance, and a penalty copes with it. */
    private boolean isSurprising(int k, FamilyEstimate estimate) {
        Columns all = estimate.table().columns();
        ColumnSummary column = all.summaries().get(all.usable()[columns[k]]);
        if (!column.hasTwoValues()) {
            return true;
        }
        boolean withEvent = ends[k][2] < ends[k][3];
        // The level that lacks one outcome is the one that the other outcome alone reaches.
        double onlyValue = ends[k][withEvent ? 0 : 2];
        long level = onlyValue == column.max() ? column.count() - column.countOfMax() : column.countOfMax();
        double share = (double) events / estimate.table().rows().count();
        return -2 * level * Math.log(withEvent ? share : 1 - share)
                > estimate.rows().costPerTerm();
    }

    @Override
    public Separation empty() {
        return new Separation(columns);
    }

    @Override
    public void add(Batch batch, Workers workers) {
        double[] outcomes = batch.response().outcomes();
        events += Arrays.stream(outcomes).filter(outcome -> outcome > 0).count();
        for (int k = 0; k < columns.length; k++) {
            double[] cells = batch.column(columns[k]);
            for (int i = 0; i < cells.length; i++) {
                if (!Double.isNaN(cells[i])) {
                    widen(ends[k], outcomes[i] > 0 ? 2 : 0, cells[i], cells[i]);
                }
            }
        }
    }

    @Override
    public void merge(Separation later) {
        events += later.events;
        for (int k = 0; k < columns.length; k++) {
            widen(ends[k], 0, later.ends[k][0], later.ends[k][1]);
            widen(ends[k], 2, later.ends[k][2], later.ends[k][3]);
        }
    }

    private static void widen(double[] end, int at, double least, double greatest) {
        end[at] = Math.min(end[at], least);
        end[at + 1] = Math.max(end[at + 1], greatest);
    }

    @Override
    public long size() {
        return 4L * columns.length;
    }
}

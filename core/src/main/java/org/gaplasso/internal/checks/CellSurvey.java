package org.gaplasso.internal.checks;

import java.io.Serializable;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gaplasso.internal.likelihood.Likelihood;
import org.gaplasso.internal.rows.Batch;
import org.gaplasso.internal.rows.FilledBatch;
import org.gaplasso.internal.rows.Response;
import org.gaplasso.internal.rows.Tally;
import org.gaplasso.internal.rows.Weighting;
import org.gaplasso.internal.rows.WorkingUnits;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.Family;

/** The checks' one pass over all rows: it finds the extreme cells and residuals, and notes how the sampled rows fit. */
final class CellSurvey implements Tally<FilledBatch, CellSurvey> {
    private static final long serialVersionUID = 1L;

    /** Of each column. With more cells than this far out, they are no slips. */
    private static final int MOST_EXTREMES = 1000;

    /** In median sizes of a batch's residuals: smaller ones are not worth keeping. */
    private static final double LARGE = 5;

    /** A gap may hide a value this many times as far out as its column's observed range. */
    private static final double HIDDEN_RANGES = 3;

    /**
     * What to look for.
     *
     * @param members the terms whose filled cells are wanted
     * @param ranges of each term's cells, in working units
     * @param positions of the sampled rows, ascending
     * @param keepsAll whether every row's residual is wanted
     */
    record Plan(
            Likelihood likelihood,
            Weighting weighting,
            int[] members,
            double[] ranges,
            Map<Integer, Fence> fences,
            long[] positions,
            boolean keepsAll)
            implements Serializable {}

    /** A row far from the fit, with its standardised residual and its response. */
    record Stray(long position, double residual, double response) implements Serializable {}

    /** One batch's sampled rows, and the standardised residuals of all its rows if they are wanted. */
    private record Piece(double[] roots, double[] residuals, double[][] members, double[] all)
            implements Serializable {}

    private final Plan plan;
    private final List<Piece> pieces = new ArrayList<>();
    private final Map<Integer, List<Fence.Cell>> extremes = new TreeMap<>();
    private final List<Stray> strays = new ArrayList<>();
    private double squares;

    CellSurvey(Plan plan) {
        this.plan = plan;
    }

    /** Returns the root of each sampled row's weight in the fit. */
    double[] roots() {
        return joined(Piece::roots);
    }

    /** Returns the change in the predictor that each sampled row asks for. */
    double[] residuals() {
        return joined(Piece::residuals);
    }

    double[] member(int index) {
        return joined(piece -> piece.members()[index]);
    }

    /** Returns every row's residual, scaled so that all have one variance; none unless they were wanted. */
    double[] allResiduals() {
        return joined(Piece::all);
    }

    /** Returns the sum of the squares of those. */
    double squares() {
        return squares;
    }

    List<Stray> strays() {
        return strays;
    }

    /** Returns the wild cells of each term that has some. */
    Map<Integer, List<Fence.Cell>> wildCells(long rows) {
        Map<Integer, List<Fence.Cell>> wild = new TreeMap<>();
        extremes.forEach((term, near) -> wild.put(term, fence(term).wildAmong(near, rows)));
        wild.values().removeIf(cells -> cells.isEmpty() || cells.size() == MOST_EXTREMES);
        return wild;
    }

    private Fence fence(int term) {
        return plan.fences().getOrDefault(term, Fence.NONE);
    }

    private double[] joined(Function<Piece, double[]> part) {
        DoubleBuffer all = DoubleBuffer.allocate(
                pieces.stream().map(part).mapToInt(values -> values.length).sum());
        pieces.forEach(piece -> all.put(part.apply(piece)));
        return all.array();
    }

    @Override
    public CellSurvey empty() {
        return new CellSurvey(plan);
    }

    @Override
    public void add(FilledBatch filled, Workers workers) {
        Batch batch = filled.batch();
        WorkingUnits working = plan.likelihood().working();
        Weighting.Weighted weighted = plan.weighting().weigh(filled);
        double[] residuals = working.predict(filled, plan.likelihood().fit());
        double[] standardised = new double[batch.size()];
        for (int i = 0; i < residuals.length; i++) {
            residuals[i] = weighted.responses()[i] - residuals[i];
            standardised[i] = residuals[i] * weighted.roots()[i] / Math.sqrt(batch.weights()[i]);
            squares += standardised[i] * standardised[i];
        }
        int[] sampled = IntStream.range(firstFrom(batch.firstRow()), firstFrom(batch.firstRow() + batch.size()))
                .map(k -> (int) (plan.positions()[k] - batch.firstRow()))
                .toArray();
        double[][] members = new double[plan.members().length][];
        Arrays.setAll(members, k -> Response.pick(working.column(filled, plan.members()[k]), sampled));
        pieces.add(new Piece(
                Response.pick(weighted.roots(), sampled),
                Response.pick(residuals, sampled),
                members,
                plan.keepsAll() ? standardised : new double[0]));
        noteStrays(batch, residuals, standardised);
        plan.fences().forEach((term, fence) -> noteExtremes(batch, term, fence));
    }

    private int firstFrom(long position) {
        int found = Arrays.binarySearch(plan.positions(), position);
        return found >= 0 ? found : -found - 1;
    }

    private void noteStrays(Batch batch, double[] residuals, double[] standardised) {
        double[] sizes = Cells.sortedSample(Cells.map(standardised, Math::abs), 101);
        double large = sizes.length == 0 ? 0 : LARGE * sizes[(sizes.length - 1) / 2];
        boolean isCount = plan.likelihood().family().outcome() == Family.Outcome.COUNT;
        for (int i = 0; i < residuals.length; i++) {
            double step = Math.abs(residuals[i]);
            if (Math.abs(standardised[i]) > large
                    && !batch.response().isCensored(i)
                    && (isCount ? Math.log1p(step) : step) > hiddenIn(batch, i)) {
                strays.add(new Stray(
                        batch.firstRow() + i, standardised[i], batch.response().values()[i]));
            }
        }
        keepLargest(strays, stray -> Math.abs(stray.residual()));
    }

    /** Returns how much of a row's residual its gaps could account for. */
    private double hiddenIn(Batch batch, int row) {
        double hidden = 0;
        for (int j : plan.members()) {
            hidden += batch.lacks(row, j) ? Math.abs(plan.likelihood().fit().coefficients()[j]) * plan.ranges()[j] : 0;
        }
        return HIDDEN_RANGES * hidden;
    }

    private void noteExtremes(Batch batch, int term, Fence fence) {
        double[] cells = batch.column(term);
        List<Fence.Cell> near = new ArrayList<>();
        for (int i = 0; i < cells.length; i++) {
            if (fence.isNear(cells[i])) {
                near.add(new Fence.Cell(batch.firstRow() + i, cells[i]));
            }
        }
        addExtremes(term, near);
    }

    private void addExtremes(int term, List<Fence.Cell> more) {
        List<Fence.Cell> near = extremes.computeIfAbsent(term, unseen -> new ArrayList<>());
        near.addAll(more);
        keepLargest(near, cell -> fence(term).reach(cell.value()));
    }

    private static <T> void keepLargest(List<T> all, ToDoubleFunction<T> size) {
        if (all.size() > MOST_EXTREMES) {
            all.sort(Comparator.comparingDouble(size).reversed());
            all.subList(MOST_EXTREMES, all.size()).clear();
        }
    }

    @Override
    public void merge(CellSurvey later) {
        pieces.addAll(later.pieces);
        squares += later.squares;
        strays.addAll(later.strays);
        keepLargest(strays, stray -> Math.abs(stray.residual()));
        later.extremes.forEach(this::addExtremes);
    }

    @Override
    public long size() {
        return 0;
    }
}

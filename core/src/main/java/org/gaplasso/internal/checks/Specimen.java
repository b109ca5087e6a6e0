package org.gaplasso.internal.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gaplasso.data.Matrix;
import org.gaplasso.internal.rows.Batch;
import org.gaplasso.internal.rows.ColumnSummary;
import org.gaplasso.internal.rows.Sample;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.spi.Family;

/** A sample of the rows in memory, with how they fit: what every check looks at. */
final class Specimen {
    private static final int MOST_ROWS = 10_000;
    private static final int FEWEST_ROWS = 1000;
    private static final int MOST_CELLS = 300_000;

    /** The weakest terms of a larger support keep their coefficients when something is added. */
    private static final int MOST_MEMBERS = 80;

    /** In deviations that include them: where wild cells lie at least, unless they are over a tenth of the column. */
    private static final double SUSPECT = 3;

    /** In standard errors: an effect below this is not shown. */
    static final double SHOWN = 3;

    private final CheckedFit fitted;
    private final TableOrigin origin;
    private final Sample sample;
    private final int[] members;
    private final CellSurvey survey;
    private final List<double[]> memberColumns;
    private final Regression regression;

    Specimen(CheckedFit fitted, TableOrigin origin) {
        this.fitted = fitted;
        this.origin = origin;
        sample = fitted.sample().apply(Math.max(FEWEST_ROWS, Math.min(MOST_ROWS, MOST_CELLS / width())));
        members = Arrays.stream(fitted.likelihood().fit().support())
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -Math.abs(fitted.coefficient(j))))
                .limit(MOST_MEMBERS)
                .mapToInt(j -> j)
                .toArray();
        double[] ranges = new double[width()];
        Arrays.setAll(ranges, j -> (term(j).summary().max() - term(j).summary().min()) / spread(j));
        survey = fitted.filled()
                .tally(new CellSurvey(new CellSurvey.Plan(
                        fitted.likelihood(),
                        fitted.weighting(),
                        members,
                        ranges,
                        crossedFences(),
                        sample.positions(),
                        !origin.identifiers().isEmpty())));
        memberColumns =
                IntStream.range(0, members.length).mapToObj(survey::member).toList();
        regression = regression(survey.roots());
    }

    private Map<Integer, Fence> crossedFences() {
        Map<Integer, Fence> fences = new TreeMap<>();
        for (int j = 0; j < width(); j++) {
            ColumnSummary all = term(j).summary();
            if (term(j).isAmount()
                    && Math.max(all.max() - all.mean(), all.mean() - all.min()) > SUSPECT * all.standardDeviation()) {
                Fence fence = Fence.around(cells(j));
                if (all.max() >= fence.high() || all.min() <= fence.low()) {
                    fences.put(j, fence);
                }
            }
        }
        return fences;
    }

    CheckedFit fitted() {
        return fitted;
    }

    TableOrigin origin() {
        return origin;
    }

    CellSurvey survey() {
        return survey;
    }

    Batch rows() {
        return sample.rows().all();
    }

    /** Returns the sampled rows' positions among all rows. */
    long[] positions() {
        return sample.positions();
    }

    int width() {
        return fitted.terms().size();
    }

    Term term(int index) {
        return fitted.terms().get(index);
    }

    /** Returns the terms that hold each column's values. */
    Map<String, List<Integer>> columns() {
        Map<String, List<Integer>> byColumn = new LinkedHashMap<>();
        for (int j = 0; j < width(); j++) {
            if (!term(j).isMark()) {
                byColumn.computeIfAbsent(term(j).column(), unseen -> new ArrayList<>())
                        .add(j);
            }
        }
        return byColumn;
    }

    /** Returns a term's cells, with their gaps, in a fresh array. */
    double[] cells(int term) {
        return rows().column(term);
    }

    /** Returns 1 for each of a term's gaps, and otherwise 0. A censored cell is not missing. */
    double[] gaps(int term) {
        double[] gaps = cells(term);
        Matrix values = rows().values();
        for (int i = 0; i < gaps.length; i++) {
            gaps[i] = Double.isNaN(gaps[i]) && !values.isCensored(i, term) ? 1 : 0;
        }
        return gaps;
    }

    /** Returns a number for each row's level, given the terms of one column; NaN for a gap. */
    double[] levels(List<Integer> terms) {
        double[] codes = cells(terms.get(0));
        for (int k = 1; k < terms.size(); k++) {
            Kernels.addScaled(k + 1, cells(terms.get(k)), codes, codes.length);
        }
        return codes;
    }

    /** Returns the working unit of a term. */
    double spread(int term) {
        return fitted.likelihood().working().spreads()[term];
    }

    /** Returns the selected terms that {@link #regression} has as its first columns. */
    int[] members() {
        return members;
    }

    /** Returns their filled cells in working units. */
    List<double[]> memberColumns() {
        return memberColumns;
    }

    /** Returns the fit's residuals regressed on its own terms, in which adding a column is a score test. */
    Regression regression() {
        return regression;
    }

    /** Returns the same with other weights. */
    Regression regression(double[] roots) {
        // Outside least squares the family knows the noise, and a few rows' residuals may be huge.
        double noise = fitted.family().isNormal()
                ? Double.NaN
                : fitted.likelihood().dispersion()
                        * Arrays.stream(rows().weights()).average().orElse(1);
        return new Regression(roots, memberColumns, survey.residuals(), rows().units(), noise);
    }

    /** Returns the coefficient of a member in one of these regressions, in standard errors. */
    double strength(Regression of, int member) {
        return (fitted.coefficient(members[member]) + of.coefficient(member)) / of.error(member);
    }

    /** Returns the selected terms that fade beside what {@code wider} has added, and the others that then show. */
    List<Term> changedIn(Regression wider) {
        IntStream faded = IntStream.range(0, members.length)
                .filter(k -> {
                    double before = strength(regression, k);
                    double after = Math.signum(before) * strength(wider, k);
                    return after < Math.min(SHOWN + 1, 0.75 * Math.abs(before));
                })
                .map(k -> members[k]);
        IntStream shown = IntStream.range(0, width()).filter(j -> !fitted.isSelected(j) && shows(wider, cells(j)));
        return IntStream.concat(faded, shown).mapToObj(this::term).toList();
    }

    /** Returns whether a column with gaps would add to a regression. */
    static boolean shows(Regression in, double[] cells) {
        double[] centred = Cells.centred(cells);
        return in.leastGain(centred) >= 2 && in.trial(centred).strength() >= SHOWN;
    }

    /** Returns the noise of all rows in units of one row's. Rare events count for what they tell. */
    double noiseOfAll() {
        if (fitted.outcome() == Family.Outcome.NUMBER) {
            return rows().size();
        }
        long events =
                Arrays.stream(rows().response().outcomes()).filter(y -> y > 0).count();
        long rarer = fitted.outcome() == Family.Outcome.EVENT ? Math.min(events, rows().size() - events) : events;
        return Math.min(rows().size(), 2.0 * Math.max(1, rarer));
    }

    /** Returns the strength, in standard errors, that chance gives the best of so many tests less than once in 1,000. */
    static double bar(int tests) {
        return Math.sqrt(2 * Math.log(Math.max(1, tests) / 0.004));
    }
}

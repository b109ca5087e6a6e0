package org.gaplasso.testkit;

import static org.gaplasso.testkit.ImputerContract.COEFFICIENTS;
import static org.gaplasso.testkit.ImputerContract.NEW_ROWS;
import static org.gaplasso.testkit.ImputerContract.ROUNDING;
import static org.gaplasso.testkit.ImputerContract.TRAINING;
import static org.gaplasso.testkit.ImputerContract.assertFills;
import static org.gaplasso.testkit.Synthetic.COLUMNS;
import static org.gaplasso.testkit.Synthetic.ROWS;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaplasso.data.Matrix;
import org.gaplasso.spi.FittedImputer;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.LogDensity;
import org.gaplasso.spi.MergeableImputer;
import org.gaplasso.spi.ResponseModel;
import org.junit.jupiter.api.DynamicTest;

/** The checks of {@link ImputerContract} that apply only to an imputer that can do more than the least. */
record ImputerCapabilities(Imputer imputer) {
    Stream<DynamicTest> checks() {
        Stream.Builder<DynamicTest> checks = Stream.builder();
        checks.add(DynamicTest.dynamicTest("variances always or never", this::givesVariancesAlwaysOrNever));
        if (fit(TRAINING).variance(TRAINING, COEFFICIENTS.clone()).isPresent()) {
            checks.add(DynamicTest.dynamicTest("sound variances", this::givesSoundVariances));
        }
        if (fit(TRAINING).covariances(TRAINING, COEFFICIENTS.clone()).isPresent()) {
            checks.add(DynamicTest.dynamicTest("sound covariances", this::givesCovariancesThatAddUpToTheVariances));
        }
        if (fit(TRAINING).constants().isPresent()) {
            checks.add(DynamicTest.dynamicTest("true constants", this::fillsWithItsConstants));
        }
        if (imputer instanceof MergeableImputer) {
            checks.add(DynamicTest.dynamicTest("sums of parts", this::learnsTheSameFromSumsOfParts));
        }
        if (imputer.usesLimits()) {
            checks.add(DynamicTest.dynamicTest("fills within limits", this::fillsWithinLimits));
        }
        if (taught(fit(TRAINING), 1).isPresent()) {
            checks.add(DynamicTest.dynamicTest("learning from the response", this::learnsIntoANewImputer));
        }
        return checks.build();
    }

    private void givesVariancesAlwaysOrNever() {
        FittedImputer fitted = fit(TRAINING);
        assertEquals(
                fitted.variance(TRAINING, COEFFICIENTS.clone()).isPresent(),
                fitted.variance(TRAINING.selectRows(), new double[COLUMNS]).isPresent(),
                "gaplasso asks for the variances of no rows to learn whether there are any. Answer always or never.");
    }

    private void givesSoundVariances() {
        FittedImputer fitted = fit(TRAINING);
        double[] given = COEFFICIENTS.clone();
        double[] variances = fitted.variance(NEW_ROWS, given).orElseThrow();
        assertArrayEquals(COEFFICIENTS, given, "variance() changed the coefficients. Work on a copy.");
        double[] ofDoubled = fitted.variance(
                        NEW_ROWS, Arrays.stream(given).map(w -> 2 * w).toArray())
                .orElseThrow();
        assertEquals(NEW_ROWS.rows(), variances.length, "Give one variance for each row.");
        for (int row = 0; row < variances.length; row++) {
            double variance = variances[row];
            assertTrue(variance >= 0 && Double.isFinite(variance), "A variance is " + variance + ".");
            assertTrue(
                    variance == 0 || Arrays.stream(NEW_ROWS.row(row)).anyMatch(Double::isNaN),
                    "Filling adds nothing to a complete row, so its variance must be 0, not " + variance + ".");
            assertEquals(
                    4 * variance,
                    ofDoubled[row],
                    ROUNDING * (1 + variance),
                    "The variance is w'Cw, so twice the coefficients must give four times as much.");
        }
    }

    private void givesCovariancesThatAddUpToTheVariances() {
        FittedImputer fitted = fit(TRAINING);
        Optional<double[]> variances = fitted.variance(NEW_ROWS, COEFFICIENTS.clone());
        assertTrue(variances.isPresent(), "An imputer that gives covariances must give variances too.");
        Matrix covariances = fitted.covariances(NEW_ROWS, COEFFICIENTS.clone()).orElseThrow();
        for (int row = 0; row < NEW_ROWS.rows(); row++) {
            double total = 0;
            for (int j = 0; j < COLUMNS; j++) {
                assertTrue(
                        covariances.get(row, j) == 0 || Double.isNaN(NEW_ROWS.get(row, j)),
                        "An observed cell has no error, so its covariance must be 0.");
                total += COEFFICIENTS[j] * covariances.get(row, j);
            }
            assertEquals(
                    variances.get()[row],
                    total,
                    ROUNDING * (1 + total),
                    "The covariances are Cw, so their product with w must be the variance w'Cw.");
        }
    }

    private void fillsWithItsConstants() {
        FittedImputer fitted = fit(TRAINING);
        double[] constants = fitted.constants().orElseThrow();
        assertEquals(COLUMNS, constants.length, "Give one constant for each column.");
        Matrix filled = fitted.fill(NEW_ROWS);
        for (int j = 0; j < COLUMNS; j++) {
            double constant = constants[j];
            assertArrayEquals(
                    Arrays.stream(NEW_ROWS.column(j))
                            .map(cell -> Double.isNaN(cell) ? constant : cell)
                            .toArray(),
                    filled.column(j),
                    "A gap was not filled with its column's constant. Give constants() only if every gap is.");
        }
    }

    private void learnsTheSameFromSumsOfParts() {
        MergeableImputer mergeable = (MergeableImputer) imputer;
        double[] means = Reference.observedMeans(TRAINING);
        double[] total = mergeable.sums(TRAINING.selectRows(), means).clone();
        int[] cuts = {0, 1, ROWS / 3, ROWS};
        for (int part = 1; part < cuts.length; part++) {
            int[] rows = IntStream.range(cuts[part - 1], cuts[part]).toArray();
            double[] sums = mergeable.sums(TRAINING.selectRows(rows), means);
            assertEquals(total.length, sums.length, "The number of sums may depend only on the number of columns.");
            Arrays.setAll(total, k -> total[k] + sums[k]);
        }
        Matrix merged = mergeable.fitSums(total, means, Synthetic.context(1)).fill(NEW_ROWS);
        Matrix whole = fit(TRAINING).fill(NEW_ROWS);
        for (int j = 0; j < COLUMNS; j++) {
            assertArrayEquals(
                    whole.column(j),
                    merged.column(j),
                    ROUNDING,
                    "fitSums() disagrees with fit(). Sums of parts are added entry by entry: divide only in fitSums().");
        }
    }

    private void fillsWithinLimits() {
        Matrix rows = censored(NEW_ROWS);
        for (Matrix training : List.of(censored(TRAINING), TRAINING)) {
            FittedImputer fitted = fit(training);
            assertFills(fitted, rows, "rows with censored cells");
            Matrix filled = fitted.fill(rows);
            for (int i = 0; i < rows.rows(); i++) {
                for (int j = 0; j < COLUMNS; j++) {
                    assertTrue(
                            filled.get(i, j) >= rows.lowerLimit(i, j) && filled.get(i, j) <= rows.upperLimit(i, j),
                            "In row " + i + ", column " + j + ", the fill lies beyond the cell's own limit.");
                }
            }
        }
        Synthetic.awkwardTables()
                .forEach((oddity, table) ->
                        assertFills(fit(censored(table)), censored(table), "a censored table with " + oddity));
    }

    /** Gives the gaps upper limits, lower limits, both or none, which differ from row to row. */
    private static Matrix censored(Matrix table) {
        double[][] lower = table.toRows();
        double[][] upper = table.toRows();
        for (int i = 0; i < lower.length; i++) {
            for (int j = 0; j < table.columns(); j++) {
                lower[i][j] = (i + j) % 4 < 2 ? i % 3 - 1 : Double.NaN;
                upper[i][j] = (i + j) % 2 == 0 ? i % 3 - 0.5 : Double.NaN;
            }
        }
        return table.withLimits(Matrix.ofRows(lower), Matrix.ofRows(upper));
    }

    private void learnsIntoANewImputer() {
        FittedImputer blind = fit(TRAINING);
        double[][] before = blind.fill(NEW_ROWS).toRows();
        FittedImputer taught = taught(blind, 1).orElseThrow();
        assertFills(taught, NEW_ROWS, "new rows, after learning from the response");
        assertArrayEquals(
                before, blind.fill(NEW_ROWS).toRows(), "learnFromResponse() changed its imputer. Return a new one.");
        double[][] after = taught.fill(NEW_ROWS).toRows();
        assertArrayEquals(
                after,
                taught(blind, 3).orElseThrow().fill(NEW_ROWS).toRows(),
                "What is learned from the response depends on the number of threads.");
        assertArrayEquals(
                after,
                imputer.restore(taught.save(), COLUMNS).fill(NEW_ROWS).toRows(),
                "What was learned from the response must be saved too.");
    }

    private static Optional<FittedImputer> taught(FittedImputer fitted, int threads) {
        ResponseModel normal = new ResponseModel() {
            @Override
            public double[] coefficients() {
                return COEFFICIENTS.clone();
            }

            @Override
            public LogDensity at(int row, double mean, double variance) {
                double total = variance + 1;
                double residual = row % 5 - mean;
                return new LogDensity(
                        -(residual * residual / total + Math.log(total)) / 2, residual / total, -1 / total);
            }
        };
        return fitted.learnFromResponse(TRAINING, normal, Synthetic.context(threads));
    }

    private FittedImputer fit(Matrix table) {
        return imputer.fit(table, Synthetic.context(1));
    }
}

package org.gaplasso.testkit;

import static org.gaplasso.testkit.Synthetic.COLUMNS;
import static org.gaplasso.testkit.Synthetic.ROWS;
import static org.gaplasso.testkit.Synthetic.numbers;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Matrix;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.FittedImputer;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.ImputerState;
import org.gaplasso.spi.MergeableImputer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Tests an {@link Imputer}: it fills every gap and nothing else, in old rows and new, on degenerate tables, and after
 * saving. One that gives {@link FittedImputer#variance variances} or {@link FittedImputer#constants constants}, or is a
 * {@link MergeableImputer}, is tested for that too.
 */
public abstract class ImputerContract extends PluginContract<Imputer> {
    private static final Matrix TRAINING = Synthetic.ordinaryTable(0);
    private static final Matrix NEW_ROWS = Synthetic.withGaps(Synthetic.complete(40, COLUMNS, 100));
    private static final double[] COEFFICIENTS = {1, -2, 0, 0.5, 3, 1};
    private static final double ROUNDING = 1e-9;

    /** For subclasses. */
    protected ImputerContract() {}

    @Override
    final List<?> answer(Imputer imputer, int input, int threads) {
        return behaviour(imputer.fit(Synthetic.ordinaryTable(input), Synthetic.context(threads)));
    }

    @Test
    final void fillsEveryGapAndNothingElse() {
        assertFills(fit(TRAINING), TRAINING, "the training rows");
    }

    @Test
    final void fillsRowsThatItHasNotSeen() {
        FittedImputer fitted = fit(TRAINING);
        assertFills(fitted, NEW_ROWS, "new rows");
        assertFills(fitted, NEW_ROWS.mapRows(row -> Arrays.fill(row, Double.NaN)), "new rows that are wholly missing");
        assertFills(fitted, NEW_ROWS.mapRows(row -> row[0] *= 1e6), "new rows far from the training rows");
        assertFills(fitted, NEW_ROWS.selectRows(), "a matrix without rows");
        assertFills(fit(Synthetic.complete(ROWS, COLUMNS, 0)), NEW_ROWS, "gaps in columns that had none in training");
    }

    @Test
    final void fillsEachRowIndependentlyOfTheOthers() {
        FittedImputer fitted = fit(TRAINING);
        Matrix together = fitted.fill(NEW_ROWS);
        for (int row = 0; row < NEW_ROWS.rows(); row++) {
            assertArrayEquals(
                    together.row(row),
                    fitted.fill(NEW_ROWS.selectRows(row)).row(0),
                    ROUNDING,
                    "A row is filled differently alone than among others. Rows arrive in batches of any size, so"
                            + " learn in fit(), and let fill() look at one row at a time.");
        }
    }

    @Test
    final void fillsFromSeveralThreadsAtOnce() {
        FittedImputer fitted = fit(TRAINING);
        List<?> alone = behaviour(fitted);
        Workers.of(4)
                .forEach(
                        16,
                        task -> assertSameAnswer(
                                alone,
                                behaviour(fitted),
                                "A fitted imputer changed as it was used. Keep scratch arrays local to fill()."));
    }

    @Test
    final void copesWithDegenerateTables() {
        Synthetic.awkwardTables().forEach((oddity, table) -> {
            String place = "a table with " + oddity;
            FittedImputer fitted = assertDoesNotThrow(() -> fit(table), "fit() must take " + place + ".");
            assertFills(fitted, table, place);
            assertFills(
                    assertDoesNotThrow(
                            () -> plugin().restore(fitted.save(), table.columns()),
                            "restore() must take what was saved from " + place + "."),
                    table,
                    place + ", after saving");
        });
    }

    @Test
    final void behavesTheSameAfterSavingAndRestoring() {
        FittedImputer fitted = fit(TRAINING);
        assertSameAnswer(
                behaviour(fitted),
                behaviour(plugin().restore(fitted.save(), COLUMNS)),
                "A restored imputer differs, so a saved model would predict differently. Put all that fit() learned"
                        + " into save().");
    }

    @Test
    final void refusesADamagedState() {
        ImputerState state = fit(TRAINING).save();
        for (String key : state.keys()) {
            ImputerState damaged = state.with(key, Arrays.copyOf(state.array(key), state.array(key).length + 1));
            assertThrows(
                    InputException.class,
                    () -> plugin().restore(damaged, COLUMNS),
                    "restore() must notice that \"" + key + "\" has a number too many. ImputerState's getters do, if"
                            + " they are given the size.");
        }
    }

    /** The checks that apply only to an imputer that can do more than the least. */
    @TestFactory
    final Stream<DynamicTest> keepsThePromisesOfItsCapabilities() {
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
        if (plugin() instanceof MergeableImputer) {
            checks.add(DynamicTest.dynamicTest("sums of parts", this::learnsTheSameFromSumsOfParts));
        }
        return checks.build();
    }

    final void givesVariancesAlwaysOrNever() {
        FittedImputer fitted = fit(TRAINING);
        assertEquals(
                fitted.variance(TRAINING, COEFFICIENTS.clone()).isPresent(),
                fitted.variance(TRAINING.selectRows(), new double[COLUMNS]).isPresent(),
                "gaplasso asks for the variances of no rows to learn whether there are any. Answer always or never.");
    }

    final void givesSoundVariances() {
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

    final void givesCovariancesThatAddUpToTheVariances() {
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

    final void fillsWithItsConstants() {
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

    final void learnsTheSameFromSumsOfParts() {
        MergeableImputer imputer = (MergeableImputer) plugin();
        double[] means = Reference.observedMeans(TRAINING);
        double[] total = imputer.sums(TRAINING.selectRows(), means).clone();
        int[] cuts = {0, 1, ROWS / 3, ROWS};
        for (int part = 1; part < cuts.length; part++) {
            int[] rows = IntStream.range(cuts[part - 1], cuts[part]).toArray();
            double[] sums = imputer.sums(TRAINING.selectRows(rows), means);
            assertEquals(total.length, sums.length, "The number of sums may depend only on the number of columns.");
            Arrays.setAll(total, k -> total[k] + sums[k]);
        }
        Matrix merged = imputer.fitSums(total, means, Synthetic.context(1)).fill(NEW_ROWS);
        Matrix whole = fit(TRAINING).fill(NEW_ROWS);
        for (int j = 0; j < COLUMNS; j++) {
            assertArrayEquals(
                    whole.column(j),
                    merged.column(j),
                    ROUNDING,
                    "fitSums() disagrees with fit(). Sums of parts are added entry by entry: divide only in fitSums().");
        }
    }

    private FittedImputer fit(Matrix table) {
        return plugin().fit(table, Synthetic.context(1));
    }

    private static List<?> behaviour(FittedImputer fitted) {
        Optional<double[]> variances = fitted.variance(NEW_ROWS, COEFFICIENTS.clone());
        return Stream.concat(
                        numbers(fitted.fill(NEW_ROWS).toRows()).stream(),
                        variances.stream().map(Synthetic::numbers))
                .toList();
    }

    private static void assertFills(FittedImputer fitted, Matrix rows, String place) {
        Matrix filled = assertDoesNotThrow(() -> fitted.fill(rows), "fill() must take " + place + ".");
        assertEquals(
                List.of(rows.rows(), rows.columns()),
                List.of(filled.rows(), filled.columns()),
                "fill() changed the numbers of rows and columns of " + place + ". Matrix.mapRows keeps them.");
        for (int i = 0; i < rows.rows(); i++) {
            for (int j = 0; j < rows.columns(); j++) {
                String cell = "In " + place + ", row " + i + ", column " + j + ": ";
                double value = filled.get(i, j);
                if (Double.isNaN(rows.get(i, j))) {
                    assertTrue(
                            Double.isFinite(value),
                            cell + "the gap was filled with " + value + ". Where there is nothing to go by, fall back"
                                    + " on the column's mean, and then on 0.");
                } else {
                    assertEquals(rows.get(i, j), value, 0, cell + "an observed cell changed. Write only to NaN cells.");
                }
            }
        }
    }
}

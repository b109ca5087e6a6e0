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
 * saving. One that gives {@link FittedImputer#variance variances}, {@link FittedImputer#covariances covariances} or
 * {@link FittedImputer#constants constants}, {@link Imputer#usesLimits uses limits}, {@link
 * FittedImputer#learnFromResponse learns from the response} or is a {@link MergeableImputer} is tested for that too.
 */
public abstract class ImputerContract extends PluginContract<Imputer> {
    static final Matrix TRAINING = Synthetic.ordinaryTable(0);
    static final Matrix NEW_ROWS = Synthetic.withGaps(Synthetic.complete(40, COLUMNS, 100));
    static final double[] COEFFICIENTS = {1, -2, 0, 0.5, 3, 1};
    static final double ROUNDING = 1e-9;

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
        return Stream.concat(
                new ImputerCapabilities(plugin()).checks(),
                new ImputerFitting(plugin(), factory().distributable()).checks());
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

    static void assertFills(FittedImputer fitted, Matrix rows, String place) {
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

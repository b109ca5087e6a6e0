package org.gaplasso.testkit;

import static org.gaplasso.testkit.Synthetic.COLUMNS;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.List;
import org.gaplasso.Evidence;
import org.gaplasso.Pipeline;
import org.gaplasso.Result;
import org.gaplasso.data.Dataset;
import org.gaplasso.spi.FitContext;
import org.gaplasso.spi.Selection;
import org.gaplasso.spi.SelectionContext;
import org.gaplasso.spi.Selector;
import org.junit.jupiter.api.Test;

/**
 * Tests a {@link Selector} in the real pipeline, between a plain imputer and a plain solver. A {@linkplain
 * org.gaplasso.spi.PluginFactory#distributable() distributable} one must also work without rows.
 */
public abstract class SelectorContract extends PluginContract<Selector> {
    private static final Dataset DATA = Synthetic.ordinaryDataset(0);

    /** For subclasses. */
    protected SelectorContract() {}

    @Override
    final List<?> answer(Selector selector, int input, int threads) {
        Result result = pipeline(selector).threads(threads).build().fit(Synthetic.ordinaryDataset(input));
        return List.of(
                result.lambda(),
                result.model().coefficients(),
                result.path(),
                result.evidence().values().stream()
                        .map(Evidence::selectionFrequency)
                        .toList());
    }

    @Test
    final void findsObviousFeatures() {
        List<String> selected = pipeline(plugin()).build().fit(DATA).model().selected();
        assertTrue(
                selected.containsAll(List.of("x1", "x" + COLUMNS)),
                "The response is 3 x1 - 2 x" + COLUMNS + " and a little noise, but the selection is " + selected + ".");
    }

    @Test
    final void keepsUnpenalisedFeatures() {
        Pipeline forcing = pipeline(plugin()).set("force", List.of("x2", "x3")).build();
        List<String> selected = forcing.fit(DATA).model().selected();
        assertTrue(
                selected.containsAll(List.of("x2", "x3")),
                "The user forced x2 and x3 in, but the selection is " + selected
                        + ". Keep every feature whose penaltyFactor() is 0.");
    }

    @Test
    final void choosesASolutionOfItsProblem() {
        SelectionContext context = Bench.REFERENCE.selectionContext(DATA);
        Selection selection = plugin().select(context);
        if (selection.isLasso()) {
            Problems.assertOptimal(
                    context.problem(),
                    selection.lasso(),
                    "Selection.lasso() must solve context.problem(); a refit belongs in withCoefficients(), and a choice"
                            + " without a Lasso in Selection.ofCoefficients()");
        }
    }

    @Test
    final void reselectsObviousFeatures() {
        SelectionContext context = Bench.REFERENCE.selectionContext(DATA);
        Selection chosen = plugin().select(context);
        int[] again = assertDoesNotThrow(
                () -> plugin().reselect(context, chosen), "A selector without a lambda must override reselect().");
        assertTrue(
                Arrays.stream(again).anyMatch(j -> j == 0),
                "The first feature is obvious, but reselect() chose " + Arrays.toString(again) + ".");
    }

    @Test
    final void reportsItsPathByDecreasingLambda() {
        Selection selection = plugin().select(Bench.REFERENCE.selectionContext(DATA));
        for (int step = 1; step < selection.path().size(); step++) {
            assertTrue(
                    selection.path().get(step).lambda()
                            <= selection.path().get(step - 1).lambda(),
                    "The path must run from the largest lambda to the smallest.");
        }
        assertTrue(
                selection.path().isEmpty() || isOneLine(selection.criterion()),
                "Name what the scores measure: it labels an axis in the report.");
    }

    @Test
    final void leavesTheProblemUntouched() {
        SelectionContext context = Bench.REFERENCE.selectionContext(DATA);
        Problems.assertUntouchedBy(context.problem(), () -> plugin().select(context));
    }

    @Test
    final void copesWithAwkwardData() {
        Pipeline pipeline = pipeline(plugin()).build();
        Synthetic.awkwardDatasets()
                .forEach((oddity, data) -> assertDoesNotThrow(
                        () -> pipeline.fit(data), "select() and reselect() must take data with " + oddity + "."));
    }

    @Test
    final void fitsOrRefusesAYesNoResponseAsItDeclares() {
        Bench.REFERENCE.withSelector(plugin()).assertKeepsToItsFamilies(plugin()::refuses);
    }

    @Test
    final void needsNoRowsIfDistributable() {
        assumeTrue(factory().distributable(), "The selector is not distributable.");
        Selector selector = plugin();
        SelectionContext context = Bench.REFERENCE.selectionContext(DATA);
        Selection chosen = assertDoesNotThrow(
                () -> selector.select(Cluster.view(SelectionContext.class, context)), Cluster.LESSON);
        assertDoesNotThrow(() -> selector.reselect(Cluster.view(FitContext.class, context), chosen), Cluster.LESSON);
    }

    /** Evidence is on, because that is what calls {@link Selector#reselect}. */
    private static Pipeline.Builder pipeline(Selector selector) {
        return Bench.REFERENCE.withSelector(selector).pipeline().set("evidence", true);
    }
}

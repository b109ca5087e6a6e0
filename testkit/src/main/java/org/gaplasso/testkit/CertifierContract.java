package org.gaplasso.testkit;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaplasso.data.Dataset;
import org.gaplasso.spi.Certificate;
import org.gaplasso.spi.CertificationContext;
import org.gaplasso.spi.Certifier;
import org.junit.jupiter.api.Test;

/**
 * Tests that a {@link Certifier} gives a well-formed answer for any fit of the real pipeline, and changes nothing. A
 * {@linkplain org.gaplasso.spi.PluginFactory#distributable() distributable} one must also work without rows. Whether
 * its verdict is right is for its own tests to show.
 */
public abstract class CertifierContract extends PluginContract<Certifier> {
    private static final Dataset DATA = Synthetic.ordinaryDataset(0);

    /** For subclasses. */
    protected CertifierContract() {}

    @Override
    final List<?> answer(Certifier certifier, int input, int threads) {
        Certificate answer =
                certifier.certify(Bench.REFERENCE.certificationContext(Synthetic.ordinaryDataset(input), threads));
        return List.of(answer.verdict(), answer.summary(), answer.figures(), answer.featureFigures());
    }

    @Test
    final void answersForAnOrdinaryFit() {
        assertAnswers(Bench.REFERENCE, DATA, "an ordinary fit");
    }

    @Test
    final void answersForAnEmptyFitAndAFullOne() {
        assertAnswers(Bench.REFERENCE.withSelector(Reference.selector(2)), DATA, "a fit that selected nothing");
        assertAnswers(Bench.REFERENCE.withSelector(Reference.selector(0)), DATA, "a fit at lambda 0");
    }

    @Test
    final void copesWithAwkwardData() {
        Synthetic.awkwardDatasets()
                .forEach((oddity, data) -> assertAnswers(Bench.REFERENCE, data, "a fit to " + oddity));
    }

    @Test
    final void leavesTheProblemUntouched() {
        CertificationContext context = Bench.REFERENCE.certificationContext(DATA, 1);
        Problems.assertUntouchedBy(context.problem(), () -> plugin().certify(context));
    }

    @Test
    final void needsNoRowsIfDistributable() {
        assumeTrue(factory().distributable(), "The certifier is not distributable.");
        CertificationContext context = Bench.REFERENCE.certificationContext(DATA, 1);
        assertDoesNotThrow(() -> plugin().certify(Cluster.view(CertificationContext.class, context)), Cluster.LESSON);
    }

    private void assertAnswers(Bench bench, Dataset data, String place) {
        CertificationContext context = bench.certificationContext(data, 1);
        Certificate answer = assertDoesNotThrow(
                () -> plugin().certify(context),
                "certify() must take " + place + ". Where the check does not apply, answer INCONCLUSIVE.");
        assertTrue(
                isOneLine(answer.summary()) && !answer.summary().contains("NaN"),
                "For " + place + " the summary must be one line for people to read, not: " + answer.summary());
        Stream.concat(answer.figures().keySet().stream(), answer.featureFigures().keySet().stream())
                .forEach(name -> assertTrue(
                        name.matches("[a-z][a-z0-9_]*"),
                        "The figure \"" + name + "\" becomes a field in result.json. Name it in snake_case."));
        List<String> features = IntStream.range(0, context.problem().features())
                .mapToObj(context::featureName)
                .toList();
        answer.featureFigures()
                .forEach((name, values) -> assertTrue(
                        features.containsAll(values.keySet()),
                        "The figure " + name + " has the keys " + values.keySet() + ". Use context.featureName()."));
    }
}

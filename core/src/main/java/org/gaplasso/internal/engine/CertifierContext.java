package org.gaplasso.internal.engine;

import java.util.LinkedHashMap;
import java.util.Map;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Matrix;
import org.gaplasso.internal.model.LinearFit;
import org.gaplasso.internal.penalised.ProblemForms;
import org.gaplasso.internal.plugins.Named;
import org.gaplasso.internal.rows.ColumnTally;
import org.gaplasso.spi.Certificate;
import org.gaplasso.spi.CertificationContext;
import org.gaplasso.spi.Certifier;
import org.gaplasso.spi.LassoProblem;
import org.gaplasso.spi.Selection;
import org.jspecify.annotations.Nullable;

/** Shows a finished fit to certifiers. */
final class CertifierContext extends ProblemContext implements CertificationContext {
    private final Fit fit;
    private final RowBlocks blocks;
    private volatile double @Nullable [] lastFrequencies;

    CertifierContext(Fit fit, RowBlocks blocks) {
        super(fit.table().run(), fit.basis(), asLasso(fit), fit.table()::data);
        this.fit = fit;
        this.blocks = blocks;
    }

    /** An elastic net is shown as the Lasso that it is at its λ. */
    private static LassoProblem asLasso(Fit fit) {
        double ridgeRatio = ridgeRatio(fit.table());
        LassoProblem problem = fit.scaled().problem();
        return ridgeRatio > 0 && fit.selection().isLasso()
                ? ProblemForms.withRidge(problem, fit.selection().lasso(), ridgeRatio)
                : problem;
    }

    Map<String, Certificate> certifyAll() {
        Map<String, Certificate> certificates = new LinkedHashMap<>();
        for (Named<Certifier> certifier : fit.table().run().plan().certifiers()) {
            certificates.put(certifier.name(), certifier.blame().call(() -> certify(certifier.plugin())));
        }
        return certificates;
    }

    private Certificate certify(Certifier certifier) {
        if (problem().features() == 0) {
            return Certificate.of(Certificate.Verdict.INCONCLUSIVE, "No feature varies: nothing to check.");
        }
        if (!fit.selection().isLasso() && certifier.needsLasso()) {
            return Certificate.of(
                    Certificate.Verdict.INCONCLUSIVE,
                    "This check does not apply: the features were not chosen by a Lasso on the filled table.");
        }
        boolean plainLasso = fit.table().isLeastSquares() && ridgeRatio(fit.table()) == 0;
        return plainLasso || certifier.holdsForEveryFamily()
                ? certifier.certify(this)
                : Certificate.of(
                        Certificate.Verdict.INCONCLUSIVE,
                        "This check holds only for least squares with the Lasso's penalty, which this fit is not.");
    }

    /** Returns the frequencies that a certifier asked for, or else fresh ones. */
    double[] frequenciesForEvidence() {
        double[] known = lastFrequencies;
        return known != null ? known : selectionFrequencies(HalfSamples.DEFAULT_PAIRS);
    }

    @Override
    public Selection selection() {
        return fit.selection();
    }

    @Override
    public double[] scales() {
        return fit.scaled().scales();
    }

    @Override
    public double[] coefficients() {
        return fit.linear().coefficients().clone();
    }

    @Override
    public double noiseVariance() {
        return fit.estimate() instanceof LeastSquaresEstimate squares
                ? squares.noise().fitted().base()
                : fit.estimate().likelihood().dispersion();
    }

    @Override
    public Matrix filled() {
        return fit.table().filledValues();
    }

    @Override
    public double[] selectionFrequencies(int pairs) {
        if (pairs < 1) {
            throw new IllegalArgumentException("ask for at least one pair of half-samples, not " + pairs);
        }
        double[] frequencies = HalfSamples.frequencies(fit, blocks, pairs);
        lastFrequencies = frequencies;
        return frequencies.clone();
    }

    @Override
    public double[] rerun(Dataset rows, long seed) {
        int features = problem().features();
        if (rows.features().size() != features) {
            throw new IllegalArgumentException("a rerun needs " + features + " features, not "
                    + rows.features().size());
        }
        Run run = fit.table().run().quiet().withSeed(seed);
        Input offered = Input.of(rows, workers());
        Input input = KeptRows.of(offered, run).orElse(offered);
        Columns columns = Columns.of(
                input.features(), features, input.target(), input.rows().tally(new ColumnTally(features)));
        LinearFit again = Fitted.of(
                        FilledTable.of(
                                input.rows(),
                                fit.table().family(),
                                columns,
                                fit.table().penalties(),
                                run),
                        false)
                .fit()
                .linear();
        double[] coefficients = new double[features];
        for (int j : again.support()) {
            coefficients[columns.usable()[j]] = again.coefficients()[j];
        }
        return coefficients;
    }
}

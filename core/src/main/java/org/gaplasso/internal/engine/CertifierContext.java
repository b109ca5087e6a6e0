package org.gaplasso.internal.engine;

import java.util.LinkedHashMap;
import java.util.Map;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Matrix;
import org.gaplasso.internal.plugins.Named;
import org.gaplasso.spi.Certificate;
import org.gaplasso.spi.CertificationContext;
import org.gaplasso.spi.Certifier;
import org.gaplasso.spi.Selection;
import org.jspecify.annotations.Nullable;

/** Shows a finished fit to certifiers. */
final class CertifierContext extends ProblemContext implements CertificationContext {
    private final Fit fit;
    private final RowBlocks blocks;
    private volatile double @Nullable [] lastFrequencies;

    CertifierContext(Fit fit, RowBlocks blocks) {
        super(fit.table().run(), fit.table(), fit.scaled().problem(), fit.table()::data);
        this.fit = fit;
        this.blocks = blocks;
    }

    Map<String, Certificate> certifyAll() {
        Map<String, Certificate> certificates = new LinkedHashMap<>();
        for (Named<Certifier> certifier : fit.table().run().plan().certifiers()) {
            certificates.put(
                    certifier.name(),
                    problem().features() == 0
                            ? Certificate.of(Certificate.Verdict.INCONCLUSIVE, "No feature varies: nothing to check.")
                            : certifier.blame().call(() -> certifier.plugin().certify(this)));
        }
        return certificates;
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
        return fit.noise().fitted().base();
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
        Input input = Input.of(rows, workers());
        Columns columns = Columns.of(input.features(), input.target(), input.rows());
        Run run = fit.table().run().quiet().withSeed(seed);
        Fit again = Fit.of(FilledTable.of(input.rows(), columns, fit.table().penalties(), run));
        double[] coefficients = new double[features];
        for (int j : again.linear().support()) {
            coefficients[columns.usable()[j]] = again.linear().coefficients()[j];
        }
        return coefficients;
    }
}

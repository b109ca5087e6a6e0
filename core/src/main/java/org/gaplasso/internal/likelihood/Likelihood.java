package org.gaplasso.internal.likelihood;

import java.util.Arrays;
import org.gaplasso.internal.model.LinearFit;
import org.gaplasso.internal.rows.Batch;
import org.gaplasso.internal.rows.FillErrors;
import org.gaplasso.internal.rows.FilledBatch;
import org.gaplasso.internal.rows.GramProducts;
import org.gaplasso.internal.rows.Products;
import org.gaplasso.internal.rows.Response;
import org.gaplasso.internal.rows.Weighting;
import org.gaplasso.internal.rows.WorkingUnits;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.spi.Family;
import org.gaplasso.spi.LogDensity;
import org.gaplasso.spi.ResponseModel;

/**
 * A family's likelihood at one set of parameters, with each row's gaps integrated out.
 *
 * @param fit in working units
 * @param anchor the coefficients, in the user's units, from which the errors of the fills are {@link FillErrors seen};
 *     empty to take the fills for true
 */
public record Likelihood(
        Family family, WorkingUnits working, LinearFit fit, double dispersion, double[] anchor, Baseline baseline)
        implements Weighting {

    public Likelihood withFit(LinearFit other) {
        return new Likelihood(family, working, other, dispersion, anchor, baseline);
    }

    public Likelihood withDispersion(double other) {
        return new Likelihood(family, working, fit, other, anchor, baseline);
    }

    public Likelihood withBaseline(Baseline other) {
        return new Likelihood(family, working, fit, dispersion, anchor, other);
    }

    /** Returns this likelihood with the errors of the fills seen from its own coefficients. */
    public Likelihood anchored() {
        double[] own =
                fit.support().length == 0 ? new double[0] : working.toUser(fit).coefficients();
        return new Likelihood(family, working, fit, dispersion, own, baseline);
    }

    public boolean integrates() {
        return anchor.length > 0;
    }

    public boolean isTimed() {
        return family.outcome() == Family.Outcome.TIME;
    }

    Marginal marginal() {
        return new Marginal(family, dispersion);
    }

    FillErrors errors(FilledBatch batch) {
        return batch.fillErrors(anchor, working);
    }

    double[] predictors(FilledBatch batch) {
        int[] support = fit.support();
        double[][] columns = batch.workingColumns(support, working);
        return new LinearFit(fit.intercept(), Response.pick(fit.coefficients(), support))
                .predict(batch.batch().size(), k -> columns[k]);
    }

    double[] spreads(FilledBatch batch) {
        double[] spreads = new double[batch.batch().size()];
        if (integrates()) {
            FillErrors errors = errors(batch);
            for (int j : fit.support()) {
                errors.addTo(spreads, j, fit.coefficients()[j]);
            }
        }
        return spreads;
    }

    public RowScores scores(FilledBatch batch) {
        Response response = batch.batch().response();
        RowScores scores = new RowScores(predictors(batch), spreads(batch), integrates() ? response.size() : 0);
        int[] lastAtRisk = isTimed() ? baseline.lastAtRisk(batch) : new int[0];
        Marginal marginal = marginal();
        for (int i = 0; i < response.size(); i++) {
            double predictor = scores.predictors()[i] + working.responseOrigin();
            evaluate(marginal, response, i, predictor, scores.spreads()[i], lastAtRisk.length > 0 ? lastAtRisk[i] : 0);
            scores.take(i, marginal);
        }
        return scores;
    }

    private void evaluate(
            Marginal marginal, Response response, int row, double predictor, double spread, int lastAtRisk) {
        if (response.isCensored(row)) {
            marginal.between(response.lower()[row], response.upper()[row], predictor, spread);
        } else if (lastAtRisk < 0) {
            marginal.set(0, 0, 0);
        } else if (response.events().length > 0) {
            marginal.at(response.events()[row], predictor + baseline.logs()[lastAtRisk], spread);
        } else {
            double offset = response.exposures().length > 0 ? Math.log(response.exposures()[row]) : 0;
            marginal.at(response.values()[row], predictor + offset, spread);
        }
    }

    /**
     * Returns what the responses say about the gaps of their rows.
     *
     * @param rows those that the imputer will be given
     */
    public ResponseModel forImputer(Batch rows) {
        LinearFit user = working.toUser(fit);
        int columns = rows.values().columns();
        double[] ofMarks = user.coefficients().clone();
        Arrays.fill(ofMarks, 0, columns, 0);
        double[] offsets = new LinearFit(user.intercept(), ofMarks).predict(rows.size(), rows::column);
        Response response = rows.response();
        return new ResponseModel() {
            @Override
            public double[] coefficients() {
                return Arrays.copyOf(user.coefficients(), columns);
            }

            @Override
            public LogDensity at(int row, double mean, double variance) {
                Marginal marginal = marginal();
                int lastAtRisk = isTimed() ? baseline.lastAtRisk(response.values()[row]) : 0;
                evaluate(marginal, response, row, offsets[row] + mean, Math.sqrt(Math.max(0, variance)), lastAtRisk);
                return new LogDensity(marginal.value, marginal.slope, marginal.curvature);
            }
        };
    }

    /** Returns the rows of a scoring step: each is weighted by its information, and asks for its working residual. */
    @Override
    public Weighted weigh(FilledBatch batch) {
        RowScores scores = scores(batch);
        double[] weights = batch.batch().weights();
        double[] roots = new double[weights.length];
        double[] responses = new double[weights.length];
        for (int i = 0; i < weights.length; i++) {
            roots[i] = Math.sqrt(weights[i] * dispersion * scores.firmInformation(i));
            responses[i] = scores.predictors()[i] + scores.workingResidual(i);
        }
        return integrates()
                ? new Weighted(roots, responses, rows -> spreadRow(batch, scores, rows))
                : new Weighted(roots, responses);
    }

    /**
     * The coefficients also set each row's spread, and that part d of the score is not a sum of residuals times columns.
     * A row x = d/r whose residual is r adds exactly d. With r² near the rows' noise, it adds about one row's information.
     */
    private double[] spreadRow(FilledBatch batch, RowScores scores, int[] rows) {
        double[] weights = batch.batch().weights();
        double[] pulls = new double[weights.length];
        double weight = 0;
        for (int i : rows) {
            pulls[i] = weights[i] * dispersion * scores.spreadSlopes()[i];
            weight += weights[i];
        }
        double residual = Math.sqrt(dispersion * weight) / 2;
        int p = working.width();
        Products slots = new GramProducts(p);
        double[] row = new double[slots.vectors()];
        FillErrors errors = errors(batch);
        for (int j = 0; j < p; j++) {
            row[j] = errors.dot(j, pulls) / residual;
        }
        row[slots.response()] = Kernels.dot(row, fit.coefficients(), p) + residual;
        return row;
    }
}

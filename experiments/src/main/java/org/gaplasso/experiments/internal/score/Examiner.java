package org.gaplasso.experiments.internal.score;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.gaplasso.Evidence;
import org.gaplasso.Model;
import org.gaplasso.Pipeline;
import org.gaplasso.PluginException;
import org.gaplasso.Result;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Matrix;
import org.gaplasso.data.Notice;
import org.gaplasso.experiments.internal.scenario.Trial;
import org.gaplasso.spi.Family;

/** Fits one trial with one pipeline, and measures the result against what the trial kept back. */
public final class Examiner {
    private final Trial trial;
    private final Result result;
    private final Map<Measure, Double> measures = new EnumMap<>(Measure.class);
    private Calibration calibration = Calibration.NONE;

    private Examiner(Trial trial, Result result) {
        this.trial = trial;
        this.result = result;
    }

    /** Whatever a pipeline throws is that trial's failure, short of the JVM running out of memory. */
    public static Outcome examine(Pipeline pipeline, Trial trial) {
        try {
            long start = System.nanoTime();
            Result result = pipeline.fit(trial.training());
            return new Examiner(trial, result).outcome((System.nanoTime() - start) / 1e9);
        } catch (InputException | PluginException e) {
            return Outcome.failed(String.valueOf(e.getMessage()));
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            return Outcome.failed(e.toString());
        }
    }

    private Outcome outcome(double seconds) {
        put(Measure.SECONDS, seconds);
        put(Measure.SELECTED, result.model().selected().size());
        put(Measure.IMPUTATION_ERROR, imputationError());
        trial.heldOut().ifPresent(this::measurePrediction);
        result.heldOut().ifPresent(stated -> put(Measure.STATED_HELD_OUT, stated.value()));
        trial.truth().ifPresent(truth -> {
            measureRecovery(truth);
            measureEffects(truth);
            measureOracle(truth);
            measureEvidence(truth);
        });
        List<String> warnings = result.notices().stream()
                .filter(Notice::prominent)
                .map(Notice::code)
                .distinct()
                .toList();
        put(Measure.ANY_WARNING, warnings.isEmpty() ? 0 : 1);
        return new Outcome(measures, calibration, warnings, Optional.empty());
    }

    private void measureRecovery(Map<String, Double> truth) {
        Recovery recovery = Recovery.of(result.model().coefficients(), truth);
        put(Measure.EXACT_SUPPORT, recovery.exact());
        put(Measure.F1, recovery.f1());
        put(Measure.FALSE_FEATURES, recovery.falseFeatures());
        put(Measure.MISSED_FEATURES, recovery.missed());
        put(Measure.LINF_ERROR, recovery.largestError());
        put(Measure.L2_ERROR, recovery.euclideanError());
    }

    private void measureEffects(Map<String, Double> truth) {
        result.model().coefficients().entrySet().stream()
                .filter(term -> truth.containsKey(term.getKey()))
                .mapToDouble(term -> term.getValue() / truth.getOrDefault(term.getKey(), Double.NaN))
                .average()
                .ifPresent(ratio -> put(Measure.COEFFICIENT_RATIO, ratio));
        result.intervals().forEach((name, interval) -> {
            double effect = truth.getOrDefault(name, 0.0);
            boolean covers = interval.lower() <= effect && effect <= interval.upper();
            count(Measure.INTERVALS, true);
            count(Measure.COVERING, covers);
            count(Measure.TRUE_INTERVALS, effect != 0);
            count(Measure.TRUE_COVERING, effect != 0 && covers);
        });
    }

    /** For each measure on its own, the best λ on the path. */
    private void measureOracle(Map<String, Double> truth) {
        for (Result.PathPoint point : result.path()) {
            Recovery recovery = Recovery.of(point.coefficients(), truth);
            measures.merge(Measure.ORACLE_EXACT_SUPPORT, recovery.exact(), Math::max);
            measures.merge(Measure.ORACLE_F1, recovery.f1(), Math::max);
            measures.merge(Measure.ORACLE_LINF_ERROR, recovery.largestError(), Math::min);
            measures.merge(Measure.ORACLE_L2_ERROR, recovery.euclideanError(), Math::min);
        }
    }

    private void measureEvidence(Map<String, Double> truth) {
        result.evidence().forEach((name, evidence) -> {
            boolean real = truth.containsKey(name);
            boolean firm = evidence.status() == Evidence.Status.FIRM;
            boolean absent = evidence.status() == Evidence.Status.ABSENT;
            boolean detectable = real && Math.abs(truth.getOrDefault(name, 0.0)) >= evidence.detectableEffect();
            calibration = calibration.with(evidence.probability(), real);
            count(Measure.FIRM, firm);
            count(Measure.FALSE_FIRM, firm && !real);
            measures.merge(Measure.ANY_FALSE_FIRM, firm && !real ? 1.0 : 0.0, Math::max);
            count(Measure.TRUE_FEATURES, real);
            count(Measure.TRUE_FIRM, real && firm);
            count(Measure.OTHER_FEATURES, !real);
            count(Measure.OTHER_ABSENT, !real && absent);
            count(Measure.DETECTABLE, detectable);
            count(Measure.DETECTABLE_ABSENT, detectable && absent);
        });
    }

    /**
     * The root mean square error over the removed cells, in standard deviations of their columns. A column that lost
     * every cell cannot be filled, and counts as filled with its mean.
     */
    private double imputationError() {
        Matrix censored = trial.training().values();
        Matrix filled = result.model().fill(censored);
        double squares = 0;
        long removed = 0;
        for (int j = 0; j < censored.columns(); j++) {
            double[] actual = trial.uncensored().column(j);
            double[] known =
                    DoubleStream.of(actual).filter(cell -> !Double.isNaN(cell)).toArray();
            double mean = StatUtils.mean(known);
            double variance = StatUtils.populationVariance(known);
            for (int i = 0; i < actual.length; i++) {
                if (variance > 0 && Double.isNaN(censored.get(i, j)) && !Double.isNaN(actual[i])) {
                    double error = (Double.isNaN(filled.get(i, j)) ? mean : filled.get(i, j)) - actual[i];
                    squares += error * error / variance;
                    removed++;
                }
            }
        }
        return removed == 0 ? Double.NaN : Math.sqrt(squares / (double) removed);
    }

    private void measurePrediction(Dataset rows) {
        double[] predicted = result.model().predict(rows.values()).stream()
                .mapToDouble(Model.Prediction::value)
                .toArray();
        double score = PredictionScore.of(trial.outcome(), rows, predicted);
        put(Measure.HELD_OUT_SCORE, score);
        if (trial.outcome() == Family.Outcome.NUMBER) {
            put(Measure.HELD_OUT_R2, score);
        }
    }

    private void count(Measure measure, boolean counts) {
        measures.merge(measure, counts ? 1.0 : 0.0, Double::sum);
    }

    private void put(Measure measure, double value) {
        if (!Double.isNaN(value)) {
            measures.put(measure, value);
        }
    }
}

package org.gaplasso.experiments.internal.score;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;

/** What is said about many trials. In lower case these are the scores of summary.csv. */
public enum Score {
    EXACT_SUPPORT(Topic.ACHIEVED, Kind.SUCCESS, Measure.EXACT_SUPPORT),
    F1(Topic.ACHIEVED, Kind.MERIT, Measure.F1),
    SELECTED(Topic.ACHIEVED, Kind.AMOUNT, Measure.SELECTED),
    FALSE_FEATURES(Topic.ACHIEVED, Kind.AMOUNT, Measure.FALSE_FEATURES),
    MISSED_FEATURES(Topic.ACHIEVED, Kind.AMOUNT, Measure.MISSED_FEATURES),
    LINF_ERROR(Topic.ACHIEVED, Kind.AMOUNT, Measure.LINF_ERROR),
    L2_ERROR(Topic.ACHIEVED, Kind.AMOUNT, Measure.L2_ERROR),
    IMPUTATION_ERROR(Topic.ACHIEVED, Kind.AMOUNT, Measure.IMPUTATION_ERROR),
    HELD_OUT_R2(Topic.ACHIEVED, Kind.AT_MOST_ONE, Measure.HELD_OUT_R2),
    HELD_OUT_SCORE(Topic.ACHIEVED, Kind.AT_MOST_ONE, Measure.HELD_OUT_SCORE),
    STATED_HELD_OUT(Topic.ACHIEVED, Kind.AT_MOST_ONE, Measure.STATED_HELD_OUT),
    SECONDS(Topic.ACHIEVED, Kind.AMOUNT, Measure.SECONDS),
    COEFFICIENT_RATIO(Topic.EFFECTS, Kind.RATIO, Measure.COEFFICIENT_RATIO),
    COVERAGE(Topic.EFFECTS, Kind.POOLED, Measure.COVERING, Measure.INTERVALS),
    TRUE_COVERAGE(Topic.EFFECTS, Kind.POOLED, Measure.TRUE_COVERING, Measure.TRUE_INTERVALS),
    ORACLE_EXACT_SUPPORT(Topic.ORACLE, Kind.SUCCESS, Measure.ORACLE_EXACT_SUPPORT),
    ORACLE_F1(Topic.ORACLE, Kind.MERIT, Measure.ORACLE_F1),
    ORACLE_LINF_ERROR(Topic.ORACLE, Kind.AMOUNT, Measure.ORACLE_LINF_ERROR),
    ORACLE_L2_ERROR(Topic.ORACLE, Kind.AMOUNT, Measure.ORACLE_L2_ERROR),
    FIRM(Topic.EVIDENCE, Kind.AMOUNT, Measure.FIRM),
    FALSE_FIRM_SHARE(Topic.EVIDENCE, Kind.POOLED, Measure.FALSE_FIRM, Measure.FIRM),
    ANY_FALSE_FIRM(Topic.EVIDENCE, Kind.EVENT, Measure.ANY_FALSE_FIRM),
    TRUE_FIRM_SHARE(Topic.EVIDENCE, Kind.POOLED, Measure.TRUE_FIRM, Measure.TRUE_FEATURES),
    OTHER_ABSENT_SHARE(Topic.EVIDENCE, Kind.POOLED, Measure.OTHER_ABSENT, Measure.OTHER_FEATURES),
    DETECTABLE_ABSENT_SHARE(Topic.EVIDENCE, Kind.POOLED, Measure.DETECTABLE_ABSENT, Measure.DETECTABLE),
    ANY_WARNING(Topic.EVIDENCE, Kind.EVENT, Measure.ANY_WARNING);

    /** Scores that are shown together, and never mixed with the others. */
    public enum Topic {
        /** What the pipeline did from the data alone. */
        ACHIEVED,
        /** Whether its coefficients and intervals are right. */
        EFFECTS,
        /** The best that any λ on its Lasso path would have done. */
        ORACLE,
        /** Whether the evidence for each feature can be believed. */
        EVIDENCE
    }

    private enum Kind {
        /** The share of trials that succeed; a failed trial does not. */
        SUCCESS,
        /** A mean from 0 to 1, in which a failed trial scores 0. */
        MERIT,
        /** The share of finished trials in which something happens. */
        EVENT,
        /** A share of the features of all trials. */
        POOLED,
        AMOUNT,
        RATIO,
        AT_MOST_ONE
    }

    private final Topic topic;
    private final Kind kind;
    private final Measure measure;
    private final Measure among;

    Score(Topic topic, Kind kind, Measure measure) {
        this(topic, kind, measure, measure);
    }

    Score(Topic topic, Kind kind, Measure measure, Measure among) {
        this.topic = topic;
        this.kind = kind;
        this.measure = measure;
        this.among = among;
    }

    public Topic topic() {
        return topic;
    }

    public boolean isShare() {
        return kind == Kind.SUCCESS || kind == Kind.EVENT || kind == Kind.POOLED;
    }

    /**
     * Sums up the trials of one pipeline in one scenario; empty if none of them has this score.
     *
     * @param overlap the ratio of held-out to training rows if the trials share rows, and otherwise 0
     */
    public Optional<Estimate> of(List<Outcome> outcomes, double overlap) {
        double[] values = taken(measure, outcomes);
        double[] cases = taken(among, outcomes);
        if (values.length == 0 || (kind == Kind.POOLED && StatUtils.sum(cases) == 0)) {
            return Optional.empty();
        }
        int failed = (int) outcomes.stream()
                .filter(outcome -> outcome.failure().isPresent())
                .count();
        double[] withFailures = Arrays.copyOf(values, values.length + failed);
        return Optional.of(
                switch (kind) {
                    case SUCCESS -> share(withFailures);
                    case MERIT -> Estimate.mean(withFailures, overlap).within(0, 1);
                    case EVENT -> share(values);
                    case POOLED -> Estimate.pooled(values, cases);
                    case AMOUNT -> Estimate.mean(values, overlap).within(0, Double.POSITIVE_INFINITY);
                    case RATIO -> Estimate.mean(values, overlap);
                    case AT_MOST_ONE -> Estimate.mean(values, overlap).within(Double.NEGATIVE_INFINITY, 1);
                });
    }

    private static Estimate share(double[] zerosAndOnes) {
        return Estimate.share(StatUtils.sum(zerosAndOnes) / zerosAndOnes.length, zerosAndOnes.length);
    }

    private static double[] taken(Measure measure, List<Outcome> outcomes) {
        return outcomes.stream()
                .mapToDouble(outcome -> outcome.get(measure))
                .filter(value -> !Double.isNaN(value))
                .toArray();
    }
}

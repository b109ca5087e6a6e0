package org.gaplasso.cli.internal.study;

import java.io.Writer;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gaplasso.cli.internal.wording.Names;
import org.gaplasso.experiments.internal.scenario.Keys;
import org.gaplasso.experiments.internal.score.Calibration;
import org.gaplasso.experiments.internal.score.Measure;
import org.gaplasso.experiments.internal.score.Outcome;
import org.gaplasso.experiments.internal.score.Score;
import org.gaplasso.experiments.internal.study.Tally;
import org.gaplasso.io.internal.CsvOutput;
import org.gaplasso.spi.Option;

/** A study's results as tidy tables. All start with the scenario, each key that has an effect, and the pipeline. */
final class ComparisonCsv {
    private final List<Tally> tallies;
    private final List<String> keys;

    ComparisonCsv(List<Tally> tallies) {
        this.tallies = tallies;
        this.keys = Keys.ALL.stream()
                .map(Option::name)
                .filter(key -> tallies.stream()
                        .anyMatch(tally -> !tally.scenario().value(key).isEmpty()))
                .toList();
    }

    /** Writes a row for each fit, failed or not. */
    void writeTrials(Writer out) {
        CsvOutput csv = new CsvOutput(out);
        startHeader(csv, "trial", "status");
        Stream.of(Measure.values()).map(Names::of).forEach(csv::text);
        csv.row(List.of("warnings", "error"));
        for (Tally tally : tallies) {
            int number = 1;
            for (Outcome outcome : tally.outcomes()) {
                startRow(csv, tally);
                csv.number(number++);
                csv.text(outcome.failure().isPresent() ? "failed" : "ok");
                Stream.of(Measure.values()).mapToDouble(outcome::get).forEach(csv::number);
                csv.row(List.of(
                        String.join(" ", outcome.warnings()), outcome.failure().orElse("")));
            }
        }
    }

    /** Writes a row for each score of each pipeline in each scenario, and one without a score where all trials failed. */
    void writeSummary(Writer out, Predicate<Score> reported) {
        CsvOutput csv = new CsvOutput(out);
        startHeader(csv, "trials", "failed", "score", "estimate", "low", "high");
        csv.endRow();
        for (Tally tally : tallies) {
            int trials = tally.outcomes().size();
            int failed = tally.failures().size();
            Stream.of(Score.values()).filter(reported).forEach(score -> tally.estimate(score)
                    .ifPresent(estimate -> {
                        startRow(csv, tally);
                        csv.row(List.of(
                                trials, failed, Names.of(score), estimate.value(), estimate.low(), estimate.high()));
                    }));
            if (failed == trials) {
                startRow(csv, tally);
                csv.row(List.of(trials, failed, "", "", "", ""));
            }
        }
    }

    /** Writes a row for each fifth of the probabilities' range that holds a feature. */
    void writeCalibration(Writer out) {
        CsvOutput csv = new CsvOutput(out);
        startHeader(csv, "from", "to", "features", "true_features", "mean_probability");
        csv.endRow();
        for (Tally tally : tallies) {
            List<Calibration.Fifth> fifths =
                    Calibration.pooled(tally.outcomes().stream()).fifths();
            for (int index = 0; index < fifths.size(); index++) {
                Calibration.Fifth fifth = fifths.get(index);
                if (fifth.features() > 0) {
                    startRow(csv, tally);
                    csv.row(List.of(
                            Calibration.start(index),
                            Calibration.start(index + 1),
                            fifth.features(),
                            fifth.real(),
                            fifth.meanProbability()));
                }
            }
        }
    }

    private void startHeader(CsvOutput csv, String... next) {
        csv.text("scenario");
        keys.forEach(key -> csv.text(key.replace('-', '_')));
        csv.text("pipeline");
        Stream.of(next).forEach(csv::text);
    }

    private void startRow(CsvOutput csv, Tally tally) {
        csv.text(tally.group().name());
        keys.forEach(key -> csv.text(tally.scenario().value(key)));
        csv.text(tally.pipeline().name());
    }
}

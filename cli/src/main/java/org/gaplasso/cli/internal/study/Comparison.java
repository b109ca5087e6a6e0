package org.gaplasso.cli.internal.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaplasso.cli.internal.wording.Numbers;
import org.gaplasso.experiments.internal.score.Outcome;
import org.gaplasso.experiments.internal.score.Score;
import org.gaplasso.experiments.internal.study.Study;
import org.gaplasso.experiments.internal.study.Tally;
import org.gaplasso.spi.Family;

/** A finished study, and what both the terminal and the page say about it. */
record Comparison(Study study, List<Tally> tallies) {
    private static final int MOST_CAUSES = 3;

    boolean reports(Score score) {
        return score.topic() != Score.Topic.ORACLE || study.oracle();
    }

    /** Returns the scores of one topic that at least one row of the panel has. */
    List<Score> scores(Panel panel, Score.Topic topic) {
        boolean numeric = panel.tallies().allMatch(tally -> tally.scenario().outcome() == Family.Outcome.NUMBER);
        List<Score> scores = Stream.of(Score.values())
                .filter(score -> score.topic() == topic && reports(score))
                .filter(score -> score != (numeric ? Score.HELD_OUT_SCORE : Score.HELD_OUT_R2))
                .filter(score ->
                        panel.tallies().anyMatch(tally -> tally.estimate(score).isPresent()))
                .toList();
        // Without evidence, the list of troubles says all that there is to say about warnings.
        return scores.equals(List.of(Score.ANY_WARNING)) ? List.of() : scores;
    }

    CalibrationView calibration() {
        return CalibrationView.of(tallies.stream());
    }

    String overview() {
        return Numbers.count(study.pipelines().size(), "pipeline") + " in "
                + Numbers.count(tallies.size() / study.pipelines().size(), "scenario") + ", "
                + Numbers.count(study.trials(), "trial") + " each. Within a trial all pipelines see the same table."
                + " Intervals are 95%.";
    }

    long failures() {
        return tallies.stream().mapToLong(tally -> tally.failures().size()).sum();
    }

    /** Returns sentences on the fits that failed or warned. */
    List<String> troubles() {
        List<String> troubles = new ArrayList<>();
        if (failures() > 0) {
            troubles.add(Numbers.count(failures()) + " of " + Numbers.count(study.fits(), "fit")
                    + " failed. Each counts as 0 in exact support and F1, and is left out of the other scores."
                    + " trials.csv has every cause.");
        }
        for (Study.Entrant pipeline : study.pipelines()) {
            count(pipeline, outcome -> outcome.failure().stream()).entrySet().stream()
                    .limit(MOST_CAUSES)
                    .forEach(cause -> troubles.add(pipeline.name() + " failed in "
                            + Numbers.count(cause.getValue(), "trial") + ": " + cause.getKey()));
            count(pipeline, outcome -> outcome.warnings().stream())
                    .forEach((code, count) -> troubles.add(pipeline.name() + " gave the warning " + code + " in "
                            + Numbers.count(count, "trial") + "."));
        }
        return troubles;
    }

    private Map<String, Long> count(Study.Entrant pipeline, Function<Outcome, Stream<String>> texts) {
        return tallies.stream()
                .filter(tally -> tally.pipeline().name().equals(pipeline.name()))
                .flatMap(tally -> tally.outcomes().stream())
                .flatMap(texts)
                .collect(Collectors.groupingBy(text -> text, LinkedHashMap::new, Collectors.counting()));
    }
}

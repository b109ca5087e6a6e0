package org.gaplasso.experiments.internal.study;

import java.util.List;
import java.util.Optional;
import org.gaplasso.experiments.internal.scenario.Scenario;
import org.gaplasso.experiments.internal.score.Estimate;
import org.gaplasso.experiments.internal.score.Outcome;
import org.gaplasso.experiments.internal.score.Score;

/** The outcomes of one pipeline in one scenario, in the order of the trials. */
public record Tally(Study.Group group, Scenario scenario, Study.Entrant pipeline, List<Outcome> outcomes) {
    public Optional<Estimate> estimate(Score score) {
        return score.of(outcomes, scenario.overlap());
    }

    public List<String> failures() {
        return outcomes.stream().flatMap(outcome -> outcome.failure().stream()).toList();
    }
}

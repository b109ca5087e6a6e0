package org.gaplasso.experiments.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.gaplasso.Listener;
import org.gaplasso.data.InputException;
import org.gaplasso.experiments.internal.scenario.Digest;
import org.gaplasso.experiments.internal.scenario.Scenario;
import org.gaplasso.experiments.internal.scenario.Trial;
import org.gaplasso.experiments.internal.score.Examiner;
import org.gaplasso.experiments.internal.score.Outcome;
import org.gaplasso.numeric.Workers;

/** Runs the trials of a study side by side. Each makes its tables once, for all the pipelines that have yet to see them. */
public final class Runner {
    private final Study study;
    private final Journal journal;
    private final Listener listener;
    private final List<Job> jobs = new ArrayList<>();
    private final List<String> configurations;
    private long done;
    private long failed;

    /** One trial of one scenario, with each pipeline's key in the journal and its outcome once there is one. */
    private record Job(Scenario scenario, int number, List<String> keys, Map<Integer, Outcome> outcomes) {}

    public Runner(Study study, Journal journal, Listener listener) {
        this.study = study;
        this.journal = journal;
        this.listener = listener;
        this.configurations = study.pipelines().stream()
                .map(entrant -> entrant.settings().toString())
                .toList();
        for (Study.Group group : study.groups()) {
            for (Scenario scenario : group.scenarios()) {
                String identity = scenario.identity();
                IntStream.rangeClosed(1, study.trials()).forEach(number -> jobs.add(job(scenario, identity, number)));
            }
        }
    }

    /** Returns how many fits are over; before {@link #run}, those that the journal held. */
    public synchronized long done() {
        return done;
    }

    /** Returns a tally for each scenario and pipeline, in the study's order. */
    public List<Tally> run(int threads) {
        // All scenarios advance together, so that the share done is also the share of the time.
        List<Job> queue = jobs.stream()
                .filter(job -> job.outcomes().size() < configurations.size())
                .sorted(Comparator.comparingInt(Job::number))
                .toList();
        report();
        Workers.of(threads).forEach(queue.size(), index -> run(queue.get(index)));
        return tallies();
    }

    private Job job(Scenario scenario, String identity, int number) {
        String trial = identity + " " + study.seed() + " " + number;
        List<String> keys = configurations.stream()
                .map(configuration -> new Digest()
                        .add(study.code())
                        .add(trial)
                        .add(configuration)
                        .text())
                .toList();
        Map<Integer, Outcome> outcomes = new HashMap<>();
        IntStream.range(0, keys.size())
                .forEach(index -> journal.find(keys.get(index)).ifPresent(found -> outcomes.put(index, found)));
        done += outcomes.size();
        return new Job(scenario, number, keys, outcomes);
    }

    private void run(Job job) {
        Trial trial = job.scenario().trial(study.seed(), job.number());
        for (int index = 0; index < configurations.size(); index++) {
            if (!job.outcomes().containsKey(index)) {
                Outcome outcome = examine(study.pipelines().get(index), job.scenario(), trial);
                journal.add(job.keys().get(index), outcome);
                job.outcomes().put(index, outcome);
                count(outcome);
            }
        }
    }

    /** A pipeline may refuse a family as soon as it is built for it. */
    private static Outcome examine(Study.Entrant entrant, Scenario scenario, Trial trial) {
        try {
            return Examiner.examine(entrant.seeded(scenario, trial.seed()), trial);
        } catch (InputException e) {
            return Outcome.failed(String.valueOf(e.getMessage()));
        }
    }

    private synchronized void count(Outcome outcome) {
        done++;
        failed += outcome.failure().isPresent() ? 1 : 0;
        report();
    }

    private synchronized void report() {
        listener.progress(failed == 0 ? "fits" : "fits (" + failed + " failed)", done, study.fits());
    }

    private List<Tally> tallies() {
        List<Tally> tallies = new ArrayList<>();
        int first = 0;
        for (Study.Group group : study.groups()) {
            for (Scenario scenario : group.scenarios()) {
                List<Job> trials = jobs.subList(first, first + study.trials());
                first += study.trials();
                for (int index = 0; index < configurations.size(); index++) {
                    tallies.add(new Tally(group, scenario, study.pipelines().get(index), outcomes(trials, index)));
                }
            }
        }
        return tallies;
    }

    private static List<Outcome> outcomes(List<Job> trials, int pipeline) {
        return trials.stream()
                .map(job -> Objects.requireNonNull(job.outcomes().get(pipeline)))
                .toList();
    }
}

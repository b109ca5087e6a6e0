package org.gaplasso.internal.engine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.penalised.ProximalNewton;
import org.gaplasso.internal.plugins.Blame;
import org.gaplasso.internal.rows.Partition;
import org.gaplasso.spi.LassoProblem;
import org.gaplasso.spi.Selection;
import org.gaplasso.spi.SelectionContext;
import org.gaplasso.spi.Solution;

/** Gives a selector the problem that an estimate poses, and folds of it. */
final class SelectorContext extends ProblemContext implements SelectionContext {
    private final Run round;
    private final Estimate basis;
    private final ScaledProblem scaled;

    /** The likelihood that each problem handed out stands for. An entry goes when the selector lets go of its problem. */
    private final Map<LassoProblem, PenalisedLikelihood> likelihoods = Collections.synchronizedMap(new WeakHashMap<>());

    /** The solutions that minimise the whole table's penalised likelihood. */
    private final Set<Solution> exact = ConcurrentHashMap.newKeySet();

    SelectorContext(Estimate basis) {
        this(basis.table().run().holdingNotices(), basis, basis.pose());
    }

    private SelectorContext(Run round, Estimate basis, ScaledProblem scaled) {
        super(round, basis, scaled.problem(), basis.table()::data);
        this.round = round;
        this.basis = basis;
        this.scaled = scaled;
        if (basis instanceof FamilyEstimate estimate) {
            likelihoods.put(scaled.problem(), new PenalisedLikelihood(estimate, scaled.factors()));
        }
    }

    ScaledProblem scaled() {
        return scaled;
    }

    @Override
    public double[] scales() {
        return scaled.scales();
    }

    List<Notice> notices() {
        return round.notices();
    }

    /** Asks the selector, and checks its answer. */
    Selection select() {
        int features = problem().features();
        if (features == 0) {
            return Selection.of(Solution.of(0, new double[0], Solution.Status.CONVERGED, 0));
        }
        Blame blame = round.plan().selector().blame();
        Selection selection = blame.call(() -> round.plan().selector().plugin().select(this));
        blame.requireFinite(selection.coefficients(), features, "coefficients");
        blame.requireFinite(selection.lasso().coefficients(), features, "Lasso coefficients");
        if (selection.isLasso() || !selection.path().isEmpty()) {
            blame.requireFinite(new double[] {selection.lasso().lambda()}, 1, "values of λ");
        }
        selection.path().forEach(step -> blame.requireFinite(step.coefficients(), features, "path coefficients"));
        return selection;
    }

    /** Returns whether a selection reports, unchanged, a minimum of the penalised likelihood. */
    boolean isPenalisedLikelihood(Selection selection) {
        return exact.contains(selection.lasso())
                && Arrays.equals(selection.coefficients(), selection.lasso().coefficients());
    }

    /** Solves again at a solution's λ, under the dispersion and the view of the gaps of an estimate near it. */
    Solution polish(FamilyEstimate near, Solution solution) {
        double[] start = Arrays.copyOf(solution.coefficients(), problem().features() + 1);
        start[start.length - 1] = near.likelihood().fit().intercept();
        return search(new PenalisedLikelihood(near, scaled.factors()).loss(), start, problem())
                .solve(solution.lambda());
    }

    @Override
    public Solution solve(LassoProblem any, double lambda) {
        return likelihoodOf(any)
                .map(search -> noted(any, List.of(search.solve(lambda))).get(0))
                .orElseGet(() -> super.solve(any, lambda));
    }

    @Override
    public List<Solution> path(LassoProblem any, double[] lambdas, int maxFeatures) {
        return likelihoodOf(any)
                .map(search -> noted(any, search.path(lambdas, maxFeatures)))
                .orElseGet(() -> quadraticPath(any, lambdas, maxFeatures));
    }

    private Optional<ProximalNewton> likelihoodOf(LassoProblem any) {
        return Optional.ofNullable(likelihoods.get(any))
                .map(penalised -> search(penalised.loss(), penalised.coldStart(), any));
    }

    private List<Solution> noted(LassoProblem solved, List<Solution> solutions) {
        if (solved.equals(problem())) {
            exact.addAll(solutions);
        }
        return solutions;
    }

    @Override
    public List<Supplier<Fold>> folds(int count) {
        FilledTable table = basis.table();
        long units = table.rows().units();
        if (units < 2) {
            throw new InputException("All rows are in one group, so none can be held out. Group by another column.");
        }
        if (count < 2) {
            throw new IllegalArgumentException("ask for at least 2 folds, not " + count);
        }
        Partition folds =
                FilledTable.folds(table.rows(), table.family().plugin(), (int) Math.min(count, units), seed());
        IntFunction<Fold> maker =
                LeastSquaresFold.fromOnePass(basis, folds).orElse(fold -> fold(folds.singlingOut(fold)));
        return IntStream.range(0, folds.parts())
                .<Supplier<Fold>>mapToObj(fold -> () -> maker.apply(fold))
                .toList();
    }

    @Override
    public Fold holdOut(int... rows) {
        BitSet held = new BitSet();
        Arrays.stream(rows).forEach(held::set);
        long count = basis.table().rows().count();
        if (held.isEmpty() || held.length() > count || held.cardinality() == count) {
            throw new IllegalArgumentException("hold out some but not all of the " + count + " rows");
        }
        return fold(Partition.holdingOut(held));
    }

    private Fold fold(Partition trainingAndHeldOut) {
        if (basis instanceof FamilyEstimate estimate) {
            FamilyFold fold = FamilyFold.of(estimate, trainingAndHeldOut);
            likelihoods.put(fold.training(), fold.penalised());
            return fold;
        }
        return LeastSquaresFold.of(basis, trainingAndHeldOut, basis.table().relearned(trainingAndHeldOut));
    }
}

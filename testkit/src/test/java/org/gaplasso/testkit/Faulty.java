package org.gaplasso.testkit;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.gaplasso.data.Matrix;
import org.gaplasso.spi.FittedImputer;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.ImputerState;
import org.gaplasso.spi.LassoProblem;
import org.gaplasso.spi.PluginContext;
import org.gaplasso.spi.Solution;
import org.gaplasso.spi.SparseSolver;

/** The reference plugins, each with one part replaced. */
final class Faulty {
    private Faulty() {}

    /** The mean imputer, for a subclass to spoil. */
    static class MeanImputer implements Imputer {
        FittedImputer spoil(FittedImputer sound) {
            return sound;
        }

        @Override
        public FittedImputer fit(Matrix features, PluginContext context) {
            return spoil(Reference.IMPUTER.fit(features, context));
        }

        @Override
        public FittedImputer restore(ImputerState state, int columns) {
            return spoil(Reference.IMPUTER.restore(state, columns));
        }
    }

    /** A fitted imputer that passes every call on, for a subclass to spoil. */
    static class Fitted implements FittedImputer {
        private final FittedImputer sound;

        Fitted(FittedImputer sound) {
            this.sound = sound;
        }

        @Override
        public Matrix fill(Matrix rows) {
            return sound.fill(rows);
        }

        @Override
        public ImputerState save() {
            return sound.save();
        }
    }

    static Imputer fitting(UnaryOperator<FittedImputer> fault) {
        return new MeanImputer() {
            @Override
            FittedImputer spoil(FittedImputer sound) {
                return fault.apply(sound);
            }
        };
    }

    /** Returns an imputer that fills with {@code fill}, which is given the sound imputer and the rows. */
    static Imputer filling(BiFunction<FittedImputer, Matrix, Matrix> fill) {
        return fitting(sound -> new Fitted(sound) {
            @Override
            public Matrix fill(Matrix rows) {
                return fill.apply(sound, rows);
            }
        });
    }

    /** Returns the mean imputer, claiming to fill with {@code constants}. */
    static Imputer withConstants(double... constants) {
        return fitting(sound -> new Fitted(sound) {
            @Override
            public Optional<double[]> constants() {
                return Optional.of(constants);
            }
        });
    }

    static Imputer withVariances(BiFunction<Matrix, double[], double[]> variances) {
        return fitting(sound -> new Fitted(sound) {
            @Override
            public Optional<double[]> variance(Matrix rows, double[] coefficients) {
                return Optional.ofNullable(variances.apply(rows, coefficients));
            }
        });
    }

    /** Returns a solver that solves another problem than the one given. */
    static SparseSolver solvingInstead(UnaryOperator<LassoProblem> fault) {
        return (problem, lambda, start, context) ->
                Reference.SOLVER.solve(fault.apply(problem), lambda, start, context);
    }

    /** Returns a solver that claims to have converged on whatever {@code fault} makes of the sound coefficients. */
    static SparseSolver answering(UnaryOperator<double[]> fault) {
        return (problem, lambda, start, context) -> Solution.of(
                lambda,
                fault.apply(
                        Reference.SOLVER.solve(problem, lambda, start, context).coefficients()),
                Solution.Status.CONVERGED,
                0);
    }
}

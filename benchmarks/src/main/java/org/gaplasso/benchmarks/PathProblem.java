package org.gaplasso.benchmarks;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Feature;
import org.gaplasso.data.Matrix;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.spi.LassoProblem;

/**
 * Standardised columns, a response, and the values of λ at which every contender solves them. A numeric response is
 * standardised too.
 *
 * @param events whether each response is the time of an event; only {@code cox} reads them
 */
record PathProblem(Response kind, double[][] columns, double[] response, double[] events, double[] lambdas) {
    private static final int LAMBDAS = 100;

    static PathProblem generate(Shape shape, double correlation) {
        return generate(shape, correlation, Response.GAUSSIAN);
    }

    static PathProblem generate(Shape shape, double correlation, Response kind) {
        double[][] table = new Synthetic(Recipe.complete(shape, correlation, kind)).columns();
        double[][] columns = Arrays.copyOf(table, shape.features());
        Arrays.stream(columns).forEach(PathProblem::standardise);
        double[] response = table[shape.features()];
        double[] events = table[shape.features() + 1];
        if (kind == Response.GAUSSIAN) {
            standardise(response);
        }
        double[] residuals = kind == Response.GAUSSIAN
                ? response
                : new Likelihood(kind, response, events)
                        .at(new double[shape.rows()])
                        .residuals();
        double largest = LassoProblem.ofColumns(columns, residuals).lambdaMax();
        double range = shape.features() > shape.rows() ? 1e-2 : 1e-3;
        double[] lambdas = new double[LAMBDAS];
        Arrays.setAll(lambdas, k -> largest * Math.pow(range, k / (LAMBDAS - 1.0)));
        return new PathProblem(kind, columns, response, events, lambdas);
    }

    Dataset dataset() {
        List<Feature> features = IntStream.range(0, columns.length)
                .mapToObj(j -> Feature.numeric("x" + j))
                .toList();
        Dataset data = Dataset.of(features, Matrix.wrapColumns(response.length, columns), "y", response);
        return kind == Response.COX ? data.withEvents(events) : data;
    }

    /** Writes big-endian doubles: the counts of rows, features and λ, then λ, the response, each column and the events. */
    void write(Path file) throws IOException {
        ByteBuffer bytes =
                ByteBuffer.allocate(Double.BYTES * (3 + lambdas.length + (columns.length + 2) * response.length));
        DoubleBuffer numbers = bytes.asDoubleBuffer();
        numbers.put(response.length)
                .put(columns.length)
                .put(lambdas.length)
                .put(lambdas)
                .put(response);
        Arrays.stream(columns).forEach(numbers::put);
        numbers.put(events);
        Files.write(file, bytes.array());
    }

    /** Reads a problem with a numeric response. */
    static PathProblem read(Path file) throws IOException {
        DoubleBuffer numbers = ByteBuffer.wrap(Files.readAllBytes(file)).asDoubleBuffer();
        double[] response = new double[(int) numbers.get()];
        double[][] columns = new double[(int) numbers.get()][response.length];
        double[] lambdas = new double[(int) numbers.get()];
        numbers.get(lambdas).get(response);
        Arrays.stream(columns).forEach(numbers::get);
        return new PathProblem(Response.GAUSSIAN, columns, response, new double[0], lambdas);
    }

    /** Returns the objective of each solution, from its residuals, by the same sums for every contender. It is infinite for a λ without one. */
    double[] objectives(List<double[]> path) {
        LassoProblem problem = LassoProblem.ofColumns(columns, response);
        Likelihood likelihood = new Likelihood(kind, response, events);
        double[] objectives = new double[lambdas.length];
        Arrays.fill(objectives, Double.POSITIVE_INFINITY);
        for (int k = 0; k < path.size(); k++) {
            double[] coefficients = path.get(k);
            objectives[k] = kind == Response.GAUSSIAN
                    ? problem.objective(coefficients, lambdas[k])
                    : likelihood.at(predictors(coefficients)).loss()
                            + lambdas[k]
                                    * Arrays.stream(coefficients).map(Math::abs).sum();
        }
        return objectives;
    }

    private double[] predictors(double[] coefficients) {
        double[] predictors = new double[response.length];
        for (int j = 0; j < coefficients.length; j++) {
            for (int i = 0; coefficients[j] != 0 && i < predictors.length; i++) {
                predictors[i] += coefficients[j] * columns[j][i];
            }
        }
        return predictors;
    }

    private static void standardise(double[] column) {
        double mean = Arrays.stream(column).sum() / column.length;
        Arrays.setAll(column, i -> column[i] - mean);
        double scale = Math.sqrt(Kernels.dot(column, column, column.length) / column.length);
        Arrays.setAll(column, i -> column[i] / scale);
    }
}

package org.gaplasso.benchmarks;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.spi.LassoProblem;

/** Standardised columns and response, and the values of λ at which every contender solves them. */
record PathProblem(double[][] columns, double[] response, double[] lambdas) {
    private static final int LAMBDAS = 100;

    static PathProblem generate(Shape shape, double correlation) {
        double[][] table = new Synthetic(shape, correlation).columns();
        Arrays.stream(table).forEach(PathProblem::standardise);
        double[][] columns = Arrays.copyOf(table, shape.features());
        double[] response = table[shape.features()];
        double largest = LassoProblem.ofColumns(columns, response).lambdaMax();
        double range = shape.features() > shape.rows() ? 1e-2 : 1e-3;
        double[] lambdas = new double[LAMBDAS];
        Arrays.setAll(lambdas, k -> largest * Math.pow(range, k / (LAMBDAS - 1.0)));
        return new PathProblem(columns, response, lambdas);
    }

    /** Writes big-endian doubles: the counts of rows, features and λ, then λ, the response and each column. */
    void write(Path file) throws IOException {
        ByteBuffer bytes =
                ByteBuffer.allocate(Double.BYTES * (3 + lambdas.length + (columns.length + 1) * response.length));
        DoubleBuffer numbers = bytes.asDoubleBuffer();
        numbers.put(response.length)
                .put(columns.length)
                .put(lambdas.length)
                .put(lambdas)
                .put(response);
        Arrays.stream(columns).forEach(numbers::put);
        Files.write(file, bytes.array());
    }

    static PathProblem read(Path file) throws IOException {
        DoubleBuffer numbers = ByteBuffer.wrap(Files.readAllBytes(file)).asDoubleBuffer();
        double[] response = new double[(int) numbers.get()];
        double[][] columns = new double[(int) numbers.get()][response.length];
        double[] lambdas = new double[(int) numbers.get()];
        numbers.get(lambdas).get(response);
        Arrays.stream(columns).forEach(numbers::get);
        return new PathProblem(columns, response, lambdas);
    }

    /** Returns the objective of each solution, from its residuals, by the same sums for every contender. */
    double[] objectives(List<double[]> path) {
        LassoProblem problem = LassoProblem.ofColumns(columns, response);
        double[] objectives = new double[lambdas.length];
        Arrays.setAll(objectives, k -> problem.objective(path.get(k), lambdas[k]));
        return objectives;
    }

    private static void standardise(double[] column) {
        double mean = Arrays.stream(column).sum() / column.length;
        Arrays.setAll(column, i -> column[i] - mean);
        double scale = Math.sqrt(Kernels.dot(column, column, column.length) / column.length);
        Arrays.setAll(column, i -> column[i] / scale);
    }
}

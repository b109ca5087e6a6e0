package org.gaplasso.internal.checks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaplasso.internal.rows.Response;
import org.gaplasso.numeric.Kernels;

/**
 * Two columns from which the target was computed.
 *
 * @param kind such as "a sum or difference"
 */
record Formula(String first, String second, String kind) {
    /** Pairs are sought among so many of the strongest selected terms, and as many of the most related. */
    private static final int CANDIDATES = 4;

    /** The share of the target's variance that rounding may leave. */
    private static final double ROUNDING = 0.002;

    /** How far the two parts' weights may be from equal, or their powers from whole. */
    private static final double SLACK = 0.02;

    private static final int ROWS = 300;
    private static final int FEWEST_ROWS = 15;

    static Optional<Formula> find(Specimen specimen, List<Integer> amounts, double[] related, double[] target) {
        Stream<Integer> strongest = Arrays.stream(specimen.members())
                .boxed()
                .filter(amounts::contains)
                .limit(CANDIDATES);
        Stream<Integer> closest = amounts.stream()
                .sorted(Comparator.comparingDouble(j -> -related[j]))
                .limit(CANDIDATES);
        List<Integer> terms =
                Stream.concat(strongest, closest).distinct().sorted().toList();
        List<double[]> cells = terms.stream().map(specimen::cells).toList();
        for (int a = 0; a < terms.size(); a++) {
            for (int b = a + 1; b < terms.size(); b++) {
                Optional<String> kind = kind(cells.get(a), cells.get(b), target);
                if (kind.isPresent()) {
                    return Optional.of(new Formula(
                            specimen.term(terms.get(a)).column(),
                            specimen.term(terms.get(b)).column(),
                            kind.get()));
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<String> kind(double[] first, double[] second, double[] target) {
        int[] rows = IntStream.range(0, target.length)
                .filter(i -> !Double.isNaN(first[i] + second[i] + target[i]))
                .limit(ROWS)
                .toArray();
        double[][] cells = {Response.pick(first, rows), Response.pick(second, rows), Response.pick(target, rows)};
        if (weights(cells)
                .filter(w -> Math.abs(Math.abs(w[0] / w[1]) - 1) < SLACK)
                .isPresent()) {
            return Optional.of("a sum or difference");
        }
        Arrays.setAll(cells, k -> Cells.map(cells[k], cell -> cell == 0 ? Double.NaN : Math.log(Math.abs(cell))));
        return weights(cells).filter(w -> isWhole(w[0]) && isWhole(w[1])).map(any -> "a product or ratio");
    }

    private static boolean isWhole(double power) {
        return Math.abs(power) > 0.5 && Math.abs(power - Math.rint(power)) < SLACK * Math.abs(power);
    }

    /** Returns the weights with which two columns give a third, if they do. */
    private static Optional<double[]> weights(double[][] cells) {
        int[] rows = Cells.complete(cells);
        if (rows.length < FEWEST_ROWS) {
            return Optional.empty();
        }
        List<double[]> centred = Arrays.stream(cells)
                .map(column -> Cells.centred(Response.pick(column, rows)))
                .toList();
        double[] target = centred.get(2);
        Regression fit = Regression.plain(centred.subList(0, 2), target);
        return fit.squares() < ROUNDING * Kernels.dot(target, target, target.length)
                ? Optional.of(new double[] {fit.coefficient(0), fit.coefficient(1)})
                : Optional.empty();
    }
}

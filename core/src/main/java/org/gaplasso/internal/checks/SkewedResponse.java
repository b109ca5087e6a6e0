package org.gaplasso.internal.checks;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaplasso.internal.config.Flags;
import org.gaplasso.internal.rows.ColumnSummary;
import org.gaplasso.internal.rows.Response;
import org.gaplasso.spi.Family;

/** Finds a number whose logarithm the selected terms fit much better, by Box and Cox's likelihood. */
final class SkewedResponse implements Check {
    static final String CODE = "skewed-response";

    private static final double LEAST_SKEWNESS = 0.8;

    /** By how much the logarithm must shrink the residual variance, at the response's geometric mean. */
    private static final double MUCH_BETTER = 1.3;

    /** The same among rows with gaps, where a skewed column's missing cells skew the residuals too. */
    private static final double MUCH_BETTER_WITH_GAPS = 2;

    /** In −2·log-likelihood. */
    private static final double BEYOND_CHANCE = 20;

    /** A term that is observed in a smaller share of the rows would leave too few complete ones. */
    private static final double SELDOM = 0.25;

    private static final int FEWEST_SPARE_ROWS = 30;

    @Override
    public Findings examine(Specimen specimen, Findings earlier) {
        CheckedFit fitted = specimen.fitted();
        ColumnSummary all = fitted.response();
        if (fitted.outcome() != Family.Outcome.NUMBER
                || specimen.origin().logsTarget()
                || all.hasTwoValues()
                || all.min() < 0
                || (all.min() == 0 && fitted.isCensored())) {
            return Findings.NONE;
        }
        double[] values = tamed(specimen.rows().response().values());
        double skewness = skewness(Response.pick(values, Cells.complete(values)));
        if (!(skewness >= (all.min() > 0 ? 1 : 2) * LEAST_SKEWNESS)) {
            return Findings.NONE;
        }
        double shift = all.min() > 0 ? 0 : all.mean() / 4;
        double[] logs = Cells.map(values, value -> Math.log(value + shift));
        int[] complete = Cells.complete(Stream.concat(
                        Stream.of(values),
                        Arrays.stream(specimen.members())
                                .filter(j -> specimen.term(j).summary().count()
                                        >= SELDOM * fitted.rows().count())
                                .mapToObj(specimen::cells))
                .toArray(double[][]::new));
        int[] tame = Cells.complete(values);
        boolean enough = complete.length >= Math.min(tame.length, 2 * specimen.members().length + FEWEST_SPARE_ROWS);
        int[] rows = enough ? complete : tame;
        double meanLog = Arrays.stream(Response.pick(logs, rows)).average().orElse(0);
        double ratio = fit(specimen, values, rows).squares()
                / (fit(specimen, logs, rows).squares() * Math.exp(2 * meanLog));
        if (!(ratio >= (enough ? MUCH_BETTER : MUCH_BETTER_WITH_GAPS)
                && (rows.length - specimen.members().length) * Math.log(ratio) >= BEYOND_CHANCE)) {
            return Findings.NONE;
        }
        return Findings.doubting(doubts(specimen, fit(specimen, logs, tame), tame))
                .warning(
                        CODE,
                        String.format(
                                Locale.ROOT,
                                "%s is skewed (skewness %.1f), so its largest values steer the fit, and effects that"
                                        + " multiply would fit much better. %s.",
                                specimen.origin().target(),
                                skewness,
                                all.min() > 0
                                        ? "Give "
                                                + Flags.of(
                                                        "log", specimen.origin().target())
                                        : "Its zeros have no logarithm, so give --family poisson"));
    }

    /** Returns the values with a gap for each wild one, which is a slip and no tail. */
    private static double[] tamed(double[] values) {
        Fence fence = Fence.around(values);
        double[] tame = values.clone();
        fence.wildAmong(
                        IntStream.range(0, values.length)
                                .filter(i -> fence.isNear(values[i]))
                                .mapToObj(i -> new Fence.Cell(i, values[i]))
                                .toList(),
                        values.length)
                .forEach(cell -> tame[(int) cell.position()] = Double.NaN);
        return tame;
    }

    private static double skewness(double[] values) {
        double squares = 0;
        double cubes = 0;
        for (double value : Cells.centred(values)) {
            squares += value * value;
            cubes += value * value * value;
        }
        return Math.sqrt(values.length) * cubes / Math.pow(squares, 1.5);
    }

    private static Regression fit(Specimen specimen, double[] response, int[] rows) {
        return Regression.plain(
                specimen.memberColumns().stream()
                        .map(column -> Response.pick(column, rows))
                        .toList(),
                Response.pick(response, rows));
    }

    /** Doubts the terms of which the logarithm says otherwise. */
    private static Map<String, String> doubts(Specimen specimen, Regression ofLogs, int[] rows) {
        Map<String, String> doubts = new HashMap<>();
        int[] members = specimen.members();
        double toAll = Math.sqrt(
                (double) specimen.fitted().rows().count() / specimen.rows().size());
        for (int k = 0; k < members.length; k++) {
            double sign = Math.signum(specimen.fitted().coefficient(members[k]));
            if (toAll * sign * ofLogs.coefficient(k) / ofLogs.error(k) < Specimen.SHOWN) {
                doubts.put(specimen.term(members[k]).name(), "not shown on the logarithm of the skewed target");
            }
        }
        for (int j = 0; j < specimen.width(); j++) {
            if (!specimen.fitted().isSelected(j) && Specimen.shows(ofLogs, Response.pick(specimen.cells(j), rows))) {
                doubts.put(specimen.term(j).name(), "may matter for the logarithm of the skewed target");
            }
        }
        return doubts;
    }
}

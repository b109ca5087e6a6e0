package org.gaplasso.cli.internal.report;

import java.util.List;
import java.util.stream.DoubleStream;
import org.gaplasso.Result;
import org.gaplasso.cli.internal.page.Axis;
import org.gaplasso.cli.internal.page.Scale;
import org.gaplasso.cli.internal.wording.Finding;
import org.gaplasso.cli.internal.wording.Numbers;

/** A forest plot, drawn a row at a time: each effect per standard deviation with its interval, on one axis. */
final class Forest {
    /** An interval may run off the plot, where it would otherwise squeeze all effects into a corner. */
    private static final double FURTHEST_END = 3;

    private static final double LARGEST_LOG_RATIO = 20;

    private final boolean ratios;
    private final double reach;
    private final Scale scale;

    /** An effect and its interval, in percentages of the plot's width. */
    record Whisker(String at, String start, String length, boolean negative) {}

    record Tick(String position, String label) {}

    Forest(List<Finding> findings, boolean ratios) {
        this.ratios = ratios;
        reach = FURTHEST_END
                * findings.stream()
                        .mapToDouble(finding -> Math.abs(finding.effect()))
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0);
        scale = new Scale(
                ratios ? Axis.log("").including(1.0) : Axis.linear("").including(0.0),
                findings.stream()
                        .flatMapToDouble(finding -> DoubleStream.of(ends(finding)))
                        .map(this::shown));
    }

    Whisker whisker(Finding finding) {
        double[] ends = ends(finding);
        return new Whisker(
                percentage(position(finding.effect())),
                percentage(position(ends[0])),
                percentage(position(ends[2]) - position(ends[0])),
                finding.coefficient() < 0);
    }

    /** Returns where no effect lies. */
    String origin() {
        return percentage(position(0));
    }

    List<Tick> ticks() {
        return scale.ticks().stream()
                .map(tick -> new Tick(percentage(tick.position()), tick.label()))
                .toList();
    }

    private static double[] ends(Finding finding) {
        Result.Interval interval =
                finding.interval().orElse(new Result.Interval(finding.coefficient(), finding.coefficient()));
        return new double[] {interval.lower() * finding.spread(), finding.effect(), interval.upper() * finding.spread()
        };
    }

    private double position(double effect) {
        return scale.position(shown(effect));
    }

    private double shown(double effect) {
        double limit = ratios ? Math.min(reach, LARGEST_LOG_RATIO) : reach;
        double within = Math.max(-limit, Math.min(limit, effect));
        return ratios ? Math.exp(within) : within;
    }

    private static String percentage(double position) {
        return Numbers.fixed(position, 1);
    }
}

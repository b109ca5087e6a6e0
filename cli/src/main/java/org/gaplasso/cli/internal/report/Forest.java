package org.gaplasso.cli.internal.report;

import java.util.List;
import java.util.stream.DoubleStream;
import org.gaplasso.Evidence.Status;
import org.gaplasso.Result;
import org.gaplasso.cli.internal.page.Axis;
import org.gaplasso.cli.internal.page.Scale;
import org.gaplasso.cli.internal.wording.Finding;
import org.gaplasso.cli.internal.wording.Numbers;

/** A forest plot, drawn a row at a time: each effect per standard deviation with its interval, on one axis. */
final class Forest {
    /** An interval runs off the plot past this multiple of the largest effect, or of the typical interval's far end. */
    private static final double FURTHEST_END = 3;

    /** The least room beyond the largest effect. */
    private static final double NEAREST_END = 1.15;

    private static final double LARGEST_LOG_RATIO = 20;

    private final boolean ratios;
    private final double reach;
    private final Scale scale;

    /** An effect and its interval, in percentages of the plot's width, and which of its ends lie off the plot. */
    record Whisker(String at, String start, String length, boolean negative, boolean cutBelow, boolean cutAbove) {
        boolean isCut() {
            return cutBelow || cutAbove;
        }
    }

    record Tick(String position, String label) {}

    Forest(List<Finding> findings, boolean ratios) {
        this.ratios = ratios;
        reach = ratios ? Math.min(reach(findings), LARGEST_LOG_RATIO) : reach(findings);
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
                finding.coefficient() < 0,
                ends[0] < -reach,
                ends[2] > reach);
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

    /** One wild interval must not squeeze all effects into a corner. */
    private static double reach(List<Finding> findings) {
        double largest = findings.stream()
                .mapToDouble(finding -> Math.abs(finding.effect()))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        double[] farEnds = findings.stream()
                .mapToDouble(Forest::farEnd)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double typical = farEnds.length == 0 ? 0 : farEnds[farEnds.length / 2];
        double firm = findings.stream()
                .filter(finding -> finding.is(Status.FIRM))
                .mapToDouble(Forest::farEnd)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        double wanted = Math.max(firm, FURTHEST_END * typical);
        return Math.max(NEAREST_END * largest, Math.min(FURTHEST_END * largest, wanted));
    }

    private static double farEnd(Finding finding) {
        double[] ends = ends(finding);
        return Math.max(Math.abs(ends[0]), Math.abs(ends[2]));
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
        double within = Math.max(-reach, Math.min(reach, effect));
        return ratios ? Math.exp(within) : within;
    }

    private static String percentage(double position) {
        return Numbers.fixed(position, 1);
    }
}

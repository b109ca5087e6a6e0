package org.gaplasso.imputers.internal.gaussian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gaplasso.data.Matrix;
import org.gaplasso.data.Notice;
import org.gaplasso.imputers.internal.margin.Margin;
import org.gaplasso.imputers.internal.margin.NormalFit;
import org.gaplasso.imputers.internal.margin.Shape;
import org.gaplasso.imputers.internal.margin.Warp;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.spi.PluginContext;

/** Chooses each column's margin: its warp and range before the model is fitted, and whether to use its levels after. */
final class MarginChoice {
    /** What the user asked for. */
    enum Kind {
        AUTO,
        NORMAL,
        COPULA
    }

    private static final int NAMES_SHOWN = 3;

    private final Kind kind;
    private final Matrix sample;
    private final int[] categories;
    private final PluginContext context;
    private final Shape[] shapes;

    /** Looks at the columns of {@code table}, mostly in a {@code sample} of its rows. */
    MarginChoice(Kind kind, Matrix table, Matrix sample, int[] categories, PluginContext context) {
        this.kind = kind;
        this.sample = sample;
        this.categories = categories;
        this.context = context;
        Shape[] found = new Shape[table.columns()];
        context.workers().forEach(found.length, j -> found[j] = new Shape(table, sample, j));
        shapes = found;
    }

    /** Returns {@code plain} with the warps and ranges, and with means and spreads that allow for censored cells. */
    Units warped(Units plain) {
        Units units = plain;
        for (int j : columns(Shape::isCensored)) {
            units = units.with(j, shapes[j].unwarped());
        }
        if (kind == Kind.NORMAL || (kind == Kind.AUTO && columns(Shape::hasGaps).length == 0)) {
            return units;
        }
        Map<Integer, NormalFit> warps = warps(ranged(units));
        if (kind == Kind.AUTO
                && warps.isEmpty()
                && columns(shape -> shape.hasGaps() && shape.isBounded()).length == 0) {
            return units;
        }
        for (Map.Entry<Integer, NormalFit> warp : warps.entrySet()) {
            units = units.with(warp.getKey(), warp.getValue());
        }
        return ranged(units);
    }

    private int[] columns(Predicate<Shape> wanted) {
        return IntStream.range(0, shapes.length)
                .filter(j -> wanted.test(shapes[j]))
                .toArray();
    }

    private Units ranged(Units units) {
        List<Margin> margins = new ArrayList<>();
        for (int j = 0; j < shapes.length; j++) {
            Warp warp = units.margins().get(j).warp();
            margins.add(new Margin(warp, shapes[j].range(warp), null));
        }
        return new Units(units.means(), units.spreads(), margins);
    }

    /** Nothing observed can judge what lies beyond a limit, so a censored column's likelihood alone decides its warp. */
    private Map<Integer, NormalFit> warps(Units plain) {
        NormalFit[] fits = new NormalFit[shapes.length];
        context.workers().forEach(fits.length, j -> shapes[j].warped().ifPresent(fit -> fits[j] = fit));
        int[] onTrial = IntStream.range(0, shapes.length)
                .filter(j ->
                        kind == Kind.AUTO && categories[j] < 0 && !shapes[j].isCensored() && plain.spreads()[j] > 0)
                .toArray();
        Map<Integer, NormalFit> warps = new TreeMap<>();
        Map<Integer, NormalFit> candidates = new TreeMap<>();
        for (int j = 0; j < fits.length; j++) {
            int place = Arrays.binarySearch(onTrial, j);
            if (fits[j] != null) {
                (place < 0 ? warps : candidates).put(place < 0 ? j : place, fits[j]);
            }
        }
        if (!candidates.isEmpty()) {
            new WarpTrial(sample.selectColumns(onTrial), plain.select(onTrial), context.seed(), context.workers())
                    .helpful(candidates)
                    .forEach((place, fit) -> warps.put(onTrial[place], fit));
        }
        return warps;
    }

    /**
     * Returns {@code units} with levels wherever they fill the sample's cells better than a straight line does. The
     * indicators of a category stay straight, so that their fills still add up.
     */
    Units levelled(Units units, Gaussian model) {
        int[] few = IntStream.of(
                        columns(shape -> shape.levels().isPresent() && (shape.hasGaps() || kind == Kind.COPULA)))
                .filter(j -> kind != Kind.NORMAL && categories[j] < 0 && units.spreads()[j] > 0)
                .toArray();
        if (few.length == 0) {
            return units;
        }
        LeftOut leftOut = LeftOut.of(model, Sample.of(sample, units), few, context.workers());
        Units levelled = units;
        for (int j : few) {
            Margin straight = units.margins().get(j);
            Margin curved = straight.with(shapes[j].levels().orElseThrow());
            double[] before = leftOut.ownErrors(j, sample.column(j), units, straight);
            double[] after = leftOut.ownErrors(j, sample.column(j), units, curved);
            if (Kernels.dot(after, after, after.length) < Kernels.dot(before, before, before.length)) {
                levelled = levelled.with(j, curved);
            }
        }
        return levelled;
    }

    /** Says which margins were used, unless all are normal. */
    Optional<Notice> notice(Units units) {
        if (units.margins().stream().allMatch(Margin::isNormal)) {
            return Optional.empty();
        }
        return Optional.of(Notice.info(
                "imputer-margins",
                "Not all columns look normal, so fills stay within what each column can hold."
                        + listed(" Filled on a log scale: ", units, margin -> !margin.warp()
                                .isNone())
                        + listed(" Filled from the chances of their levels: ", units, margin -> margin.levels() != null)
                        + " To treat every column as normal, use --set imputer.margins=normal."));
    }

    private String listed(String heading, Units units, Predicate<Margin> wanted) {
        int[] columns = IntStream.range(0, shapes.length)
                .filter(j -> wanted.test(units.margins().get(j)))
                .toArray();
        String more = columns.length > NAMES_SHOWN ? " and " + (columns.length - NAMES_SHOWN) + " more." : ".";
        return columns.length == 0
                ? ""
                : IntStream.of(columns)
                        .limit(NAMES_SHOWN)
                        .mapToObj(j -> '"' + context.featureName(j) + '"')
                        .collect(Collectors.joining(", ", heading, more));
    }
}

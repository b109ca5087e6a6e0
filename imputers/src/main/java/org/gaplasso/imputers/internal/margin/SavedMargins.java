package org.gaplasso.imputers.internal.margin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.gaplasso.imputers.internal.SavedNumbers;
import org.gaplasso.spi.ImputerState;

/** Margins in a saved imputer. Normal ones add nothing, and so leave a state that release 0.1.0 reads correctly. */
public final class SavedMargins {
    private static final int FORMAT = 2;
    private static final Interval FINITE = new Interval(-Double.MAX_VALUE, Double.MAX_VALUE);

    private SavedMargins() {}

    public static ImputerState addTo(ImputerState state, List<Margin> margins) {
        if (margins.stream().allMatch(Margin::isNormal)) {
            return state;
        }
        DoubleStream.Builder sizes = DoubleStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        DoubleStream.Builder counts = DoubleStream.builder();
        for (Margin margin : margins) {
            Levels levels = margin.levels();
            sizes.add(levels == null ? 0 : levels.values().length);
            if (levels != null) {
                Arrays.stream(levels.values()).forEach(values);
                Arrays.stream(levels.counts()).forEach(counts);
            }
        }
        List<Warp> warps = margins.stream().map(Margin::warp).toList();
        List<Interval> ranges = margins.stream().map(Margin::range).toList();
        return state.with("format", FORMAT)
                .with("warp-signs", warps.stream().mapToDouble(Warp::sign).toArray())
                .with("warp-origins", warps.stream().mapToDouble(Warp::origin).toArray())
                .with("warp-nearest", warps.stream().mapToDouble(Warp::nearest).toArray())
                .with(
                        "lowest",
                        ranges.stream()
                                .mapToDouble(Interval::lower)
                                .map(FINITE::clamp)
                                .toArray())
                .with(
                        "highest",
                        ranges.stream()
                                .mapToDouble(Interval::upper)
                                .map(FINITE::clamp)
                                .toArray())
                .with("level-sizes", sizes.build().toArray())
                .with("level-values", values.build().toArray())
                .with("level-counts", counts.build().toArray());
    }

    public static List<Margin> restore(ImputerState state, int columns) {
        if (!state.keys().contains("format")) {
            return Collections.nCopies(columns, Margin.NORMAL);
        }
        state.integer("format", FORMAT, FORMAT);
        SavedNumbers saved = new SavedNumbers(state);
        int[] signs = saved.integers("warp-signs", columns, -1, 1);
        double[] origins = saved.finite("warp-origins", columns);
        double[] nearest = saved.finite("warp-nearest", columns);
        double[] lowest = saved.finite("lowest", columns);
        double[] highest = saved.finite("highest", columns);
        int[] sizes = saved.integers("level-sizes", columns, 0, Levels.MOST);
        double[] values = saved.finite("level-values", Arrays.stream(sizes).sum());
        double[] counts = saved.within("level-counts", values.length, 1, Integer.MAX_VALUE);
        List<Margin> margins = new ArrayList<>();
        for (int j = 0, at = 0; j < columns; at += sizes[j++]) {
            double[] levels = Arrays.copyOfRange(values, at, at + sizes[j]);
            if (signs[j] != 0 && nearest[j] <= 0) {
                throw SavedNumbers.damaged("warp-nearest", "holds a distance that is not positive");
            }
            if (lowest[j] > highest[j]) {
                throw SavedNumbers.damaged("lowest", "lies above the highest value");
            }
            if (sizes[j] > 0 && Arrays.stream(levels).distinct().count() < 2) {
                throw SavedNumbers.damaged("level-values", "gives a column only one level");
            }
            margins.add(new Margin(
                    new Warp(signs[j], origins[j], nearest[j]),
                    new Interval(widened(lowest[j]), widened(highest[j])),
                    sizes[j] == 0 ? null : new Levels(levels, Arrays.copyOfRange(counts, at, at + sizes[j]))));
        }
        return List.copyOf(margins);
    }

    private static double widened(double bound) {
        return Math.abs(bound) == Double.MAX_VALUE ? bound * Double.POSITIVE_INFINITY : bound;
    }
}

package org.gaplasso.diagnostics.internal.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gaplasso.Pipeline;
import org.gaplasso.data.Feature;
import org.gaplasso.data.Matrix;
import org.gaplasso.numeric.Workers;
import org.junit.jupiter.api.Test;

class TableProfileTest {
    private static final double GAP = Double.NaN;
    private static final List<String> LEVELS = List.of("a", "b");

    private final Random random = new Random(1);

    private static TableProfile profile(List<Feature> features, double[]... columns) {
        Pipeline pipeline =
                Pipeline.builder().imputer("top-neighbor").certifiers().build();
        return TableProfile.of(features, Matrix.wrapColumns(columns[0].length, columns), pipeline, Workers.of(2));
    }

    private static List<Feature> numeric(String... names) {
        return Arrays.stream(names).map(Feature::numeric).toList();
    }

    /** Returns noise in the rows from {@code start} to before {@code end}, and gaps in the others. */
    private double[] observed(int rows, int start, int end) {
        return IntStream.range(0, rows)
                .mapToDouble(i -> i >= start && i < end ? random.nextGaussian() : GAP)
                .toArray();
    }

    @Test
    void findsPatternsBlocksAndComponents() {
        double[] kind = Arrays.stream(observed(100, 60, 100))
                .map(value -> Math.max(0, Math.signum(value)))
                .toArray();
        List<Feature> features = new ArrayList<>(numeric("a", "b", "c", "d", "empty"));
        features.add(Feature.indicator("kind", "b", LEVELS));
        TableProfile profile = profile(
                features,
                observed(100, 0, 60),
                observed(100, 0, 60),
                observed(100, 2, 60),
                observed(100, 60, 100),
                observed(100, 0, 0),
                kind);

        assertThat(profile.completeRows()).isZero();
        assertThat(profile.distinctPatterns()).isEqualTo(3);
        assertThat(profile.patterns().get(0)).isEqualTo(new TableProfile.Pattern(List.of("d", "empty", "kind"), 58));
        assertThat(profile.blocks())
                .containsExactly(
                        new TableProfile.Block(List.of("a", "b", "c"), 40),
                        new TableProfile.Block(List.of("d", "kind"), 60));
        assertThat(profile.neverTogether().count()).isEqualTo(6);
        assertThat(profile.neverTogether().numericCount()).isEqualTo(3);
        assertThat(profile.neverTogether().pairs()).hasSize(6).startsWith(new TableProfile.Pair("a", "d", true));
        assertThat(profile.components()).containsExactly(List.of("a", "b", "c"), List.of("d", "kind"));
        assertThat(profile.columns().get(2).observedShare()).isEqualTo(0.58);
        assertThat(profile.columns().get(4).fillScore()).isEmpty();
    }

    @Test
    void aChainIsConnectedThoughItsEndsNeverMeet() {
        TableProfile profile =
                profile(numeric("a", "c", "b"), observed(30, 0, 12), observed(30, 18, 30), observed(30, 10, 20));
        assertThat(profile.neverTogether().count()).isEqualTo(1);
        assertThat(profile.components()).hasSize(1);
    }

    @Test
    void anIndicatorIsNotPredictedFromItsSibling() {
        double[] first = random.ints(600, 0, 2).asDoubleStream().toArray();
        double[] second = Arrays.stream(first).map(value -> 1 - value).toArray();
        double[] height = observed(600, 0, 600);
        double[] depth = Arrays.stream(height).map(value -> -3 * value).toArray();
        double[] constant = DoubleStream.generate(() -> 14.62).limit(600).toArray();
        List<Feature> features = new ArrayList<>(
                List.of(Feature.indicator("kind", "a", LEVELS), Feature.indicator("kind", "b", LEVELS)));
        features.addAll(numeric("height", "depth", "constant"));
        List<TableProfile.Column> columns =
                profile(features, first, second, height, depth, constant).columns();

        assertThat(columns.get(0).fillScore().orElseThrow()).isLessThan(0.05);
        assertThat(columns.get(0).topNeighbor().orElseThrow().name()).isEqualTo("height");
        assertThat(columns.get(1).fillScore().orElseThrow()).isGreaterThan(0.8);
        assertThat(columns.get(1).topNeighbor().orElseThrow().correlation()).isCloseTo(-1, within(1e-12));
        assertThat(columns.get(3).fillScore()).isEmpty();
        assertThat(columns.get(3).topNeighbor()).isEmpty();
    }

    @Test
    void aRareColumnOfATallTableKeepsItsRows() {
        double[] common = observed(60_000, 0, 60_000);
        double[] rare = IntStream.range(0, common.length)
                .mapToDouble(i -> i < 60 ? common[i] : GAP)
                .toArray();
        TableProfile.Column column =
                profile(numeric("common", "rare"), common, rare).columns().get(1);
        assertThat(column.topNeighbor()).map(TableProfile.TopNeighbor::name).contains("common");
        assertThat(column.fillScore()).isPresent();
    }
}

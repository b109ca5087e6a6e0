package org.gaplasso.experiments.internal.scenario;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.MathArrays;
import org.gaplasso.data.Feature;
import org.gaplasso.spi.Options;

/**
 * A population whose consecutive rows belong to one subject, and share its values in the last columns.
 *
 * @param firstShared the first column that is constant within a subject
 * @param supportWithin whether only the other columns may be true
 */
record Subjects(Population rows, int rowsEach, int firstShared, boolean supportWithin, double noise, Seeds seeds)
        implements Population {
    static Subjects of(Population rows, Options settings, Seeds seeds) {
        return new Subjects(
                rows,
                settings.get(Keys.ROWS_PER_SUBJECT),
                varyingColumns(settings),
                supportWithin(settings),
                settings.get(Keys.SUBJECT_NOISE),
                seeds);
    }

    static int varyingColumns(Options settings) {
        return (int) Math.round(settings.get(Keys.COLUMNS) * (1 - settings.get(Keys.SUBJECT_COLUMNS)));
    }

    static boolean supportWithin(Options settings) {
        return settings.find(Keys.SUPPORT_IN).equals(Optional.of(Keys.WITHIN));
    }

    @Override
    public List<Feature> features() {
        return rows.features();
    }

    @Override
    public int size() {
        return rows.size();
    }

    @Override
    public void draw(int index, RandomGenerator random, double[] cells) {
        rows.draw(index, random, cells);
        double[] shared = new double[cells.length];
        rows.draw(index, seeds.stream("subject " + index / rowsEach), shared);
        System.arraycopy(shared, firstShared, cells, firstShared, cells.length - firstShared);
    }

    @Override
    public double shift(int index) {
        return noise * seeds.stream("shift " + index / rowsEach).nextGaussian();
    }

    @Override
    public double[] quantiles(double share) {
        return rows.quantiles(share);
    }

    @Override
    public int[] candidates() {
        return supportWithin ? MathArrays.natural(firstShared) : rows.candidates();
    }

    @Override
    public double mean(int column) {
        return rows.mean(column);
    }

    @Override
    public double spread(int column) {
        return rows.spread(column);
    }

    @Override
    public boolean isContinuous(int column) {
        return rows.isContinuous(column);
    }
}

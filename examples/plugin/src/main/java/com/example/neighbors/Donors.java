package com.example.neighbors;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gaplasso.data.Matrix;
import org.gaplasso.spi.FittedImputer;
import org.gaplasso.spi.ImputerState;

/** Remembered rows, which lend their cells to the rows nearest to them. */
final class Donors implements FittedImputer {
    private final int k;
    private final double[][] donors;
    private final double[] means;
    private final double[] variances;

    Donors(int k, double[][] donors, int columns) {
        this.k = k;
        this.donors = donors;
        this.means = new double[columns];
        this.variances = new double[columns];
        for (int j = 0; j < columns; j++) {
            double mean = observed(Arrays.asList(donors), j).average().orElse(0);
            means[j] = mean;
            variances[j] = observed(Arrays.asList(donors), j)
                    .map(value -> (value - mean) * (value - mean))
                    .average()
                    .orElse(0);
        }
    }

    @Override
    public Matrix fill(Matrix rows) {
        return rows.mapRows(this::fillRow);
    }

    @Override
    public ImputerState save() {
        return ImputerState.empty().with("count", donors.length).withRows("donors", donors);
    }

    private void fillRow(double[] row) {
        if (Arrays.stream(row).noneMatch(Double::isNaN)) {
            return;
        }
        List<double[]> nearestFirst = byDistanceFrom(row);
        for (int j = 0; j < row.length; j++) {
            if (Double.isNaN(row[j])) {
                row[j] = observed(nearestFirst, j).limit(k).average().orElse(means[j]);
            }
        }
    }

    /** Leaves out the donors that have no column in common with the row. */
    private List<double[]> byDistanceFrom(double[] row) {
        double[] distances =
                Arrays.stream(donors).mapToDouble(donor -> distance(row, donor)).toArray();
        return IntStream.range(0, donors.length)
                .filter(i -> !Double.isNaN(distances[i]))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> distances[i]))
                .map(i -> donors[i])
                .toList();
    }

    /** Returns the mean squared difference over the columns that both rows have, each in units of its variance. */
    private double distance(double[] row, double[] donor) {
        double sum = 0;
        int shared = 0;
        for (int j = 0; j < row.length; j++) {
            double difference = row[j] - donor[j];
            if (!Double.isNaN(difference) && variances[j] > 0) {
                sum += difference * difference / variances[j];
                shared++;
            }
        }
        return shared == 0 ? Double.NaN : sum / shared;
    }

    private static DoubleStream observed(List<double[]> rows, int column) {
        return rows.stream().mapToDouble(row -> row[column]).filter(value -> !Double.isNaN(value));
    }
}

package org.gaplasso.data;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Features and a response, ready to fit. NaN marks a missing cell or response. Immutable. */
public final class Dataset {
    private final List<Feature> features;
    private final Matrix values;
    private final String target;
    private final double[] response;
    private final double @Nullable [] weights;
    private final int @Nullable [] groups;
    private final @Nullable Source source;

    /**
     * Where a dataset was read from.
     *
     * @param name the file's name
     * @param sha256 the hash of the file's bytes, in hexadecimal
     * @param settings the {@code data} section of a configuration that reads the file the same way
     * @param notices what the reader had to say
     */
    public record Source(String name, String sha256, Map<String, Object> settings, List<Notice> notices) {
        /** Copies the collections. */
        public Source {
            settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
            notices = List.copyOf(notices);
        }
    }

    private Dataset(
            List<Feature> features,
            Matrix values,
            String target,
            double[] response,
            double @Nullable [] weights,
            int @Nullable [] groups,
            @Nullable Source source) {
        this.features = features;
        this.values = values;
        this.target = target;
        this.response = response;
        this.weights = weights;
        this.groups = groups;
        this.source = source;
    }

    /** Copies plain arrays, naming the features x1, x2, … and the response y. */
    public static Dataset of(double[][] rows, double[] response) {
        int width = rows.length == 0 ? 0 : rows[0].length;
        return of(IntStream.rangeClosed(1, width).mapToObj(j -> "x" + j).toList(), rows, response);
    }

    /** Copies plain arrays with named features; the response is named y. */
    public static Dataset of(List<String> names, double[][] rows, double[] response) {
        return of(names.stream().map(Feature::numeric).toList(), Matrix.ofRows(rows), "y", response);
    }

    /**
     * Pairs a matrix with its features and a response.
     *
     * @throws InputException if the sizes disagree, a name repeats or a value is infinite
     */
    public static Dataset of(List<Feature> features, Matrix values, String target, double[] response) {
        if (features.size() != values.columns()) {
            throw new InputException("There are " + features.size() + " feature names for " + values.columns()
                    + " columns. Give one name for each column.");
        }
        requireOnePerRow("responses", response.length, values.rows());
        Set<String> seen = new HashSet<>();
        for (int j = 0; j < features.size(); j++) {
            String name = features.get(j).name();
            if (!seen.add(name)) {
                throw new InputException("Two features are named \"" + name + "\". Rename one of them.");
            }
            requireNotInfinite(values.column(j), name);
        }
        requireNotInfinite(response, target);
        return new Dataset(List.copyOf(features), values, target, response.clone(), null, null, null);
    }

    /** Returns this dataset with a relative weight of zero or more for each row. Rows of weight zero are left out. */
    public Dataset withWeights(double[] rowWeights) {
        requireOnePerRow("weights", rowWeights.length, rows());
        for (int i = 0; i < rowWeights.length; i++) {
            if (!(rowWeights[i] >= 0 && Double.isFinite(rowWeights[i]))) {
                throw new InputException("Row " + (i + 1) + " has the weight " + rowWeights[i]
                        + ". Give every row a finite weight of zero or more.");
            }
        }
        return new Dataset(features, values, target, response, rowWeights.clone(), groups, source);
    }

    /** Returns this dataset with a label for each row. Rows with one label stay in one fold or half-sample. */
    public Dataset withGroups(int[] labels) {
        requireOnePerRow("group labels", labels.length, rows());
        return new Dataset(features, values, target, response, weights, labels.clone(), source);
    }

    /** Returns this dataset with a record of where it came from, which a result carries as provenance. */
    public Dataset withSource(Source origin) {
        return new Dataset(features, values, target, response, weights, groups, origin);
    }

    /** Returns the given rows, in the given order, with their weights and groups but without a source. */
    public Dataset selectRows(int... selected) {
        double[] allWeights = weights;
        int[] allGroups = groups;
        return new Dataset(
                features,
                values.selectRows(selected),
                target,
                pick(response, selected),
                allWeights == null ? null : pick(allWeights, selected),
                allGroups == null
                        ? null
                        : Arrays.stream(selected).map(i -> allGroups[i]).toArray(),
                null);
    }

    /** Returns the given features, in the given order, without a source. */
    public Dataset selectFeatures(int... selected) {
        List<Feature> chosen = Arrays.stream(selected).mapToObj(features::get).toList();
        return new Dataset(chosen, values.selectColumns(selected), target, response, weights, groups, null);
    }

    /** Returns the number of rows, with or without a response. */
    public int rows() {
        return values.rows();
    }

    /** Returns the features, one for each column of {@link #values()}. */
    public List<Feature> features() {
        return features;
    }

    /** Returns the feature cells. */
    public Matrix values() {
        return values;
    }

    /** Returns the name of the response. */
    public String target() {
        return target;
    }

    /** Returns a copy of the response. */
    public double[] response() {
        return response.clone();
    }

    /** Returns a copy of the row weights, if there are any. */
    public Optional<double[]> weights() {
        return Optional.ofNullable(weights).map(double[]::clone);
    }

    /** Returns a copy of the group labels, if there are any. */
    public Optional<int[]> groups() {
        return Optional.ofNullable(groups).map(int[]::clone);
    }

    /** Returns where the data was read from, if from a file. */
    public Optional<Source> source() {
        return Optional.ofNullable(source);
    }

    private static double[] pick(double[] all, int[] selected) {
        return Arrays.stream(selected).mapToDouble(i -> all[i]).toArray();
    }

    private static void requireOnePerRow(String what, int count, int rows) {
        if (count != rows) {
            throw new InputException("There are " + count + " " + what + " for " + rows + " rows. Give one a row.");
        }
    }

    private static void requireNotInfinite(double[] column, String name) {
        for (int i = 0; i < column.length; i++) {
            if (Double.isInfinite(column[i])) {
                throw new InputException("Row " + (i + 1) + ", column \"" + name
                        + "\": the value is infinite. Correct it, or make it NaN to treat it as missing.");
            }
        }
    }
}

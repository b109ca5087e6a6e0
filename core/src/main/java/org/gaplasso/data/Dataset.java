package org.gaplasso.data;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Features and a response, ready to fit. NaN marks a missing cell or response. Immutable. */
public final class Dataset {
    private final List<Feature> features;
    private final Matrix values;
    private final String target;
    private final double[] response;
    private final Extras extras;

    /** What a dataset may have beside its cells. An instance is changed only before its dataset is made. */
    private static final class Extras {
        double @Nullable [] weights;
        int @Nullable [] groups;
        double @Nullable [] events;
        double @Nullable [] exposure;

        @Nullable
        Matrix responseLimits;

        int @Nullable [] lines;
        Map<String, int[]> identifiers = Map.of();
        Set<String> suspects = Set.of();

        @Nullable
        String eventValue;

        @Nullable
        Source source;

        /** Returns a copy without a source, in which each array of one entry a row has been mapped. */
        Extras map(UnaryOperator<double[]> numbers, UnaryOperator<int[]> labels) {
            Extras copy = new Extras();
            copy.weights = weights == null ? null : numbers.apply(weights);
            copy.groups = groups == null ? null : labels.apply(groups);
            copy.events = events == null ? null : numbers.apply(events);
            copy.exposure = exposure == null ? null : numbers.apply(exposure);
            copy.responseLimits = responseLimits;
            copy.lines = lines == null ? null : labels.apply(lines);
            copy.identifiers = new LinkedHashMap<>(identifiers);
            copy.identifiers.replaceAll((name, codes) -> labels.apply(codes));
            copy.suspects = suspects;
            copy.eventValue = eventValue;
            return copy;
        }
    }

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

    private Dataset(List<Feature> features, Matrix values, String target, double[] response, Extras extras) {
        this.features = features;
        this.values = values;
        this.target = target;
        this.response = response;
        this.extras = extras;
    }

    private Dataset with(Consumer<Extras> change) {
        Extras changed = extras.map(same -> same, same -> same);
        changed.source = extras.source;
        change.accept(changed);
        return new Dataset(features, values, target, response, changed);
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
        double[] column = new double[values.rows()];
        for (int j = 0; j < features.size(); j++) {
            String name = features.get(j).name();
            if (!seen.add(name)) {
                throw new InputException("Two features are named \"" + name + "\". Rename one of them.");
            }
            requireNotInfinite(values.column(j, column), name);
        }
        requireNotInfinite(response, target);
        return new Dataset(List.copyOf(features), values, target, response.clone(), new Extras());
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
        return with(more -> more.weights = rowWeights.clone());
    }

    /** Returns this dataset with a label for each row. Rows with one label stay in one fold or half-sample. */
    public Dataset withGroups(int[] labels) {
        requireOnePerRow("group labels", labels.length, rows());
        return with(more -> more.groups = labels.clone());
    }

    /**
     * Returns this dataset with its response as a time, which ended in the event (1) or was censored (0). A row with NaN is
     * left out. The family is then {@code cox} unless one is configured.
     */
    public Dataset withEvents(double[] events) {
        requireOnePerRow("events", events.length, rows());
        return with(more -> more.events = events.clone());
    }

    /**
     * Returns this dataset with the table's value that was coded as the event, for reports. Without {@link #withEvents},
     * that declares the response an event, and the family is {@code binomial} unless one is configured.
     */
    public Dataset withEventValue(String value) {
        return with(more -> more.eventValue = value);
    }

    /**
     * Returns this dataset with the time or size that each count was taken over. A row with NaN is left out. The family is
     * then {@code poisson} unless one is configured.
     */
    public Dataset withExposure(double[] exposure) {
        requireOnePerRow("exposures", exposure.length, rows());
        requireNotInfinite(exposure, "exposure");
        return with(more -> more.exposure = exposure.clone());
    }

    /** Returns this dataset with limits for the responses that are NaN because they are censored; NaN stands for none. */
    public Dataset withResponseLimits(double[] lower, double[] upper) {
        Matrix limited = Matrix.wrapColumns(rows(), response)
                .withLimits(Matrix.wrapColumns(rows(), lower.clone()), Matrix.wrapColumns(rows(), upper.clone()));
        return with(more -> more.responseLimits = limited);
    }

    /** Returns this dataset with each row's line in its file, by which messages then name the row. */
    public Dataset withLines(int[] lines) {
        requireOnePerRow("line numbers", lines.length, rows());
        return with(more -> more.lines = lines.clone());
    }

    /**
     * Returns this dataset with a column that is no feature but may label subjects. The fit warns if rows that share a code
     * are alike. A negative code stands for a gap.
     */
    public Dataset withIdentifier(String column, int[] codes) {
        requireOnePerRow("identifiers", codes.length, rows());
        return with(more -> more.identifiers.put(column, codes.clone()));
    }

    /** Returns this dataset with the columns whose numbers may include a code for missing. No verdict will rest on those. */
    public Dataset withSuspectColumns(Set<String> columns) {
        return with(more -> more.suspects = Set.copyOf(columns));
    }

    /** Returns this dataset with a record of where it came from, which a result carries as provenance. */
    public Dataset withSource(Source origin) {
        return with(more -> more.source = origin);
    }

    /** Returns the given rows, in the given order, with all that belongs to them but without a source. */
    public Dataset selectRows(int... selected) {
        Extras picked = extras.map(
                all -> pick(all, selected),
                all -> Arrays.stream(selected).map(i -> all[i]).toArray());
        picked.responseLimits = extras.responseLimits == null ? null : extras.responseLimits.selectRows(selected);
        return new Dataset(features, values.selectRows(selected), target, pick(response, selected), picked);
    }

    /** Returns the given features, in the given order, without a source. */
    public Dataset selectFeatures(int... selected) {
        List<Feature> chosen = Arrays.stream(selected).mapToObj(features::get).toList();
        return new Dataset(
                chosen, values.selectColumns(selected), target, response, extras.map(same -> same, same -> same));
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
        return Optional.ofNullable(extras.weights).map(double[]::clone);
    }

    /** Returns a copy of the group labels, if there are any. */
    public Optional<int[]> groups() {
        return Optional.ofNullable(extras.groups).map(int[]::clone);
    }

    /** Returns a copy of the events, if the response is a time. */
    public Optional<double[]> events() {
        return Optional.ofNullable(extras.events).map(double[]::clone);
    }

    /** Returns the table's value that was coded as the event, if one was. */
    public Optional<String> eventValue() {
        return Optional.ofNullable(extras.eventValue);
    }

    /** Returns a copy of the exposures, if there are any. */
    public Optional<double[]> exposure() {
        return Optional.ofNullable(extras.exposure).map(double[]::clone);
    }

    /** Returns the response as one column with {@link Matrix#hasLimits() limits}, if it was given any. */
    public Optional<Matrix> censoredResponse() {
        return Optional.ofNullable(extras.responseLimits);
    }

    /** Returns a copy of the rows' lines in their file, if they are known. */
    public Optional<int[]> lines() {
        return Optional.ofNullable(extras.lines).map(int[]::clone);
    }

    /** Returns a copy of the codes of each column that may label subjects, by its name. */
    public Map<String, int[]> identifiers() {
        Map<String, int[]> copy = new LinkedHashMap<>(extras.identifiers);
        copy.replaceAll((name, codes) -> codes.clone());
        return copy;
    }

    /** Returns the columns whose numbers may include a code for missing. */
    public Set<String> suspectColumns() {
        return extras.suspects;
    }

    /** Returns where the data was read from, if from a file. */
    public Optional<Source> source() {
        return Optional.ofNullable(extras.source);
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
            // Unlike isInfinite, this takes no branch at each gap.
            if (Math.abs(column[i]) > Double.MAX_VALUE) {
                throw new InputException("Row " + (i + 1) + ", column \"" + name
                        + "\": the value is infinite. Correct it, or make it NaN to treat it as missing.");
            }
        }
    }
}

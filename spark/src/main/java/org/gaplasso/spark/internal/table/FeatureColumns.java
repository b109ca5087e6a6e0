package org.gaplasso.spark.internal.table;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.apache.spark.ml.attribute.AttributeGroup;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.BooleanType;
import org.gaplasso.data.Feature;
import org.gaplasso.data.InputException;
import org.gaplasso.internal.config.Suggestions;
import org.gaplasso.io.internal.SafeText;
import org.jspecify.annotations.Nullable;

/**
 * Where the features stand in a row: each in a column of its own, or all in one vector.
 *
 * @param names of each feature's column or slot
 */
public record FeatureColumns(List<String> names, int[] positions, boolean inVector) implements Serializable {
    private static final String ROLE = "the features";

    public static FeatureColumns named(Schema schema, List<String> names) {
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!seen.add(name)) {
                throw new InputException(SafeText.quote(name) + " is listed twice among the features. Remove one.");
            }
        }
        return new FeatureColumns(List.copyOf(names), schema.readable(names, ROLE), false);
    }

    /** Takes the slots' names from the column's metadata if it has them, and otherwise numbers {@code size} slots. */
    public static FeatureColumns vector(Schema schema, String column, IntSupplier size) {
        int position = vectorPosition(schema, column);
        AttributeGroup slots = AttributeGroup.fromStructField(schema.field(position));
        List<String> names = slotNames(slots)
                .orElseGet(() -> IntStream.range(0, slots.size() >= 0 ? slots.size() : size.getAsInt())
                        .mapToObj(slot -> column + "_" + slot)
                        .toList());
        return new FeatureColumns(names, new int[] {position}, true);
    }

    /** Finds the vector that a model was trained on. If its slots have names, none may have moved. */
    public static FeatureColumns vector(Schema schema, String column, List<String> trained) {
        int position = vectorPosition(schema, column);
        List<String> names = slotNames(AttributeGroup.fromStructField(schema.field(position)))
                .orElse(trained);
        if (!names.equals(trained) && !Collections.disjoint(names, trained)) {
            throw new InputException("The slots of " + SafeText.quote(column) + " are not those of training."
                    + " Assemble them in this order: " + Suggestions.some(trained, 20) + ".");
        }
        return new FeatureColumns(List.copyOf(trained), new int[] {position}, true);
    }

    /** Looks at the first vector in a column whose metadata gives no size. */
    public static int firstVectorSize(Dataset<?> table, String column) {
        Column vectors = table.col("`" + column.replace("`", "``") + "`");
        return table.where(vectors.isNotNull()).select(vectors).takeAsList(1).stream()
                .mapToInt(row -> row.<Vector>getAs(0).size())
                .sum();
    }

    /** Returns the features if no column holds levels. A boolean is an indicator, as a yes-or-no column of a file is, so that a saved model reads either. */
    public List<Feature> features(Schema schema) {
        return IntStream.range(0, names.size())
                .mapToObj(j -> !inVector && schema.field(positions[j]).dataType() instanceof BooleanType
                        ? Feature.indicator(names.get(j), "true", List.of("false", "true"))
                        : Feature.numeric(names.get(j)))
                .toList();
    }

    /** Returns the same features after their columns have been moved to the front. */
    FeatureColumns inFront() {
        return new FeatureColumns(names, IntStream.range(0, positions.length).toArray(), inVector);
    }

    /** Reads features that are {@link #inVector}. */
    double[] vector(Row row, Cells cells) {
        double[] values = new double[names.size()];
        double[] slots = slots(row.getAs(positions[0]));
        Arrays.setAll(values, j -> cells.number(slots[j], names.get(j)));
        return values;
    }

    private double[] slots(@Nullable Vector vector) {
        if (vector == null) {
            double[] gaps = new double[names.size()];
            Arrays.fill(gaps, Double.NaN);
            return gaps;
        }
        if (vector.size() != names.size()) {
            throw new InputException("the vector of features has " + vector.size() + " slots, not " + names.size()
                    + ". Give every row the same slots, with NaN for a gap.");
        }
        return vector.toArray();
    }

    private static int vectorPosition(Schema schema, String column) {
        int position = schema.position(column, ROLE);
        if (!schema.field(position).dataType().equals(SQLDataTypes.VectorType())) {
            throw new InputException("The column " + SafeText.quote(column)
                    + " holds no vectors. Name plain columns with setInputCols.");
        }
        return position;
    }

    private static Optional<List<String>> slotNames(AttributeGroup slots) {
        if (slots.attributes().isEmpty()) {
            return Optional.empty();
        }
        List<String> names = Arrays.stream(slots.attributes().get())
                .filter(slot -> slot.name().isDefined())
                .map(slot -> slot.name().get())
                .distinct()
                .toList();
        return names.size() == slots.size() ? Optional.of(names) : Optional.empty();
    }
}

package org.gaplasso.spark.internal.table;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.gaplasso.data.InputException;
import org.gaplasso.internal.config.Suggestions;
import org.gaplasso.io.internal.SafeText;

/** Finds a DataFrame's columns by their exact names. */
public record Schema(StructType struct) {
    private static final int MOST_NAMED = 8;

    List<String> names() {
        return List.of(struct.fieldNames());
    }

    StructField field(int position) {
        return struct.fields()[position];
    }

    boolean isText(int position) {
        return field(position).dataType() instanceof StringType;
    }

    /** Returns the position of each column, which must be there exactly once. */
    int[] positions(List<String> wanted, String role) {
        ListMultimap<String, Integer> byName = ArrayListMultimap.create();
        IntStream.range(0, struct.size()).forEach(j -> byName.put(field(j).name(), j));
        for (String name : wanted) {
            if (!byName.containsKey(name)) {
                throw new InputException("There is no column " + SafeText.quote(name) + " for " + role + ". "
                        + Suggestions.forUnknown(name, names()));
            }
            if (byName.get(name).size() > 1) {
                throw new InputException("Two columns are named " + SafeText.quote(name) + ". Rename one of them.");
            }
        }
        return wanted.stream().mapToInt(name -> byName.get(name).get(0)).toArray();
    }

    int position(String name, String role) {
        return positions(List.of(name), role)[0];
    }

    /** Returns the positions of columns that must hold numbers, booleans or text. */
    int[] readable(List<String> wanted, String role) {
        int[] positions = positions(wanted, role);
        List<String> others = Arrays.stream(positions)
                .mapToObj(this::field)
                .filter(field -> !isReadable(field.dataType()))
                .map(field ->
                        SafeText.quote(field.name()) + " (" + field.dataType().simpleString() + ")")
                .toList();
        if (!others.isEmpty()) {
            throw new InputException("On Spark, " + role + " must be numbers, booleans or text, unlike "
                    + Suggestions.some(others, MOST_NAMED) + ". Cast or encode such a column, or leave it out.");
        }
        return positions;
    }

    private static boolean isReadable(DataType type) {
        return type instanceof NumericType
                || type instanceof BooleanType
                || type instanceof NullType
                || type instanceof StringType;
    }
}

package org.gaplasso.spark.internal.table;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.DataTypes;
import org.gaplasso.data.InputException;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.io.internal.SafeText;
import org.gaplasso.io.internal.table.CountedTable;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.Options;

/** The part that each column plays in a fit, checked against the schema alone. */
public record Roles(Schema schema, Options settings, String target, Optional<String> weights, Optional<String> group) {
    /** Takes the {@code data} section of a configuration that names a target. */
    public static Roles of(Schema schema, Options settings) {
        for (Option<?> key : List.of(DataSettings.NA_IN, DataSettings.SKIP_ROWS)) {
            if (settings.find(key).filter(value -> !value.equals(List.of())).isPresent()) {
                throw new InputException("On Spark, data." + key.name() + " is not available. Do its work on the"
                        + " DataFrame first, and remove the setting.");
            }
        }
        Roles roles = new Roles(
                schema,
                settings,
                settings.find(DataSettings.TARGET).orElseThrow(),
                settings.find(DataSettings.WEIGHTS),
                settings.find(DataSettings.GROUP));
        schema.readable(roles.response(), "the response");
        schema.readable(roles.weights.stream().toList(), "the weights");
        schema.positions(roles.group.stream().toList(), "the groups");
        schema.positions(roles.dropped(), "dropping");
        List<String> taken = roles.taken();
        if (Set.copyOf(taken).size() < taken.size()) {
            throw new InputException("One column is named for two of the response, the weights and the groups ("
                    + String.join(", ", taken) + "). Give each a column of its own.");
        }
        return roles;
    }

    public Optional<String> event() {
        return settings.find(DataSettings.EVENT);
    }

    Optional<String> exposure() {
        return settings.find(DataSettings.EXPOSURE);
    }

    /** Returns the target, and then the event and the exposure if there are any. */
    List<String> response() {
        return Stream.of(Optional.of(target), event(), exposure())
                .flatMap(Optional::stream)
                .toList();
    }

    /** Returns the command line's rules for levels and events, as they apply to this table. */
    public CountedTable rules(Optional<String> family) {
        // Dropped columns never get that far.
        Options others = Options.of(
                DataSettings.ALL, Maps.filterKeys(settings.asMap(), key -> !key.equals(DataSettings.DROP.name())));
        return new CountedTable(schema.names().stream().distinct().toList(), others, family);
    }

    /** Returns as features all columns that have no other part and are not dropped. */
    public FeatureColumns remaining() {
        return features(
                schema.names().stream().filter(name -> !taken().contains(name)).toList());
    }

    /** Returns as features those of the named columns that are not dropped. */
    public FeatureColumns features(List<String> names) {
        for (String name : taken()) {
            if (names.contains(name)) {
                throw new InputException(SafeText.quote(name) + " is the response, the weights or the groups, so it"
                        + " cannot also be a feature. Remove it from the input columns.");
            }
        }
        Set<String> dropped = Set.copyOf(dropped());
        return FeatureColumns.named(
                schema, names.stream().filter(name -> !dropped.contains(name)).toList());
    }

    /** Returns the features' columns, then the response, the weights and the groups, so that Spark reads no others. */
    public Dataset<Row> select(Dataset<?> table, FeatureColumns features) {
        // Columns go by position, because Spark would parse dots in a name and ignore its letter case.
        String[] numbered = IntStream.range(0, schema.struct().size())
                .mapToObj(j -> "c" + j)
                .toArray(String[]::new);
        Function<String, Column> byName = name -> functions.col(numbered[schema.position(name, "the fit")]);
        List<Column> columns = new ArrayList<>();
        Arrays.stream(features.positions()).forEach(j -> columns.add(functions.col(numbered[j])));
        for (String name : response()) {
            // As words, true and false can be named as the event.
            boolean truths = schema.field(schema.position(name, "the fit")).dataType() instanceof BooleanType
                    && !exposure().equals(Optional.of(name));
            columns.add(truths ? byName.apply(name).cast(DataTypes.StringType) : byName.apply(name));
        }
        columns.add(weights.map(byName).orElse(functions.lit(true)));
        group.map(byName).ifPresent(labels -> columns.add(labels.cast(DataTypes.StringType)));
        return table.toDF(numbered).select(columns.toArray(Column[]::new));
    }

    private List<String> taken() {
        return Stream.of(Optional.of(target), event(), exposure(), weights, group)
                .flatMap(Optional::stream)
                .toList();
    }

    private List<String> dropped() {
        return settings.find(DataSettings.DROP).orElse(List.of());
    }
}

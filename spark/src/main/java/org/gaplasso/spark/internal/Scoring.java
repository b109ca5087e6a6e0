package org.gaplasso.spark.internal;

import com.google.common.collect.Iterators;
import com.google.common.collect.Streams;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.gaplasso.Model.Prediction;
import org.gaplasso.data.InputException;
import org.gaplasso.internal.rows.Batch;
import org.gaplasso.io.internal.SafeText;
import org.gaplasso.spark.internal.table.FeatureColumns;
import org.gaplasso.spark.internal.table.ModelInput;

/** Adds a prediction and its standard error to each row, a batch at a time. */
public record Scoring(PortableModel portable, FeatureColumns features, int exposure)
        implements MapPartitionsFunction<Row, Row> {
    /** Returns the schema of the scored rows. */
    public static StructType extend(StructType schema, String predictionColumn, String errorColumn) {
        StructType extended = schema;
        for (String name : List.of(predictionColumn, errorColumn)) {
            if (Arrays.stream(extended.fieldNames()).anyMatch(name::equalsIgnoreCase)) {
                throw new InputException("There already is a column " + SafeText.quote(name)
                        + ". Choose another name with setPredictionCol or setStdErrorCol.");
            }
            extended = extended.add(name, DataTypes.DoubleType, false);
        }
        return extended;
    }

    @Override
    public Iterator<Row> call(Iterator<Row> rows) {
        ModelInput input = new ModelInput(portable.model(), features, exposure);
        return Iterators.concat(
                Iterators.transform(Iterators.partition(rows, Batch.ROWS), batch -> score(batch, input)));
    }

    private static Iterator<Row> score(List<Row> rows, ModelInput input) {
        try {
            return Streams.zip(rows.stream(), input.predict(rows).stream(), Scoring::append)
                    .iterator();
        } catch (InputException e) {
            throw new InputException("In a row to predict, " + e.getMessage(), e);
        }
    }

    private static Row append(Row row, Prediction prediction) {
        Object[] cells = new Object[row.size() + 2];
        for (int j = 0; j < row.size(); j++) {
            cells[j] = row.get(j);
        }
        cells[row.size()] = prediction.value();
        cells[row.size() + 1] = prediction.standardError();
        return RowFactory.create(cells);
    }
}

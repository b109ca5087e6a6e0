package org.gaplasso.spark;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.DefaultParamsReader;
import org.apache.spark.ml.util.DefaultParamsReader.Metadata;
import org.apache.spark.ml.util.DefaultParamsWriter;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.ml.util.MLWritable;
import org.apache.spark.ml.util.MLWriter;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.gaplasso.Model;
import org.gaplasso.Result;
import org.gaplasso.data.Feature;
import org.gaplasso.spark.internal.Destination;
import org.gaplasso.spark.internal.PortableModel;
import org.gaplasso.spark.internal.Scoring;
import org.gaplasso.spark.internal.SharedParams;
import org.gaplasso.spark.internal.table.FeatureColumns;
import org.gaplasso.spark.internal.table.ModelInput;
import org.gaplasso.spark.internal.table.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A fitted {@link GapLasso}. It adds a prediction and its standard error to each row, after filling the row's gaps as in
 * training. It is saved as a folder with Spark's metadata and the usual {@code model.json}.
 */
public final class GapLassoModel extends org.apache.spark.ml.Model<GapLassoModel> implements MLWritable {
    private static final long serialVersionUID = 1L;

    private final String uid;
    private final PortableModel portable;
    private final transient @Nullable Result result;

    GapLassoModel(String uid, PortableModel portable, @Nullable Result result) {
        this.uid = uid;
        this.portable = portable;
        this.result = result;
        setDefault(predictionCol(), SharedParams.PREDICTION);
        setDefault(stdErrorCol(), SharedParams.STD_ERROR);
    }

    /** Returns a reader of saved models. */
    public static MLReader<GapLassoModel> read() {
        return new MLReader<>() {
            @Override
            public GapLassoModel load(String path) {
                Metadata metadata =
                        DefaultParamsReader.loadMetadata(path, sparkSession(), GapLassoModel.class.getName());
                GapLassoModel model = new GapLassoModel(metadata.uid(), PortableModel.load(path, sparkSession()), null);
                metadata.getAndSetParams(model, scala.Option.empty());
                return model;
            }
        };
    }

    /** Loads a saved model. */
    public static GapLassoModel load(String path) {
        return read().load(path);
    }

    /** Returns the selected features, their coefficients and the fitted imputer. It works without Spark. */
    public Model model() {
        return portable.model();
    }

    /** Returns the certificates, evidence and notices of the fit. They are not saved, so a loaded model has none. */
    public Optional<Result> result() {
        return Optional.ofNullable(result);
    }

    /** The vector column that holds all features. If it is not set, columns are matched to the features by name. */
    public Param<String> featuresCol() {
        return SharedParams.featuresCol(this);
    }

    /** The column of predictions. */
    public Param<String> predictionCol() {
        return SharedParams.predictionCol(this);
    }

    /** The column of standard errors. */
    public Param<String> stdErrorCol() {
        return SharedParams.stdErrorCol(this);
    }

    /** Sets {@link #predictionCol()}. */
    public GapLassoModel setPredictionCol(String column) {
        set(predictionCol(), column);
        return this;
    }

    /** Sets {@link #stdErrorCol()}. */
    public GapLassoModel setStdErrorCol(String column) {
        set(stdErrorCol(), column);
        return this;
    }

    @Override
    public Dataset<Row> transform(Dataset<?> table) {
        StructType scored = transformSchema(table.schema());
        int exposure = ModelInput.exposure(model(), new Schema(table.schema()));
        return table.toDF()
                .mapPartitions(new Scoring(portable, features(table.schema()), exposure), Encoders.row(scored));
    }

    @Override
    public StructType transformSchema(StructType schema) {
        features(schema);
        return Scoring.extend(schema, getOrDefault(predictionCol()), getOrDefault(stdErrorCol()));
    }

    @Override
    public MLWriter write() {
        return new MLWriter() {
            @Override
            public void saveImpl(String path) {
                DefaultParamsWriter.saveMetadata(GapLassoModel.this, path, sparkSession());
                new Destination(path, sparkSession()).write(Map.of(PortableModel.FILE, portable.json()));
            }
        };
    }

    @Override
    public GapLassoModel copy(ParamMap extra) {
        return copyValues(new GapLassoModel(uid, portable, result), extra).setParent(parent());
    }

    @Override
    public String uid() {
        return uid;
    }

    private FeatureColumns features(StructType struct) {
        Schema schema = new Schema(struct);
        List<String> names =
                model().features().stream().map(Feature::column).distinct().toList();
        return isSet(featuresCol())
                ? FeatureColumns.vector(schema, getOrDefault(featuresCol()), names)
                : FeatureColumns.named(schema, names);
    }
}

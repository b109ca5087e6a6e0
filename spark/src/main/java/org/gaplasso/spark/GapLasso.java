package org.gaplasso.spark;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import org.apache.spark.ml.Estimator;
import org.apache.spark.ml.param.LongParam;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.param.ParamValidators;
import org.apache.spark.ml.param.StringArrayParam;
import org.apache.spark.ml.util.DefaultParamsReader;
import org.apache.spark.ml.util.DefaultParamsWritable;
import org.apache.spark.ml.util.Identifiable;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.types.StructType;
import org.gaplasso.Configuration;
import org.gaplasso.Listener;
import org.gaplasso.PluginException;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.config.Settings;
import org.gaplasso.io.internal.SafeText;
import org.gaplasso.io.internal.YamlDocuments;
import org.gaplasso.spark.internal.ClusterPipeline;
import org.gaplasso.spark.internal.ClusterPipeline.Outcome;
import org.gaplasso.spark.internal.PortableModel;
import org.gaplasso.spark.internal.Scoring;
import org.gaplasso.spark.internal.SharedParams;
import org.gaplasso.spark.internal.table.FeatureColumns;
import org.gaplasso.spark.internal.table.Roles;
import org.gaplasso.spark.internal.table.Schema;
import org.slf4j.event.Level;

/**
 * Fits a gaplasso pipeline to a DataFrame in which null or NaN marks a missing cell. The driver never holds the table.
 *
 * <pre>{@code
 * GapLassoModel fitted = new GapLasso().setLabelCol("outcome").setConfiguration("imputer: top-neighbor").fit(table);
 * fitted.model().selected();
 * }</pre>
 *
 * <p>The features are the {@link #inputCols()}, or the slots of {@link #featuresCol()}, or else all columns that have no
 * other part.
 */
public final class GapLasso extends Estimator<GapLassoModel> implements DefaultParamsWritable {
    private static final long serialVersionUID = 1L;

    private final String uid;

    /** Starts from the default pipeline. */
    public GapLasso() {
        this(Identifiable.randomUID("gapLasso"));
    }

    /** Takes the identifier by which Spark knows this stage. */
    public GapLasso(String uid) {
        this.uid = uid;
        setDefault(configuration(), "");
        setDefault(sampleCells(), ClusterPipeline.DEFAULT_SAMPLE_CELLS);
        setDefault(predictionCol(), SharedParams.PREDICTION);
        setDefault(stdErrorCol(), SharedParams.STD_ERROR);
    }

    /** Returns a reader of saved estimators. */
    public static MLReader<GapLasso> read() {
        return new DefaultParamsReader<>();
    }

    /** Loads a saved estimator. */
    public static GapLasso load(String path) {
        return read().load(path);
    }

    /** The text of a configuration file; by default empty. */
    public Param<String> configuration() {
        return new Param<>(this, "configuration", "gaplasso's settings, in YAML");
    }

    /** The column to explain; by default the configuration's {@code data.target}, or else {@code label}. */
    public Param<String> labelCol() {
        return new Param<>(this, "labelCol", "the column to explain");
    }

    /** The column of row weights; by default the configuration's {@code data.weights}, if any. */
    public Param<String> weightCol() {
        return new Param<>(this, "weightCol", "the column of row weights");
    }

    /** What the target is, such as {@code binomial}; by default as the configuration and the target's values decide. */
    public Param<String> family() {
        return new Param<>(this, "family", "what kind of response the target is");
    }

    /** The column that says whether a row's time ended in the event. */
    public Param<String> eventCol() {
        return new Param<>(this, "eventCol", "whether a time ended in the event");
    }

    /** The value of the target, or of the event column, that counts as the event. */
    public Param<String> positive() {
        return new Param<>(this, "positive", "the value that counts as the event");
    }

    /** The column of the time or size that each count was taken over. */
    public Param<String> exposureCol() {
        return new Param<>(this, "exposureCol", "what each count was taken over");
    }

    /** The features, or the target, to take the logarithm of. */
    public StringArrayParam logCols() {
        return new StringArrayParam(this, "logCols", "the columns to take the logarithm of");
    }

    /** The columns whose being missing is a term too; or {@code all}, or {@code informative}. */
    public StringArrayParam indicatorCols() {
        return new StringArrayParam(this, "indicatorCols", "the columns whose being missing is a term");
    }

    /** The columns that are the features. */
    public StringArrayParam inputCols() {
        return new StringArrayParam(this, "inputCols", "the columns that are the features");
    }

    /** A vector column that holds all features, with NaN for a gap. */
    public Param<String> featuresCol() {
        return SharedParams.featuresCol(this);
    }

    /** About how many cells an imputer learns from if it cannot learn from sums over all rows; by default 5,000,000. */
    public LongParam sampleCells() {
        return new LongParam(this, "sampleCells", "the size of the imputer's sample", ParamValidators.gt(0));
    }

    /** The model's column of predictions; by default {@code prediction}. */
    public Param<String> predictionCol() {
        return SharedParams.predictionCol(this);
    }

    /** The model's column of standard errors; by default {@code std_error}. */
    public Param<String> stdErrorCol() {
        return SharedParams.stdErrorCol(this);
    }

    /** Sets {@link #configuration()}. */
    public GapLasso setConfiguration(String yaml) {
        return with(configuration(), yaml);
    }

    /** Sets {@link #labelCol()}. */
    public GapLasso setLabelCol(String column) {
        return with(labelCol(), column);
    }

    /** Sets {@link #weightCol()}. */
    public GapLasso setWeightCol(String column) {
        return with(weightCol(), column);
    }

    /** Sets {@link #family()}. */
    public GapLasso setFamily(String name) {
        return with(family(), name);
    }

    /** Sets {@link #eventCol()}. */
    public GapLasso setEventCol(String column) {
        return with(eventCol(), column);
    }

    /** Sets {@link #positive()}. */
    public GapLasso setPositive(String value) {
        return with(positive(), value);
    }

    /** Sets {@link #exposureCol()}. */
    public GapLasso setExposureCol(String column) {
        return with(exposureCol(), column);
    }

    /** Sets {@link #logCols()}. */
    public GapLasso setLogCols(String[] columns) {
        return with(logCols(), columns.clone());
    }

    /** Sets {@link #indicatorCols()}. */
    public GapLasso setIndicatorCols(String[] columns) {
        return with(indicatorCols(), columns.clone());
    }

    /** Sets {@link #inputCols()}. */
    public GapLasso setInputCols(String[] columns) {
        return with(inputCols(), columns.clone());
    }

    /** Sets {@link #featuresCol()}. */
    public GapLasso setFeaturesCol(String column) {
        return with(featuresCol(), column);
    }

    /** Sets {@link #sampleCells()}. */
    public GapLasso setSampleCells(long cells) {
        return with(sampleCells(), cells);
    }

    /** Sets {@link #predictionCol()}. */
    public GapLasso setPredictionCol(String column) {
        return with(predictionCol(), column);
    }

    /** Sets {@link #stdErrorCol()}. */
    public GapLasso setStdErrorCol(String column) {
        return with(stdErrorCol(), column);
    }

    /**
     * Fills, selects and certifies. Notices go to Spark's log, and into the model's {@link GapLassoModel#result()}.
     *
     * @throws InputException if the configuration or the table will not do
     * @throws PluginException if a plugin fails
     */
    @Override
    public GapLassoModel fit(Dataset<?> table) {
        transformSchema(table.schema());
        ClusterPipeline pipeline = pipeline();
        Roles roles = Roles.of(new Schema(table.schema()), pipeline.dataSettings());
        FeatureColumns features =
                features(roles, () -> FeatureColumns.firstVectorSize(table, getOrDefault(featuresCol())));
        Outcome outcome = pipeline.fit(table, roles, features, new Listener() {
            @Override
            public void notice(Notice notice) {
                log().atLevel(notice.prominent() ? Level.WARN : Level.INFO).log(SafeText.terminal(notice.message()));
            }
        });
        log().info("Fitted {} rows in {} passes.", outcome.result().rowsUsed(), outcome.passes());
        GapLassoModel model =
                new GapLassoModel(uid, PortableModel.of(outcome.result().model()), outcome.result());
        return copyValues(model, ParamMap.empty()).setParent(this);
    }

    @Override
    public StructType transformSchema(StructType schema) {
        ClusterPipeline pipeline = pipeline();
        Roles roles = Roles.of(new Schema(schema), pipeline.dataSettings());
        FeatureColumns features = features(roles, () -> 0);
        // The slots of a vector may be unknown until the stages before this one have been fitted.
        if (!features.inVector()) {
            pipeline.check(roles, features);
        }
        return Scoring.extend(schema, getOrDefault(predictionCol()), getOrDefault(stdErrorCol()));
    }

    @Override
    public GapLasso copy(ParamMap extra) {
        return defaultCopy(extra);
    }

    @Override
    public String uid() {
        return uid;
    }

    private ClusterPipeline pipeline() {
        Configuration settings = Configuration.empty()
                .with("data.target", "label")
                .with(Settings.of(YamlDocuments.parse(getOrDefault(configuration()), "configuration")));
        Map<String, Param<?>> byKey = ImmutableMap.<String, Param<?>>builder()
                .put("data.target", labelCol())
                .put("data.weights", weightCol())
                .put("family", family())
                .put("data.event", eventCol())
                .put("data.positive", positive())
                .put("data.exposure", exposureCol())
                .put("log", logCols())
                .put("indicators", indicatorCols())
                .buildOrThrow();
        for (Map.Entry<String, Param<?>> param : byKey.entrySet()) {
            if (isSet(param.getValue())) {
                Object value = getOrDefault(param.getValue());
                settings = settings.with(param.getKey(), value instanceof String[] names ? List.of(names) : value);
            }
        }
        return new ClusterPipeline(settings, (Long) getOrDefault(sampleCells()));
    }

    private FeatureColumns features(Roles roles, IntSupplier vectorSize) {
        if (isSet(featuresCol()) && isSet(inputCols())) {
            throw new InputException("Both inputCols and featuresCol name the features. Set only one of them.");
        }
        if (isSet(featuresCol())) {
            return FeatureColumns.vector(roles.schema(), getOrDefault(featuresCol()), vectorSize);
        }
        return isSet(inputCols()) ? roles.features(List.of(getOrDefault(inputCols()))) : roles.remaining();
    }

    private <T> GapLasso with(Param<T> param, T value) {
        set(param, value);
        return this;
    }
}

package org.gaplasso.spark.internal;

import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.Params;

/** The parameters that the estimator hands on to its model. Spark tells parameters apart by owner and name. */
public final class SharedParams {
    public static final String PREDICTION = "prediction";
    public static final String STD_ERROR = "std_error";

    private SharedParams() {}

    public static Param<String> featuresCol(Params owner) {
        return new Param<>(owner, "featuresCol", "a vector column that holds all features");
    }

    public static Param<String> predictionCol(Params owner) {
        return new Param<>(owner, "predictionCol", "the column for the prediction");
    }

    public static Param<String> stdErrorCol(Params owner) {
        return new Param<>(owner, "stdErrorCol", "the column for the prediction's standard error");
    }
}

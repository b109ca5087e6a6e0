package com.example.cluster;

import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.gaplasso.spark.GapLasso;
import org.gaplasso.spark.GapLassoModel;

/** Fits a synthetic table, and predicts it with the model after saving and loading that. */
public final class FitOnSpark {
    private FitOnSpark() {}

    public static void main(String[] arguments) throws Exception {
        try (SparkSession spark = SparkSession.builder()
                .master("local[2]")
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.ui.enabled", false)
                .getOrCreate()) {
            Dataset<Row> table = spark.range(0, 500, 1, 2)
                    .selectExpr("randn(1) as dose", "if(id % 5 = 0, null, randn(2)) as noise")
                    .selectExpr("*", "2 * dose + randn(3) as label");
            new GapLasso().fit(table).write().overwrite().save("target/fit");
            GapLassoModel loaded = GapLassoModel.load("target/fit");
            System.out.println("Selected " + loaded.model().selected() + " and predicted "
                    + loaded.transform(table).collectAsList().size() + " rows.");
        }
    }
}

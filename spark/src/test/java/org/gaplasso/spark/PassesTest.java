package org.gaplasso.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.gaplasso.Configuration;
import org.gaplasso.Listener;
import org.gaplasso.internal.config.Settings;
import org.gaplasso.io.internal.YamlDocuments;
import org.gaplasso.spark.internal.ClusterPipeline;
import org.gaplasso.spark.internal.table.Roles;
import org.gaplasso.spark.internal.table.Schema;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The passes that the manual promises are those that Spark makes. */
class PassesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {weighting: none, evidence: false, certifiers: [kkt]}            | 4
            {weighting: none}                                                | 8
            {weighting: reliability}                                         | 8
            {weighting: none, imputer: mean, selector: {name: cv, folds: 2}} | 15
            {weighting: none, imputer: mean, selector: {name: cv, folds: 5}} | 20
            """)
    void eachPassIsOneJob(String yaml, int passes) {
        Twin twin = Twin.of(400);
        Dataset<Row> table = twin.spread(1);
        Configuration settings = Settings.of(YamlDocuments.parse(yaml, "test")).with("data.target", "y");
        ClusterPipeline pipeline = new ClusterPipeline(settings, ClusterPipeline.DEFAULT_SAMPLE_CELLS);
        Roles roles = Roles.of(new Schema(table.schema()), pipeline.dataSettings());
        AtomicInteger reported = new AtomicInteger();

        int jobs = EmbeddedSpark.jobs(() -> reported.set(
                pipeline.fit(table, roles, roles.features(twin.planted().names()), new Listener() {})
                        .passes()));

        assertThat(jobs).isEqualTo(passes);
        assertThat(reported).hasValue(passes);
    }
}

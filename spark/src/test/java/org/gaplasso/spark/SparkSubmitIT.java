package org.gaplasso.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;
import org.gaplasso.io.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Submits the bundle and an outsider's plugin to executors in JVMs of their own, which have only Spark's jars. */
class SparkSubmitIT {
    private static final Path TARGET = Path.of("target").toAbsolutePath();

    @Test
    void pluginsAndFittedImputersTravel(@TempDir Path folder) throws IOException, InterruptedException {
        Twin twin = Twin.of(2400);
        // One file keeps the order of the rows; small row groups let Spark split it.
        twin.spread(1).write().option("parquet.block.size", 32_768).parquet(folder + "/table");
        Path visits = Files.createDirectory(folder.resolve("visits"));
        Path log = folder.resolve("log");

        Process driver = submit(folder, visits)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(driver.waitFor(5, TimeUnit.MINUTES)).as("finished").isTrue();
        } finally {
            driver.descendants().forEach(ProcessHandle::destroy);
            driver.destroy();
        }

        assertThat(driver.exitValue()).as(Files.readString(log)).isZero();
        // Both executors fill the table, and the driver fills its sample.
        assertThat(visits.toFile().list()).hasSize(3).contains(Long.toString(driver.pid()));
        Twin.assertSameModel(
                Models.read(folder.resolve("out")),
                Twin.fitLocally("imputer: midrange", twin.local()).model());
        assertThat(folder.resolve("out/result.json")).content().contains("\"gaplasso-result\"");
    }

    private static ProcessBuilder submit(Path folder, Path visits) {
        Path home = TARGET.resolve("spark-home");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                home + "/jars/*"));
        command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
        command.addAll(List.of("org.apache.spark.deploy.SparkSubmit", "--master", "local-cluster[2,1,512]"));
        Stream.of(
                        "spark.executor.memory=512m",
                        "spark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1",
                        "spark.driver.host=127.0.0.1",
                        "spark.driver.bindAddress=127.0.0.1",
                        "spark.ui.enabled=false",
                        "spark.master.rest.enabled=false",
                        "spark.sql.files.maxPartitionBytes=64k",
                        "spark.cores.max=2",
                        "spark.scheduler.minRegisteredResourcesRatio=1",
                        "spark.scheduler.maxRegisteredResourcesWaitingTime=120s")
                .forEach(setting -> command.addAll(List.of("--conf", setting)));
        command.addAll(List.of("--jars", System.getProperty("plugin.jar"), TARGET + "/gaplasso-spark-bundle.jar"));
        command.addAll(List.of("table", "--target", "y", "--drop", "weight,site", "--out", "out"));
        command.addAll(List.of("--set", "imputer=midrange", "--set", "imputer.visits=" + visits));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment()
                .putAll(Map.of(
                        "SPARK_HOME", home.toString(),
                        "SPARK_SCALA_VERSION", "2.13",
                        "SPARK_LOCAL_IP", "127.0.0.1",
                        "SPARK_LOCAL_HOSTNAME", "localhost"));
        return builder;
    }
}

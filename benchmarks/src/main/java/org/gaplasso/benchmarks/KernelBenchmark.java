package org.gaplasso.benchmarks;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.Workers;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The kernels under JMH. The two subclasses differ only in the flag that allows the Vector API. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public abstract class KernelBenchmark {
    @Fork(value = 1, jvmArgs = "-XX:+UseParallelGC")
    public static class Scalar extends KernelBenchmark {}

    @Fork(
            value = 1,
            jvmArgs = {"-XX:+UseParallelGC", "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED"})
    public static class Vector extends KernelBenchmark {}

    @State(Scope.Thread)
    public static class Table {
        @Param({"2048x100", "10000x1000"})
        public String shape = "";

        @Param({"1", "2"})
        public int threads;

        double[][] columns = {};
        Workers workers = Workers.of(1);

        @Setup
        public void generate() {
            Shape size = Shape.parse(shape);
            columns = Arrays.copyOf(
                    new Synthetic(Recipe.complete(size, 0, Response.GAUSSIAN)).columns(), size.features() + 1);
            workers = Workers.of(threads);
        }
    }

    @State(Scope.Thread)
    public static class Pair {
        @Param({"20", "200", "2000"})
        public int length;

        double[][] columns = {};

        @Setup
        public void generate() {
            columns = new Synthetic(Recipe.complete(new Shape(length, 2), 0, Response.GAUSSIAN)).columns();
        }
    }

    @Benchmark
    public double[][] gram(Table table) {
        return Kernels.gram(table.columns, table.workers);
    }

    @Benchmark
    public double dot(Pair pair) {
        return Kernels.dot(pair.columns[0], pair.columns[1], pair.length);
    }

    @Benchmark
    public void addScaled(Pair pair) {
        Kernels.addScaled(1e-9, pair.columns[0], pair.columns[1], pair.length);
    }
}

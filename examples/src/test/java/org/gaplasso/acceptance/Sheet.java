package org.gaplasso.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gaplasso.Configuration;
import org.gaplasso.Pipeline;
import org.gaplasso.Result;
import org.gaplasso.io.Tables;

/** A synthetic CSV file with the normal columns a, b, c and d, to which a test adds a response of any family. */
final class Sheet {
    private static final Pattern FLAG = Pattern.compile("--([a-z-]+) (?:\"([^\"]*)\"|([\\w,]*\\w))");
    private static final List<String> OF_PIPELINE = List.of("family", "log", "indicators");
    private static final List<String> LISTS = List.of("log", "indicators", "drop", "keep", "skip-rows", "na-in");

    final Random random;
    private final int rows;
    private final Map<String, Object[]> columns = new LinkedHashMap<>();
    private String target = "y";
    private Configuration settings = Configuration.empty().with("held-out", false);

    Sheet(int rows, long seed) {
        this.rows = rows;
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        List.of("a", "b", "c", "d").forEach(name -> put(name, i -> random.nextGaussian()));
    }

    double at(String column, int row) {
        return (double) columns.get(column)[row];
    }

    Sheet put(String column, IntToDoubleFunction cell) {
        return text(column, cell::applyAsDouble);
    }

    Sheet text(String column, IntFunction<Object> cell) {
        columns.put(column, IntStream.range(0, rows).mapToObj(cell).toArray());
        return this;
    }

    Sheet set(String column, int row, double value) {
        columns.get(column)[row] = value;
        return this;
    }

    Sheet target(String column) {
        target = column;
        return this;
    }

    /** Draws y, and for a time its event, from a predictor. */
    Sheet respond(String family, IntToDoubleFunction predictor) {
        settings = settings.with("family", family);
        return switch (family) {
            case "binomial" ->
                put("y", i -> random.nextDouble() * (1 + Math.exp(-predictor.applyAsDouble(i))) < 1 ? 1 : 0);
            case "poisson" -> put("y", i -> count(Math.exp(1 + predictor.applyAsDouble(i) / 3)));
            case "cox" -> {
                settings = settings.with("data.event", "died");
                put("end", i -> 3 * waiting());
                put("y", i -> Math.min(at("end", i), waiting() / Math.exp(0.6 * predictor.applyAsDouble(i))));
                put("died", i -> at("y", i) < at("end", i) ? 1 : 0);
                columns.remove("end");
                yield this;
            }
            default -> put("y", i -> 30 + predictor.applyAsDouble(i) + random.nextGaussian());
        };
    }

    double waiting() {
        return -Math.log(1 - random.nextDouble());
    }

    private int count(double mean) {
        int count = 0;
        for (double time = waiting(); time < mean; time += waiting()) {
            count++;
        }
        return count;
    }

    /** Fits with the flags that a message prints. */
    Result fit(String message) {
        Configuration all = settings.with("data.target", target);
        for (Matcher flag = FLAG.matcher(message); flag.find(); ) {
            String name = flag.group(1);
            String value = flag.group(2) == null ? flag.group(3) : flag.group(2);
            all = all.with(
                    OF_PIPELINE.contains(name) ? name : "data." + name,
                    LISTS.contains(name) ? List.of(value.split(",")) : value);
        }
        String csv = IntStream.range(0, rows)
                .mapToObj(i -> columns.values().stream()
                        .map(cells -> cells[i].toString())
                        .collect(Collectors.joining(",")))
                .collect(Collectors.joining("\n", String.join(",", columns.keySet()) + "\n", "\n"));
        return Pipeline.builder()
                .configuration(all)
                .build()
                .fit(Tables.read(new ByteArrayInputStream(csv.getBytes(UTF_8)), "sheet.csv", all)
                        .withTarget(target));
    }

    Result fit() {
        return fit("");
    }
}

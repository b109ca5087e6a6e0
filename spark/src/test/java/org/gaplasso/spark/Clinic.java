package org.gaplasso.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A synthetic table with gaps, text in several spellings, and an outcome of every kind. */
final class Clinic {
    static final List<String> FEATURES = List.of("age", "dose", "noise", "site", "smoker", "ticket");

    private Clinic() {}

    static Path write(Path file, int rows) throws IOException {
        Random random = new Random(rows);
        List<String> lines = new ArrayList<>();
        lines.add(String.join(",", FEATURES) + ",level,state,visits,years,days,died");
        for (int i = 0; i < rows; i++) {
            double age = random.nextGaussian();
            double logDose = 0.5 * age + random.nextGaussian();
            int site = random.nextInt(3);
            boolean smoker = random.nextBoolean();
            double risk = 0.8 * age - 0.6 * logDose + (site == 2 ? 0.9 : 0);
            double years = 0.5 + random.nextDouble();
            double days = -100 * Math.log(random.nextDouble()) / Math.exp(risk);
            String spelling =
                    List.of("north", "south", i % 9 == 0 ? "West" : "west").get(site);
            Stream<Object> features = Stream.<Object>of(
                            age, Math.exp(logDose), random.nextGaussian(), spelling, smoker ? "yes" : "no", "T" + i)
                    .map(cell -> random.nextDouble() < 0.15 ? "" : cell);
            Stream<Object> outcomes = Stream.of(
                    Math.exp(risk + 0.5 * random.nextGaussian()),
                    i % 50 == 0 ? "" : random.nextDouble() < 1 / (1 + Math.exp(-risk)) ? "relapse" : "stable",
                    count(years * Math.exp(risk / 2), random),
                    i % 60 == 0 ? "" : years,
                    Math.ceil(Math.min(days, 150)),
                    days < 150 ? "dead" : "alive");
            lines.add(Stream.concat(features, outcomes).map(String::valueOf).collect(Collectors.joining(",")));
        }
        return Files.write(file, lines);
    }

    private static int count(double mean, Random random) {
        int count = 0;
        for (double left = random.nextDouble(); left > Math.exp(-mean); left *= random.nextDouble()) {
            count++;
        }
        return count;
    }
}

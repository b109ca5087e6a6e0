package org.gaplasso.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.gaplasso.Configuration;
import org.gaplasso.Listener;
import org.gaplasso.Model;
import org.gaplasso.Pipeline;
import org.gaplasso.data.Feature;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Notice;

/** Small synthetic tables, and short ways to read them. */
final class Samples {
    private Samples() {}

    /** Returns data settings from alternating keys and values. */
    static Configuration data(Object... keysAndValues) {
        Configuration configuration = Configuration.empty();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            configuration = configuration.with("data." + keysAndValues[i], keysAndValues[i + 1]);
        }
        return configuration;
    }

    static Table read(String text, Object... settings) {
        return read(text.getBytes(UTF_8), settings);
    }

    static Table read(byte[] bytes, Object... settings) {
        return Tables.read(new ByteArrayInputStream(bytes), "t.csv", data(settings));
    }

    static String lines(String header, int rows, IntFunction<String> row) {
        StringBuilder text = new StringBuilder(header).append('\n');
        for (int i = 0; i < rows; i++) {
            text.append(row.apply(i)).append('\n');
        }
        return text.toString();
    }

    /** Returns a table in which y depends on dose, weight and site, with gaps in all of them. */
    static String trial(int rows, long seed) {
        Random random = new Random(seed);
        return lines("id,dose,weight,noise,site,smoker,batch,y", rows, i -> {
            double dose = random.nextGaussian();
            double weight = 70 + 6 * dose + 5 * random.nextGaussian();
            int site = random.nextInt(3);
            double y = 3 * dose - 0.4 * weight + (site == 2 ? 4 : 0) + 0.3 * random.nextGaussian();
            return String.join(
                    ",",
                    "p" + i,
                    orGap(number(dose), random),
                    orGap(number(weight), random),
                    orGap(number(random.nextGaussian()), random),
                    orGap(List.of("north", "south", "west").get(site), random),
                    random.nextBoolean() ? "yes" : "no",
                    "7",
                    number(y));
        });
    }

    /** Returns a pipeline that is quick because it neither resamples nor certifies. */
    static Pipeline.Builder quick(String imputer) {
        return Pipeline.builder()
                .imputer(imputer)
                .lambda(0.1)
                .certifiers()
                .set("evidence", false)
                .threads(1);
    }

    static String predict(Model model, String table, List<Notice> heard, String... carried) {
        StringBuilder out = new StringBuilder();
        Listener listener = new Listener() {
            @Override
            public void notice(Notice notice) {
                heard.add(notice);
            }
        };
        var in = new ByteArrayInputStream(table.getBytes(UTF_8));
        Models.predict(model, in, "t.csv", Configuration.empty(), List.of(carried), out, listener);
        return out.toString();
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    static List<String> names(Table table) {
        return table.features().stream().map(Feature::name).toList();
    }

    static List<String> codes(List<Notice> notices) {
        return notices.stream().map(Notice::code).toList();
    }

    /** Returns the messages of the table's notices that have this code. */
    static String message(Table table, String code) {
        return table.notices().stream()
                .filter(notice -> notice.code().equals(code))
                .map(Notice::message)
                .collect(Collectors.joining("\n"));
    }

    static String filled(Table table) {
        StringBuilder out = new StringBuilder();
        table.writeFilled(quick("mean").build(), out);
        return out.toString();
    }

    static void assertRefused(ThrowingCallable work, String... parts) {
        assertThatExceptionOfType(InputException.class).isThrownBy(work).withMessageContainingAll(parts);
    }

    private static String number(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }

    private static String orGap(String cell, Random random) {
        return random.nextDouble() < 0.15 ? "" : cell;
    }
}

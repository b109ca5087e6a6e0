package org.gaplasso.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.gaplasso.cli.internal.terminal.Display;
import org.gaplasso.cli.internal.terminal.Terminal;
import org.gaplasso.cli.internal.wording.Numbers;

/** Runs the everyday commands on a small synthetic table, so that the launcher can archive the classes they load. */
public final class Warmup {
    private static final int ROWS = 120;
    private static final int MESSY_ROWS = 600;
    private static final int NUMBER_COLUMNS = 6;
    private static final double MISSING = 0.1;

    private Warmup() {}

    /** Takes a scratch folder to write in. */
    public static void main(String[] arguments) throws IOException {
        Application.configureGuice();
        Application.loadGuiceInBackground();
        String out = arguments[0];
        String configuration = Path.of(out, "config.yaml").toString();
        run("fit", "-", "--target", "y", "--drop", "x0", "--out", out);
        run("fit", "-", "--config", configuration, "--imputer", "mean", "--selector", "cv", "--json");
        run("predict", out, "-");
        String messy =
                Files.writeString(Path.of(out, "messy.csv"), messyTable()).toString();
        run("fit", messy, "--target", "y");
        run("fit", messy, "--target", "y", "--imputer", "mean", "--selector", "cv");
        run("fit", messy, "--target", "price", "--drop", "y");
        run("fit", "-", "--target", "kind");
        run("fit", "-", "--target", "y", "--preset", "predict");
        run("fit", "-", "--target", "time", "--event", "kind", "--positive", "a");
        run("fit", "-", "--target", "time", "--family", "poisson");
        run("impute", "-");
        run("plugins");
        run("fit", "--help");
    }

    private static void run(String... arguments) {
        OutputStream nowhere = OutputStream.nullOutputStream();
        ByteArrayInputStream table = new ByteArrayInputStream(table().getBytes(UTF_8));
        Application.run(new Terminal(table, nowhere, Display.PLAIN, nowhere, Display.PLAIN), arguments);
    }

    private static String table() {
        Random random = new Random(1);
        StringBuilder csv = new StringBuilder("x0,x1,x2,x3,x4,x5,kind,time,y\n");
        for (int row = 0; row < ROWS; row++) {
            double shared = random.nextGaussian();
            double value = 0;
            for (int column = 0; column < NUMBER_COLUMNS; column++) {
                value = shared + random.nextGaussian();
                csv.append(random.nextDouble() < MISSING ? "" : Numbers.fixed(value, 3))
                        .append(',');
            }
            csv.append(value + random.nextGaussian() > 0 ? "a," : "b,")
                    .append(Math.round(Math.exp(value + random.nextGaussian())))
                    .append(',')
                    .append(Numbers.fixed(value + random.nextGaussian(), 3))
                    .append('\n');
        }
        return csv.toString();
    }

    /** Has what makes real tables run more code: subjects, skew, a curve, a wild cell, near copies, levels and gaps in the target. */
    private static String messyTable() {
        Random random = new Random(1);
        List<String> grades = List.of("low", "medium", "high");
        StringBuilder csv = new StringBuilder("id,a,near_a,b,dose,area,grade,town,price,y\n");
        for (int row = 0; row < MESSY_ROWS; row++) {
            double a = random.nextGaussian();
            double b = a + random.nextGaussian();
            double dose = Math.exp(b / 2 + random.nextGaussian() / 2);
            int town = random.nextInt(5);
            double y = a - b / 4 + b * b / 3 + dose + town / 2.0 + random.nextGaussian();
            DoubleStream numbers = DoubleStream.of(
                    a, a + random.nextGaussian() / 20, b, row == 0 ? 999 : dose, dose * 100 + random.nextInt(50));
            csv.append(1000 + row / 2)
                    .append(',')
                    .append(numbers.mapToObj(value -> random.nextDouble() < MISSING ? "NA" : Numbers.fixed(value, 2))
                            .collect(Collectors.joining(",")))
                    .append(',')
                    .append(grades.get(random.nextInt(grades.size())))
                    .append(",town ")
                    .append((char) ('A' + town))
                    .append(',')
                    .append(Math.round(100 * Math.exp(y / 3)))
                    .append(',')
                    .append(row % 50 == 1 ? "" : Numbers.fixed(y, 2))
                    .append('\n');
        }
        return csv.toString();
    }
}

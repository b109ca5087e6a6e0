package org.gaplasso.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Random;
import org.gaplasso.cli.internal.terminal.Display;
import org.gaplasso.cli.internal.terminal.Terminal;
import org.gaplasso.cli.internal.wording.Numbers;

/** Runs the everyday commands on a small synthetic table, so that the launcher can archive the classes they load. */
public final class Warmup {
    private static final int ROWS = 120;
    private static final int NUMBER_COLUMNS = 6;
    private static final double MISSING = 0.1;

    private Warmup() {}

    /** Takes a scratch folder to write in. */
    public static void main(String[] arguments) {
        Application.configureGuice();
        String out = arguments[0];
        String configuration = Path.of(out, "config.yaml").toString();
        run("fit", "-", "--target", "y", "--drop", "x0", "--out", out);
        run("fit", "-", "--config", configuration, "--imputer", "mean", "--selector", "cv", "--json");
        run("predict", out, "-");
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
}

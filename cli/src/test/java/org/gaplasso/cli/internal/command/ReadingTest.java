package org.gaplasso.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaplasso.cli.internal.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The words that keep a reader from taking an effect for something that it is not. */
class ReadingTest {
    private static final String REVERSED = "the opposite direction when taken alone";

    @TempDir
    Path folder;

    private String fit(String header, Function<Random, List<Object>> row, String flags) {
        Random random = new Random(1);
        String table = Stream.generate(
                        () -> row.apply(random).stream().map(String::valueOf).collect(Collectors.joining(",")))
                .limit(1500)
                .collect(Collectors.joining("\n", header + "\n", "\n"));
        Stream<Object> arguments =
                Stream.concat(Stream.of(("fit - --target y " + flags).split(" +")), Stream.of("--out", folder));
        return Run.withInput(table, arguments.toArray()).output().replaceAll("\\s+", " ");
    }

    private String page() throws IOException {
        return Files.readString(folder.resolve("report.html"));
    }

    @ParameterizedTest
    @CsvSource({
        "number, --drop extra",
        "logged, --drop extra --log y",
        "event, --drop extra --family binomial",
        "count, --exposure extra",
        "time, --event extra"
    })
    void aDirectionThatTheTermAloneContradictsIsNotHeadlined(String kind, String flags) throws IOException {
        String summary = fit(
                "cause,echo,y,extra",
                random -> {
                    double cause = random.nextGaussian();
                    double echo = 0.8 * cause + 0.6 * random.nextGaussian();
                    double risk = 1.5 * cause - 0.6 * echo;
                    double wait = random.nextExponential() / Math.exp(risk);
                    double exposure = Math.exp(-2 * echo);
                    return switch (kind) {
                        case "number" -> List.of(cause, echo, risk + random.nextGaussian(), 0);
                        case "logged" -> List.of(cause, echo, Math.exp(risk + random.nextGaussian()), 0);
                        case "event" ->
                            List.of(cause, echo, random.nextDouble() < 1 / (1 + Math.exp(-risk)) ? 1 : 0, 0);
                        case "count" -> List.of(cause, echo, count(random, exposure * Math.exp(risk)), exposure);
                        default -> List.of(cause, echo, Math.min(wait, 2), wait < 2 ? 1 : 0);
                    };
                },
                flags);

        assertThat(summary)
                .containsPattern("rises? with cause\\. For echo, the direction holds only beside the other features")
                .contains(" echo: " + REVERSED)
                .doesNotContain("with echo");
        assertThat(page()).containsOnlyOnce(REVERSED);
        assertThat(summary.contains("0.1 is about 10% of y")).isEqualTo(kind.equals("logged"));
        assertThat(summary.contains("low for times")).isEqualTo(kind.equals("time"));
    }

    private static int count(Random random, double mean) {
        int count = 0;
        for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
            count++;
        }
        return count;
    }

    @Test
    void aBandThatOnlyCorrectsAStraightLineIsNotHeadlined() {
        String summary = fit(
                "size,band,y",
                random -> {
                    double size = 90 * random.nextDouble();
                    String band = List.of("tiny", "p", "q", "r", "s").get((int) size / 18);
                    return List.of(size, band, size + (size < 18 ? 12 : 0) + 3 * random.nextGaussian());
                },
                "");

        assertThat(summary).contains("y rises with size. For band=tiny, the direction", "against p, q, r and s");
    }

    @Test
    void aLevelAloneIsComparedWithTheSameLevelsAsInTheModel() {
        // Level b lies above a and d, but below the mean of all other rows.
        String summary = fit(
                "site,y",
                random -> {
                    int site = random.nextInt(4);
                    return List.of("abcd".charAt(site), List.of(0, 1, 9, 0).get(site) + random.nextGaussian());
                },
                "--force site=b,site=c");

        assertThat(summary)
                .contains("rises with site=c and site=b", "site: against a and d")
                .doesNotContain(REVERSED);
    }

    @Test
    void everyTermThatIsNoPlainNumberSaysWhatItIsMeasuredAgainst() throws IOException {
        String summary = fit(
                "arm,pain,dose,test,y",
                random -> {
                    boolean treated = random.nextBoolean();
                    int pain = random.nextInt(3);
                    double dose = random.nextGaussian();
                    boolean tested = random.nextBoolean();
                    return List.of(
                            treated ? "treated" : "<b>sham",
                            List.of("dull", "sore", "acute").get(pain),
                            Math.exp(dose),
                            tested ? random.nextGaussian() : "",
                            (treated ? 1 : 0) + pain + dose + (tested ? 0 : 1) + random.nextGaussian());
                },
                "--ordinal pain=dull,sore,acute --log dose --indicators test");

        assertThat(summary)
                .contains(
                        "arm=treated: against <b>sham",
                        "pain: for each step from dull to acute",
                        "log(dose): for a value 2.72 times as large",
                        "missing(test): against the rows that have a value")
                .doesNotContain(REVERSED);
        assertThat(page())
                .contains("<wbr>treated<small>against &lt;b&gt;sham</small>", "<b>test</b>")
                .doesNotContain("<b>sham");
    }
}

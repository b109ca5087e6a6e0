package org.gaplasso.cli.manual;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gaplasso.cli.internal.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the tutorial's commands in order. In the output that it quotes, three dots stand for anything. */
class TutorialTest {
    private static final Path ROOT = Path.of("..");
    private static final Pattern STEP = Pattern.compile("(?ms)^```console\n\\$ gaplasso (.*?)(?<!\\\\)\n(.*?)^```");
    private static final Pattern CUT = Pattern.compile(" ?\\.{3,} ?");

    @TempDir
    Path scratch;

    @Test
    void eachCommandPrintsWhatIsQuoted() throws IOException {
        String page = Files.readString(ROOT.resolve("docs/tutorial.md"));
        List<MatchResult> steps = STEP.matcher(page).results().toList();
        assertThat(steps).isNotEmpty().hasSize((int)
                page.lines().filter(line -> line.startsWith("$ ")).count());

        for (MatchResult step : steps) {
            String command = step.group(1);
            String quoted = step.group(2);
            Run run = Run.of(
                    Stream.of(command.split("[\\s\\\\]+", -1)).map(this::placed).toArray());
            String printed = squeeze(run.err() + run.output());

            quoted.lines().forEach(line -> assertThat(printed).as(command).containsPattern(pattern(line)));
            assertThat(printed.contains("WARNING:"))
                    .as("a warning from %s", command)
                    .isEqualTo(quoted.contains("WARNING:"));
        }
        assertThat(scratch.resolve("readmission-results/report.html")).isNotEmptyFile();
    }

    private Object placed(String word) {
        return word.startsWith("examples/")
                ? ROOT.resolve(word)
                : word.endsWith("-results") ? scratch.resolve(word) : word;
    }

    private static String pattern(String quoted) {
        return CUT.splitAsStream(squeeze(quoted)).map(Pattern::quote).collect(joining(".*?"));
    }

    private static String squeeze(String text) {
        return text.strip().replaceAll("\\s+", " ");
    }
}

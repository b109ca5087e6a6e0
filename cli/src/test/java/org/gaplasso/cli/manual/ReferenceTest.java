package org.gaplasso.cli.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gaplasso.cli.internal.Run;
import org.gaplasso.internal.config.Plan;
import org.junit.jupiter.api.Test;

/** The manual's lists are complete, and its links lead somewhere. */
class ReferenceTest {
    private static final Path ROOT = Path.of("..");
    private static final List<String> MODULES =
            List.of("core", "imputers", "solvers", "diagnostics", "io", "experiments", "cli", "spark");

    /** Finds the expression that gives a notice its code. */
    private static final String CODE_ARGUMENT = "(?:(?:Notice\\.(?:info|warning)|new Notice)\\(|\\.warning\\((?=\\s*\")"
            + "|addIfAny\\(\\s*notices,| CODE =)\\s*([^,;]*)";

    /** These pass on a code whose literal the pattern above finds elsewhere. */
    private static final Set<String> FORWARDERS = Set.of("Notice.java", "Columns.java", "Findings.java", "Report.java");

    @Test
    void everyNoticeCodeIsListedWithItsMeaningAndMend() throws IOException {
        Set<String> codes = new TreeSet<>();
        for (String module : MODULES) {
            for (Path file : files(ROOT.resolve(module).resolve("src/main/java"), ".java")) {
                for (String argument : found(CODE_ARGUMENT, Files.readString(file))) {
                    List<String> literals = found("\"([a-z-]+)\"", argument);
                    codes.addAll(literals);
                    if (literals.isEmpty() && !argument.endsWith("CODE")) {
                        assertThat(file.getFileName().toString())
                                .as("the file that computes the code %s", argument)
                                .isIn(FORWARDERS);
                    }
                }
            }
        }
        String page = page("formats.md");
        String list = page.substring(page.indexOf("\n## Notices"));

        assertThat(found("(?m)^\\| \\**`([a-z-]+)`\\** \\| [^|]+ \\| [^|]+ \\|$", list))
                .containsExactlyInAnyOrderElementsOf(codes);
    }

    @Test
    void everyKeyPresetAndFlagIsDescribed() throws IOException {
        String configuration = page("configuration.md");
        Plan.GENERAL.forEach(key -> assertThat(configuration).contains("| `" + key.name() + "` |"));

        String help = Run.of("fit", "--help").output().replaceAll("\\s+", " ");
        String presets =
                configuration.substring(configuration.indexOf("## Presets"), configuration.indexOf("## Which"));
        List<String> described = found("(?m)^\\| `([a-z-]+)`", presets);
        assertThat(help).contains(described);
        String source = Files.readString(ROOT.resolve("core/src/main/java/org/gaplasso/internal/config/Presets.java"));
        assertThat(described).containsAll(found("presets\\.put\\(\\s*\"([a-z-]+)\"", source));

        for (String command : List.of("fit", "predict", "impute", "inspect")) {
            assertThat(page("cli.md"))
                    .contains(found(
                            "(?m)^ +(--[a-z0-9-]+)", Run.of(command, "--help").output()));
        }
    }

    @Test
    void everyLinkLeadsToAFileOrAHeading() throws IOException {
        List<Path> pages = new ArrayList<>(files(ROOT.resolve("docs"), ".md"));
        pages.addAll(List.of(ROOT.resolve("README.md"), ROOT.resolve("examples/README.md")));
        for (Path page : pages) {
            for (String link : found("\\]\\((?!https?:)([^)\\s]+)\\)", Files.readString(page))) {
                String[] parts = link.split("#", 2);
                Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
                assertThat(target).as("%s in %s", link, page).exists();
                if (parts.length == 2) {
                    assertThat(anchors(target)).as("%s in %s", link, page).contains(parts[1]);
                }
            }
        }
    }

    private static List<String> anchors(Path page) throws IOException {
        return found("(?m)^#+ (.*)", Files.readString(page)).stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N} _-]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static String page(String name) throws IOException {
        return Files.readString(ROOT.resolve("docs").resolve(name));
    }

    private static List<Path> files(Path folder, String ending) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(file -> file.toString().endsWith(ending)).toList();
        }
    }

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}

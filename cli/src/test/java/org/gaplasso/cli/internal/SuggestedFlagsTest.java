package org.gaplasso.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaplasso.cli.internal.terminal.Display;
import org.gaplasso.cli.internal.terminal.Terminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** Every flag that a message names exists, and one that it spells out mends the fault when it is copied to a shell. */
class SuggestedFlagsTest {
    private static final List<String> MODULES =
            List.of("core", "imputers", "solvers", "diagnostics", "io", "experiments", "cli");
    private static final Set<String> OF_OTHER_PROGRAMS = Set.of("--release", "--add-modules");
    private static final Pattern LITERAL = Pattern.compile("\"(?:[^\"\\\\\n]|\\\\.)*+\"");
    private static final Pattern NAME = Pattern.compile("(?<![\\w-])--[a-z][a-z0-9]*+(?:-[a-z]++)*+");

    /** Within double quotation marks a shell would expand these, so a value that has one is not matched. */
    private static final String VALUE =
            "\"[^\"$`\\\\!\n]*+\"|(?:'[^'\n]*+'|\\\\')++|-?\\d++(?:[-,.]\\d++)*+|binomial|poisson|huber|point|comma";

    private static final Pattern FLAG = Pattern.compile("(--[a-z-]++) (" + VALUE + ")");
    private static final Pattern SUGGESTION = Pattern.compile(FLAG + "(?: " + FLAG + ")*+");
    private static final List<String> QUICK =
            List.of("--imputer", "mean", "--lambda", "0.1", "--set", "evidence=false", "--set", "certifiers=");

    record Fault(String words, String table, String... flags) {
        @Override
        public String toString() {
            return words;
        }
    }

    @Test
    void everyFlagInAnyMessageExists() throws IOException {
        Terminal terminal = new Terminal(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                Display.PLAIN,
                OutputStream.nullOutputStream(),
                Display.PLAIN);
        CommandLine grammar = Application.grammar(terminal);
        Set<String> known = new HashSet<>(OF_OTHER_PROGRAMS);
        known.addAll(grammar.getCommandSpec().optionsMap().keySet());
        grammar.getSubcommands()
                .values()
                .forEach(command ->
                        known.addAll(command.getCommandSpec().optionsMap().keySet()));
        for (String module : MODULES) {
            try (Stream<Path> files = Files.walk(Path.of("..", module, "src", "main", "java"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    String source = Files.readString(file).replaceAll("Flags.of\\(\\s*\"|Phrases.flag\\(\"", "\"--");
                    List<String> named = matches(LITERAL, source).stream()
                            .flatMap(literal -> matches(NAME, literal).stream())
                            .toList();
                    assertThat(named).as("the flags in %s", file).isSubsetOf(known);
                }
            }
        }
    }

    static Stream<Fault> faults() {
        Stream<Fault> strays = Stream.of(
                        "--", "-x", "$ x", "it's!", "a,b", "say \"no\"", "`id`", "a  b", "@home", "x=1", "1.2.3")
                .map(cell -> new Fault("is not a number", table("dose, in mg", i -> i == 9 ? quoted(cell) : i * 1.5)));
        return Stream.concat(
                strays,
                Stream.of(
                        new Fault("is not a number", table("x", i -> i < 6 ? "lost " + i : i * 1.5)),
                        new Fault("is not a number", table("x", i -> i == 9 ? "lost".repeat(30) : i * 1.5)),
                        new Fault("is infinite", table("x", i -> i == 9 ? "-Inf" : i * 1.5)),
                        new Fault("ikely code", table("a $b=c", i -> i % 6 == 0 ? 8 + i / 6 % 2 : 1 + i % 5)),
                        new Fault("ikely code", table("x", i -> i % 9 == 0 ? -999 : i * 1.5)),
                        new Fault("leading zeros", table("zip, 5", i -> "0" + (2100 + i % 3))),
                        new Fault("leading zeros", table("zip", i -> "0" + (2100 + i))),
                        new Fault("are mixed", table("x", i -> pick(i, "0", "1", "2", "3+"))),
                        new Fault("are mixed", table("x", i -> i % 2 == 0 ? i + " mg" : i)),
                        new Fault("as ordered", table("x", i -> pick(i, "low", "medium", "high"))),
                        new Fault("form a scale", table("x", i -> pick(i, "low", "medium", "high", "Don't know"))),
                        new Fault("does not list", table("x", i -> pick(i, "S", "M", "-")), "--ordinal", "x=S,M"),
                        new Fault(
                                "text with 3 values",
                                table("x", i -> pick(i, "low", "medium", "high")),
                                "--target",
                                "x"),
                        new Fault("text with 3 values", table("x", i -> pick(i, "$a", "$b", "-c")), "--target", "x"),
                        new Fault("For the reverse", table("x", i -> pick(i, "it's bad", "--")), "--target", "x"),
                        new Fault("has only the values", table("x", i -> i % 2), "--target", "x"),
                        new Fault("3 values", table("x", i -> i % 3), "--event", "x"),
                        new Fault("labelled as totals", table("x", i -> i == 9 ? "Total" : pick(i, "a", "b"))),
                        new Fault("below the table", table("x", i -> pick(i, "a", "b")) + "Mean,3,4\n"),
                        new Fault(
                                "but the header has",
                                table("x", i -> i == 9 ? "1,2" : i).replace("\n1,2,", "\nnote\n9,")),
                        new Fault("has text where", table("x", i -> i * 1.5).replace("\n13.5,", "\nkg,cm,s\n13.5,")),
                        new Fault(
                                "thousands",
                                table("x", i -> quoted("1," + (100 + i))).replace(".5", "")),
                        new Fault("holds numbers where", "5.5,3.5,1\n4.5,3.5,2\n6.5,1.5,4\n", "--target", "column3")));
    }

    /** The faults that show only in a fit. In each table z drives the target, and e is noise. */
    static Stream<Fault> faultsOfAFit() {
        return Stream.of(
                ofAFit("in another form", "x,z,y", (i, z, e) -> List.of(2 * (z + e) + 1, z, z + e)),
                ofAFit(
                        "cell is missing",
                        "x,z,y",
                        (i, z, e) -> List.of(i % 3 == 0 ? "" : i % 7, z, z + e + (i % 3 == 0 ? 3 : 0))),
                ofAFit("are alike", "subject,z,y", (i, z, e) -> List.of("s" + i / 10, z, z + e + i / 10 % 5)),
                ofAFit("is skewed", "z,y", (i, z, e) -> List.of(z, Math.exp(z + e / 3))),
                ofAFit("is skewed", "z,y", (i, z, e) -> List.of(z, Math.floor(Math.exp(1 + z + e / 3)))),
                ofAFit("depends on", "z,y", (i, z, e) -> List.of(Math.exp(z), 3 * z + e)),
                ofAFit("out with", "z,y", (i, z, e) -> List.of(i == 9 ? 432.1 : z, z + e)),
                ofAFit("out with", "z,y", (i, z, e) -> List.of(z, i == 9 ? 432.1 : z + e)),
                ofAFit(
                        "looks like a time",
                        "status,z,months",
                        (i, z, e) -> List.of(e < 0.5 ? "died" : "alive", z, Math.exp((z + Math.min(e, 0.5)) / 2))));
    }

    private interface Cells {
        List<Object> of(int row, double z, double e);
    }

    private static Fault ofAFit(String words, String header, Cells cells) {
        Random random = new Random(1);
        String table = IntStream.range(0, 300)
                .mapToObj(i -> cells.of(i, random.nextGaussian(), random.nextGaussian()).stream()
                        .map(String::valueOf)
                        .collect(Collectors.joining(",", "", "\n")))
                .collect(Collectors.joining("", header + "\n", ""));
        String target = header.substring(header.lastIndexOf(',') + 1);
        return new Fault(words, table, "--target", target, "--set", "evidence=true", "--set", "held-out=false");
    }

    @ParameterizedTest
    @MethodSource({"faults", "faultsOfAFit"})
    void eachSuggestionMendsItsFault(Fault fault) {
        List<String> command = new ArrayList<>(List.of("fit", "-"));
        command.addAll(QUICK);
        command.addAll(List.of(fault.flags()));
        if (!command.contains("--target")) {
            command.addAll(List.of("--target", "y"));
        }
        String message = message(Run.withInput(fault.table(), command.toArray()), fault.words());
        List<String> suggestions = matches(SUGGESTION, message);
        assertThat(suggestions).as(message).isNotEmpty();
        // The other way to read a file without a header has no column of the target's name.
        for (String suggestion : fault.words().startsWith("holds numbers") ? suggestions.subList(0, 1) : suggestions) {
            Run mended = Run.withInput(fault.table(), with(command, suggestion));
            assertThat(mended.code()).as("%s: %s", suggestion, mended.err()).isZero();
            assertThat(message(mended, fault.words())).as(suggestion).isEmpty();
        }
    }

    @Test
    void soDoesOneFromPredict(@TempDir Path folder) {
        List<String> fit = new ArrayList<>(List.of("fit", "-", "--target", "y", "--out", folder.toString()));
        fit.addAll(QUICK);
        Run.withInput(table("x", i -> i * 1.5), fit.toArray()).output();
        List<String> predict = List.of("predict", folder.toString(), "-");
        for (String cell : List.of("-999", "--")) {
            String rows = "x,z\n4,1\n" + cell + ",2\n";
            String message = Run.withInput(rows, predict.toArray()).err();
            Run mended = Run.withInput(
                    rows, with(predict, matches(SUGGESTION, message).get(0)));
            assertThat(mended.output()).hasLineCount(3);
            assertThat(mended.err()).doesNotContain("WARNING");
        }
    }

    /** Returns the message that has the words, as it was printed, with its line breaks. */
    private static String message(Run run, String words) {
        return Stream.of(run.err().split("\n(?! )", -1))
                .filter(message -> message.replaceAll("\n +", " ").contains(words))
                .findFirst()
                .orElse("");
    }

    /** Adds flags to a command as a shell would pass them on. */
    private static Object[] with(List<String> command, String flags) {
        List<String> all = new ArrayList<>(command);
        FLAG.matcher(flags).results().forEach(flag -> {
            String value = flag.group(2);
            boolean quoted = value.startsWith("\"") || value.startsWith("'");
            all.add(flag.group(1));
            all.add(quoted ? value.substring(1, value.length() - 1).replace("'\\''", "'") : value);
        });
        return all.toArray();
    }

    private static String table(String name, IntFunction<Object> cell) {
        return IntStream.range(0, 120)
                .mapToObj(i -> cell.apply(i) + "," + (i * 7 % 11 + 0.5) + "," + (i + i * 5 % 7 + 0.5) + "\n")
                .collect(Collectors.joining("", quoted(name) + ",z,y\n", ""));
    }

    private static String pick(int row, String... levels) {
        return levels[row % levels.length];
    }

    private static String quoted(String cell) {
        return '"' + cell.replace("\"", "\"\"") + '"';
    }

    private static List<String> matches(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(MatchResult::group).toList();
    }
}

package org.gaplasso.examples;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Every Java block in the docs is an excerpt of a source file that CI compiles, so none can go stale. A block may skip
 * part of its file at a blank line or at a line {@code // ...}. Indentation and line breaks do not count.
 */
class DocumentedCodeTest {
    private static final Path ROOT = Path.of("..");
    private static final Pattern JAVA_BLOCK = Pattern.compile("(?ms)^ *```java *$(.*?)^ *```");
    private static final Pattern CUT = Pattern.compile("(?m)^ *(// \\.\\.\\.)? *$");

    @Test
    void everyJavaBlockIsAnExcerptOfCompiledCode() {
        List<String> sources = files(".*/src/(main|test)/java/.*\\.java")
                .map(file -> squeeze(read(file)))
                .toList();
        List<Block> blocks = files("(.*/)?README\\.md|docs/.*\\.md")
                .flatMap(page -> JAVA_BLOCK.matcher(read(page)).results().map(found -> new Block(page, found.group(1))))
                .toList();

        assertThat(blocks).isNotEmpty();
        assertThat(blocks.stream().filter(block -> sources.stream().noneMatch(block::isExcerptOf)))
                .as("Java blocks that no source file holds. Put the code in examples/src, and copy it from there")
                .isEmpty();
    }

    @Test
    void anExcerptMaySkipLinesButNotChangeOrReorderThem() {
        String source = squeeze("int a = 1;\nint b = 2;\nint c = 3;");

        assertThat(new Block(ROOT, "  int a =\n 1;\n  // ...\n  int c = 3;").isExcerptOf(source))
                .isTrue();
        assertThat(new Block(ROOT, "int a = 1;\nint c = 3;").isExcerptOf(source))
                .isFalse();
        assertThat(new Block(ROOT, "int c = 3;\n\nint a = 1;").isExcerptOf(source))
                .isFalse();
        assertThat(new Block(ROOT, "int b = 5;").isExcerptOf(source)).isFalse();
    }

    private record Block(Path page, String code) {
        boolean isExcerptOf(String squeezedSource) {
            String pieces = CUT.splitAsStream(code)
                    .map(DocumentedCodeTest::squeeze)
                    .filter(piece -> !piece.isEmpty())
                    .map(Pattern::quote)
                    .collect(joining(".*?"));
            return Pattern.compile(pieces).matcher(squeezedSource).find();
        }
    }

    private static String squeeze(String code) {
        return code.replaceAll("\\s+", "");
    }

    private static Stream<Path> files(String pathPattern) {
        Pattern wanted = Pattern.compile("(?!\\.|(.*/)?target/)(" + pathPattern + ")");
        try (Stream<Path> all = Files.walk(ROOT)) {
            return all
                    .filter(file -> wanted.matcher(
                                    ROOT.relativize(file).toString().replace('\\', '/'))
                            .matches())
                    .toList()
                    .stream();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

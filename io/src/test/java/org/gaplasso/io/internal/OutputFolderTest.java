package org.gaplasso.io.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gaplasso.data.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
    @TempDir
    Path folder;

    @Test
    void checkingCreatesNothingAndWritingCreatesTheFolder() {
        Path dir = folder.resolve("a/b");
        OutputFolder.check(dir, List.of("x.txt"), List.of());
        assertThat(folder).isEmptyDirectory();
        OutputFolder.write(dir, Map.of("x.txt", out -> out.write("new")), List.of());
        assertThat(dir.resolve("x.txt")).hasContent("new");
    }

    @Test
    void aFailureLeavesAllEarlierFilesAndNoLitter() throws IOException {
        Path first = Files.writeString(folder.resolve("first"), "old");
        Map<String, OutputFolder.Content> files = new LinkedHashMap<>();
        files.put("first", out -> out.write("new"));
        files.put("second", out -> {
            throw new IOException("No space left on device");
        });

        assertThatExceptionOfType(UncheckedIOException.class)
                .isThrownBy(() -> OutputFolder.write(folder, files, List.of()))
                .withMessageContaining("No space left");

        assertThat(first).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("first");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "links need a privilege there")
    void anInputIsNeverReplacedEvenThroughLinks() throws IOException {
        Path input = Files.writeString(folder.resolve("config.yaml"), "mine");
        Path linkedFolder = Files.createSymbolicLink(folder.resolve("link"), folder);
        Path linkedInput = Files.createSymbolicLink(folder.resolve("alias.yaml"), input);
        for (Path dir : List.of(folder, linkedFolder, folder.resolve("absent/.."))) {
            assertThatExceptionOfType(InputException.class)
                    .isThrownBy(() -> OutputFolder.write(dir, Map.of("config.yaml", out -> {}), List.of(linkedInput)))
                    .withMessageContaining("would replace the input");
        }
        assertThat(input).hasContent("mine");
    }

    @Test
    void aFileInTheWayIsRefused() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "");
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> OutputFolder.check(file.resolve("out"), List.of("x"), List.of()))
                .withMessageContaining("is not a folder");
    }
}

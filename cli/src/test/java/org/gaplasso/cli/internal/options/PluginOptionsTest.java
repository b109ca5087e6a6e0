package org.gaplasso.cli.internal.options;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gaplasso.cli.internal.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plugin's jar at work in each command is tested on the archive, by {@code .ci/distribution}. */
class PluginOptionsTest {
    @TempDir
    Path folder;

    @Test
    void aBrokenJarIsBadInput() throws IOException {
        Files.writeString(folder.resolve("cut.jar"), "PK");

        assertThat(Run.of("fit", Run.TRIAL, "--target", "outcome", "--plugins", folder)
                        .refusal())
                .contains("--plugins: ", "cut.jar is not a readable jar");
    }

    @Test
    void anEmptyFolderAddsNothing() {
        assertThat(Run.of("plugins", "--plugins", folder).output())
                .isEqualTo(Run.of("plugins").output());
    }

    @Test
    void aModelCannotNameAClass() throws IOException {
        Run.of("fit", Run.TRIAL, "--target", "outcome", "--imputer", "median", "--lambda", 1, "--out", folder)
                .output();
        Path model = folder.resolve("model.json");
        String factory = "org.gaplasso.imputers.internal.simple.MedianFactory";
        Files.writeString(model, Files.readString(model).replace("\"median\"", '"' + factory + '"'));

        assertThat(Run.of("predict", model, Run.TRIAL).refusal())
                .contains("there is no imputer \"" + factory, "--plugins");
    }
}

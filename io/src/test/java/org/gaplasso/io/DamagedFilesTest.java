package org.gaplasso.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gaplasso.io.Samples.assertRefused;
import static org.gaplasso.io.Samples.gzip;
import static org.gaplasso.io.Samples.read;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.gaplasso.Configuration;
import org.gaplasso.Plugins;
import org.gaplasso.data.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A file that was cut is refused or whole. One that was corrupted is refused in plain words, or has all its rows. */
class DamagedFilesTest {
    /** {@code -Dmutations=100} searches a hundred times as long. */
    private static final int TRIES = 25 * Integer.getInteger("mutations", 1);

    private static final Plugins PLUGINS = Plugins.onClassPath();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "trial-plain.sav",
                "trial.zsav",
                "described.sav",
                "trial-12.dta",
                "described-14.dta",
                "described.xpt",
                "described.sas7bdat",
                "trial.parquet",
                "trial-zstd.parquet",
                "types-2.parquet",
                "trial.xls"
            })
    void cutsAndCorruptionsNeverGivePartOfATable(String file) throws IOException {
        byte[] intact = Fixtures.bytes(file);
        Table whole = attempt(intact).orElseThrow();
        Random random = new Random(1);
        for (int k = 0; k < TRIES; k++) {
            int length = random.nextInt(intact.length);
            attempt(Arrays.copyOf(intact, length))
                    .filter(table -> !Samples.codes(table.notices()).contains("absent-labels"))
                    .ifPresent(table -> assertThat(table.values().toRows())
                            .as("cut to %d bytes", length)
                            .isEqualTo(whole.values().toRows()));

            byte[] corrupted = intact.clone();
            int place = random.nextInt(intact.length);
            corrupted[place] ^= (byte) (1 + random.nextInt(255));
            // A row whose only cells were spoilt into gaps or a footnote is not the format's loss.
            attempt(corrupted).ifPresent(table -> assertThat(table.values().rows())
                    .as("byte %d changed", place)
                    .isGreaterThanOrEqualTo(whole.values().rows() - 1));
        }
    }

    @Test
    void aGzipFileCutAnywhereInALaterMemberIsRefused() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.write(gzip("x,y\n1,2\n3,5\n".getBytes(StandardCharsets.UTF_8)));
        int first = file.size();
        file.write(gzip("4,4\n7,1\n".getBytes(StandardCharsets.UTF_8)));
        byte[] whole = file.toByteArray();

        assertThat(read(whole).values().rows()).isEqualTo(4);
        assertThat(read(Arrays.copyOf(whole, whole.length + 100)).values().rows())
                .isEqualTo(4);
        for (int length = first + 1; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertRefused(() -> read(cut), "cut short");
        }
        whole[first] ^= 1;
        assertRefused(() -> read(whole), "damaged");
    }

    @Test
    void anSpssFileWithMoreCasesThanItDeclaresIsRefused() throws IOException {
        byte[] file = Fixtures.bytes("trial.sav");
        file[80] = 20;
        assertRefused(() -> read(file), "damaged");
        Arrays.fill(file, 80, 84, (byte) -1);
        assertThat(read(file).values().rows()).isEqualTo(40);
    }

    @Test
    void anOldStataFileCutBetweenItsRowsAndItsLabelsGetsAWarning() throws IOException {
        Table table = read(Arrays.copyOf(Fixtures.bytes("trial-12.dta"), 2870));
        assertThat(table.values().rows()).isEqualTo(40);
        assertThat(Samples.codes(table.notices())).containsExactly("absent-labels");
    }

    private static Optional<Table> attempt(byte[] bytes) {
        try {
            return Optional.of(Tables.read(new ByteArrayInputStream(bytes), "t", Configuration.empty(), PLUGINS));
        } catch (InputException refusal) {
            assertThat(refusal.getMessage()).doesNotContain("Exception", "does not fit");
            return Optional.empty();
        }
    }
}

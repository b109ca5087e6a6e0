package org.gaplasso.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.TableFormat;
import org.gaplasso.spi.TableFormatFactory;
import org.gaplasso.spi.TableFormatFactory.Match;
import org.gaplasso.spi.Unsettled;
import org.junit.jupiter.api.Test;

/**
 * What holds for every format: it knows its files and leaves others alone, reads a sample cell for cell, and refuses
 * a damaged one without hanging or filling the heap. Give it a small sample: it is read some hundred times.
 */
@Unsettled
public abstract class TableFormatContract extends PluginContract<TableFormat> {
    private static final int START = 512;
    private static final int DAMAGES = 100;
    private static final long MOST_BYTES_ALLOCATED = 256L << 20;

    /** For subclasses. */
    protected TableFormatContract() {}

    @Override
    protected abstract TableFormatFactory factory();

    /** Returns the bytes of a small file with a few rows, among them numbers, text and a gap. */
    protected abstract byte[] sample() throws IOException;

    /** Returns the sample as comma-separated lines: the names, and then each row. A gap is empty, and 2.0 is 2. */
    protected abstract List<String> lines() throws IOException;

    /** Returns true. Override it for a format whose files record neither their length nor their end. */
    protected boolean showsWhereItEnds() {
        return true;
    }

    @Override
    final List<?> answer(TableFormat plugin, int input, int threads) {
        try {
            return FormatReading.lines(plugin, sample());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    final void knowsItsFiles() throws IOException {
        byte[] sample = sample();
        Match match = factory().match(Arrays.copyOf(sample, Math.min(START, sample.length)));
        assertNotEquals(Match.NONE, match, "match() disowns the sample.");
        assertFalse(
                match == Match.POSSIBLE && factory().extensions().isEmpty(), "A possible match needs an extension.");
        for (String extension : factory().extensions()) {
            assertTrue(extension.matches("[a-z0-9][a-z0-9._-]*"), "Give extensions in lower case, without the dot.");
        }
        for (int length = 0; length < Math.min(START, sample.length); length++) {
            Objects.requireNonNull(factory().match(Arrays.copyOf(sample, length)), "match() must judge a short file.");
        }
    }

    @Test
    final void leavesPlainTextAlone() {
        for (String text : List.of("", "a,b\n1,2\n", "id;dose\r\n")) {
            assertNotEquals(
                    Match.CERTAIN,
                    factory().match(text.getBytes(StandardCharsets.UTF_8)),
                    "This would take every CSV file. Without a signature, answer POSSIBLE.");
        }
    }

    @Test
    final void takesOnlyOptionsThatUsersCanSet() {
        List<String> keys = DataSettings.ALL.stream().map(Option::name).toList();
        for (Option<?> option : factory().options()) {
            assertTrue(keys.contains(option.name()), "A format's options are keys of the data section: " + keys);
        }
    }

    @Test
    final void readsItsSample() throws IOException {
        assertSameAnswer(lines(), FormatReading.lines(plugin(), sample()), "The sample was misread.");
    }

    @Test
    final void neverGivesPartOfACutFile() throws IOException {
        assumeTrue(showsWhereItEnds(), "The format cannot tell that a file was cut.");
        byte[] sample = sample();
        List<String> whole = lines();
        Random random = Seed.random(1);
        for (int k = 0; k < DAMAGES; k++) {
            int length = k < DAMAGES / 10 ? Math.max(0, sample.length - 1 - k) : random.nextInt(sample.length);
            readDamaged(Arrays.copyOf(sample, length))
                    .ifPresent(read -> assertEquals(whole, read, "Throw for a file cut to " + length + " bytes."));
        }
    }

    @Test
    final void survivesCorruption() throws IOException {
        byte[] sample = sample();
        Random random = Seed.random(2);
        for (int k = 0; k < DAMAGES; k++) {
            byte[] damaged = sample.clone();
            int start = random.nextInt(damaged.length);
            int end = Math.min(damaged.length, start + 1 + random.nextInt(4));
            Arrays.fill(damaged, start, end, (byte) (k % 2 == 0 ? 0x7F : random.nextInt()));
            long before = allocated();
            readDamaged(damaged);
            assertTrue(
                    allocated() - before < MOST_BYTES_ALLOCATED,
                    "Damage at byte " + start
                            + " filled the heap. Check a length against the file before allocating it.");
        }
    }

    private Optional<List<String>> readDamaged(byte[] bytes) {
        TableFormat format = plugin();
        try {
            return Optional.of(FormatReading.lines(format, bytes));
        } catch (IOException | RuntimeException refused) {
            return Optional.empty();
        }
    }

    private static long allocated() {
        return ManagementFactory.getThreadMXBean() instanceof ThreadMXBean threads
                ? threads.getCurrentThreadAllocatedBytes()
                : 0;
    }
}

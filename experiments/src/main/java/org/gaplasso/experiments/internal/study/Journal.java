package org.gaplasso.experiments.internal.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.gaplasso.data.InputException;
import org.gaplasso.experiments.internal.score.Calibration;
import org.gaplasso.experiments.internal.score.Measure;
import org.gaplasso.experiments.internal.score.Outcome;

/**
 * The finished fits of a study, kept so that it can resume. The file only grows, by a line for each fit, which names
 * the fit by a hash of everything that decides it and ends in a checksum. So a line cut short by a kill is passed over,
 * and one from another study is never asked for. Thread-safe.
 */
public final class Journal implements AutoCloseable {
    private static final String FIELDS = "\t";
    private static final String ITEMS = ",";

    private final Path file;
    private final FileChannel channel;
    private final Map<String, String> earlier = new HashMap<>();

    private Journal(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /**
     * Opens or starts a journal, for this process alone.
     *
     * @param fresh whether to forget what it holds
     * @throws InputException if another run has it open
     */
    public static Journal open(Path file, boolean fresh) {
        try {
            Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
            Journal journal = new Journal(
                    file,
                    FileChannel.open(
                            file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE));
            try {
                journal.load(fresh);
                return journal;
            } catch (IOException | RuntimeException e) {
                journal.close();
                throw e;
            }
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    Optional<Outcome> find(String key) {
        return Optional.ofNullable(earlier.get(key)).map(Journal::parse);
    }

    /** A failure is not kept: its cause may have been mended by the next run, and if not it fails the same way. */
    synchronized void add(String key, Outcome outcome) {
        if (outcome.failure().isEmpty()) {
            String content = key + FIELDS + format(outcome);
            try {
                append(content + FIELDS + checksum(content) + "\n");
            } catch (IOException e) {
                throw unwritable(file, e);
            }
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    private void load(boolean fresh) throws IOException {
        if (!lock()) {
            throw new InputException(
                    "Another run is writing " + file + ". Wait for it, or choose another folder with --out.");
        }
        if (fresh) {
            channel.truncate(0);
        }
        String text = new String(Channels.newInputStream(channel).readAllBytes(), StandardCharsets.ISO_8859_1);
        text.lines()
                .map(line -> line.split(FIELDS, -1))
                .filter(fields -> fields.length == 5)
                .forEach(fields -> {
                    String outcome = String.join(FIELDS, fields[1], fields[2], fields[3]);
                    if (checksum(fields[0] + FIELDS + outcome).equals(fields[4])) {
                        earlier.put(fields[0], outcome);
                    }
                });
        if (!text.isEmpty() && !text.endsWith("\n")) {
            append("\n");
        }
    }

    private boolean lock() throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }

    private void append(String text) throws IOException {
        ByteBuffer bytes = StandardCharsets.ISO_8859_1.encode(text);
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
    }

    private static String format(Outcome outcome) {
        return outcome.measures().entrySet().stream()
                        .map(entry -> entry.getKey() + "=" + entry.getValue())
                        .collect(Collectors.joining(ITEMS))
                + FIELDS
                + outcome.warnings().stream()
                        .map(code -> URLEncoder.encode(code, StandardCharsets.UTF_8))
                        .collect(Collectors.joining(ITEMS))
                + FIELDS
                + outcome.calibration().fifths().stream()
                        .map(fifth -> fifth.features() + " " + fifth.real() + " " + fifth.stated())
                        .collect(Collectors.joining(ITEMS));
    }

    private static Outcome parse(String text) {
        String[] fields = text.split(FIELDS, -1);
        Map<Measure, Double> measures = new EnumMap<>(Measure.class);
        items(fields[0])
                .map(item -> item.split("=", 2))
                .forEach(pair -> measures.put(Measure.valueOf(pair[0]), Double.valueOf(pair[1])));
        return new Outcome(
                measures,
                new Calibration(items(fields[2])
                        .map(item -> item.split(" ", 3))
                        .map(sums -> new Calibration.Fifth(
                                Long.parseLong(sums[0]), Long.parseLong(sums[1]), Double.parseDouble(sums[2])))
                        .toList()),
                items(fields[1])
                        .map(code -> URLDecoder.decode(code, StandardCharsets.UTF_8))
                        .toList(),
                Optional.empty());
    }

    private static Stream<String> items(String field) {
        return Stream.of(field.split(ITEMS, -1)).filter(item -> !item.isEmpty());
    }

    private static String checksum(String content) {
        CRC32 checksum = new CRC32();
        checksum.update(content.getBytes(StandardCharsets.ISO_8859_1));
        return Long.toHexString(checksum.getValue());
    }

    private static UncheckedIOException unwritable(Path file, IOException cause) {
        return new UncheckedIOException(
                "Cannot write " + file + ": " + cause.getMessage()
                        + ". Mend that and run the study again; the trials that it holds are kept.",
                cause);
    }
}

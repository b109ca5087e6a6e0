package org.gaplasso.io.internal.rows;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.gaplasso.io.internal.FileProblems;
import org.gaplasso.io.internal.formats.Limits;

/** Quick passes over a file's bytes. */
public final class Survey {
    private static final int BUFFER = 1 << 16;

    private Survey() {}

    /** Returns the hash of the bytes as they are stored, in hexadecimal. */
    public static String sha256(Source source) {
        try (DigestInputStream in = new DigestInputStream(source.open(), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }

    /**
     * Returns the number of rows that {@code records} will most likely give, so that each column is allocated once and
     * at its final size; zero unless it is text. Stops as soon as that many rows of {@code bytesPerRow} could not fit.
     */
    public static int expectedRows(Source source, Records records, long bytesPerRow) throws IOException {
        if (!records.isText()) {
            return 0;
        }
        try (Packaging content = Packaging.open(source, records.name())) {
            InputStream in = content.stream();
            LineCounter counter = new LineCounter();
            byte[] buffer = new byte[BUFFER];
            long bytes = 0;
            long rows = 0;
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                counter.add(buffer, count);
                bytes += count;
                // Cells with line breaks inflate the count of lines, but no row is shorter than its delimiters.
                rows = Math.min(counter.lines, bytes / records.header().width() + 1);
                if (rows * bytesPerRow > Runtime.getRuntime().maxMemory()) {
                    throw FileProblems.outOfMemory(records.name());
                }
            }
            return (int)
                    Math.max(0, Math.min(rows, Limits.ROWS) - records.header().linesBeforeData());
        }
    }

    /** Counts the lines that hold more than spaces and delimiters. */
    private static final class LineCounter {
        private long lines;
        private boolean counted;

        void add(byte[] bytes, int length) {
            int i = 0;
            while (i < length) {
                if (counted) {
                    while (i < length && bytes[i] != '\n' && bytes[i] != '\r') {
                        i++;
                    }
                    counted = i == length;
                } else if (isContent(bytes[i++])) {
                    counted = true;
                    lines++;
                }
            }
        }

        private static boolean isContent(byte b) {
            return b < 0 || (b > '"' && b != ',' && b != ';' && b != '|');
        }
    }
}

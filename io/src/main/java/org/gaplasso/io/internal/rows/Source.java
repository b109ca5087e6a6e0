package org.gaplasso.io.internal.rows;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.gaplasso.io.internal.FileProblems;

/** Bytes that can be read more than once, so that a table need not keep its text. */
@FunctionalInterface
public interface Source {
    /** A longer stream is kept in a temporary file. */
    int MOST_BYTES_IN_MEMORY = 1 << 23;

    InputStream open() throws IOException;

    static Source of(Path file) throws IOException {
        if (Files.isRegularFile(file)) {
            return () -> FileProblems.open(file);
        }
        try (InputStream pipe = FileProblems.open(file)) {
            return of(pipe);
        }
    }

    /** Reads a stream to its end. A temporary file goes when the source is collected, or at the latest on exit. */
    static Source of(InputStream in) throws IOException {
        byte[] start = in.readNBytes(MOST_BYTES_IN_MEMORY);
        if (start.length < MOST_BYTES_IN_MEMORY) {
            return () -> new ByteArrayInputStream(start);
        }
        FileChannel spool = FileChannel.open(
                Files.createTempFile("gaplasso-", ".tmp"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        OutputStream out = Channels.newOutputStream(spool);
        out.write(start);
        in.transferTo(out);
        return () -> fromStart(spool);
    }

    /** Returns a stream with its own position, whose closing leaves the channel open. */
    private static InputStream fromStart(FileChannel channel) {
        return new InputStream() {
            private long position;

            @Override
            public int read(byte[] target, int offset, int length) throws IOException {
                int count = channel.read(ByteBuffer.wrap(target, offset, length), position);
                position += Math.max(count, 0);
                return count;
            }

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
            }
        };
    }
}

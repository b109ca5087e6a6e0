package org.gaplasso.io.internal.rows;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.gaplasso.Plugins;
import org.gaplasso.io.internal.FileProblems;
import org.jspecify.annotations.Nullable;

/** A table's bytes, and the formats that may read them. They can be read again, so a table need not keep its text. */
public final class Source {
    /** A longer stream is kept in a temporary file. */
    private static final int MOST_BYTES_IN_MEMORY = 1 << 23;

    private final FileProblems.Reading<InputStream> opener;
    private final @Nullable Path file;
    private final Plugins plugins;

    private Source(FileProblems.Reading<InputStream> opener, @Nullable Path file, Plugins plugins) {
        this.opener = opener;
        this.file = file;
        this.plugins = plugins;
    }

    public static Source of(Path file, Plugins plugins) throws IOException {
        if (Files.isRegularFile(file)) {
            return new Source(() -> FileProblems.open(file), file, plugins);
        }
        try (InputStream pipe = FileProblems.open(file)) {
            return of(pipe, plugins);
        }
    }

    /** Reads a stream to its end. A temporary file goes when the source is collected, or at the latest on exit. */
    public static Source of(InputStream in, Plugins plugins) throws IOException {
        byte[] start = in.readNBytes(MOST_BYTES_IN_MEMORY);
        if (start.length < MOST_BYTES_IN_MEMORY) {
            return new Source(() -> new ByteArrayInputStream(start), null, plugins);
        }
        FileChannel spool = FileChannel.open(
                Files.createTempFile("gaplasso-", ".tmp"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        OutputStream out = Channels.newOutputStream(spool);
        out.write(start);
        in.transferTo(out);
        return new Source(() -> fromStart(spool), null, plugins);
    }

    /** Returns a source that can be opened only once, keeps nothing, and leaves the stream open. */
    public static Source once(InputStream in, Plugins plugins) {
        InputStream borrowed = new FilterInputStream(in) {
            @Override
            public void close() {}
        };
        return new Source(() -> borrowed, null, plugins);
    }

    public InputStream open() throws IOException {
        return opener.run();
    }

    /** Returns the regular file that holds the bytes, if one does. */
    @Nullable
    Path file() {
        return file;
    }

    Plugins plugins() {
        return plugins;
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

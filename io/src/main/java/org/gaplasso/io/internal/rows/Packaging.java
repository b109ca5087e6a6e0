package org.gaplasso.io.internal.rows;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gaplasso.spi.FormatContext;
import org.jspecify.annotations.Nullable;

/** A source's content, with any gzip taken off. */
final class Packaging implements FormatContext, Closeable {
    private static final int START_LENGTH = 512;

    private final String name;
    private final InputStream in;
    private final boolean gzipped;
    private final byte[] start;
    private final @Nullable Path original;
    private @Nullable Path copy;

    private Packaging(String name, InputStream in, boolean gzipped, @Nullable Path original) throws IOException {
        this.name = name;
        this.in = in;
        this.gzipped = gzipped;
        this.start = peek(in);
        this.original = original;
    }

    static Packaging open(Source source, String name) throws IOException {
        InputStream in = new BufferedInputStream(new NeverAsked(source.open()));
        try {
            return Gzip.starts(peek(in))
                    ? new Packaging(name, new BufferedInputStream(new Gzip(in, name)), true, null)
                    : new Packaging(name, in, false, source.file());
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }

    /** Returns a copy of the first bytes. */
    byte[] start() {
        return start.clone();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public InputStream stream() {
        return in;
    }

    @Override
    public Path file() throws IOException {
        // Libraries want a java.io.File, which another file system cannot give.
        if (original != null && original.getFileSystem().equals(Path.of("").getFileSystem())) {
            return original;
        }
        if (copy == null) {
            copy = Files.createTempFile("gaplasso-", ".tmp");
            copy.toFile().deleteOnExit();
            try (OutputStream out = Files.newOutputStream(copy)) {
                in.transferTo(out);
            }
        }
        return copy;
    }

    /** Reads what a format has left of a gzipped file, whose checksum comes last. */
    void checkRest() throws IOException {
        if (gzipped) {
            in.transferTo(OutputStream.nullOutputStream());
        }
    }

    @Override
    public void close() throws IOException {
        try (in) {
            if (copy != null) {
                Files.deleteIfExists(copy);
            }
        }
    }

    private static byte[] peek(InputStream in) throws IOException {
        in.mark(START_LENGTH);
        byte[] start = in.readNBytes(START_LENGTH);
        in.reset();
        return start;
    }

    /** A buffer asks how many bytes are available, and a named pipe throws when it is asked. */
    private static final class NeverAsked extends FilterInputStream {
        NeverAsked(InputStream in) {
            super(in);
        }

        @Override
        public int available() {
            return 0;
        }
    }
}

package org.gaplasso.spi;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/** The file that a {@link TableFormat} is to read, without any gzip. Take either its stream or its path, not both. */
@Unsettled
public interface FormatContext {
    /** Returns what messages call the file. */
    String name();

    /** Returns the bytes from their start, buffered. The stream is closed after the reader. */
    InputStream stream();

    /** Returns a path with the bytes, for reading out of order. It may be a copy, which lasts as long as the reader. */
    Path file() throws IOException;
}

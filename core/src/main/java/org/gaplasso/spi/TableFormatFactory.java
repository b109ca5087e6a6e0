package org.gaplasso.spi;

import java.util.List;

/**
 * Recognises the files of a {@link TableFormat}, and makes it. Every factory is asked about every file, so leave
 * libraries to the format, which is made only for a file that it is to read.
 *
 * <p>A certain match wins, then a possible one whose extension the file has; any other file is read as delimited text.
 * A format has no section of its own in a configuration: its {@link #options()} are those keys of {@code data} that it
 * heeds, such as {@code sheet} and {@code encoding}.
 */
@Unsettled
public non-sealed interface TableFormatFactory extends PluginFactory<TableFormat> {
    /** What a file's first bytes say. */
    enum Match {
        /** The file is not of this format, whatever its name. */
        NONE,
        /** The bytes do not tell, so the name decides. */
        POSSIBLE,
        /** The file has this format's signature. Between formats that share one, the name decides. */
        CERTAIN
    }

    /** Returns how the names of such files end, in lower case and without the dot. */
    List<String> extensions();

    /** Judges a file by its first 512 bytes, or all of a shorter one, after any gzip has been taken off. */
    Match match(byte[] start);

    /** Returns false: a cluster reads its own files. */
    @Override
    default boolean distributable() {
        return false;
    }
}

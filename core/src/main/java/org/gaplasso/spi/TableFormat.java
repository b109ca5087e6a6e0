package org.gaplasso.spi;

import java.io.IOException;

/** Reads one kind of file as rows of cells. What the cells mean, and which columns are features, is not its concern. */
@FunctionalInterface
@Unsettled
public interface TableFormat {
    /**
     * Opens a file, perhaps not for the first time. An {@link java.io.EOFException} or an unchecked exception, from
     * here or from the reader, is reported as damage to the file.
     *
     * @throws org.gaplasso.data.InputException to refuse the file in the format's own words
     */
    TableReader open(FormatContext context) throws IOException;
}

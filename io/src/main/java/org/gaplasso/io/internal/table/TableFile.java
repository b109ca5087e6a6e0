package org.gaplasso.io.internal.table;

import java.io.IOException;
import org.gaplasso.io.internal.rows.Header;
import org.gaplasso.io.internal.rows.Records;
import org.gaplasso.io.internal.rows.Source;
import org.gaplasso.spi.Options;

/**
 * Where a table came from, and how to read it again.
 *
 * @param hasEmptyRows whether rows with only empty cells stand among the others
 */
record TableFile(String name, Source source, String sha256, Options settings, Header header, boolean hasEmptyRows) {
    Records reopen() throws IOException {
        return Records.open(source, name, settings);
    }
}

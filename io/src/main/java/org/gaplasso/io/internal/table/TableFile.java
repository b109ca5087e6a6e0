package org.gaplasso.io.internal.table;

import java.io.IOException;
import java.util.Optional;
import org.gaplasso.io.internal.rows.Header;
import org.gaplasso.io.internal.rows.Labels;
import org.gaplasso.io.internal.rows.Records;
import org.gaplasso.io.internal.rows.Source;
import org.gaplasso.spi.Options;

/**
 * Where a table came from, and how to read it again.
 *
 * @param family the family that the configuration names
 * @param lines the line of each row of data
 * @param lastLine the line below which rows only sum up the others
 * @param hasEmptyRows whether rows with only empty cells stand among the others
 */
record TableFile(
        String name,
        Source source,
        String sha256,
        Options settings,
        Optional<String> family,
        Header header,
        Labels labels,
        int[] lines,
        long lastLine,
        boolean hasEmptyRows) {
    Records reopen() throws IOException {
        Records records = Records.open(source, name, settings);
        records.endAfter(lastLine);
        records.use(labels);
        return records;
    }
}

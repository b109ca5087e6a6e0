package org.gaplasso.io.internal.formats.spss;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.gaplasso.data.Notice;
import org.gaplasso.io.internal.SafeText;
import org.gaplasso.io.internal.formats.DeclaredGaps;
import org.gaplasso.spi.FormatContext;
import org.gaplasso.spi.TableReader;

/** The rows of a system file. */
final class SavReader implements TableReader {
    private final SavDictionary dictionary;
    private final List<SavVariable> variables;
    private final List<Column> columns;
    private final SavCases cases;
    private final DeclaredGaps gaps = new DeclaredGaps();

    SavReader(SavDictionary dictionary, FormatContext context) throws IOException {
        this.dictionary = dictionary;
        variables = dictionary.variables();
        columns = variables.stream()
                .map(variable -> variable.declare(dictionary.texts()))
                .toList();
        cases = dictionary.cases(context);
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public boolean next(Cells row) throws IOException {
        ByteBuffer record = cases.next();
        if (record == null) {
            return false;
        }
        for (SavVariable variable : variables) {
            variable.add(record, dictionary.texts(), gaps, row);
        }
        return true;
    }

    @Override
    public List<Notice> notices() {
        List<Notice> notices = new ArrayList<>(dictionary.texts().notices());
        notices.addAll(gaps.notices());
        dictionary
                .weight()
                .ifPresent(weight -> notices.add(Notice.info(
                        "declared-weights",
                        "SPSS weights this file's rows by " + SafeText.quote(weight.name())
                                + ". A fit does so only if --weights names that column.")));
        return notices;
    }

    @Override
    public void close() {
        cases.close();
    }
}

package org.gaplasso.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.io.Table;
import org.gaplasso.io.Table.Kind;
import org.gaplasso.io.internal.rows.CellReader;
import org.gaplasso.io.internal.rows.CellReader.Content;
import org.gaplasso.io.internal.rows.Header;
import org.gaplasso.io.internal.rows.Records;
import org.gaplasso.io.internal.rows.Row;
import org.gaplasso.io.internal.rows.Source;
import org.gaplasso.io.internal.rows.Survey;
import org.gaplasso.spi.Options;

/** Reads a whole table. No column's type or decimal mark is settled before its last cell has been seen. */
public final class TableLoader {
    private static final int MOST_PROBLEMS = 8;

    private record Gathered(int position, boolean labels, NumberCells numbers, TextCells texts) {}

    private final Records records;
    private final Header header;
    private final Options settings;
    private final Roles roles;
    private final CellReader reader;
    private final List<Notice> notices = new ArrayList<>();
    private int rows;
    private boolean hasEmptyRows;

    private TableLoader(Records records, Options settings) {
        this.records = records;
        this.header = records.header();
        this.settings = settings;
        this.roles = new Roles(header, settings);
        this.reader = new CellReader(settings);
    }

    public static Table load(Source source, String name, Options settings) throws IOException {
        try (Records records = Records.open(source, name, settings)) {
            TableLoader loader = new TableLoader(records, settings);
            CompletableFuture<String> hash = hashInBackground(source);
            List<TypedColumn> columns = loader.type(loader.gather(source));
            TableFile file = new TableFile(name, source, join(hash), settings, loader.header, loader.hasEmptyRows);
            return new LoadedTable(file, columns, loader.rows, loader.notices);
        }
    }

    private static CompletableFuture<String> hashInBackground(Source source) {
        return CompletableFuture.supplyAsync(() -> Survey.sha256(source), task -> {
            Thread thread = new Thread(task, "gaplasso-hash");
            thread.setDaemon(true);
            thread.start();
        });
    }

    private static String join(CompletableFuture<String> hash) throws IOException {
        try {
            return hash.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof OutOfMemoryError exhausted) {
                throw exhausted;
            }
            throw new IOException("it changed while it was being read", e);
        }
    }

    private Gathered[] gather(Source source) throws IOException {
        Gathered[] columns = prepare(source);
        for (Row row = records.next(); row != null; row = records.next()) {
            hasEmptyRows |= records.emptyRowsPassed() > 0;
            gather(row, columns);
            rows++;
        }
        hasEmptyRows |= records.emptyRowsPassed() > 0;
        if (rows == 0) {
            throw new InputException(records.name() + " has column names but no rows. Give a table with data.");
        }
        notices.addAll(records.notices());
        return columns;
    }

    private Gathered[] prepare(Source source) throws IOException {
        List<Integer> positions = new ArrayList<>();
        long bytesPerRow = 0;
        for (int position = 0; position < header.width(); position++) {
            if (roles.of(position) != Kind.DROPPED) {
                positions.add(position);
                bytesPerRow += header.isUnnamed(position) ? 0 : Integer.BYTES;
            }
        }
        int expected = Survey.expectedRows(source, records, bytesPerRow);
        Gathered[] columns = new Gathered[positions.size()];
        for (int k = 0; k < columns.length; k++) {
            int position = positions.get(k);
            int limit = roles.of(position) == Kind.GROUP ? Integer.MAX_VALUE : DataSettings.MOST_LEVELS;
            NumberCells numbers = new NumberCells(header.name(position), expected);
            columns[k] = new Gathered(position, roles.holdsLabels(position), numbers, new TextCells(expected, limit));
        }
        return columns;
    }

    private void gather(Row row, Gathered[] columns) {
        for (Gathered column : columns) {
            Content content = reader.read(row, column.position());
            if (content == Content.NUMBER && !column.labels()) {
                column.numbers().add(rows, reader, row, column.position());
            } else if (content != Content.GAP) {
                column.texts().add(rows, row, column.position());
            }
        }
    }

    private List<TypedColumn> type(Gathered[] gathered) {
        ColumnTyper typer = new ColumnTyper(header, roles, marks(gathered), settings, rows);
        List<TypedColumn> columns = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        int next = 0;
        for (int position = 0; position < header.width(); position++) {
            if (roles.of(position) == Kind.DROPPED) {
                columns.add(new TypedColumn(
                        position, header.name(position), Kind.DROPPED, "left out by --drop", null, null));
                continue;
            }
            Gathered column = gathered[next++];
            try {
                if (!isPadding(column)) {
                    columns.add(typer.type(position, column.numbers(), column.texts()));
                }
            } catch (InputException e) {
                problems.add(String.valueOf(e.getMessage()));
            }
        }
        if (problems.size() > 1) {
            refuseUnitsRow(gathered);
        }
        refuse(problems);
        notices.addAll(typer.notices());
        return columns;
    }

    private DecimalMarks marks(Gathered[] gathered) {
        List<NumberCells> numberColumns = new ArrayList<>();
        for (Gathered column : gathered) {
            if (column.numbers().count() > column.texts().count()) {
                numberColumns.add(column.numbers());
            }
        }
        DecimalMarks marks = new DecimalMarks(settings, records.delimiter());
        marks.learnFrom(numberColumns);
        return marks;
    }

    private boolean isPadding(Gathered column) {
        return header.isUnnamed(column.position())
                && roles.of(column.position()) == null
                && column.numbers().count() + column.texts().count() == 0;
    }

    /** A row of units under the names puts a stray cell in every number column; one message says it better. */
    private void refuseUnitsRow(Gathered[] gathered) {
        List<Cell> strays = new ArrayList<>();
        for (Gathered column : gathered) {
            if (column.numbers().count() > 1 && column.texts().count() == 1) {
                strays.add(column.texts().examples().get(0));
            }
        }
        if (strays.size() > 1 && strays.stream().map(Cell::line).distinct().count() == 1) {
            throw new InputException(strays.get(0).rowPlace() + ": the row has text where the others have numbers ("
                    + Phrases.some(strays.stream().map(Cell::quoted).toList())
                    + "). If it holds units or repeats the header, remove it."
                    + " Otherwise correct the cells, or treat them as missing with --na.");
        }
    }

    private static void refuse(List<String> problems) {
        if (problems.size() > MOST_PROBLEMS) {
            List<String> first = new ArrayList<>(problems.subList(0, MOST_PROBLEMS));
            first.add("There are such problems in " + Phrases.count(problems.size() - MOST_PROBLEMS, "more column")
                    + ".");
            throw new InputException(first);
        }
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
    }
}

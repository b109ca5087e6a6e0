package org.gaplasso.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.gaplasso.Configuration;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.io.Table;
import org.gaplasso.io.Table.Kind;
import org.gaplasso.io.internal.FileProblems;
import org.gaplasso.io.internal.rows.CellReader;
import org.gaplasso.io.internal.rows.Header;
import org.gaplasso.io.internal.rows.Records;
import org.gaplasso.io.internal.rows.Row;
import org.gaplasso.io.internal.rows.RowRelay;
import org.gaplasso.io.internal.rows.Source;
import org.gaplasso.io.internal.rows.Survey;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.Options;

/** Reads a whole table. No column's type or decimal mark is settled before its last cell has been seen. */
public final class TableLoader {
    private static final int MOST_PROBLEMS = 8;

    private final Records records;
    private final Header header;
    private final Options settings;
    private final Roles roles;
    private final CellReader reader;
    private final List<Notice> notices = new ArrayList<>();
    private int[] lines = {};
    private int rows;
    private boolean hasEmptyRows;

    private TableLoader(Records records, Options settings) {
        this.records = records;
        this.header = records.header();
        this.settings = settings;
        this.roles = new Roles(header, settings);
        this.reader = new CellReader(settings, header);
    }

    /**
     * Reads what {@code source} opens, and explains any failure in terms of its {@code name}.
     *
     * @param hashes whether to take the hash of the bytes, which only what is written from the table needs; else it is empty
     */
    public static Table load(
            FileProblems.Reading<Source> source,
            String name,
            Configuration configuration,
            Workers workers,
            boolean hashes) {
        return FileProblems.reading(name, () -> {
            Source opened = source.run();
            CompletableFuture<String> hash = hashes ? hashInBackground(opened) : CompletableFuture.completedFuture("");
            return load(opened, name, configuration, workers, hash, new int[0]);
        });
    }

    /** Reads the rows above the lines of some {@code totals}. Finding those takes a first reading. */
    private static Table load(
            Source source,
            String name,
            Configuration configuration,
            Workers workers,
            CompletableFuture<String> hash,
            int[] totals)
            throws IOException {
        Options settings = DataSettings.of(configuration);
        int[] found;
        try (Records records = Records.open(source, name, settings)) {
            records.endAfter(totals.length == 0 ? Long.MAX_VALUE : totals[0] - 1);
            TableLoader loader = new TableLoader(records, settings);
            ColumnCells[] cells = loader.gather(source, workers);
            int summaries = totals.length == 0 && records.guessesLayout() ? TotalRows.count(cells, loader.rows) : 0;
            if (summaries == 0) {
                TotalRows.notice(totals).ifPresent(loader.notices::add);
                List<TypedColumn> columns = loader.type(cells);
                TableFile file = new TableFile(
                        name,
                        source,
                        join(hash),
                        settings,
                        DataSettings.family(configuration),
                        loader.header,
                        records.labels(),
                        Arrays.copyOf(loader.lines, loader.rows),
                        records.lastLine(),
                        loader.hasEmptyRows);
                return new LoadedTable(file, columns, loader.rows, loader.notices);
            }
            found = Arrays.copyOfRange(loader.lines, loader.rows - summaries, loader.rows);
        }
        return load(source, name, configuration, workers, hash, found);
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

    private ColumnCells[] gather(Source source, Workers workers) throws IOException {
        records.use(LabelledColumns.inTable(source, records, roles, settings));
        roles.label(records.labels());
        LabelledColumns.notice(records.labels(), header).ifPresent(notices::add);
        ColumnCells[] columns = prepare(source);
        hasEmptyRows = RowRelay.drain(records, workers, row -> add(row, columns));
        if (rows == 0) {
            throw new InputException(records.name() + " has column names but no rows. Give a table with data.");
        }
        notices.addAll(records.notices());
        return columns;
    }

    private void add(Row row, ColumnCells[] columns) {
        for (ColumnCells column : columns) {
            column.add(rows, row);
        }
        if (rows == lines.length) {
            lines = Arrays.copyOf(lines, rows + rows / 2 + 16);
        }
        lines[rows++] = (int) Math.min(row.line(), Integer.MAX_VALUE);
    }

    private ColumnCells[] prepare(Source source) throws IOException {
        List<Integer> positions = new ArrayList<>();
        long bytesPerRow = 0;
        for (int position = 0; position < header.width(); position++) {
            if (roles.of(position) != Kind.DROPPED) {
                positions.add(position);
                bytesPerRow += header.isUnnamed(position) ? 0 : Integer.BYTES;
            }
        }
        int expected = Survey.expectedRows(source, records, bytesPerRow);
        lines = new int[expected];
        return positions.stream()
                .map(position -> new ColumnCells(header, position, roles, reader, expected))
                .toArray(ColumnCells[]::new);
    }

    private List<TypedColumn> type(ColumnCells[] gathered) {
        ColumnTyper typer = new ColumnTyper(header, roles, marks(gathered), settings, rows);
        List<TypedColumn> columns = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        int next = 0;
        for (int position = 0; position < header.width(); position++) {
            if (roles.of(position) == Kind.DROPPED) {
                columns.add(TypedColumn.of(position, header.name(position), Kind.DROPPED, "left out by --drop"));
                continue;
            }
            ColumnCells column = gathered[next++];
            try {
                if (!isPadding(column)) {
                    columns.add(typer.type(column));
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
        reportGaps(gathered, columns);
        return columns;
    }

    private void reportGaps(ColumnCells[] gathered, List<TypedColumn> columns) {
        Map<String, Amounts> amounts = new HashMap<>();
        for (TypedColumn column : columns) {
            if (column.amounts() != null) {
                amounts.put(column.name(), column.amounts());
            }
        }
        GapNotices gaps = new GapNotices(
                Arrays.stream(gathered).map(column -> column.gaps).toList(), settings, (name, value) -> {
                    Amounts others = amounts.get(name);
                    return others != null && value > others.low() && value < others.high();
                });
        notices.addAll(gaps.ofMatches());
        notices.addAll(gaps.ofIdleTokens());
    }

    private DecimalMarks marks(ColumnCells[] gathered) {
        List<NumberCells> numberColumns = new ArrayList<>();
        for (ColumnCells column : gathered) {
            if (column.numbers.count() > column.texts.count()) {
                numberColumns.add(column.numbers);
            }
        }
        DecimalMarks marks = new DecimalMarks(settings, records.delimiter());
        marks.learnFrom(numberColumns);
        return marks;
    }

    private boolean isPadding(ColumnCells column) {
        return header.isUnnamed(column.position) && roles.of(column.position) == null && column.isEmpty();
    }

    /** A row of units under the names puts a stray cell in every number column; one message says it better. */
    private void refuseUnitsRow(ColumnCells[] gathered) {
        List<Cell> strays = new ArrayList<>();
        for (ColumnCells column : gathered) {
            if (column.numbers.count() > 1 && column.texts.count() == 1) {
                strays.add(column.texts.examples().get(0));
            }
        }
        if (strays.size() > 1 && strays.stream().map(Cell::line).distinct().count() == 1) {
            throw new InputException(strays.get(0).rowPlace() + ": the row has text where the others have numbers ("
                    + Phrases.some(strays.stream().map(Cell::quoted).toList())
                    + "). If it is no data, give --skip-rows " + strays.get(0).line()
                    + ". Otherwise correct the cells, or treat them as missing with --na.");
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

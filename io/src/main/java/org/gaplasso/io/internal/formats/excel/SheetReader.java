package org.gaplasso.io.internal.formats.excel;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.io.internal.formats.Choice;
import org.gaplasso.io.internal.formats.Damage;
import org.gaplasso.io.internal.formats.excel.Workbook.Merge;
import org.gaplasso.io.internal.formats.excel.Workbook.Sheet;
import org.gaplasso.io.internal.rows.SkipList;
import org.gaplasso.spi.Options;
import org.gaplasso.spi.TableReader;
import org.jspecify.annotations.Nullable;

/** One sheet of a workbook as a grid. */
final class SheetReader implements TableReader {
    private static final int ROWS_TO_JUDGE_A_SHEET = 50;

    /** The value of a merged cell, and the last row that it covers. */
    private record Held(Object value, int last) {}

    private final Workbook workbook;
    private final List<Notice> notices = new ArrayList<>();
    private final int sheet;
    private final Workbook.Rows rows;
    private final Queue<Merge> merges = new PriorityQueue<>(Comparator.comparingInt(Merge::first));
    private final Map<Integer, Held> held = new HashMap<>();
    private final SheetNotices seen;
    private final SkipList skipped;
    private @Nullable SheetRow ahead;
    private int line;

    private SheetReader(Workbook workbook, String name, Options options) throws IOException {
        this.workbook = workbook;
        List<String> names = workbook.sheets().stream().map(Sheet::name).toList();
        if (names.isEmpty()) {
            throw new InputException(name + " has no sheet with cells. Give a workbook with a table.");
        }
        Optional<Integer> given = Choice.given(names, name, options);
        sheet = given.isPresent() ? given.get() : likeliest(workbook.sheets());
        Workbook.Look look = workbook.look(sheet);
        look.merges().stream().filter(merge -> merge.last() > merge.first()).forEach(merges::add);
        seen = new SheetNotices(look.hiddenColumns());
        skipped = new SkipList(options);
        rows = workbook.rows(sheet);
        line = Math.max(0, options.find(DataSettings.HEADER_ROW).orElse(0) - 1);
    }

    /** The reader closes the workbook. */
    static TableReader of(Workbook workbook, String name, Options options) throws IOException {
        try {
            return new SheetReader(workbook, name, options);
        } catch (IOException | RuntimeException e) {
            workbook.close();
            throw e;
        }
    }

    /** Gives an empty row for each one that the sheet skips between two that have content. */
    @Override
    public boolean next(Cells cells) throws IOException {
        while (ahead == null || ahead.number() <= line || ahead.size() == 0) {
            SheetRow next = rows.next();
            if (next == null) {
                return false;
            }
            Damage.unless(ahead == null || next.number() > ahead.number(), "order of rows");
            ahead = next;
            hold(next);
            if (next.number() > line && !skipped.skips(next.number())) {
                seen.add(next);
            }
        }
        cells.at(++line);
        if (line < ahead.number()) {
            cells.gap();
        } else {
            copy(merged(ahead), cells);
        }
        return true;
    }

    @Override
    public Optional<String> sheet() {
        List<Sheet> sheets = workbook.sheets();
        return sheets.size() > 1 ? Optional.of(sheets.get(sheet).name()) : Optional.empty();
    }

    @Override
    public List<Notice> notices() {
        return Stream.concat(notices.stream(), seen.notices().stream()).toList();
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }

    private void hold(SheetRow row) {
        while (!merges.isEmpty() && merges.element().first() <= row.number()) {
            Merge merge = merges.remove();
            Object value = merge.first() == row.number() ? row.get(merge.column()) : null;
            if (value != null) {
                held.put(merge.column(), new Held(value, merge.last()));
            }
        }
    }

    /** A row with nothing of its own never comes here, so a title or header that is two rows high stands once. */
    private SheetRow merged(SheetRow row) {
        held.values().removeIf(cell -> cell.last() < row.number());
        held.forEach((column, cell) -> {
            if (row.get(column) == null) {
                row.set(column, cell.value());
                seen.addMerged(column, row);
            }
        });
        return row;
    }

    private static void copy(SheetRow row, Cells cells) {
        for (int column = 0; column < row.size(); column++) {
            Object value = row.get(column);
            if (value instanceof Double number) {
                cells.number(number);
            } else if (value instanceof String text) {
                cells.text(text);
            } else {
                cells.gap();
            }
        }
    }

    /** Takes the first visible sheet that holds a table, and so passes over a cover sheet. */
    private int likeliest(List<Sheet> sheets) throws IOException {
        int[] visible = IntStream.range(0, sheets.size())
                .filter(k -> sheets.get(k).visible())
                .toArray();
        if (visible.length <= 1) {
            return visible.length == 0 ? 0 : visible[0];
        }
        int chosen = visible[0];
        for (int candidate : visible) {
            if (holdsTable(workbook.rows(candidate))) {
                chosen = candidate;
                break;
            }
        }
        List<String> names =
                Arrays.stream(visible).mapToObj(k -> sheets.get(k).name()).toList();
        notices.add(Choice.notice("sheet", sheets.get(chosen).name(), names));
        return chosen;
    }

    private static boolean holdsTable(Workbook.Rows rows) throws IOException {
        int withData = 0;
        for (int k = 0; k < ROWS_TO_JUDGE_A_SHEET && withData < 2; k++) {
            SheetRow row = rows.next();
            if (row == null) {
                break;
            }
            withData += row.holdsData() ? 1 : 0;
        }
        return withData == 2;
    }
}

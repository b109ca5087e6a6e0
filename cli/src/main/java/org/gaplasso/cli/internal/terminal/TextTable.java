package org.gaplasso.cli.internal.terminal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Aligned columns. A last column of {@link Column#prose} wraps, or moves under its row where there is no room. */
public final class TextTable {
    private static final String GAP = "  ";
    private static final String UNDER_ROW = "    ";
    private static final int NARROWEST_PROSE = 35;

    private final List<Column> columns;
    private final List<List<Cell>> rows = new ArrayList<>();

    /** How a column's cells are laid out. */
    public enum Layout {
        LEFT,
        RIGHT,
        PROSE
    }

    /**
     * A column. A table whose headings are all empty has no heading row.
     *
     * @param spare whether it is left out on a screen that is too narrow for the table; the last such goes first
     */
    public record Column(String heading, Layout layout, boolean spare) {
        private Column(String heading, Layout layout) {
            this(heading, layout, false);
        }

        public Column ifThereIsRoom() {
            return new Column(heading, layout, true);
        }

        public static Column left(String heading) {
            return new Column(heading, Layout.LEFT);
        }

        public static Column right(String heading) {
            return new Column(heading, Layout.RIGHT);
        }

        /** Returns a column of sentences, which must be the last. */
        public static Column prose(String heading) {
            return new Column(heading, Layout.PROSE);
        }
    }

    /** One cell, whose text may come from a user's file. */
    public record Cell(String text, Emphasis emphasis) {
        public Cell {
            text = Lines.harmless(text);
        }

        public Cell(String text) {
            this(text, Emphasis.NONE);
        }
    }

    private TextTable(TextTable wider, int leftOut) {
        columns = without(leftOut, wider.columns);
        wider.rows.forEach(row -> rows.add(without(leftOut, row)));
    }

    public TextTable(Column... columns) {
        this.columns = List.of(columns);
        if (Stream.of(columns).anyMatch(column -> !column.heading().isEmpty())) {
            row(Stream.of(columns)
                    .map(column -> new Cell(column.heading(), Emphasis.FAINT))
                    .toList());
        }
    }

    /** Adds a row; cells left off its end are empty. */
    public void row(String... cells) {
        row(Stream.of(cells).map(Cell::new).toList());
    }

    /** Adds a row; cells left off its end are empty. */
    public void row(List<Cell> cells) {
        rows.add(IntStream.range(0, columns.size())
                .mapToObj(i -> i < cells.size() ? cells.get(i) : new Cell(""))
                .toList());
    }

    List<String> lines(Display display, int width) {
        boolean prose = columns.get(columns.size() - 1).layout() == Layout.PROSE;
        int[] widths = IntStream.range(0, columns.size() - (prose ? 1 : 0))
                .map(this::widest)
                .toArray();
        int used = IntStream.of(widths).sum() + GAP.length() * widths.length;
        int spare = columns.stream().map(Column::spare).toList().lastIndexOf(true);
        if (display.interactive() && used - GAP.length() > width && spare >= 0) {
            return new TextTable(this, spare).lines(display, width);
        }
        boolean roomBeside = !prose || width - used >= Math.min(NARROWEST_PROSE, widest(widths.length));
        List<String> lines = new ArrayList<>();
        for (List<Cell> row : rows) {
            String start = aligned(row, widths, display);
            Cell rest = prose ? row.get(widths.length) : new Cell("");
            boolean beside = roomBeside || rest.text().isEmpty();
            String indent = beside ? " ".repeat(used) : UNDER_ROW;
            if (!beside) {
                lines.add(start.stripTrailing());
                start = indent;
            }
            for (String part : Lines.wrap(rest.text(), width - indent.length())) {
                lines.add((start + rest.emphasis().apply(part, display)).stripTrailing());
                start = indent;
            }
        }
        return lines;
    }

    private String aligned(List<Cell> row, int[] widths, Display display) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < widths.length; i++) {
            String padding = " ".repeat(widths[i] - Lines.width(row.get(i).text()));
            String text = row.get(i).emphasis().apply(row.get(i).text(), display);
            line.append(columns.get(i).layout() == Layout.RIGHT ? padding + text : text + padding)
                    .append(GAP);
        }
        return line.toString();
    }

    private static <T> List<T> without(int index, List<T> items) {
        List<T> others = new ArrayList<>(items);
        others.remove(index);
        return others;
    }

    private int widest(int column) {
        return rows.stream()
                .mapToInt(row -> Lines.width(row.get(column).text()))
                .max()
                .orElse(0);
    }
}

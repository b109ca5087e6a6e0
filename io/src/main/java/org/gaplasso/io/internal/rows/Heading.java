package org.gaplasso.io.internal.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.io.internal.SafeText;
import org.gaplasso.spi.Options;

/** Works out what stands above a table's data: titles, the names in one row or two, and rows of units or questions. */
final class Heading {
    private static final int MOST_LABEL_ROWS = 4;

    private final List<Row> sample;
    private final HeaderFinder finder;
    private final boolean fixedWidth;
    private final Habits habits;
    private final List<Notice> notices = new ArrayList<>();
    private final List<Row> labelRows = new ArrayList<>();
    private final Header header;
    private final int usualSize;
    private final int width;
    /** The first and the last row of names, by their positions in the sample. */
    private int top;

    private int bottom;

    /** Judges the first rows of a file, none of them empty. */
    Heading(String file, List<Row> sample, Options settings, boolean fixedWidth, boolean guessing) {
        this.sample = sample;
        this.fixedWidth = fixedWidth;
        CellReader cells = new CellReader(settings);
        finder = new HeaderFinder(sample, cells, fixedWidth);
        Optional<Integer> declared = settings.find(DataSettings.HEADER_ROW);
        boolean headless = declared.orElse(1) == 0;
        top = declared.isPresent() ? 0 : guess();
        bottom = headless ? -1 : top;
        habits = new Habits(sample.subList(bottom + 1, sample.size()), cells);
        width = fixedWidth
                ? sample.get(top).size()
                : sample.stream().skip(top).mapToInt(Row::size).max().orElse(0);
        boolean rowNames = !headless && finder.lacksFieldForRowNames(top);
        if (!headless && !rowNames && guessing) {
            findSecondRow();
            findLabelRows();
        }
        List<String> names = new ArrayList<>();
        Map<String, Integer> aliases = Map.of();
        if (top < bottom) {
            JoinedNames joined = JoinedNames.of(sample.get(top), sample.get(bottom), width);
            names.addAll(joined.names());
            aliases = joined.aliases();
            notices.add(joined.notice());
        } else {
            IntStream.range(0, width)
                    .forEach(cell -> names.add(
                            headless ? Header.standIn(cell) : sample.get(top).text(cell)));
        }
        if (rowNames) {
            names.add(0, "");
            notices.add(Notice.info(
                    "row-names", "The header is one field short, so each row's first field was taken as its name."));
        }
        header = new Header(file, sample.get(top).place(), names, aliases, firstData());
        usualSize = usualSize(finder.usualSize(firstData()), names);
    }

    Header header() {
        return header;
    }

    Habits habits() {
        return habits;
    }

    /** Returns the number of fields that rows of data may have besides the header's. */
    int usualSize() {
        return usualSize;
    }

    /** Returns the last line above the data. */
    long lastLine() {
        return firstData() == 0 ? 0 : sample.get(firstData() - 1).line();
    }

    /** Returns the rows of units, questions and the like between the names and the data. */
    List<Row> labelRows() {
        return labelRows;
    }

    /** Returns the rows of names and labels that no row of data could equal, as they have words where it has numbers. */
    List<Row> unmistakableRows() {
        return sample.subList(top, firstData()).stream()
                .filter(row -> IntStream.range(0, row.size()).anyMatch(cell -> isLabel(row, cell)))
                .toList();
    }

    List<Notice> notices() {
        List<Notice> all = new ArrayList<>();
        if (top > 0) {
            all.add(Notice.info(
                    "title-rows",
                    "Took the column names from line " + sample.get(top).line() + " and skipped what stands above it."
                            + " To choose another line, give --header-row."));
        }
        all.addAll(notices);
        if (!labelRows.isEmpty()) {
            all.add(Notice.info(
                    "label-rows",
                    "Skipped " + Lines.of(labelRows) + " as units or descriptions of the columns, such as "
                            + SafeText.quote(labels(labelRows.get(0)).get(0)) + ". To skip nothing by guess, give"
                            + " --skip-rows 0."));
        }
        return all;
    }

    private int firstData() {
        return bottom + 1 + labelRows.size();
    }

    private int guess() {
        int position = finder.position();
        if (!finder.looksLikeData(position)) {
            return position;
        }
        if (position > 0 && finder.mayBeSparseHeader(position - 1)) {
            return position - 1;
        }
        Row guess = sample.get(position);
        throw new InputException(guess.place() + " holds numbers where the column names should be. If the table"
                + " has no header, give --header-row 0 and its columns are named column1, column2 and so on. If"
                + " these are the names, give --header-row " + guess.line() + ".");
    }

    /** Names take two rows where one alone repeats a name or leaves a column without any, and its neighbor mends that. */
    private void findSecondRow() {
        Row names = sample.get(top);
        if (top > 0 && isOverNames(sample.get(top - 1), names)) {
            top--;
        } else if (top + 2 < sample.size() && isUnderNames(sample.get(top + 1), names)) {
            bottom++;
        }
    }

    private boolean isOverNames(Row upper, Row names) {
        boolean title = upper.filledCells() < 2
                || upper.text(0).endsWith(":")
                || upper.text(0).startsWith("#");
        boolean namesMore = !habits.hasValue(upper)
                && IntStream.range(0, width).anyMatch(cell -> names.isEmpty(cell) && !upper.isEmpty(cell));
        return !title && fits(upper) && (repeatsAName(names) || (namesMore && upper.line() + 1 == names.line()));
    }

    private boolean isUnderNames(Row lower, Row names) {
        if (!fits(lower)) {
            return false;
        }
        List<Integer> unnamed = IntStream.range(0, width)
                .dropWhile(names::isEmpty)
                .filter(cell -> names.isEmpty(cell) && habits.isEverFilled(cell))
                .boxed()
                .toList();
        boolean namesTheRest = !unnamed.isEmpty()
                && unnamed.stream().noneMatch(lower::isEmpty)
                && !habits.hasValue(lower)
                && IntStream.range(0, width).anyMatch(habits::holdsValues);
        return namesTheRest || (isLabelRow(lower) && repeatsAName(names));
    }

    private void findLabelRows() {
        while (labelRows.size() < MOST_LABEL_ROWS
                && firstData() + 1 < sample.size()
                && isLabelRow(sample.get(firstData()))) {
            labelRows.add(sample.get(firstData()));
        }
    }

    /** A row of labels has no value, words where the others have values, and nothing that a row of data has. */
    private boolean isLabelRow(Row row) {
        if (habits.hasValue(row) || habits.hasUsualWords(row)) {
            return false;
        }
        List<String> labels = labels(row);
        // One word in every number column, beside a name, is more likely somebody who refused to answer.
        boolean plausible = labels.size() == row.filledCells()
                ? width > 1
                : labels.stream().distinct().count() > 1;
        return plausible && labels.stream().anyMatch(label -> !Character.isDigit(label.charAt(0)));
    }

    private List<String> labels(Row row) {
        return IntStream.range(0, row.size())
                .filter(cell -> isLabel(row, cell))
                .mapToObj(row::text)
                .toList();
    }

    private boolean isLabel(Row row, int cell) {
        return habits.isWords(row, cell) && habits.holdsValues(cell);
    }

    private boolean fits(Row row) {
        return !fixedWidth || row.size() == width;
    }

    private static boolean repeatsAName(Row row) {
        return IntStream.range(0, row.size())
                        .filter(cell -> !row.isEmpty(cell))
                        .mapToObj(row::text)
                        .distinct()
                        .count()
                < row.filledCells();
    }

    /** The rows may differ from the header in size if they all do so alike, and no named column is cut off. */
    private static int usualSize(int commonest, List<String> names) {
        boolean cutsOffNames = commonest < names.size()
                && !String.join("", names.subList(commonest, names.size())).isEmpty();
        return cutsOffNames ? names.size() : commonest;
    }
}

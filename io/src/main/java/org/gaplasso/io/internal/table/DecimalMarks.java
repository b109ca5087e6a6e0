package org.gaplasso.io.internal.table;

import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.io.internal.SafeText;
import org.gaplasso.io.internal.cells.NumberScanner.Shape;
import org.gaplasso.spi.Options;
import org.jspecify.annotations.Nullable;

/**
 * Decides each column's decimal mark. The user's word counts first, then the column's own cells, then the other
 * columns if they agree, then the custom that goes with the delimiter. Where none of them tells, it refuses to guess.
 */
final class DecimalMarks {
    private enum Mark {
        POINT("point", Shape.POINT, Shape.COMMA_OR_THOUSANDS),
        COMMA("comma", Shape.COMMA, Shape.POINT_OR_THOUSANDS);

        private final String word;
        private final Shape proof;
        private final Shape thousands;

        Mark(String word, Shape proof, Shape thousands) {
            this.word = word;
            this.proof = proof;
            this.thousands = thousands;
        }

        Mark other() {
            return this == POINT ? COMMA : POINT;
        }
    }

    private final @Nullable Mark declared;
    private final char delimiter;
    private final Set<Mark> shownInFile = EnumSet.noneOf(Mark.class);
    private final Map<NumberCells, Mark> reliedOn = new HashMap<>();
    private @Nullable Notice thousandsNotice;

    DecimalMarks(Options settings, char delimiter) {
        this.delimiter = delimiter;
        this.declared = settings.find(DataSettings.DECIMAL)
                .map(word -> word.equals("comma") || word.equals(",") ? Mark.COMMA : Mark.POINT)
                .orElse(null);
    }

    /** Takes in what the number columns show so far. */
    void learnFrom(Collection<NumberCells> columns) {
        for (NumberCells column : columns) {
            for (Mark mark : Mark.values()) {
                if (column.first(mark.proof).isPresent()) {
                    shownInFile.add(mark);
                }
            }
        }
    }

    /**
     * Returns whether a column's decimal mark is a comma. It may be asked again after more rows.
     *
     * @throws InputException if the cells contradict each other, the user or an earlier answer, or leave it open
     */
    boolean isComma(NumberCells column) {
        Optional<Cell> ambiguous =
                column.first(Shape.COMMA_OR_THOUSANDS).or(() -> column.first(Shape.POINT_OR_THOUSANDS));
        Mark mark = own(column);
        if (ambiguous.isEmpty()) {
            return mark == Mark.COMMA;
        }
        if (mark == null) {
            mark = shownInFile.size() == 1 ? shownInFile.iterator().next() : customary(column);
        }
        if (mark == null || reliedOn.getOrDefault(column, mark) != mark) {
            throw new InputException(ambiguous.get().in(column.name()) + " could be a decimal or a number in the"
                    + " thousands, and "
                    + (mark == null ? "no other cell settles it" : "later rows belie the first guess")
                    + ". Give --decimal point or --decimal comma.");
        }
        reliedOn.put(column, mark);
        noteThousands(column, mark);
        return mark == Mark.COMMA;
    }

    List<Notice> notices() {
        return thousandsNotice == null ? List.of() : List.of(thousandsNotice);
    }

    private @Nullable Mark own(NumberCells column) {
        Optional<Cell> point = column.first(Shape.POINT);
        Optional<Cell> comma = column.first(Shape.COMMA);
        if (declared != null) {
            Optional<Cell> contrary = column.first(declared.other().proof);
            if (contrary.isPresent()) {
                throw new InputException(contrary.get().in(column.name()) + " is not a number with a decimal "
                        + declared.word + ". Correct the cell, or change --decimal.");
            }
            return declared;
        }
        if (point.isPresent() && comma.isPresent()) {
            boolean commaFirst = comma.get().line() < point.get().line();
            throw new InputException((commaFirst ? point : comma).get().in(column.name())
                    + " has another decimal mark than "
                    + (commaFirst ? comma : point).get().withLine()
                    + ". Write the whole column with one.");
        }
        return point.isPresent() ? Mark.POINT : comma.isPresent() ? Mark.COMMA : null;
    }

    /** Commas between cells go with decimal points. Semicolons are used just where that cannot be assumed. */
    private @Nullable Mark customary(NumberCells column) {
        boolean onlyPoints = column.first(Shape.COMMA_OR_THOUSANDS).isEmpty();
        return delimiter == ',' || (onlyPoints && delimiter != ';') ? Mark.POINT : null;
    }

    private void noteThousands(NumberCells column, Mark mark) {
        Optional<Cell> example = column.first(mark.thousands);
        if (declared == null && thousandsNotice == null && example.isPresent()) {
            thousandsNotice = Notice.info(
                    "thousands-separators",
                    "Took the " + mark.other().word + " in cells such as "
                            + example.get().withLine() + ", column "
                            + SafeText.quote(column.name()) + ", to separate thousands. If it is the decimal mark, give"
                            + " --decimal " + mark.other().word + ".");
        }
    }
}

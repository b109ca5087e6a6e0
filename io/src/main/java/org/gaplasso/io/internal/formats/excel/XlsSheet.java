package org.gaplasso.io.internal.formats.excel;

import java.util.Iterator;
import java.util.Map;
import java.util.TreeMap;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.ColumnInfoRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecordBase;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.gaplasso.io.internal.formats.Damage;
import org.jspecify.annotations.Nullable;

/** Gathers one sheet of an xls workbook from its records. */
final class XlsSheet {
    private static final int MOST_COLUMNS = 256;

    private final SSTRecord strings;
    private final Styles styles;
    private final Map<Integer, SheetRow> rows = new TreeMap<>();
    private final Workbook.Look look = new Workbook.Look();
    /** A formula's text comes in a later record. */
    private @Nullable FormulaRecord lastFormula;

    XlsSheet(SSTRecord strings, Styles styles) {
        this.strings = strings;
        this.styles = styles;
    }

    Iterator<SheetRow> rows() {
        return rows.values().iterator();
    }

    Workbook.Look look() {
        return look;
    }

    void add(RecordBase record) {
        if (record instanceof FormulaRecord formula) {
            lastFormula = formula;
            row(formula.getRow()).setFormula(column(formula), result(formula));
        } else if (record instanceof StringRecord text && lastFormula != null) {
            row(lastFormula.getRow()).set(column(lastFormula), text.getString());
        } else if (record instanceof CellValueRecordInterface cell) {
            row(cell.getRow()).set(column(cell), value(cell));
        } else if (record instanceof RowRecord row) {
            row(row.getRowNumber()).hide(row.getZeroHeight());
        } else if (record instanceof ColumnInfoRecord columns && columns.getHidden()) {
            look.hiddenColumns().set(columns.getFirstColumn(), columns.getLastColumn() + 1);
        } else if (record instanceof MergeCellsRecord merges) {
            for (int k = 0; k < merges.getNumAreas(); k++) {
                CellRangeAddress area = merges.getAreaAt(k);
                look.merges()
                        .add(new Workbook.Merge(area.getFirstColumn(), area.getFirstRow() + 1, area.getLastRow() + 1));
            }
        }
    }

    private SheetRow row(int index) {
        return rows.computeIfAbsent(index + 1, SheetRow::new);
    }

    private static int column(CellValueRecordInterface cell) {
        Damage.unless(cell.getColumn() <= MOST_COLUMNS, "column number");
        return cell.getColumn();
    }

    private @Nullable Object value(CellValueRecordInterface cell) {
        if (cell instanceof NumberRecord number) {
            return styles.cell(number.getValue(), cell.getXFIndex());
        } else if (cell instanceof LabelSSTRecord shared) {
            return strings.getString(shared.getSSTIndex()).getString();
        } else if (cell instanceof LabelRecord label) {
            return label.getValue();
        } else if (cell instanceof BoolErrRecord other) {
            return other.isError() ? failure(other.getErrorValue()) : truth(other.getBooleanValue());
        }
        return null;
    }

    private @Nullable Object result(FormulaRecord formula) {
        return switch (formula.getCachedResultType()) {
            case NUMERIC -> styles.cell(formula.getValue(), formula.getXFIndex());
            case BOOLEAN -> truth(formula.getCachedBooleanValue());
            case ERROR -> failure(formula.getCachedErrorValue());
            default -> null;
        };
    }

    private static String truth(boolean value) {
        return value ? "TRUE" : "FALSE";
    }

    private static SheetRow.Failure failure(int code) {
        return new SheetRow.Failure(
                FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "#ERROR");
    }
}

package org.gaplasso.io.internal.formats.excel;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.RecordBase;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.gaplasso.data.InputException;
import org.gaplasso.io.internal.formats.Damage;

/** An xls workbook. Its sheets have at most 65,536 rows, and are held in memory. */
final class XlsWorkbook implements Workbook {
    private static final int EXCEL_97 = 0x600;

    private final List<BoundSheetRecord> tabs = new ArrayList<>();
    private final Map<BoundSheetRecord, XlsSheet> contents = new HashMap<>();
    private final Styles styles = new Styles();
    private SSTRecord strings = new SSTRecord();

    private XlsWorkbook(RecordFactoryInputStream records, String name) {
        if (!(records.nextRecord() instanceof BOFRecord start) || start.getVersion() < EXCEL_97) {
            throw tooOld(name);
        }
        readSection(records, this::addGlobal);
        for (BoundSheetRecord tab : BoundSheetRecord.orderByBofPosition(tabs)) {
            Damage.unless(records.nextRecord() instanceof BOFRecord, "start of a sheet");
            XlsSheet sheet = new XlsSheet(strings, styles);
            readSection(records, sheet::add);
            contents.put(tab, sheet);
        }
    }

    static Workbook open(Path file, String name) {
        try (FileChannel channel = FileChannel.open(file);
                POIFSFileSystem container = new POIFSFileSystem(channel, true)) {
            DirectoryNode root = container.getRoot();
            if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
                throw new EncryptedDocumentException("an xlsx workbook");
            }
            if (!root.hasEntryCaseInsensitive("Workbook")) {
                throw root.hasEntryCaseInsensitive("Book")
                        ? tooOld(name)
                        : new InputException(name + " is damaged, or is an Office document but no workbook. Save the"
                                + " table as xlsx or CSV.");
            }
            InputStream stream = root.createDocumentInputStream(root.getEntryCaseInsensitive("Workbook"));
            return new XlsWorkbook(new RecordFactoryInputStream(stream, false), name);
        } catch (EncryptedDocumentException e) {
            throw new InputException(name + " has a password. Save it again without one.", e);
        } catch (IOException e) {
            throw new Damage(e);
        }
    }

    @Override
    public List<Sheet> sheets() {
        return tabs.stream()
                .map(tab -> new Sheet(tab.getSheetname(), !tab.isHidden() && !tab.isVeryHidden()))
                .toList();
    }

    @Override
    public Rows rows(int sheet) {
        Iterator<SheetRow> rows = content(sheet).rows();
        return () -> rows.hasNext() ? rows.next() : null;
    }

    @Override
    public Look look(int sheet) {
        return content(sheet).look();
    }

    private XlsSheet content(int sheet) {
        return Objects.requireNonNull(contents.get(tabs.get(sheet)));
    }

    /** Passes on the records up to the end of the current section, but not those of a chart within it. */
    private static void readSection(RecordFactoryInputStream records, Consumer<RecordBase> reader) {
        for (int depth = 1; depth > 0; ) {
            RecordBase next = records.nextRecord();
            if (next == null) {
                throw new Damage("end of a section");
            }
            depth += next instanceof BOFRecord ? 1 : next instanceof EOFRecord ? -1 : 0;
            if (depth == 1) {
                reader.accept(next);
            }
        }
    }

    private void addGlobal(RecordBase record) {
        if (record instanceof BoundSheetRecord tab) {
            tabs.add(tab);
        } else if (record instanceof SSTRecord table) {
            strings = table;
        } else if (record instanceof FormatRecord format) {
            styles.addFormat(format.getIndexCode(), format.getFormatString());
        } else if (record instanceof ExtendedFormatRecord style) {
            styles.addStyle(style.getFormatIndex());
        } else if (record instanceof DateWindow1904Record window) {
            styles.countFrom1904(window.getWindowing() == 1);
        }
    }

    private static InputException tooOld(String name) {
        return new InputException(name + " is damaged, or is from before Excel 97. Save it again as xlsx or CSV.");
    }
}

package org.gaplasso.io.internal.formats.parquet;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.config.Suggestions;
import org.gaplasso.io.internal.SafeText;
import org.gaplasso.io.internal.formats.Damage;
import org.gaplasso.io.internal.formats.Limits;
import org.gaplasso.spi.TableReader;

/** The rows of a Parquet file, of which one group at a time is in memory, still packed. */
final class ParquetReader implements TableReader {
    private static final int TAIL = 8;

    private final FileChannel file;
    private final String name;
    private final Schema schema;
    private final Iterator<RowGroup> groups;
    private final List<ColumnChunk> chunks = new ArrayList<>();
    private long rowsLeft;

    private ParquetReader(FileChannel file, String name) throws IOException {
        this.file = file;
        this.name = name;
        FileMetaData footer = readFooter();
        schema = new Schema(footer.schema);
        if (schema.fields().isEmpty()) {
            throw new InputException(name + " has no column with one value for each row. Flatten its lists and maps.");
        }
        long rows = footer.row_groups.stream().mapToLong(RowGroup::getNum_rows).sum();
        Damage.unless(rows == footer.num_rows, "number of rows");
        if (rows > Limits.ROWS) {
            throw Limits.exceeded(name, Limits.ROWS, "rows", "Use a sample of them.");
        }
        groups = footer.row_groups.iterator();
    }

    static TableReader open(Path path, String name) throws IOException {
        FileChannel file = FileChannel.open(path);
        try {
            return new ParquetReader(file, name);
        } catch (IOException | RuntimeException | Error e) {
            file.close();
            throw e;
        }
    }

    @Override
    public List<Column> columns() {
        return schema.fields().stream().map(field -> Column.named(field.name())).toList();
    }

    @Override
    public boolean next(Cells row) throws IOException {
        while (rowsLeft == 0) {
            if (!groups.hasNext()) {
                return false;
            }
            start(groups.next());
        }
        rowsLeft--;
        for (ColumnChunk chunk : chunks) {
            Object cell = chunk.next();
            if (cell instanceof Double number) {
                row.number(number);
            } else {
                row.text(cell.toString());
            }
        }
        return true;
    }

    @Override
    public List<Notice> notices() {
        if (schema.repeated().isEmpty()) {
            return List.of();
        }
        List<String> names = schema.repeated().stream().map(SafeText::quote).toList();
        return List.of(Notice.warning(
                "nested-columns",
                "Left out what holds lists or maps: " + Suggestions.some(names, 6)
                        + ". To use them, spread them over columns."));
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    /** The file ends with its footer, the footer's length, and the signature. */
    private FileMetaData readFooter() throws IOException {
        ByteBuffer tail = read(file.size() - TAIL, TAIL);
        String signature = StandardCharsets.ISO_8859_1.decode(tail.slice(4, 4)).toString();
        FileMetaData footer = new FileMetaData();
        if (signature.equals("PAR1")) {
            Thrift.read(read(file.size() - TAIL - tail.getInt(0), tail.getInt(0)), footer);
        }
        if (signature.equals("PARE") || footer.isSetEncryption_algorithm()) {
            throw new InputException(name + " is encrypted. Write it again without encryption.");
        }
        Damage.unless(signature.equals("PAR1"), "signature at the end");
        return footer;
    }

    private void start(RowGroup group) throws IOException {
        chunks.clear();
        rowsLeft = group.num_rows;
        Damage.unless(rowsLeft >= 0 && group.columns.size() == schema.leaves(), "row group");
        long bytes = 0;
        for (Field field : rowsLeft == 0 ? List.<Field>of() : schema.fields()) {
            ColumnMetaData column = group.columns.get(field.leaf()).meta_data;
            bytes += column.total_compressed_size;
            Damage.unless(column.num_values == rowsLeft && bytes <= file.size(), "column chunk");
            boolean dictionaryFirst =
                    column.dictionary_page_offset > 0 && column.dictionary_page_offset < column.data_page_offset;
            long start = dictionaryFirst ? column.dictionary_page_offset : column.data_page_offset;
            Codec codec = new Codec(column.codec, name);
            chunks.add(new ColumnChunk(field, read(start, column.total_compressed_size), codec, rowsLeft));
        }
    }

    private ByteBuffer read(long start, long length) throws IOException {
        Damage.unless(start >= 0 && length >= 0 && length <= file.size() - start, "position");
        if (length >= Integer.MAX_VALUE) {
            throw new InputException(name + " has over 2 GB in one column of a row group. Write smaller groups.");
        }
        ByteBuffer bytes = ByteBuffer.allocate((int) length).order(ByteOrder.LITTLE_ENDIAN);
        while (bytes.hasRemaining()) {
            if (file.read(bytes, start + bytes.position()) < 0) {
                throw new EOFException();
            }
        }
        return bytes.flip();
    }
}

package org.gaplasso.io.internal.formats.parquet;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.zip.CRC32;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.PageHeader;
import org.gaplasso.data.InputException;
import org.gaplasso.io.internal.formats.Damage;
import org.jspecify.annotations.Nullable;

/** The cells of one column in one row group. A page is unpacked when its first cell is due. */
final class ColumnChunk {
    private static final String GAP = "";

    private final Field field;
    private final UnaryOperator<Object> meaning;
    private final ByteBuffer pages;
    private final Codec codec;
    private final int levelBits;
    private final List<Object> dictionary = new ArrayList<>();
    private long leftInChunk;
    private int leftInPage;
    private IntSupplier levels = () -> 0;
    private Supplier<Supplier<Object>> decoding = () -> () -> GAP;
    private @Nullable Supplier<Object> cells;

    ColumnChunk(Field field, ByteBuffer pages, Codec codec, long rows) {
        this.field = field;
        this.meaning = field.meaning();
        this.pages = pages;
        this.codec = codec;
        this.levelBits = Integer.SIZE - Integer.numberOfLeadingZeros(field.depth());
        this.leftInChunk = rows;
    }

    /** Returns a Double or a String, which for a gap is empty. */
    Object next() {
        while (leftInPage == 0) {
            readPage();
        }
        leftInPage--;
        if (levels.getAsInt() < field.depth()) {
            return GAP;
        }
        // Decoding waits for a value, since a page of gaps may lack even its encoding's header.
        if (cells == null) {
            cells = decoding.get();
        }
        return cells.get();
    }

    private void readPage() {
        PageHeader header = new PageHeader();
        Thrift.read(pages, header);
        ByteBuffer page = Bytes.take(pages, header.compressed_page_size);
        if (header.isSetCrc()) {
            CRC32 checksum = new CRC32();
            checksum.update(page.duplicate());
            Damage.unless((int) checksum.getValue() == header.crc, "checksum");
        }
        int size = header.uncompressed_page_size;
        switch (header.type) {
            case DICTIONARY_PAGE -> readDictionary(codec.unpack(page, size), header.dictionary_page_header.num_values);
            case DATA_PAGE -> start(header.data_page_header, codec.unpack(page, size));
            case DATA_PAGE_V2 -> start(header.data_page_header_v2, page, size);
            case INDEX_PAGE -> {}
        }
    }

    private void readDictionary(ByteBuffer page, int count) {
        Damage.unless(count <= 8L * page.remaining(), "size of the dictionary");
        Supplier<Object> values = Values.of(field, Encoding.PLAIN, page, count);
        for (int k = 0; k < count; k++) {
            dictionary.add(meaning.apply(values.get()));
        }
    }

    private void start(DataPageHeader header, ByteBuffer page) {
        if (levelBits > 0 && header.definition_level_encoding != Encoding.RLE) {
            throw new InputException(codec.name() + " is damaged, or marks its gaps as only the earliest Parquet"
                    + " writers did. Write it again.");
        }
        start(header.num_values, Bytes.take(page, levelBits == 0 ? 0 : page.getInt()), header.encoding, page);
    }

    /** In the second version, only the values are compressed. */
    private void start(DataPageHeaderV2 header, ByteBuffer page, int size) {
        Bytes.take(page, header.repetition_levels_byte_length);
        ByteBuffer levelBytes = Bytes.take(page, header.definition_levels_byte_length);
        ByteBuffer values =
                header.is_compressed ? codec.unpack(page, size - page.position()) : Bytes.take(page, page.remaining());
        start(header.num_values, levelBytes, header.encoding, values);
    }

    private void start(int count, ByteBuffer levelBytes, Encoding encoding, ByteBuffer values) {
        Damage.unless(count >= 0 && count <= leftInChunk, "number of values");
        leftInPage = count;
        leftInChunk -= count;
        levels = levelBits == 0 ? () -> 0 : new Runs(levelBytes, levelBits)::next;
        decoding = () -> decode(encoding, values, count);
        cells = null;
    }

    private Supplier<Object> decode(Encoding encoding, ByteBuffer bytes, int count) {
        if (encoding == Encoding.RLE_DICTIONARY || encoding == Encoding.PLAIN_DICTIONARY) {
            Runs indexes = new Runs(bytes, bytes.get());
            return () -> dictionary.get(indexes.next());
        }
        Supplier<Object> values = Values.of(field, encoding, bytes, count);
        return () -> meaning.apply(values.get());
    }
}

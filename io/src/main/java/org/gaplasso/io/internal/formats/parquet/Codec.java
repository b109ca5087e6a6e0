package org.gaplasso.io.internal.formats.parquet;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.format.CompressionCodec;
import org.brotli.dec.BrotliInputStream;
import org.gaplasso.data.InputException;
import org.gaplasso.io.internal.formats.Damage;
import org.gaplasso.io.internal.formats.Limits;

/** Unpacks the pages of the file called {@code name}. */
record Codec(CompressionCodec kind, String name) {
    /** Returns the {@code size} bytes that the rest of {@code packed} stands for. */
    ByteBuffer unpack(ByteBuffer packed, int size) {
        if (kind == CompressionCodec.UNCOMPRESSED || size == 0) {
            return Bytes.take(packed, size);
        }
        Limits.checkUnpacked(name, size, packed.remaining());
        byte[] in = Bytes.copy(packed, packed.remaining());
        byte[] out =
                switch (kind) {
                    case SNAPPY -> unpack(new SnappyDecompressor(), in, size);
                    case ZSTD -> unpack(new ZstdDecompressor(), in, size);
                    case LZ4_RAW -> unpack(new Lz4Decompressor(), in, size);
                    case GZIP, BROTLI -> unpackStream(in, size);
                    default ->
                        throw new InputException(name + " is compressed with " + kind
                                + ", which is not read. Write it again with snappy, zstd or gzip.");
                };
        Damage.unless(out.length == size, "size of a page");
        return ByteBuffer.wrap(out).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] unpack(Decompressor decompressor, byte[] in, int size) {
        byte[] out = new byte[size];
        Damage.unless(decompressor.decompress(in, 0, in.length, out, 0, size) == size, "size of a page");
        return out;
    }

    /** Asks for a byte too many, so as to reach the checksum. */
    private byte[] unpackStream(byte[] in, int size) {
        InputStream packed = new ByteArrayInputStream(in);
        try (InputStream stream =
                kind == CompressionCodec.GZIP ? new GZIPInputStream(packed) : new BrotliInputStream(packed)) {
            return stream.readNBytes(size + 1);
        } catch (IOException e) {
            throw new Damage(e);
        }
    }
}

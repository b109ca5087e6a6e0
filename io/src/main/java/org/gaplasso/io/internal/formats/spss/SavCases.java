package org.gaplasso.io.internal.formats.spss;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.gaplasso.io.internal.formats.BinaryInput;
import org.gaplasso.io.internal.formats.Damage;
import org.gaplasso.spi.FormatContext;
import org.jspecify.annotations.Nullable;

/** The cases of a system file, each a run of eight-byte slots, with their compression undone. */
final class SavCases implements Closeable {
    static final double SYSTEM_MISSING = -Double.MAX_VALUE;

    private static final int UNCOMPRESSED = 0;
    private static final int ZLIB = 2;

    private static final int PADDING = 0;
    private static final int END = 252;
    private static final int LITERAL = 253;
    private static final int SPACES = 254;
    private static final int MISSING = 255;
    private static final long EIGHT_SPACES = 0x2020_2020_2020_2020L;

    private final BinaryInput in;
    private final @Nullable ZlibBlocks blocks;
    private final boolean coded;
    private final double bias;
    private final long declared;
    private final ByteBuffer record;
    private ByteBuffer codes = ByteBuffer.allocate(0);
    private long read;

    /** The {@code declared} number of cases is negative if the file does not know it. */
    SavCases(BinaryInput file, FormatContext context, int compression, double bias, int slots, long declared)
            throws IOException {
        Damage.unless(compression >= UNCOMPRESSED && compression <= ZLIB, "compression");
        this.blocks = compression == ZLIB ? new ZlibBlocks(file, context.name()) : null;
        this.in = blocks == null ? file : new BinaryInput(new BufferedInputStream(blocks));
        this.coded = compression != UNCOMPRESSED;
        this.bias = bias;
        this.declared = declared;
        this.record = ByteBuffer.allocate(slots * SavVariable.SLOT).order(file.order());
    }

    /** Returns the next case, which is valid until the next call, or null at the end. */
    @Nullable
    ByteBuffer next() throws IOException {
        if (read == declared) {
            Damage.unless(!hasSurplus(), "more cases than declared");
        } else if (fill()) {
            read++;
            return record;
        }
        Damage.unless(read >= declared, "fewer cases than declared");
        if (blocks != null) {
            blocks.checkRest();
        }
        return null;
    }

    @Override
    public void close() {
        if (blocks != null) {
            blocks.close();
        }
    }

    /** Padding may follow the last case, but not another case. */
    private boolean hasSurplus() throws IOException {
        try {
            return fill() && !Arrays.equals(record.array(), new byte[record.capacity()]);
        } catch (EOFException lessThanACase) {
            return false;
        }
    }

    private boolean fill() throws IOException {
        record.clear();
        while (record.hasRemaining()) {
            int code = coded ? nextCode() : in.atEnd() ? END : LITERAL;
            switch (code) {
                case END -> {
                    if (record.position() > 0) {
                        throw new EOFException();
                    }
                    return false;
                }
                case LITERAL -> record.put(in.bytes(coded ? SavVariable.SLOT : record.remaining()));
                case SPACES -> record.putLong(EIGHT_SPACES);
                case MISSING -> record.putDouble(SYSTEM_MISSING);
                default -> record.putDouble(code - bias);
            }
        }
        return true;
    }

    /** Codes come eight at a time, followed by the slots that they call literal. */
    private int nextCode() throws IOException {
        int code = PADDING;
        while (code == PADDING) {
            if (!codes.hasRemaining()) {
                if (in.atEnd()) {
                    return END;
                }
                codes = in.buffer(SavVariable.SLOT);
            }
            code = Byte.toUnsignedInt(codes.get());
        }
        return code;
    }
}

package org.gaplasso.io.internal.formats.spss;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gaplasso.io.internal.formats.BinaryInput;
import org.gaplasso.io.internal.formats.Damage;
import org.gaplasso.io.internal.formats.DeclaredGaps;
import org.gaplasso.io.internal.formats.Scale;
import org.gaplasso.io.internal.formats.Texts;
import org.gaplasso.spi.TableReader;
import org.gaplasso.spi.TableReader.Cells;

/** One variable of a system file. Its texts stay bytes until the dictionary's end, which names their encoding. */
final class SavVariable {
    static final int SLOT = 8;

    /** A string over 255 bytes lies in segments that hold 255 and take 256, and has one for every 252. */
    private static final int SEGMENT = 255;

    private static final int BYTES_FOR_A_SEGMENT = 252;
    private static final Set<Integer> DATE_FORMATS = Set.of(20, 22, 23, 24, 28, 29, 30, 38, 39, 41);
    private static final Set<Integer> TIME_FORMATS = Set.of(21, 25, 40);
    private static final Scale DATES = Scale.since(LocalDate.of(1582, 10, 14), 1);

    private record ValueLabel(ByteBuffer value, byte[] label) {}

    private final int offset;
    private final Scale scale;
    private final byte[] label;
    private final List<ValueLabel> valueLabels = new ArrayList<>();
    private final List<ByteBuffer> missing = new ArrayList<>();
    private final Set<Object> missingCodes = new HashSet<>();
    private double lowestMissing = Double.NaN;
    private double highestMissing = Double.NaN;
    private int width;
    private byte[] rawName;
    private String name = "";

    /** Reads the rest of a variable's record. The {@code width} is 0 for a number. */
    SavVariable(BinaryInput in, int width, int offset) throws IOException {
        this.width = width;
        this.offset = offset;
        int hasLabel = in.int32();
        int missingCount = in.int32();
        Damage.unless((hasLabel == 0 || hasLabel == 1) && missingCount >= -3 && missingCount <= 3, "variable record");
        int format = (in.int32() >> 16) & 0xFF;
        scale = DATE_FORMATS.contains(format) ? DATES : TIME_FORMATS.contains(format) ? Scale.CLOCK : Scale.NUMBER;
        in.skip(Integer.BYTES);
        rawName = in.bytes(SLOT);
        label = in.bytes(hasLabel == 0 ? 0 : in.int32());
        in.skip(-label.length & 3);
        if (missingCount < 0) {
            lowestMissing = in.buffer(SLOT).getDouble();
            highestMissing = in.buffer(SLOT).getDouble();
            // Some writers spell "lowest" with the bits of a NaN.
            lowestMissing = Double.isNaN(lowestMissing) ? Double.NEGATIVE_INFINITY : lowestMissing;
        }
        for (int k = missingCount < 0 ? 2 : 0; k < Math.abs(missingCount); k++) {
            missing.add(in.buffer(SLOT));
        }
    }

    /** Returns the name's bytes, a character for each, by which the dictionary's later records refer to it. */
    String key() {
        return new String(rawName, StandardCharsets.ISO_8859_1).trim();
    }

    String name() {
        return name;
    }

    int slots() {
        return Math.max(1, (width + SLOT - 1) / SLOT);
    }

    void rename(String key) {
        rawName = key.getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Makes this the first segment of a long string, and returns how many variables after it are the others. */
    int lengthen(int newWidth) {
        Damage.unless(width > 0 && newWidth >= width, "long string");
        width = newWidth;
        return width <= SEGMENT ? 0 : (width - 1) / BYTES_FOR_A_SEGMENT;
    }

    void addLabel(ByteBuffer value, byte[] text) {
        valueLabels.add(new ValueLabel(value, text));
    }

    void addMissing(ByteBuffer value) {
        missing.add(value);
    }

    /** Decodes the texts, which must precede {@link #add}. */
    TableReader.Column declare(Texts texts) {
        name = texts.decode(rawName);
        missing.forEach(value -> missingCodes.add(code(value, texts)));
        Map<Object, String> labels = new HashMap<>();
        valueLabels.forEach(each -> labels.put(code(each.value(), texts), texts.decode(each.label())));
        return new TableReader.Column(name, texts.decode(label), labels);
    }

    /** Adds this variable's cell in a case to the row. */
    void add(ByteBuffer record, Texts texts, DeclaredGaps gaps, Cells row) {
        if (width > 0) {
            String text = text(record, texts);
            if (missingCodes.contains(text) && !text.isEmpty()) {
                gaps.add(name, row);
            } else {
                row.text(text);
            }
            return;
        }
        double value = record.getDouble(offset) + 0.0;
        if (value == SavCases.SYSTEM_MISSING) {
            row.gap();
        } else if ((value >= lowestMissing && value <= highestMissing) || missingCodes.contains(value)) {
            gaps.add(name, row);
        } else {
            scale.add(value, row);
        }
    }

    private Object code(ByteBuffer value, Texts texts) {
        return width > 0 ? texts.decode(value, 0, value.capacity()) : (Object) (value.getDouble(0) + 0.0);
    }

    /** The segments are joined before they are decoded, since a character may straddle two. */
    private String text(ByteBuffer record, Texts texts) {
        byte[] whole = new byte[width];
        for (int done = 0, from = offset; done < width; done += SEGMENT, from += SEGMENT + 1) {
            record.get(from, whole, done, Math.min(SEGMENT, width - done));
        }
        return texts.decode(whole);
    }
}

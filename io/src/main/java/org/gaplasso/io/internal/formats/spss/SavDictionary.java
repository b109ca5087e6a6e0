package org.gaplasso.io.internal.formats.spss;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.gaplasso.io.internal.formats.BinaryInput;
import org.gaplasso.io.internal.formats.Damage;
import org.gaplasso.io.internal.formats.Encodings;
import org.gaplasso.io.internal.formats.Texts;
import org.gaplasso.spi.FormatContext;
import org.gaplasso.spi.Options;

/** The header of a system file and the records that describe its variables. */
final class SavDictionary {
    private static final int VARIABLE = 2;
    private static final int VALUE_LABELS = 3;
    private static final int LABELLED_VARIABLES = 4;
    private static final int DOCUMENT = 6;
    private static final int EXTENSION = 7;
    private static final int END = 999;

    private static final int MACHINE = 3;
    private static final int LONG_NAMES = 13;
    private static final int LONG_STRINGS = 14;
    private static final int CASE_COUNT = 16;
    private static final int ENCODING = 20;
    private static final int LONG_STRING_LABELS = 21;
    private static final int LONG_STRING_MISSING = 22;

    private final BinaryInput in;
    /** By the number of a variable's first slot, counted from 1. */
    private final NavigableMap<Integer, SavVariable> variables = new TreeMap<>();

    private final Map<String, SavVariable> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<Integer, List<ByteBuffer>> extensions = new HashMap<>();
    private final int compression;
    private final int weightSlot;
    private final double bias;
    private final Texts texts;
    private long cases;
    private int slots;
    private int slotsDue;

    /** Reads from after the signature up to the data. */
    SavDictionary(BinaryInput in, Options options) throws IOException {
        this.in = in;
        in.skip(60);
        int layout = in.int32();
        in.order(layout == 2 || layout == 3 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        in.skip(Integer.BYTES); // The slots in a case, which some writers get wrong.
        compression = in.int32();
        weightSlot = in.int32();
        cases = in.int32();
        bias = in.buffer(Double.BYTES).getDouble();
        in.skip(84);
        for (int type = in.int32(); type != END; type = in.int32()) {
            readRecord(type);
        }
        in.skip(Integer.BYTES);
        Damage.unless(slots > 0 && slotsDue == 0, "variables");
        joinSegments();
        applyExtensions();
        texts = new Texts(options, encoding());
    }

    List<SavVariable> variables() {
        return List.copyOf(variables.values());
    }

    Optional<SavVariable> weight() {
        return Optional.ofNullable(variables.get(weightSlot));
    }

    Texts texts() {
        return texts;
    }

    SavCases cases(FormatContext context) throws IOException {
        return new SavCases(in, context, compression, bias, slots, cases);
    }

    private void readRecord(int type) throws IOException {
        switch (type) {
            case VARIABLE -> readVariable();
            case VALUE_LABELS -> readValueLabels();
            case DOCUMENT -> in.skip(80L * in.int32());
            case EXTENSION ->
                extensions
                        .computeIfAbsent(in.int32(), subtype -> new ArrayList<>())
                        .add(in.buffer((long) in.int32() * in.int32()));
            default -> throw new Damage("record type");
        }
    }

    /** A string has a record of width -1 for each slot after its first. */
    private void readVariable() throws IOException {
        int width = in.int32();
        Damage.unless(slotsDue > 0 ? width == -1 : width >= 0 && width <= 255, "width");
        SavVariable variable = new SavVariable(in, width, Math.multiplyExact(slots++, SavVariable.SLOT));
        if (slotsDue == 0) {
            variables.put(slots, variable);
            slotsDue = variable.slots();
        }
        slotsDue--;
    }

    private void readValueLabels() throws IOException {
        List<Map.Entry<ByteBuffer, byte[]>> labels = new ArrayList<>();
        for (int count = in.int32(); count > 0; count--) {
            ByteBuffer value = in.buffer(SavVariable.SLOT);
            byte[] label = in.bytes(in.unsigned(1));
            in.skip(-(label.length + 1) & 7);
            labels.add(Map.entry(value, label));
        }
        Damage.unless(in.int32() == LABELLED_VARIABLES, "value labels");
        for (int count = in.int32(); count > 0; count--) {
            SavVariable variable = variables.get(in.int32());
            if (variable != null) {
                labels.forEach(label -> variable.addLabel(label.getKey(), label.getValue()));
            }
        }
    }

    /** A later segment's short name may be another variable's too, so names count only once the segments are gone. */
    private void joinSegments() {
        Map<String, String> widths = pairs(LONG_STRINGS);
        Map<String, String> longNames = pairs(LONG_NAMES);
        for (Iterator<SavVariable> each = variables.values().iterator(); each.hasNext(); ) {
            SavVariable variable = each.next();
            String width = widths.remove(variable.key());
            for (int more = width == null ? 0 : variable.lengthen(Integer.parseInt(width)); more > 0; more--) {
                each.next();
                each.remove();
            }
            byName.putIfAbsent(variable.key(), variable);
            variable.rename(longNames.getOrDefault(variable.key(), variable.key()));
            byName.put(variable.key(), variable);
        }
    }

    private void applyExtensions() {
        for (ByteBuffer record : extension(CASE_COUNT)) {
            cases = cases < 0 ? record.getLong(Long.BYTES) : cases;
        }
        for (ByteBuffer record : extension(LONG_STRING_LABELS)) {
            while (record.hasRemaining()) {
                Optional<SavVariable> variable = named(record);
                record.getInt(); // The width.
                for (int count = record.getInt(); count > 0; count--) {
                    ByteBuffer value = ByteBuffer.wrap(take(record, record.getInt()));
                    byte[] label = take(record, record.getInt());
                    variable.ifPresent(found -> found.addLabel(value, label));
                }
            }
        }
        for (ByteBuffer record : extension(LONG_STRING_MISSING)) {
            while (record.hasRemaining()) {
                readLongStringMissing(record);
            }
        }
    }

    private void readLongStringMissing(ByteBuffer record) {
        Optional<SavVariable> variable = named(record);
        int count = record.get();
        int length = record.getInt();
        for (int k = 0; k < count; k++) {
            // Some writers repeat the length before every value.
            if (k > 0 && record.getInt(record.position()) == length) {
                record.getInt();
            }
            ByteBuffer value = ByteBuffer.wrap(take(record, length));
            variable.ifPresent(found -> found.addMissing(value));
        }
    }

    private String encoding() {
        for (ByteBuffer record : extension(ENCODING)) {
            String name = latin(record).trim();
            if (Encodings.named(name).isPresent()) {
                return name;
            }
        }
        int page = extension(MACHINE).stream()
                .mapToInt(record -> record.getInt(28))
                .findFirst()
                .orElse(0);
        if (page > 28_590 && page < 28_606) {
            return "ISO-8859-" + (page - 28_590);
        }
        return (Encodings.named("windows-" + page).isPresent() ? "windows-" : "cp") + page;
    }

    /** Returns the entries of a record such as {@code A=one}, tab, {@code B=two}. */
    private Map<String, String> pairs(int subtype) {
        Map<String, String> pairs = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (ByteBuffer record : extension(subtype)) {
            for (String pair : latin(record).split("\t", -1)) {
                int sign = pair.indexOf('=');
                if (sign > 0) {
                    pairs.put(
                            pair.substring(0, sign).trim(),
                            pair.substring(sign + 1).trim());
                }
            }
        }
        return pairs;
    }

    private List<ByteBuffer> extension(int subtype) {
        return extensions.getOrDefault(subtype, List.of());
    }

    private Optional<SavVariable> named(ByteBuffer record) {
        return Optional.ofNullable(byName.get(new String(take(record, record.getInt()), StandardCharsets.ISO_8859_1)));
    }

    private static byte[] take(ByteBuffer record, int length) {
        Damage.unless(length >= 0 && length <= record.remaining(), "extension record");
        byte[] bytes = new byte[length];
        record.get(bytes);
        return bytes;
    }

    private static String latin(ByteBuffer bytes) {
        return StandardCharsets.ISO_8859_1.decode(bytes.duplicate()).toString();
    }
}

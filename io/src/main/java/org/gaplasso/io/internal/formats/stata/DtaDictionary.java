package org.gaplasso.io.internal.formats.stata;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.config.Suggestions;
import org.gaplasso.io.internal.SafeText;
import org.gaplasso.io.internal.formats.BinaryInput;
import org.gaplasso.io.internal.formats.Damage;
import org.gaplasso.io.internal.formats.Texts;
import org.gaplasso.io.internal.formats.stata.DtaVariable.Storage;
import org.gaplasso.spi.Options;

/** All of a Stata file but its rows. Long strings and value labels follow the rows, so it reads the file to its end. */
final class DtaDictionary {
    private record Pointer(long variable, long row) {}

    private final BinaryInput in;
    private final DtaLayout layout;
    private final Texts texts;
    private final List<DtaVariable> variables = new ArrayList<>();
    private final Map<Pointer, String> longStrings = new HashMap<>();
    private final Map<String, Map<Double, String>> labelSets = new HashMap<>();
    private final long rows;
    private final long rowBytes;
    private final long dataStart;
    private int split;

    DtaDictionary(BinaryInput in, String name, Options options) throws IOException {
        this.in = in;
        layout = readRelease(name);
        split = layout.pointerVariableBytes();
        texts = new Texts(options, "");
        tag("<K>");
        long count = in.unsigned(layout.variableNumberBytes());
        tag("</K><N>");
        rows = in.unsigned(layout.rowNumberBytes());
        tag("</N>");
        skipRestOfHeader();
        if (count == 0) {
            throw new InputException(name + " has no variables. Give a table with data.");
        }
        readVariables(count);
        skipCharacteristics();
        tag("<data>");
        dataStart = in.position();
        rowBytes = variables.stream().mapToLong(DtaVariable::width).sum();
        Damage.unless(rowBytes > 0, "no cells");
        in.skip(Math.multiplyExact(rows, rowBytes));
        tag("</data>");
        readLongStrings();
        readLabelSets();
    }

    List<DtaVariable> variables() {
        return variables;
    }

    Map<Double, String> valueLabels(DtaVariable variable) {
        return labelSets.getOrDefault(variable.labelSet(), Map.of());
    }

    /** Before Stata 13 nothing marks a file's end. Labels that are named but absent are legal, and all that a cut shows. */
    List<Notice> notices() {
        List<String> lacking = variables.stream()
                .filter(variable -> !variable.labelSet().isEmpty() && !labelSets.containsKey(variable.labelSet()))
                .map(variable -> SafeText.quote(variable.name()))
                .toList();
        if (lacking.isEmpty() || layout.isTagged()) {
            return List.of();
        }
        return List.of(Notice.warning(
                "absent-labels",
                "The file names value labels for " + Suggestions.some(lacking, 6) + " but lacks them, so their codes"
                        + " were read as numbers. If it was cut short, copy it again."));
    }

    Texts texts() {
        return texts;
    }

    long rows() {
        return rows;
    }

    long rowBytes() {
        return rowBytes;
    }

    /** Prepares another reader of the file to give the rows. */
    void goToRows(BinaryInput other) throws IOException {
        other.order(in.order());
        other.skip(dataStart);
    }

    /** Returns the long string that the cell at {@code offset} points to. */
    String longString(ByteBuffer record, int offset) {
        String text = longStrings.get(new Pointer(
                BinaryInput.unsigned(record, offset, split),
                BinaryInput.unsigned(record, offset + split, Long.BYTES - split)));
        if (text == null && split == 3) {
            split = 2; // haven splits the pointers of release 119 as in 118, which the first one shows.
            return longString(record, offset);
        }
        if (text == null) {
            throw new Damage("long string");
        }
        return text;
    }

    private DtaLayout readRelease(String name) throws IOException {
        int release = (int) in.unsigned(1);
        boolean bigEndian;
        if (release == '<') {
            in.expect("stata_dta><header><release>");
            release = Integer.parseInt(in.ascii(3));
            in.expect("</release><byteorder>");
            bigEndian = in.ascii(3).equals("MSF");
            in.expect("</byteorder>");
        } else {
            bigEndian = in.bytes(3)[0] == 1;
        }
        in.order(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        DtaLayout found = new DtaLayout(release);
        if (!found.isKnown()) {
            throw new InputException(name + " has Stata's file format " + release + ", but only 113 to 121 are read."
                    + " Save it again in Stata, with saveold if it is newer.");
        }
        return found;
    }

    /** Skips the data's label, the time of saving, and a map of the sections that not all writers fill in. */
    private void skipRestOfHeader() throws IOException {
        tag("<label>");
        in.skip(layout.isTagged() ? in.unsigned(layout.isUnicode() ? 2 : 1) : 81);
        tag("</label><timestamp>");
        in.skip(layout.isTagged() ? in.unsigned(1) : 18);
        tag("</timestamp></header><map>");
        in.skip(layout.isTagged() ? 14 * Long.BYTES : 0);
        tag("</map>");
    }

    private void readVariables(long count) throws IOException {
        int typeBytes = layout.isTagged() ? 2 : 1;
        ByteBuffer types = section("variable_types", count * typeBytes);
        ByteBuffer names = section("varnames", count * layout.nameBytes());
        section("sortlist", (count + 1) * layout.variableNumberBytes());
        ByteBuffer formats = section("formats", count * layout.formatBytes());
        ByteBuffer sets = section("value_label_names", count * layout.nameBytes());
        ByteBuffer labels = section("variable_labels", count * layout.labelBytes());
        for (int k = 0; k < count; k++) {
            int type = (int) BinaryInput.unsigned(types, k * typeBytes, typeBytes);
            Storage storage = Storage.of(type, layout.isTagged());
            if (storage != Storage.ALIAS) {
                variables.add(new DtaVariable(
                        field(names, k, layout.nameBytes()),
                        field(labels, k, layout.labelBytes()),
                        field(sets, k, layout.nameBytes()),
                        storage,
                        storage.width(type),
                        DtaVariable.scale(field(formats, k, layout.formatBytes()))));
            }
        }
    }

    private void skipCharacteristics() throws IOException {
        if (!layout.isTagged()) {
            long type;
            do {
                type = in.unsigned(1);
                in.skip(in.int32());
            } while (type != 0);
            return;
        }
        in.expect("<characteristics>");
        while (opens("<ch>", "</characteristics>")) {
            in.skip(in.int32());
            in.expect("</ch>");
        }
    }

    private void readLongStrings() throws IOException {
        longStrings.put(new Pointer(0, 0), "");
        tag("<strls>");
        while (layout.isTagged() && opens("GSO", "</strls>")) {
            Pointer pointer = new Pointer(in.unsigned(4), in.unsigned(layout.rowNumberBytes()));
            in.skip(1); // Whether it is binary.
            longStrings.put(pointer, texts.decode(in.bytes(in.unsigned(4))));
        }
    }

    private void readLabelSets() throws IOException {
        tag("<value_labels>");
        while (layout.isTagged() ? opens("<lbl>", "</value_labels></stata_dta>") : !in.atEnd()) {
            int length = in.int32();
            String name = texts.decode(in.bytes(layout.nameBytes()));
            in.skip(3);
            labelSets.put(name, labels(in.buffer(length)));
            tag("</lbl>");
        }
    }

    /** A table holds its count, the length of its text, each label's offset, each value, and the text. */
    private Map<Double, String> labels(ByteBuffer table) {
        Map<Double, String> labels = new HashMap<>();
        int count = table.getInt();
        long textStart = 8 + 8L * count;
        Damage.unless(count >= 0 && textStart + table.getInt() <= table.capacity(), "value labels");
        for (int k = 0; k < count; k++) {
            int start = Math.toIntExact(textStart + table.getInt(8 + 4 * k));
            double value = table.getInt(8 + 4 * (count + k));
            labels.put(value, texts.decode(table, start, table.capacity() - start));
        }
        return labels;
    }

    private String field(ByteBuffer fields, int index, int width) {
        return texts.decode(fields, index * width, width);
    }

    private ByteBuffer section(String name, long bytes) throws IOException {
        tag("<" + name + ">");
        ByteBuffer content = in.buffer(bytes);
        tag("</" + name + ">");
        return content;
    }

    /** Reads whichever comes next: the start of one more entry, or the end of their list. */
    private boolean opens(String entry, String end) throws IOException {
        String next = in.ascii(entry.length());
        if (next.equals(entry)) {
            return true;
        }
        Damage.unless(end.equals(next + in.ascii(end.length() - next.length())), end);
        return false;
    }

    private void tag(String tags) throws IOException {
        if (layout.isTagged()) {
            in.expect(tags);
        }
    }
}

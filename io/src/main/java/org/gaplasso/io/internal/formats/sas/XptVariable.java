package org.gaplasso.io.internal.formats.sas;

import java.nio.ByteBuffer;
import org.gaplasso.io.internal.formats.BinaryInput;
import org.gaplasso.io.internal.formats.Damage;
import org.gaplasso.io.internal.formats.DeclaredGaps;
import org.gaplasso.io.internal.formats.Scale;
import org.gaplasso.io.internal.formats.Texts;
import org.gaplasso.spi.TableReader.Cells;

/** One variable of a transport file, with the {@code width} of its cells in bytes. */
record XptVariable(String name, String label, boolean numeric, int width, Scale scale) {
    /** Reads a NAMESTR record. Version 8 has room for a longer name at its end. */
    static XptVariable of(ByteBuffer record, boolean version8, Texts texts) {
        int type = record.getShort(0);
        int width = record.getShort(4);
        Damage.unless(type == 1 ? width >= 2 && width <= 8 : type == 2 && width >= 0, "variable");
        String longName = version8 ? texts.decode(record, 88, 32) : "";
        return new XptVariable(
                longName.isEmpty() ? texts.decode(record, 8, 8) : longName,
                texts.decode(record, 16, 40),
                type == 1,
                width,
                SasScales.of(texts.decode(record, 56, 8)));
    }

    /** Returns this variable with the texts that did not fit in its record, where they are not empty. */
    XptVariable with(String longLabel, String longFormat) {
        return new XptVariable(
                name,
                longLabel.isEmpty() ? label : longLabel,
                numeric,
                width,
                longFormat.isEmpty() ? scale : SasScales.of(longFormat));
    }

    /**
     * Adds the number at {@code offset} to the row. It is IBM's: a sign, a power of 16 in excess of 64, and a fraction.
     * A missing value has a stop, a letter or an underscore for its first byte, and no fraction.
     */
    void addNumber(ByteBuffer record, int offset, DeclaredGaps gaps, Cells row) {
        int first = record.get(offset);
        long fraction = BinaryInput.unsigned(record, offset + 1, width - 1);
        if (fraction == 0 && first == '.') {
            row.gap();
        } else if (fraction == 0 && (first == '_' || (first >= 'A' && first <= 'Z'))) {
            gaps.add(name, row);
        } else {
            double size = Math.scalb((double) fraction, 4 * ((first & 0x7F) - 64) - 8 * (width - 1));
            scale.add(first < 0 ? -size : size, row);
        }
    }
}

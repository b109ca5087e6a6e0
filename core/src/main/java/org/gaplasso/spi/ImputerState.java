package org.gaplasso.spi;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.gaplasso.data.InputException;

/**
 * What a fitted imputer saves: named arrays of numbers, NaN allowed. Immutable; arrays are copied in and out. A getter
 * throws {@link InputException} if the entry is absent or has another size, so a damaged model is refused clearly.
 */
public final class ImputerState implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Map<String, double[]> entries;

    private ImputerState(Map<String, double[]> entries) {
        this.entries = entries;
    }

    /** Returns a state without entries. */
    public static ImputerState empty() {
        return new ImputerState(new LinkedHashMap<>());
    }

    /** Returns this state with one number or an array under {@code key}. */
    public ImputerState with(String key, double... values) {
        Map<String, double[]> more = new LinkedHashMap<>(entries);
        more.put(key, values.clone());
        return new ImputerState(more);
    }

    /** Returns this state with rows of equal length under {@code key}, stored one after another. */
    public ImputerState withRows(String key, double[][] rows) {
        return with(key, Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray());
    }

    /** Returns the keys, in the order in which they were added. */
    public Set<String> keys() {
        return Collections.unmodifiableSet(entries.keySet());
    }

    /** Returns an array of any length. */
    public double[] array(String key) {
        double[] values = entries.get(key);
        if (values == null) {
            throw new InputException("The saved imputer lacks \"" + key + "\".");
        }
        return values.clone();
    }

    /** Returns an array that must have {@code length} entries. */
    public double[] array(String key, int length) {
        return sized(key, length);
    }

    /** Returns a whole number that must lie from {@code min} to {@code max}. */
    public int integer(String key, int min, int max) {
        double value = sized(key, 1)[0];
        if (!(value >= min && value <= max && value == Math.rint(value))) {
            throw new InputException("The saved imputer's \"" + key + "\" is " + value + ", not a whole number from "
                    + min + " to " + max + ".");
        }
        return (int) value;
    }

    /** Returns {@code count} rows that must have {@code length} entries each. */
    public double[][] rows(String key, int count, int length) {
        double[] flat = sized(key, (long) count * length);
        double[][] rows = new double[count][];
        Arrays.setAll(rows, i -> Arrays.copyOfRange(flat, i * length, (i + 1) * length));
        return rows;
    }

    private double[] sized(String key, long length) {
        double[] values = array(key);
        if (values.length != length) {
            throw new InputException(
                    "The saved imputer's \"" + key + "\" has " + values.length + " numbers, not " + length + ".");
        }
        return values;
    }
}

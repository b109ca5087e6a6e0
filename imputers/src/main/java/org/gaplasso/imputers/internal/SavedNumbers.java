package org.gaplasso.imputers.internal;

import java.util.Arrays;
import org.gaplasso.data.InputException;
import org.gaplasso.spi.ImputerState;

/** Reads the entries of a saved imputer, and refuses numbers that no fit could have produced. */
public record SavedNumbers(ImputerState state) {
    /** Returns {@code length} finite numbers. */
    public double[] finite(String key, int length) {
        return within(key, length, -Double.MAX_VALUE, Double.MAX_VALUE);
    }

    /** Returns {@code length} numbers from {@code min} to {@code max}. */
    public double[] within(String key, int length, double min, double max) {
        double[] values = state.array(key, length);
        for (double value : values) {
            if (!(value >= min && value <= max)) {
                throw damaged(key, "holds the impossible value " + value);
            }
        }
        return values;
    }

    /** Returns {@code length} whole numbers from {@code min} to {@code max}. */
    public int[] integers(String key, int length, int min, int max) {
        double[] values = within(key, length, min, max);
        if (Arrays.stream(values).anyMatch(value -> value != Math.rint(value))) {
            throw damaged(key, "holds a fraction where a whole number belongs");
        }
        return Arrays.stream(values).mapToInt(value -> (int) value).toArray();
    }

    /** Returns the error for an entry of which {@code fault} is true. */
    public static InputException damaged(String key, String fault) {
        return new InputException("The saved imputer's \"" + key + "\" " + fault
                + ". Use an undamaged copy of the model, or fit it again.");
    }
}

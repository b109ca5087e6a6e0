package org.gaplasso.benchmarks;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The size of a table, written as in 500x5000. */
record Shape(int rows, int features) {
    private static final Pattern WRITTEN = Pattern.compile("([1-9]\\d*)x([1-9]\\d*)");

    static final class Converter implements ITypeConverter<Shape> {
        @Override
        public Shape convert(String text) {
            return parse(text);
        }
    }

    static Shape parse(String text) {
        Matcher matcher = WRITTEN.matcher(text);
        if (!matcher.matches()) {
            throw new TypeConversionException("write rows and features as in 500x5000, not " + text);
        }
        return new Shape(Integer.parseInt(matcher.group(1)), Integer.parseInt(matcher.group(2)));
    }

    @Override
    public String toString() {
        return rows + "x" + features;
    }
}

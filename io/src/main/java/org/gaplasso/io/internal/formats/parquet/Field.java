package org.gaplasso.io.internal.formats.parquet;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.Type;
import org.gaplasso.io.internal.formats.Damage;
import org.gaplasso.io.internal.formats.Scale;
import org.jspecify.annotations.Nullable;

/**
 * One column of a Parquet file, and what its stored values mean.
 *
 * @param leaf its position among a row group's chunks
 * @param depth the definition level of a value that is there; any lower one is a gap
 */
record Field(String name, int leaf, int depth, SchemaElement element) {
    private static final long JULIAN_DAY_OF_EPOCH = 2_440_588;
    private static final long NANOS_IN_A_SECOND = 1_000_000_000;
    private static final Set<ConvertedType> UNSIGNED =
            Set.of(ConvertedType.UINT_8, ConvertedType.UINT_16, ConvertedType.UINT_32, ConvertedType.UINT_64);

    Type type() {
        return element.type;
    }

    /** Returns the bytes in a value of fixed width. */
    int width() {
        return switch (type()) {
            case INT32, FLOAT -> 4;
            case INT64, DOUBLE -> 8;
            case INT96 -> 12;
            default -> element.type_length;
        };
    }

    /** Returns the way from a stored value, which is a Long, a Double, a Boolean or bytes, to a Double or a String. */
    UnaryOperator<Object> meaning() {
        LogicalType logical = Objects.requireNonNullElseGet(element.logicalType, LogicalType::new);
        if (logical.isSetDECIMAL() || element.converted_type == ConvertedType.DECIMAL) {
            int scale = logical.isSetDECIMAL() ? logical.getDECIMAL().scale : element.scale;
            Damage.unless(Math.abs(scale) < 1000, "scale");
            return value -> new BigDecimal(
                            value instanceof Long whole ? BigInteger.valueOf(whole) : new BigInteger((byte[]) value),
                            scale)
                    .doubleValue();
        }
        return switch (type()) {
            case BOOLEAN -> value -> (Boolean) value ? "TRUE" : "FALSE";
            case FLOAT, DOUBLE -> value -> value;
            case INT32, INT64 -> {
                LongMeaning meaning = wholeNumbers(logical);
                yield value -> meaning.of((Long) value);
            }
            case INT96 -> value -> julianMoment(ByteBuffer.wrap((byte[]) value).order(ByteOrder.LITTLE_ENDIAN));
            case BYTE_ARRAY -> value -> new String((byte[]) value, StandardCharsets.UTF_8);
            case FIXED_LEN_BYTE_ARRAY ->
                logical.isSetFLOAT16()
                        ? value -> half((byte[]) value)
                        : value -> HexFormat.of().formatHex((byte[]) value);
        };
    }

    private interface LongMeaning {
        Object of(long value);
    }

    private LongMeaning wholeNumbers(LogicalType logical) {
        ConvertedType old = element.converted_type;
        if (logical.isSetDATE() || old == ConvertedType.DATE) {
            return days -> LocalDate.ofEpochDay(days).toString();
        }
        if (logical.isSetTIMESTAMP()
                || old == ConvertedType.TIMESTAMP_MILLIS
                || old == ConvertedType.TIMESTAMP_MICROS) {
            long perSecond = ticksInASecond(logical.isSetTIMESTAMP() ? logical.getTIMESTAMP().unit : null);
            return ticks -> Scale.moment(moment(ticks, perSecond));
        }
        if (logical.isSetTIME() || old == ConvertedType.TIME_MILLIS || old == ConvertedType.TIME_MICROS) {
            long perSecond = ticksInASecond(logical.isSetTIME() ? logical.getTIME().unit : null);
            return ticks -> moment(ticks, perSecond).toLocalTime().toString();
        }
        // As text, an identifier keeps the digits that a double would lose.
        if (logical.isSetINTEGER() ? !logical.getINTEGER().isSigned : old != null && UNSIGNED.contains(old)) {
            return type() == Type.INT32 ? value -> Integer.toUnsignedString((int) value) : Long::toUnsignedString;
        }
        return Long::toString;
    }

    private long ticksInASecond(@Nullable TimeUnit unit) {
        if (unit != null) {
            return unit.isSetMILLIS() ? 1000 : unit.isSetMICROS() ? 1_000_000 : NANOS_IN_A_SECOND;
        }
        return element.converted_type.name().endsWith("MILLIS") ? 1000 : 1_000_000;
    }

    private static LocalDateTime moment(long ticks, long perSecond) {
        int nanos = (int) (Math.floorMod(ticks, perSecond) * (NANOS_IN_A_SECOND / perSecond));
        return LocalDateTime.ofEpochSecond(Math.floorDiv(ticks, perSecond), nanos, ZoneOffset.UTC);
    }

    /** Spark's and Impala's old moments are the nanoseconds of a day, and that day. */
    private static String julianMoment(ByteBuffer bytes) {
        LocalDate day = LocalDate.ofEpochDay(bytes.getInt(Long.BYTES) - JULIAN_DAY_OF_EPOCH);
        return Scale.moment(day.atStartOfDay().plusNanos(bytes.getLong(0)));
    }

    /** A number of half precision has a sign, five bits of exponent and ten of fraction. */
    private static double half(byte[] bytes) {
        int exponent = (bytes[1] >> 2) & 0x1F;
        int fraction = ((bytes[1] & 3) << 8) | Byte.toUnsignedInt(bytes[0]);
        double size = exponent == 0x1F
                ? (fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN)
                : Math.scalb(exponent == 0 ? 2.0 * fraction : 1024.0 + fraction, exponent - 25);
        return bytes[1] < 0 ? -size : size;
    }
}

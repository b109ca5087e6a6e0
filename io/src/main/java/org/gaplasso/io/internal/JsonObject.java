package org.gaplasso.io.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.gaplasso.data.InputException;
import org.jspecify.annotations.Nullable;

/** A parsed JSON object. A getter throws {@link InputException} if the field is absent or of another type. */
final class JsonObject {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(32)
                    .maxNameLength(StreamReadConstraints.DEFAULT_MAX_STRING_LEN)
                    .build())
            .build();

    private final Map<String, Object> fields;

    private JsonObject(Map<String, Object> fields) {
        this.fields = fields;
    }

    /** Reads a document. One that does not start as an object is given as an object without fields. */
    static JsonObject parse(Reader in) throws IOException {
        try (JsonParser json = FACTORY.createParser(in)) {
            if (!startsObject(json)) {
                return new JsonObject(Map.of());
            }
            JsonObject document = readObject(json);
            if (json.nextToken() != null) {
                throw new JsonParseException(json, "more follows the end of the document");
            }
            return document;
        }
    }

    Set<String> keys() {
        return fields.keySet();
    }

    boolean has(String key, Object value) {
        return value.equals(fields.get(key));
    }

    String text(String key) {
        return as(String.class, fields.get(key), key, "text");
    }

    double number(String key) {
        double number = as(Number.class, fields.get(key), key, "a number").doubleValue();
        if (!Double.isFinite(number)) {
            throw wrong(key, "a finite number");
        }
        return number;
    }

    JsonObject object(String key) {
        return as(JsonObject.class, fields.get(key), key, "an object");
    }

    /** Returns an array of numbers, with NaN for null. */
    double[] numbers(String key) {
        return has(key, List.of()) ? new double[0] : as(double[].class, fields.get(key), key, "a list of numbers");
    }

    <T> List<T> list(String key, Class<T> type) {
        List<?> items = as(List.class, fields.get(key), key, "a list");
        return items.stream()
                .map(item -> as(type, item, key, "a list of one kind"))
                .toList();
    }

    /** Returns the fields as plain maps, lists and scalars. */
    Map<String, Object> plain() {
        Map<String, Object> plain = new LinkedHashMap<>();
        fields.forEach((key, value) -> plain.put(key, plain(value)));
        return plain;
    }

    static InputException wrong(String key, String expected) {
        return new InputException(SafeText.quote(key) + " should be " + expected + ".");
    }

    private static Object plain(Object value) {
        if (value instanceof List<?> items) {
            return items.stream().map(JsonObject::plain).toList();
        }
        if (value instanceof double[] numbers) {
            return DoubleStream.of(numbers).boxed().toList();
        }
        return value instanceof JsonObject object ? object.plain() : value;
    }

    private static <T> T as(Class<T> type, @Nullable Object value, String key, String expected) {
        if (value == null || !type.isInstance(value)) {
            throw wrong(key, expected);
        }
        return type.cast(value);
    }

    private static boolean startsObject(JsonParser json) throws IOException {
        try {
            return json.nextToken() == JsonToken.START_OBJECT;
        } catch (JsonParseException notJson) {
            return false;
        }
    }

    private static JsonObject readObject(JsonParser json) throws IOException {
        Map<String, Object> fields = new LinkedHashMap<>();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String key = json.currentName();
            json.nextToken();
            fields.put(key, readValue(json));
        }
        return new JsonObject(fields);
    }

    private static Object readValue(JsonParser json) throws IOException {
        return switch (json.currentToken()) {
            case START_OBJECT -> readObject(json);
            case START_ARRAY -> isNumber(json.nextToken()) ? readNumbers(json) : readList(json);
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> json.getNumberValue();
            case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
            case VALUE_NULL -> Double.NaN;
            default -> json.getText();
        };
    }

    private static List<Object> readList(JsonParser json) throws IOException {
        List<Object> items = new ArrayList<>();
        for (JsonToken token = json.currentToken(); token != JsonToken.END_ARRAY; token = json.nextToken()) {
            items.add(readValue(json));
        }
        return items;
    }

    /** An imputer's state may hold millions of numbers, so they are not boxed. */
    private static double[] readNumbers(JsonParser json) throws IOException {
        DoubleStream.Builder numbers = DoubleStream.builder();
        for (JsonToken token = json.currentToken(); token != JsonToken.END_ARRAY; token = json.nextToken()) {
            numbers.add(token == JsonToken.VALUE_NULL ? Double.NaN : json.getDoubleValue());
        }
        return numbers.build().toArray();
    }

    private static boolean isNumber(JsonToken token) {
        return token.isNumeric() || token == JsonToken.VALUE_NULL;
    }
}

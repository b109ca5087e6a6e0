package org.gaplasso.io;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gaplasso.Model;
import org.gaplasso.Pipeline;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Feature;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Matrix;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.internal.config.Suggestions;
import org.gaplasso.io.internal.CsvOutput;
import org.gaplasso.spi.Options;

/** A table that has been read. */
public final class Table {
    /** What a column was taken for. Only numbers and categories become features. */
    public enum Kind {
        NUMBER,
        CATEGORY,
        ROW_NUMBER,
        IDENTIFIER,
        DATE,
        TEXT,
        DROPPED,
        TARGET,
        GROUP,
        WEIGHTS
    }

    /** How one column was read, or why it was left out. */
    public record Column(String name, Kind kind, String description) {}

    private final String name;
    private final byte[] bytes;
    private final Options settings;
    private final List<String> header;
    private final List<List<String>> rows;
    private final Map<String, double[]> numbers = new LinkedHashMap<>();
    private final List<Column> columns = new ArrayList<>();

    Table(String name, byte[] bytes, Options settings) {
        this.name = name;
        this.bytes = bytes;
        this.settings = settings;
        String text = new String(bytes, StandardCharsets.UTF_8);
        List<List<String>> all =
                CsvReader.builder().fieldSeparator(text.indexOf('\t') >= 0 ? '\t' : ',').ofCsvRecord(text).stream()
                        .map(CsvRecord::getFields)
                        .toList();
        if (all.isEmpty()) {
            throw new InputException(name + " is empty.");
        }
        header = all.get(0);
        rows = all.subList(1, all.size());
        header.forEach(column -> columns.add(read(column)));
    }

    private Column read(String column) {
        if (settings.find(DataSettings.DROP).orElse(List.of()).contains(column)) {
            return new Column(column, Kind.DROPPED, "left out by --drop");
        }
        int position = header.indexOf(column);
        List<String> missing = new ArrayList<>(List.of("", "NA", "NaN", "?"));
        missing.addAll(settings.find(DataSettings.NA).orElse(List.of()));
        try {
            numbers.put(
                    column,
                    rows.stream()
                            .map(row -> row.get(position).strip())
                            .mapToDouble(
                                    cell -> missing.contains(cell) ? Double.NaN : new BigDecimal(cell).doubleValue())
                            .toArray());
            return new Column(column, Kind.NUMBER, "numbers");
        } catch (NumberFormatException e) {
            return new Column(column, Kind.TEXT, "left out: text");
        }
    }

    /** Returns the data for explaining {@code target} by the other columns. */
    public Dataset withTarget(String target) {
        double[] response = numbers.get(target);
        if (response == null) {
            throw new InputException(
                    name + " has no number column \"" + target + "\". " + Suggestions.forUnknown(target, header));
        }
        List<Feature> others = features().stream()
                .filter(feature -> !feature.name().equals(target))
                .toList();
        Map<String, Object> used = new LinkedHashMap<>(settings.asMap());
        used.put("target", target);
        try {
            String hash = HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
            return Dataset.of(others, values(others), target, response)
                    .withSource(new Dataset.Source(name, hash, used, notices()));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Returns the features. */
    public List<Feature> features() {
        return numbers.keySet().stream().map(Feature::numeric).toList();
    }

    /** Returns the cells of {@link #features()}. */
    public Matrix values() {
        return values(features());
    }

    private Matrix values(List<Feature> features) {
        double[] gaps = rows.stream().mapToDouble(row -> Double.NaN).toArray();
        return Matrix.wrapColumns(
                rows.size(),
                features.stream()
                        .map(feature -> numbers.getOrDefault(feature.name(), gaps))
                        .toArray(double[][]::new));
    }

    /** Returns what the reader has to say. */
    public List<Notice> notices() {
        return columns.stream()
                .filter(column -> column.kind() == Kind.TEXT)
                .map(column -> Notice.info("columns-left-out", "Left out the text column " + column.name() + "."))
                .toList();
    }

    /** Returns every column, in the file's order. */
    public List<Column> columns() {
        return List.copyOf(columns);
    }

    /** Writes the table as CSV with its gaps filled. */
    public void writeFilled(Pipeline pipeline, Appendable out) {
        List<String> names = List.copyOf(numbers.keySet());
        Matrix filled = pipeline.impute(names, values());
        CsvOutput csv = new CsvOutput(out);
        csv.row(header);
        for (int i = 0; i < rows.size(); i++) {
            List<Object> row = new ArrayList<>(rows.get(i));
            for (int j = 0; j < names.size(); j++) {
                row.set(header.indexOf(names.get(j)), filled.get(i, j));
            }
            csv.row(row);
        }
    }

    void predict(Model model, List<String> carried, Appendable out) {
        CsvOutput csv = new CsvOutput(out);
        carried.forEach(csv::text);
        csv.row(List.of("prediction", "std_error"));
        List<Model.Prediction> predictions = model.predict(values(model.features()));
        for (int i = 0; i < rows.size(); i++) {
            for (String column : carried) {
                csv.text(rows.get(i).get(header.indexOf(column)));
            }
            csv.row(List.of(predictions.get(i).value(), predictions.get(i).standardError()));
        }
    }
}

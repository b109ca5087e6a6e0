package org.gaplasso.io.internal.table;

import static org.gaplasso.io.internal.SafeText.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gaplasso.Pipeline;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Feature;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Matrix;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.internal.plugins.Kind;
import org.gaplasso.io.Table;
import org.gaplasso.io.internal.FileProblems;

/** The one implementation of {@link Table}. */
final class LoadedTable implements Table {
    private final TableFile file;
    private final List<TypedColumn> columns;
    private final int rows;
    private final List<Notice> readingNotices;

    LoadedTable(TableFile file, List<TypedColumn> columns, int rows, List<Notice> readingNotices) {
        this.file = file;
        this.columns = List.copyOf(columns);
        this.rows = rows;
        this.readingNotices = List.copyOf(readingNotices);
    }

    @Override
    public Dataset withTarget(String name) {
        int position = file.header().require(name, "--target");
        List<TypedColumn> recast = new ArrayList<>();
        for (TypedColumn column : columns) {
            recast.add(recast(column, position));
        }
        return new LoadedTable(file, recast, rows, readingNotices)
                .dataset(file.header().name(position));
    }

    @Override
    public List<Feature> features() {
        List<Feature> features = new ArrayList<>();
        for (TypedColumn column : featureColumns()) {
            Optional<String> label = file.labels().description(column.position());
            column.features()
                    .forEach(feature ->
                            features.add(label.map(feature::withLabel).orElse(feature)));
        }
        return List.copyOf(features);
    }

    @Override
    public Matrix values() {
        try {
            List<double[]> cells = new ArrayList<>();
            Map<Integer, Censoring> limits = new HashMap<>();
            for (TypedColumn column : featureColumns()) {
                if (column.limits() != null) {
                    limits.put(cells.size(), column.limits());
                }
                cells.addAll(column.cells());
            }
            return Censoring.attach(Matrix.wrapColumns(rows, cells.toArray(new double[0][])), limits);
        } catch (OutOfMemoryError e) {
            throw FileProblems.outOfMemory(file.name());
        }
    }

    @Override
    public List<Notice> notices() {
        return notices(new Sentinels(columns));
    }

    private List<Notice> notices(Sentinels sentinels) {
        List<Notice> notices = new ArrayList<>(readingNotices);
        notices.addAll(ColumnNotices.of(columns));
        sentinels.notice().ifPresent(notices::add);
        if (withRole(Kind.GROUP).isEmpty()) {
            DuplicateRows.notice(columns, rows).ifPresent(notices::add);
        }
        return List.copyOf(notices);
    }

    @Override
    public List<Column> columns() {
        return columns.stream().map(TypedColumn::describe).toList();
    }

    @Override
    public void writeFilled(Pipeline pipeline, Appendable out) {
        namingLines(() -> new FilledWriter(file, columns).write(pipeline, features(), values(), out));
    }

    @Override
    public void writeDraws(Pipeline pipeline, int count, Appendable out) {
        // Draws that have not seen the outcome would weaken every effect on it.
        List<TypedColumn> all = columns.stream()
                .map(column -> recast(column.kind() == Kind.EVENT ? column.as(Kind.TARGET, "") : column, -1))
                .toList();
        Table whole = new LoadedTable(file, all, rows, readingNotices);
        namingLines(
                () -> new FilledWriter(file, all).writeDraws(pipeline, count, whole.features(), whole.values(), out));
    }

    private void namingLines(Runnable filling) {
        try {
            filling.run();
        } catch (InputException e) {
            throw CellPlaces.placed(e, file.name(), row -> file.lines()[row]);
        }
    }

    private List<TypedColumn> featureColumns() {
        return columns.stream().filter(TypedColumn::isFeature).toList();
    }

    private Optional<TypedColumn> withRole(Kind role) {
        return columns.stream().filter(column -> column.kind() == role).findFirst();
    }

    /** Makes the column at {@code target} the response, in place of the one that the settings may have named. */
    private static TypedColumn recast(TypedColumn column, int target) {
        Kind kind = column.kind();
        if (column.position() != target) {
            Kind usual = column.numbers() != null ? Kind.NUMBER : column.levels() != null ? Kind.CATEGORY : Kind.TEXT;
            return kind == Kind.TARGET ? column.as(usual, "text") : column;
        }
        if (!column.isFeature() && !column.isLeftOut() && kind != Kind.TARGET) {
            throw new InputException("The column " + quote(column.name()) + " cannot be the target, because --drop,"
                    + " --group, --weights, --event or --exposure names it. Remove it there.");
        }
        return column.as(Kind.TARGET, Roles.describe(Kind.TARGET));
    }

    private Dataset dataset(String targetName) {
        TypedColumn target = withRole(Kind.TARGET)
                .orElseThrow(
                        () -> new InputException("The column " + quote(targetName) + " is empty. Choose another."));
        Outcome outcome = new Outcome(file, target, withRole(Kind.EVENT), withRole(Kind.EXPOSURE));
        Dataset data = outcome.explainedBy(features(), values()).withLines(file.lines());
        Optional<TypedColumn> weights = withRole(Kind.WEIGHTS);
        if (weights.isPresent()) {
            data = weighted(data, weights.get());
        }
        for (TypedColumn column : columns) {
            int[] subjects = column.subjects();
            if (column.kind() == Kind.GROUP) {
                data = data.withGroups(labels(
                        subjects != null
                                ? subjects
                                : Objects.requireNonNull(column.levels()).codes()));
            } else if (column.isLeftOut() && subjects != null) {
                data = data.withIdentifier(column.name(), subjects);
            }
        }
        Map<String, Object> settings = new LinkedHashMap<>(file.settings().asMap());
        settings.put(DataSettings.TARGET.name(), targetName);
        Sentinels sentinels = new Sentinels(columns);
        List<Notice> notices = new ArrayList<>(notices(sentinels));
        notices.addAll(outcome.notices());
        return data.withSuspectColumns(sentinels.suspectColumns())
                .withSource(new Dataset.Source(file.name(), file.sha256(), settings, notices));
    }

    private Dataset weighted(Dataset data, TypedColumn column) {
        String place = file.name() + ", column " + quote(column.name());
        if (column.numbers() == null) {
            throw new InputException(place + " holds text. Give --weights a number column.");
        }
        double[] weights = column.numbers().clone();
        double[] response = data.response();
        for (int i = 0; i < rows; i++) {
            // A row without a response is left out anyway, so it needs no weight.
            weights[i] = Double.isNaN(weights[i]) && Double.isNaN(response[i]) ? 0 : weights[i];
        }
        try {
            return data.withWeights(weights);
        } catch (InputException e) {
            throw new InputException(place + ", counting rows below the header: " + e.getMessage(), e);
        }
    }

    /** A row without a label is a group of its own. */
    private static int[] labels(int[] codes) {
        int[] labels = codes.clone();
        int unused = Arrays.stream(codes).max().orElse(0) + 1;
        for (int i = 0; i < labels.length; i++) {
            labels[i] = labels[i] == TextCells.GAP ? unused++ : labels[i];
        }
        return labels;
    }
}

package org.gaplasso.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.gaplasso.data.Feature;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.io.Table.Kind;
import org.gaplasso.io.internal.rows.CellReader;
import org.gaplasso.io.internal.rows.Header;
import org.gaplasso.io.internal.rows.Labels;
import org.gaplasso.io.internal.rows.Records;
import org.gaplasso.io.internal.rows.Row;
import org.gaplasso.io.internal.rows.Source;
import org.gaplasso.spi.Options;
import org.jspecify.annotations.Nullable;

/** Chooses the columns whose codes are read by their value labels, and so become levels. */
final class LabelledColumns {
    /** One column's labels, and those of them that its cells have had so far. */
    private record Candidate(int column, Map<String, String> labels, Set<String> met) {
        /** Returns false for a value without a label. */
        boolean meets(Row row, CellReader reader) {
            String label = labels.get(row.text(column));
            if (label != null && !reader.isDeclaredGap(row, column)) {
                met.add(label);
            }
            return label != null || reader.read(row, column) == CellReader.Content.GAP;
        }
    }

    private LabelledColumns() {}

    /** Takes the columns in which every value has a label. If any column has labels, that takes a reading of its own. */
    static Labels inTable(Source source, Records unread, Roles roles, Options settings) throws IOException {
        Labels labels = unread.labels();
        List<Candidate> candidates = new ArrayList<>();
        for (int column = 0;
                unread.describesItself() && column < unread.header().width();
                column++) {
            Map<String, String> ofCodes = labels.ofCodes(column);
            if (!ofCodes.isEmpty() && mayHaveLevels(roles.of(column), ofCodes, settings)) {
                candidates.add(new Candidate(column, ofCodes, new HashSet<>()));
            }
        }
        if (candidates.isEmpty()) {
            return labels;
        }
        try (Records records = Records.open(source, unread.name(), settings)) {
            CellReader reader = new CellReader(settings, records.header());
            for (Row next = records.next(); next != null && !candidates.isEmpty(); next = records.next()) {
                Row row = next;
                candidates.removeIf(candidate -> !candidate.meets(row, reader));
            }
        }
        // --keep asks for the codes, except of a column that has too many levels to be used without it.
        int maxLevels = TextTyper.maxLevels(settings);
        candidates.removeIf(candidate -> candidate.met().isEmpty()
                || (roles.isKept(candidate.column()) && candidate.met().size() <= maxLevels));
        return labels.using(candidates.stream().map(Candidate::column).toList());
    }

    /** Takes the columns whose labels the model knows as levels. A few new rows cannot show what a column is. */
    static Labels forModel(List<Feature> features, Records records) {
        Labels labels = records.labels();
        Set<String> seen = new HashSet<>();
        List<Integer> chosen = new ArrayList<>();
        for (Feature feature : features) {
            if (records.describesItself() && !feature.levels().isEmpty() && seen.add(feature.column())) {
                LevelNames levels = new LevelNames(feature.levels());
                OptionalInt column = records.header().find(feature.column());
                if (column.isPresent()
                        && labels.ofCodes(column.getAsInt()).values().stream()
                                .anyMatch(label -> levels.find(label) != LevelNames.UNKNOWN)) {
                    chosen.add(column.getAsInt());
                }
            }
        }
        return labels.using(chosen);
    }

    static Optional<Notice> notice(Labels labels, Header header) {
        List<String> names = IntStream.range(0, header.width())
                .filter(labels::areUsedFor)
                .mapToObj(header::name)
                .toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(Notice.info(
                        "value-labels",
                        "Read " + Phrases.someQuoted(names)
                                + " by the file's value labels. For a column's codes instead," + " name it as in "
                                + Phrases.flag("keep", names.subList(0, 1)) + "."));
    }

    /** An outcome keeps its codes if the user names the event by one. Weights, exposures and groups always do. */
    private static boolean mayHaveLevels(@Nullable Kind role, Map<String, String> labels, Options settings) {
        if (role != Kind.TARGET && role != Kind.EVENT) {
            return role == null;
        }
        return settings.find(DataSettings.POSITIVE)
                .map(String::strip)
                .filter(value -> labels.containsKey(value) && !labels.containsValue(value))
                .isEmpty();
    }
}

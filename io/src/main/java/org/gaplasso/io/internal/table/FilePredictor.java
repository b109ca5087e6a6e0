package org.gaplasso.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gaplasso.Configuration;
import org.gaplasso.Model;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.io.internal.CsvOutput;
import org.gaplasso.io.internal.SafeText;
import org.gaplasso.io.internal.rows.Header;
import org.gaplasso.io.internal.rows.Records;
import org.gaplasso.io.internal.rows.Row;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.Options;

/** Writes a prediction for each row of a file, holding only one block of rows at a time. */
public final class FilePredictor {
    private static final int BLOCK_CELLS = 1 << 20;
    private static final int MOST_BLOCK_ROWS = 1 << 14;
    private static final List<String> OUTPUTS = List.of("prediction", "std_error");

    private final Records records;
    private final int blockRows;
    private final ModelInputs inputs;
    private final Exposures exposures;
    private final List<Integer> carried;
    private final List<List<String>> carriedCells = new ArrayList<>();
    private final CsvOutput csv;
    private boolean started;

    public FilePredictor(Model model, Records records, Options settings, List<String> carriedColumns, Appendable out) {
        this.records = records;
        this.blockRows = Math.max(
                16, Math.min(MOST_BLOCK_ROWS, BLOCK_CELLS / (model.features().size() + 1)));
        this.inputs = new ModelInputs(model, records, settings, blockRows);
        this.exposures = new Exposures(model, records, settings, blockRows);
        requireColumns(model, records.header(), settings);
        this.carried = carriedColumns.stream()
                .map(name -> carried(records.header(), name))
                .distinct()
                .toList();
        this.csv = new CsvOutput(out);
    }

    /** What means missing belongs to the data and carries over from training. The layout belongs to each file. */
    public static Options settings(Model model, Configuration overrides) {
        Options training = DataSettings.of(model.configuration());
        Options given = DataSettings.of(overrides);
        Map<String, Object> merged = new LinkedHashMap<>(given.asMap());
        for (Option<List<String>> tokens : List.of(DataSettings.NA, DataSettings.NA_IN)) {
            List<String> both = new ArrayList<>(training.find(tokens).orElse(List.of()));
            both.addAll(given.find(tokens).orElse(List.of()));
            merged.put(tokens.name(), both);
        }
        training.find(DataSettings.USUAL_NA)
                .ifPresent(usual -> merged.putIfAbsent(DataSettings.USUAL_NA.name(), usual));
        return Options.of(DataSettings.ALL, merged);
    }

    /** Writes every row, and returns what the user should know. */
    public List<Notice> run() throws IOException {
        long emptyRows = 0;
        Row row;
        do {
            row = records.next();
            emptyRows += records.emptyRowsPassed();
            for (int k = 0; k < records.emptyRowsPassed(); k++) {
                add(records.emptyRow());
            }
            if (row != null) {
                add(row);
            }
        } while (row != null);
        writeBlock();
        List<Notice> notices = records.notices();
        notices.addAll(inputs.notices());
        exposures.notice().ifPresent(notices::add);
        if (emptyRows > 0) {
            notices.add(Notice.info(
                    "empty-rows",
                    "Predicted " + Phrases.count(emptyRows, "row")
                            + " without any value too, to keep the rows in step."));
        }
        return notices;
    }

    /** A column that training declared a token for may be absent now, but one that this command names may not. */
    private static void requireColumns(Model model, Header header, Options settings) {
        List<String> trained =
                DataSettings.of(model.configuration()).find(DataSettings.NA_IN).orElse(List.of());
        for (String item : settings.find(DataSettings.NA_IN).orElse(List.of())) {
            if (!trained.contains(item) && header.assignment(item).isEmpty()) {
                throw new InputException(header.unassigned(item, "--na-in", "COL=TOKEN"));
            }
        }
    }

    private static int carried(Header header, String name) {
        int position = header.require(name, "--id");
        if (OUTPUTS.contains(header.name(position))) {
            throw new InputException("The column " + SafeText.quote(name)
                    + " cannot be carried through, because the output has one of that name. Rename it.");
        }
        return position;
    }

    private void add(Row row) {
        inputs.add(row);
        exposures.add(row);
        carriedCells.add(carried.stream().map(row::text).toList());
        if (inputs.rows() == blockRows) {
            writeBlock();
        }
    }

    private List<Model.Prediction> predictBlock() {
        try {
            return exposures.predict(inputs.take());
        } catch (InputException e) {
            throw CellPlaces.placed(e, records.name(), inputs::line);
        }
    }

    /** The header waits for the first block, so that a table that is refused early leaves no output at all. */
    private void writeBlock() {
        List<Model.Prediction> predictions = inputs.rows() == 0 ? List.of() : predictBlock();
        if (!started) {
            carried.forEach(position -> csv.text(records.header().name(position)));
            csv.row(OUTPUTS);
            started = true;
        }
        for (int i = 0; i < predictions.size(); i++) {
            carriedCells.get(i).forEach(csv::text);
            csv.number(predictions.get(i).value());
            csv.number(predictions.get(i).standardError());
            csv.endRow();
        }
        carriedCells.clear();
    }
}

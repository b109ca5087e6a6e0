package org.gaplasso.cli.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaplasso.cli.internal.terminal.Emphasis;
import org.gaplasso.cli.internal.terminal.Printer;
import org.gaplasso.cli.internal.terminal.TextTable;
import org.gaplasso.cli.internal.terminal.TextTable.Cell;
import org.gaplasso.cli.internal.terminal.TextTable.Column;
import org.gaplasso.cli.internal.wording.Names;
import org.gaplasso.experiments.internal.score.Estimate;
import org.gaplasso.experiments.internal.score.Score;
import org.gaplasso.experiments.internal.study.Tally;

/** A study's scores for the terminal. Only the leading score of a table has room for its interval. */
final class ComparisonSummary {
    private static final List<Score> LEADING = List.of(
            Score.EXACT_SUPPORT,
            Score.HELD_OUT_R2,
            Score.HELD_OUT_SCORE,
            Score.COEFFICIENT_RATIO,
            Score.ORACLE_EXACT_SUPPORT,
            Score.FALSE_FIRM_SHARE);

    private ComparisonSummary() {}

    static void print(Comparison comparison, Printer out) {
        out.heading(comparison.study().title()).paragraph(comparison.overview());
        List<Panel> panels = Panel.of(comparison);
        for (Score.Topic topic : Score.Topic.values()) {
            List<Panel> scored = panels.stream()
                    .filter(panel -> topic == Score.Topic.ACHIEVED
                            || !comparison.scores(panel, topic).isEmpty())
                    .toList();
            if (!scored.isEmpty()) {
                out.blank().heading(ScoreWords.heading(topic)).paragraph(ScoreWords.explanation(topic), Emphasis.FAINT);
            }
            for (Panel panel : scored) {
                out.blank();
                if (!panel.title().isEmpty()) {
                    out.paragraph(panel.title());
                }
                out.table(table(panel, fitting(comparison.scores(panel, topic))));
            }
        }
        print(comparison.calibration(), out);
        List<String> troubles = comparison.troubles();
        if (!troubles.isEmpty()) {
            out.blank();
            troubles.forEach(trouble -> out.paragraph(trouble, Emphasis.CAUTION));
        }
    }

    private static void print(CalibrationView calibration, Printer out) {
        if (calibration.byPipeline().isEmpty()) {
            return;
        }
        TextTable table = new TextTable(
                Column.left("pipeline"),
                Column.left("probability"),
                Column.right("features"),
                Column.right("mean"),
                Column.right("true"));
        calibration
                .lines()
                .forEach(line -> table.row(Stream.of(
                                Names.name(line.pipeline()), line.range(), line.features(), line.stated(), line.found())
                        .map(Cell::new)
                        .toList()));
        out.blank()
                .heading(CalibrationView.HEADING)
                .paragraph(CalibrationView.EXPLANATION, Emphasis.FAINT)
                .blank()
                .table(table);
    }

    /** Beside F1 and the false features, these two say little. */
    private static List<Score> fitting(List<Score> scores) {
        return scores.stream()
                .filter(score ->
                        !scores.contains(Score.F1) || (score != Score.SELECTED && score != Score.MISSED_FEATURES))
                .toList();
    }

    private static TextTable table(Panel panel, List<Score> scores) {
        Optional<Score> leading = LEADING.stream().filter(scores::contains).findFirst();
        List<Column> columns = new ArrayList<>(List.of(Column.left(panel.axis()), Column.left("pipeline")));
        scores.forEach(score -> columns.add(Column.right(ScoreWords.of(score).heading())));
        columns.add(Column.left(""));
        TextTable table = new TextTable(columns.toArray(Column[]::new));
        for (Panel.Position position : panel.positions()) {
            String label = Names.name(position.label());
            for (Tally tally : position.tallies()) {
                List<Cell> row = new ArrayList<>(List.of(
                        new Cell(label), new Cell(Names.name(tally.pipeline().name()))));
                scores.forEach(score -> row.add(new Cell(figure(tally, score, leading.equals(Optional.of(score))))));
                row.add(new Cell(ScoreWords.failed(tally), Emphasis.BAD));
                table.row(row);
                label = "";
            }
        }
        return table;
    }

    private static String figure(Tally tally, Score score, boolean withInterval) {
        ScoreWords words = ScoreWords.of(score);
        Optional<Estimate> estimate = tally.estimate(score);
        String interval = withInterval ? words.interval(estimate) : "";
        return words.value(estimate) + (interval.isEmpty() ? "" : " (" + interval + ")");
    }
}

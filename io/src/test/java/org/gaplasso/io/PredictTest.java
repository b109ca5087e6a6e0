package org.gaplasso.io;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gaplasso.io.Samples.assertRefused;
import static org.gaplasso.io.Samples.codes;
import static org.gaplasso.io.Samples.lines;

import java.util.ArrayList;
import java.util.List;
import org.gaplasso.Model;
import org.gaplasso.Model.Prediction;
import org.gaplasso.data.Notice;
import org.junit.jupiter.api.Test;

class PredictTest {
    private static final String HEADER = "dose,weight,noise,site,smoker,batch";
    private static final Model MODEL = Samples.quick("gaussian")
            .build()
            .fit(Samples.read(Samples.trial(200, 1), "na", "-99", "delimiter", "comma")
                    .withTarget("y"))
            .model();

    private final List<Notice> heard = new ArrayList<>();

    @Test
    void aFileGivesWhatItsRowsGiveInMemory() {
        String table = Samples.trial(17_000, 2);
        assertThat(predict(table))
                .isEqualTo(MODEL.predict(Samples.read(table, "target", "y").values()));
        assertThat(heard).isEmpty();
    }

    @Test
    void columnsAreMatchedByNameInAnyDialectAndTrainingGapsStillCount() {
        assertThat(predict("Extra;SMOKER;batch;site;noise; Weight ;dose\nx;TRUE;7;West;-99,0;71,5;1\n"))
                .isEqualTo(MODEL.predict(new double[] {1, 71.5, NaN, 0, 0, 1, 1, 7}));
    }

    @Test
    void anAbsentColumnOrUnseenLevelIsAGapAndIsReported() {
        assertThat(predict("weight,noise,site,smoker,batch\n70,0,east,no,7\n"))
                .isEqualTo(MODEL.predict(new double[] {NaN, 70, 0, NaN, NaN, NaN, 0, 7}));
        assertThat(codes(heard)).containsExactly("absent-columns", "unseen-levels");
        assertThat(heard).allMatch(Notice::prominent);
        assertThat(heard.get(1).message()).contains("\"site\"", "\"east\" on line 2");
    }

    @Test
    void rowsWithoutValuesKeepTheirPlaceButPaddingDoesNot() {
        String full = "1,70,0,west,no,7\n";
        List<Prediction> predictions = predict(HEADER + "\n" + full + ",,,,,\n\n" + full + ",,,,,\n");
        assertThat(predictions).hasSize(4);
        assertThat(predictions.get(1).standardError())
                .isGreaterThan(predictions.get(0).standardError());
        assertThat(predict(HEADER + "\n" + full + ",,,,,\n".repeat(9))).hasSize(1);
        assertThat(predict("dose\n1\n\n2\n\n")).hasSize(3);
        assertThat(predict(HEADER + "\n")).isEmpty();
    }

    @Test
    void aRowOfTotalsGetsNoPrediction() {
        assertThat(predict("id,dose\na,1\nb,2\nTotal,3\n")).hasSize(2);
        assertThat(codes(heard)).contains("total-row");
    }

    @Test
    void carriedColumnsStayText() {
        assertThat(Samples.predict(MODEL, "ID,dose\n007,1\n=HYPERLINK(1),2\n", heard, "id"))
                .matches("ID,prediction,std_error\n007,.*\n'=HYPERLINK\\(1\\),.*\n");
        assertRefused(() -> Samples.predict(MODEL, "ID,dose\n1,1\n", heard, "key"), "no column \"key\"");
    }

    @Test
    void whatCannotBeReadIsRefused() {
        assertRefused(() -> predict("dose,weight\n1,70\n2,70 kg\n"), "line 3, column \"weight\"", "--na \"70 kg\"");
        assertRefused(() -> predict("a,b\n1,2\n"), "none of the model's columns");
    }

    @Test
    void aLaterBlockCannotSilentlyChangeTheDecimalMark() {
        String table = lines("dose\tweight", 17_000, i -> i < 16_999 ? "1.250\t70" : "1,5\t70");
        assertRefused(() -> predict(table), "line 2", "later rows", "--decimal");
    }

    private List<Prediction> predict(String table) {
        return Samples.predict(MODEL, table, heard)
                .lines()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cells -> new Prediction(Double.parseDouble(cells[0]), Double.parseDouble(cells[1])))
                .toList();
    }
}

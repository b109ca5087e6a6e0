package org.gaplasso.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gaplasso.io.Samples.codes;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Feature;
import org.gaplasso.data.Notice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@EnabledIfEnvironmentVariable(
        named = "GAPLASSO_DATA",
        matches = ".+",
        disabledReason = "GAPLASSO_DATA does not name the folder of public tables")
class PublicTablesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            diabetes.tab.txt  | Y      | 442  | 10  |
            eyedata.csv       | y      | 120  | 200 | "column1" (identifiers)
            hitters.csv       | Salary | 322  | 19  | "rownames" (identifiers)
            pbc.csv           | bili   | 418  | 18  | "rownames" (row numbers), "id" (row numbers)
            mice_protein.csv  | SOD1_N | 1080 | 87  | "MouseID" (identifiers)
            AirQualityUCI.csv | CO(GT) | 9357 | 12  | "Date" (dates or times), "Time" (dates or times)
            AirQualityUCI.xlsx| CO(GT) | 9357 | 12  | "Date" (dates or times), "Time" (dates or times)
            """)
    void onlyLabelsAreLeftOutAndNothingElseIsSaid(String file, String target, int rows, int features, String leftOut) {
        Dataset data = read(file, target, "na", "-200");
        assertThat(data.rows()).isEqualTo(rows);
        assertThat(data.features()).hasSize(features);
        assertThat(codes(notices(data)).contains("declared-gaps")).isEqualTo(file.startsWith("AirQuality"));
        assertThat(notices(data))
                .filteredOn(notice -> notice.prominent() || !notice.code().equals("declared-gaps"))
                .extracting(notice -> notice.message().replaceFirst("\\. To use.*", ""))
                .isEqualTo(leftOut == null ? List.of() : List.of("Left out " + leftOut));
    }

    @ParameterizedTest
    @CsvSource({"titanic.parquet, titanic.csv, Survived", "mice_protein.xls, mice_protein.csv, SOD1_N"})
    void aBinaryFileAgreesWithItsCsvTwin(String file, String twin, String target) {
        Dataset data = read(file, target);
        Dataset text = read(twin, target);
        assertThat(data.features()).isEqualTo(text.features());
        assertThat(data.response()).containsExactly(text.response(), within(1e-8));
    }

    /** The means are those of R's haven 2.5.1. */
    @ParameterizedTest
    @CsvSource({
        "survey.sav, Height, 237, 172.380861244",
        "nlsw88.dta, wage, 2246, 7.766949037",
        "heart.sas7bdat, Cholesterol, 5209, 227.417441171"
    })
    void statisticalPackagesFilesNeedNoFlag(String file, String target, int rows, double mean) {
        Dataset data = read(file, target);
        assertThat(data.rows()).isEqualTo(rows);
        assertThat(Arrays.stream(data.response())
                        .filter(Double::isFinite)
                        .average()
                        .orElseThrow())
                .isCloseTo(mean, within(1e-8));
    }

    @Test
    void communitiesNeedsNoNotice() {
        Dataset data = read(
                "communities_crime.csv", "ViolentCrimesPerPop", "drop", "state,county,community,communityname,fold");
        assertThat(data.rows()).isEqualTo(1994);
        assertThat(data.features()).hasSize(122);
        assertThat(notices(data)).isEmpty();
    }

    @Test
    void nhanesHasRepeatedSubjectsAndNoneAsALevel() {
        Dataset data = read("nhanes.csv", "BPSysAve", "drop", "BPSys1,BPSys2,BPSys3");
        assertThat(data.rows()).isEqualTo(10_000);
        assertThat(data.features()).extracting(Feature::name).contains("Depressed=None", "AgeDecade=20-29");
        assertThat(data.features().stream().map(Feature::column).distinct()).hasSize(70);
        assertThat(codes(notices(data)))
                .containsExactly("columns-left-out", "ordered-levels", "likely-sentinel", "duplicate-rows");
        assertThat(notices(data).get(2).message()).contains("0 in \"BPDia3\"");
        assertThat(notices(data).get(3).message()).contains("--group \"ID\"");
    }

    @Test
    void airQualityWarnsOfItsSentinel() {
        List<Notice> notices = notices(read("AirQualityUCI.csv", "CO(GT)"));
        assertThat(codes(notices)).containsExactly("columns-left-out", "likely-sentinel");
        assertThat(notices.get(1).message()).contains("and 7 more", "--na -200.");
    }

    @Test
    void theZerosOfCholesterolAreSuspect() {
        assertThat(notices(read("heart_disease_uci.csv", "num")).get(1).message())
                .contains("--na-in \"chol=0\"");
    }

    @Test
    void theWellsReadWithoutAnyFlag() {
        Dataset data = read("bangladesh_wells.csv", "As");
        assertThat(data.rows()).isEqualTo(3534);
        assertThat(data.lines().orElseThrow()[0]).isEqualTo(7);
        assertThat(data.censoredResponse().orElseThrow().upperLimit(3533, 0)).isEqualTo(0.5);
        assertThat(notices(data)).noneMatch(Notice::prominent).anyMatch(notice -> notice.message()
                .matches(".*22053 cells.*\"As\" \\(1105\\).*"));
    }

    private static Dataset read(String file, String target, Object... settings) {
        return Tables.read(Path.of(System.getenv("GAPLASSO_DATA"), file), Samples.data(settings))
                .withTarget(target);
    }

    private static List<Notice> notices(Dataset data) {
        return data.source().orElseThrow().notices();
    }
}

package org.gaplasso.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gaplasso.Evidence.Status.ABSENT;
import static org.gaplasso.Evidence.Status.FIRM;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import org.gaplasso.Evidence;
import org.gaplasso.Result;
import org.gaplasso.data.Notice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each warning names its cause, withholds the verdicts that rest on it, and goes away under the flags that it prints. */
class WarningsTest {
    @Retention(RetentionPolicy.RUNTIME)
    @ParameterizedTest
    @ValueSource(strings = {"gaussian", "binomial", "poisson", "cox", "huber"})
    @interface EachFamily {}

    private static Sheet drivenByAAndB(String family, int rows, long seed) {
        Sheet sheet = new Sheet(rows, seed);
        return sheet.respond(family, i -> sheet.at("a", i) - sheet.at("b", i));
    }

    private static List<String> warnings(Result result) {
        return result.notices().stream()
                .filter(Notice::prominent)
                .map(Notice::code)
                .toList();
    }

    private static String warning(Result result, String code) {
        assertThat(warnings(result)).contains(code);
        return result.notices().stream()
                .filter(notice -> notice.code().equals(code))
                .findFirst()
                .orElseThrow()
                .message();
    }

    private static List<String> those(Evidence.Status status, Result result) {
        return result.evidence().keySet().stream()
                .filter(name -> result.evidence().get(name).status() == status)
                .toList();
    }

    private static void assertMended(Result result, String... firm) {
        assertThat(warnings(result)).isEmpty();
        assertThat(those(FIRM, result)).containsExactlyInAnyOrder(firm);
    }

    @EachFamily
    void skewedAndBinaryColumnsWithGapsRaiseNoWarning(String family) {
        for (int seed = 0; seed < 2; seed++) {
            Sheet sheet = new Sheet(300, seed);
            sheet.put("b", i -> Math.exp(sheet.at("b", i)))
                    .put("c", i -> sheet.at("c", i) > 1 ? 1 : 0)
                    .put("d", i -> Math.exp(2 * sheet.at("d", i)))
                    .put("id", i -> Math.floorDiv(i, 5))
                    .respond(family, i -> sheet.at("a", i) - sheet.at("b", i) / 2 + sheet.at("c", i));
            List.of("a", "b", "c", "d")
                    .forEach(name ->
                            sheet.put(name, i -> sheet.random.nextInt(4) == 0 ? Double.NaN : sheet.at(name, i)));
            assertThat(warnings(sheet.fit())).isEmpty();
        }
    }

    @EachFamily
    void aMistypedCellCannotHideItsColumn(String family) {
        Sheet sheet = drivenByAAndB(family, 300, 1);
        int low = 0;
        while (family.equals("binomial") && sheet.at("y", low) == 1) {
            low++;
        }
        Result result = sheet.set("a", low, 4500).fit();
        String skip = "--skip-rows " + (low + 2);

        assertThat(warning(result, "influential-rows"))
                .contains("line " + (low + 2) + " (a is 4500)", skip, "--na-in \"a=4500\"", "the selection is a, b")
                .doesNotContain("huber");
        assertThat(result.evidence().get("a").status()).isNotIn(FIRM, ABSENT);
        assertMended(sheet.fit(skip), "a", "b");
        assertMended(sheet.fit("--na-in \"a=4500\""), "a", "b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gaussian", "poisson"})
    void aWildResponseIsNamed(String family) {
        Sheet sheet = drivenByAAndB(family, 200, 2).set("y", 17, 3540);
        Result result = sheet.fit();
        String message = warning(result, "influential-rows");

        assertThat(warnings(result)).hasSize(1);
        assertThat(message).contains("line 19 (y is 3540)", "the selection is a, b");
        assertThat(message.contains("--family huber")).isEqualTo(family.equals("gaussian"));
        assertThat(those(ABSENT, result)).doesNotContain("a", "b");
        assertMended(sheet.fit(message), "a", "b");
    }

    @Test
    void aSlipIsFoundInATableThatIsSampled() {
        Sheet sheet =
                drivenByAAndB("gaussian", 30_000, 3).set("a", 29_000, -1e6).set("y", 12_345, 9999);

        assertThat(warning(sheet.fit(), "influential-rows")).contains("--skip-rows 12347,29002", "in a sample");
    }

    @Test
    void huberIsNotOfferedForACensoredResponse() {
        Sheet sheet = drivenByAAndB("gaussian", 200, 2).set("y", 17, 3540);
        sheet.text("y", i -> sheet.at("y", i) < 28 ? "<28" : sheet.at("y", i));

        assertThat(warning(sheet.fit(), "influential-rows"))
                .contains("--skip-rows 19")
                .doesNotContain("huber");
    }

    private static Sheet subjects(String family) {
        Sheet sheet = new Sheet(360, 4);
        double[] own = sheet.random.doubles(24, -3, 3).toArray();
        List.of("b", "c", "d").forEach(name -> sheet.put(name, i -> sheet.at(name, i / 15)));
        return sheet.respond(family, i -> 2 * sheet.at("a", i) + own[i / 15]);
    }

    @EachFamily
    void repeatedSubjectsMakeNoNoiseFirm(String family) {
        Sheet sheet = subjects(family).put("record_id", i -> Math.floorDiv(i, 15));
        Result result = sheet.fit();
        String message = warning(result, "repeated-groups");

        assertThat(message).contains("24 groups", "--group \"record_id\"");
        assertThat(those(FIRM, result)).containsExactly("a");
        assertThat(warnings(sheet.fit(message))).isEmpty();
    }

    @Test
    void subjectsAreFoundInAColumnThatBecameAFeature() {
        for (Sheet sheet : List.of(
                subjects("gaussian").put("animal", i -> Math.floorDiv(i, 15)),
                subjects("gaussian").text("animal", i -> "m" + i / 15))) {
            Result result = sheet.fit();

            assertThat(warning(result, "repeated-groups")).contains("--group \"animal\"");
            assertThat(those(FIRM, result)).contains("a").doesNotContain("b", "c", "d");
        }
    }

    @EachFamily
    void aLeakLeavesNoVerdict(String family) {
        Sheet sheet = drivenByAAndB(family, 300, 5);
        if (family.equals("binomial") || family.equals("cox")) {
            String event = family.equals("cox") ? "died" : "y";
            sheet.text("later", i -> sheet.at(event, i) == 0 ? "home" : i % 2 == 0 ? "ward" : "theatre");
        } else {
            sheet.put("later", i -> Math.log(1 + sheet.at("y", i)));
        }
        Result result = sheet.fit();
        String message = warning(result, "likely-leak");

        assertThat(message).contains("--drop \"later\"");
        assertThat(those(FIRM, result)).isEmpty();
        assertThat(those(ABSENT, result)).isEmpty();
        assertMended(sheet.fit(message), "a", "b");
    }

    @Test
    void partsAndBandsOfTheTargetAreLeaksUnlessKept() {
        Sheet ratio = drivenByAAndB("gaussian", 200, 6);
        ratio.put("height", i -> 1.7 + ratio.random.nextGaussian() / 20)
                .put("mass", i -> ratio.at("y", i) * Math.pow(ratio.at("height", i), 2));
        Sheet sum = drivenByAAndB("gaussian", 200, 6);
        sum.put("rest", i -> sum.at("y", i) - sum.at("c", i));
        Sheet banded = drivenByAAndB("gaussian", 200, 6);
        banded.text("band", i -> banded.at("y", i) > 31 ? "over" : "under");

        assertThat(warning(ratio.fit(), "likely-leak")).contains("ratio", "--drop \"height,mass\"");
        assertThat(warning(sum.fit(), "likely-leak")).contains("sum", "--drop \"c,rest\"");
        assertThat(warning(banded.fit(), "likely-leak")).contains("--drop \"band\"");
        assertThat(warnings(banded.fit("--keep band"))).doesNotContain("likely-leak");
    }

    @EachFamily
    void gapsThatSaySomethingGetAnIndicator(String family) {
        Sheet sheet = new Sheet(500, 7);
        sheet.put("c", i -> i % 4 == 0 ? Double.NaN : sheet.at("c", i))
                .respond(family, i -> sheet.at("a", i) + (i % 4 == 0 ? 2 : 0));
        Result result = sheet.fit();
        String message = warning(result, "informative-gaps");

        assertThat(message).contains("higher in the 125 rows without c", "--indicators \"c\"");
        assertThat(those(ABSENT, result)).doesNotContain("c");
        assertMended(sheet.fit(message), "a", "missing(c)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"status:0:1", "censored:1:0", "censored:yes:no", "state:alive:dead", "death:FALSE:TRUE"})
    void aTimeBesideItsEventIsCensored(String coding) {
        String[] words = coding.split(":", -1);
        Sheet sheet = new Sheet(200, 8).target("follow_up_days");
        sheet.put("follow_up_days", i -> Math.min(2, sheet.waiting() / Math.exp(sheet.at("a", i))))
                .text(words[0], i -> words[sheet.at("follow_up_days", i) < 2 ? 2 : 1]);
        Result result = sheet.fit();
        Result mended = sheet.fit(warning(result, "likely-censored-time"));

        assertThat(those(FIRM, result)).isEmpty();
        assertMended(mended, "a");
        assertThat(mended.events().orElseThrow().count()).isGreaterThan(100);
    }

    @Test
    void aMaritalStatusIsNoEvent() {
        Sheet sheet = drivenByAAndB("gaussian", 100, 9).target("reaction_time");
        sheet.put("reaction_time", i -> sheet.at("y", i)).put("marital_status", i -> i % 2);

        assertMended(sheet.fit("--drop y"), "a", "b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gaussian", "huber"})
    void aSkewedResponseIsLoggedUnlessItHasZeros(String family) {
        Sheet sheet = drivenByAAndB(family, 300, 10);
        sheet.put("y", i -> Math.exp((sheet.at("y", i) - 30) / 2));
        String message = warning(sheet.fit(), "skewed-response");

        assertThat(message).contains("--log \"y\"");
        assertMended(sheet.fit(message), "a", "b");
        assertThat(warning(sheet.set("y", 0, 0).fit(), "skewed-response"))
                .contains("--family poisson")
                .doesNotContain("--log");
    }

    @EachFamily
    void aUShapedColumnIsNeverAbsent(String family) {
        Sheet sheet = new Sheet(500, 11);
        sheet.put("c", i -> 1 + i % 50)
                .respond(family, i -> sheet.at("a", i) + Math.pow((sheet.at("c", i) - 25.5) / 14, 2) - 1);
        Result result = sheet.fit();

        assertThat(warning(result, "curved-effect")).contains("depends on c,").doesNotContain("--log");
        assertThat(those(ABSENT, result)).doesNotContain("c");
        assertThat(those(FIRM, result)).containsExactly("a");
    }

    @EachFamily
    void aLogarithmicEffectIsMendedByItsFlag(String family) {
        Sheet sheet = new Sheet(800, 12);
        sheet.respond(family, i -> sheet.at("a", i) + 1.5 * sheet.at("c", i))
                .put("c", i -> Math.exp(1.5 * sheet.at("c", i)));
        String message = warning(sheet.fit(), "curved-effect");

        assertThat(message).contains("--log \"c\"");
        assertMended(sheet.fit(message), "a", "log(c)");
    }

    @Test
    void aColumnThatIsMissingWithoutTheEventIsALeak() {
        Sheet sheet = drivenByAAndB("binomial", 400, 13);
        sheet.text(
                "cause",
                i -> sheet.at("y", i) == 0
                        ? ""
                        : List.of("heart", "cancer", "stroke").get(i % 3));
        String message = warning(sheet.fit(), "likely-leak");

        assertThat(message).contains("cause all but tells the outcome by whether it is missing");
        assertMended(sheet.fit(message), "a", "b");
    }

    @Test
    void noVerdictRestsOnACodeForMissing() {
        Sheet sheet = drivenByAAndB("gaussian", 400, 14);
        sheet.put("c", i -> sheet.at("y", i) > 31 ? -999 : sheet.at("c", i));
        Result result = sheet.fit();

        assertThat(warnings(result)).contains("likely-sentinel");
        assertThat(result.evidence().get("c").reason()).contains("code for missing");
        assertThat(those(FIRM, result)).doesNotContain("c");
        assertThat(those(FIRM, sheet.fit("--keep c"))).contains("c");

        Sheet spoilt = drivenByAAndB("gaussian", 400, 14);
        spoilt.put("y", i -> spoilt.at("d", i) > 0.5 ? -999 : spoilt.at("y", i));
        assertThat(those(FIRM, spoilt.fit())).isEmpty();
    }
}

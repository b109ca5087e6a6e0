package org.gaplasso.io;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gaplasso.io.Samples.assertRefused;
import static org.gaplasso.io.Samples.codes;
import static org.gaplasso.io.Samples.lines;
import static org.gaplasso.io.Samples.read;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.IntFunction;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Feature;
import org.gaplasso.data.Notice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutcomeTest {
    @ParameterizedTest
    @CsvSource({
        "0,1",
        "1,2",
        "FALSE,TRUE",
        "no,yes",
        "0:LIVING,1:DECEASED",
        "censored,dead",
        "alive,Died of disease",
        "Not recurred,Recurred",
        "disease free,relapse",
        "2 = alive,1 = dead"
    })
    void anEventIsKnownByItsCoding(String none, String event) {
        Dataset data = table(i -> i == 4 ? "" : i % 4 == 0 ? none : event, "event", "s")
                .withTarget("time");
        assertThat(data.events().orElseThrow()).startsWith(0, 1, 1, 1, NaN);
        assertThat(data.eventValue()).contains(event);
        assertThat(data.features()).containsExactly(Feature.numeric("x"));
        assertThat(notices(data)).singleElement().matches(notice -> !notice.prominent());
    }

    @Test
    void moreValuesNeedThePositiveOne() {
        assertRefused(() -> table(i -> i % 3, "event", "s").withTarget("time"), "3 values", "--positive 2");
        assertThat(table(i -> i % 3, "event", "s", "positive", "2.0")
                        .withTarget("time")
                        .events()
                        .orElseThrow())
                .startsWith(0, 0, 1, 0);
        assertRefused(
                () -> table(i -> i % 3, "event", "s", "positive", 5).withTarget("time"), "no value \"5\"", "0, 1, 2");
        IntFunction<Object> grade = i -> List.of("red", "green", "blue").get(i % 3);
        assertRefused(() -> table(grade).withTarget("s"), "text with 3 values", "--positive \"red\"");
        assertThat(table(grade, "positive", "Green").withTarget("s").response()).startsWith(0, 1, 0, 0);
    }

    @Test
    void severalValuesMayCountAsTheEvent() {
        assertRefused(() -> table(i -> i % 4, "event", "s").withTarget("time"), "any value but 0", "1,2,3");
        Dataset data = table(i -> i % 4, "positive", "1, 3").withTarget("s");
        assertThat(data.response()).startsWith(0, 1, 0, 1, 0);
        assertThat(data.eventValue()).contains("1 or 3");
        assertThat(table(i -> i % 2 == 0 ? "\"ill, badly\"" : "ill", "positive", "ill, badly")
                        .withTarget("s")
                        .response())
                .startsWith(1, 0, 1);
        assertRefused(() -> table(i -> i % 4, "positive", "1,7").withTarget("s"), "no value \"7\"");
    }

    @Test
    void oneValueIsAllEventsOrNone() {
        assertThat(table(i -> 1, "event", "s").withTarget("time").events().orElseThrow())
                .containsOnly(1);
        assertRefused(() -> table(i -> 0, "event", "s").withTarget("time"), "no event");
    }

    @Test
    void aColumnNamedForCensoringIsDoubted() {
        Dataset data = read(lines("censored,time", 20, i -> i % 2 + "," + i * 1.5), "event", "censored")
                .withTarget("time");
        assertThat(notices(data)).singleElement().matches(Notice::prominent);
    }

    @ParameterizedTest
    @CsvSource({"good,bad,bad", "responder,non-responder,responder", "left,right,right"})
    void aTargetOfTwoWordsIsAnEventByWordingOrRarity(String common, String rare, String event) {
        Dataset data = table(i -> i % 4 == 0 ? rare : common).withTarget("s");
        assertThat(data.eventValue()).contains(event);
        assertThat(data.response()[0]).isEqualTo(event.equals(rare) ? 1 : 0);
        assertThat(notices(data).get(0).message()).contains("--positive \"" + (event.equals(rare) ? common : rare));
    }

    @ParameterizedTest
    @CsvSource({"no,yes", "0,1", "1,2"})
    void numbersAndYesAreAnEventOnlyWhenAsked(String no, String yes) {
        byte[] bytes =
                lines("s,x", 20, i -> (i % 2 == 0 ? no : yes) + "," + i * 1.5).getBytes(StandardCharsets.UTF_8);
        Dataset plain = read(bytes).withTarget("s");
        assertThat(plain.eventValue()).isEmpty();
        assertThat(notices(plain).get(0).message()).contains("--family binomial");
        for (String family : List.of("gaussian", "binomial")) {
            Dataset data = Tables.read(
                            new ByteArrayInputStream(bytes), "t", Samples.data().with("family", family))
                    .withTarget("s");
            assertThat(data.eventValue().isPresent()).isEqualTo(family.equals("binomial"));
            assertThat(codes(notices(data))).doesNotContain("two-valued-response");
        }
        assertThat(read(bytes, "positive", no).withTarget("s").response()).startsWith(1, 0);
    }

    @Test
    void anOrderedTargetIsANumberOnlyWhenAsked() {
        IntFunction<Object> answer = i -> List.of("high", "low", "medium").get(i % 3);
        assertRefused(() -> table(answer).withTarget("s"), "--ordinal \"s=low,medium,high\"");
        assertThat(table(answer, "ordinal", "s=low,medium,high").withTarget("s").response())
                .startsWith(3, 1, 2);
    }

    @Test
    void anExposureIsNoFeature() {
        Dataset data = table(i -> i % 5, "exposure", "time").withTarget("s");
        assertThat(data.exposure().orElseThrow()).startsWith(0.5, 1.5);
        assertThat(data.features()).hasSize(1);
        assertRefused(() -> table(i -> "a", "exposure", "s").withTarget("time"), "holds text", "--exposure");
        assertRefused(() -> table(i -> 1, "event", "s").withTarget("s"), "cannot be the target");
    }

    @Test
    void repeatedLabelsAndStemsAreHandedOnAndMakeGroups() {
        String table = lines(
                "id,slide,name,visit,y",
                2400,
                i -> i / 2 + "," + i / 3 + "_" + i % 3 + ",n-" + i + ",v" + i % 1200 + "," + i % 7);
        Dataset data = read(table).withTarget("y");
        assertThat(data.identifiers()).containsOnlyKeys("id", "slide", "visit");
        assertThat(data.identifiers().get("id")).startsWith(0, 0, 1);
        assertThat(data.identifiers().get("visit")).endsWith(1198, 1199);
        assertThat(data.identifiers().get("slide")).startsWith(0, 0, 0, 1).endsWith(799);
        assertThat(read(table, "group", "slide").withTarget("y").groups().orElseThrow())
                .isEqualTo(data.identifiers().get("slide"));
    }

    private static Table table(IntFunction<Object> status, Object... settings) {
        return read(lines("s,time,x", 40, i -> status.apply(i) + "," + (i + 0.5) + "," + i * 7 % 11), settings);
    }

    private static List<Notice> notices(Dataset data) {
        return data.source().orElseThrow().notices();
    }
}

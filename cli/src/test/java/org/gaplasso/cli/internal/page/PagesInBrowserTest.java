package org.gaplasso.cli.internal.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gaplasso.cli.internal.Run;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every page, in one browser, since it is slow to start. */
class PagesInBrowserTest {
    private static final String SCRIPT = "<script>console.error(1)</script>";
    private static final String IMAGE = "'><img src=x.png></svg>{{a}}";

    @TempDir
    static Path folder;

    private static Browser browser;

    @BeforeAll
    static void start() throws IOException, InterruptedException {
        browser = Browser.start(folder);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void theReportIsQuietOfflineAndKeepsNamesAsText() throws IOException, InterruptedException {
        String table = Files.readString(Run.TRIAL).replace("hba1c", SCRIPT).replace("outcome", IMAGE);
        Run.withInput(table, "fit", "-", "--target", IMAGE, "--out", folder.resolve("fit"))
                .output();

        for (int width : new int[] {Browser.DESKTOP, Browser.PHONE}) {
            browser.check(folder.resolve("fit/report.html"), width);
            assertThat(browser.text("h1")).endsWith("firmly linked to " + IMAGE);
            assertThat(browser.text("#selected table")).contains(SCRIPT);
            assertThat(browser.text("#missing .gaps")).contains("<script>");
            assertThat(browser.text("#path .legend")).contains("<script>");
        }
    }

    @Test
    void theComparePageIsQuietOfflineAndKeepsNamesAsText() throws IOException, InterruptedException {
        String study = """
                title: "IMAGE"
                trials: 2
                pipelines:
                  "SCRIPT": {imputer: mean, evidence: true}
                  failing: {force: ["IMAGE"]}
                scenario: {rows: 60, columns: 5, support: 2}
                scenarios:
                  "SCRIPT": {missing: [0.1, 0.2]}
                  "IMAGE": {filter: blocks}
                """;
        Path file = Files.writeString(
                folder.resolve("study.yaml"), study.replace("SCRIPT", SCRIPT).replace("IMAGE", IMAGE));
        Run.of("compare", file, "--out", folder.resolve("compare")).output();

        for (int width : new int[] {Browser.DESKTOP, Browser.PHONE}) {
            browser.check(folder.resolve("compare/compare.html"), width);
            assertThat(browser.text("h1")).isEqualTo(IMAGE);
            assertThat(browser.text(".warning")).contains("6 of 12 fits failed");
            assertThat(browser.text(".panel h2")).isEqualTo(SCRIPT);
            assertThat(browser.text(".panel .legend")).contains(SCRIPT);
            assertThat(browser.text(".panel table")).contains(SCRIPT, "2 failed");
        }
    }

    @Test
    void theBrowserWouldNoticeAnErrorOrARequest() throws IOException, InterruptedException {
        Path page = Files.writeString(folder.resolve("careless.html"), SCRIPT + IMAGE);

        Browser.Visit visit = browser.open(page, Browser.DESKTOP);

        assertThat(visit.complaints()).anyMatch(complaint -> complaint.contains("\"type\":\"error\""));
        assertThat(visit.requests()).singleElement().asString().endsWith("/x.png");
    }
}

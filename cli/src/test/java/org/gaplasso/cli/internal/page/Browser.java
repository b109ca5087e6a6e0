package org.gaplasso.cli.internal.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Headless Chromium, for tests of pages. Without it they are skipped, unless CI=true. */
public final class Browser implements AutoCloseable {
    public static final int DESKTOP = 1200;
    public static final int PHONE = 360;

    private static final List<String> FLAGS = List.of(
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--disable-dev-shm-usage",
            "--no-proxy-server",
            "--host-resolver-rules=MAP * ~NOTFOUND",
            "--remote-debugging-port=0");
    private static final int STARTUP_POLLS = 1200;

    private final Process process;
    private final DevTools tools;

    /**
     * What happened while a page loaded.
     *
     * @param complaints console messages, exceptions, dialogs and failed loads
     * @param requests every address asked for, apart from the page itself and inline data
     */
    public record Visit(List<String> complaints, List<String> requests) {}

    private Browser(Process process, DevTools tools) {
        this.process = process;
        this.tools = tools;
    }

    /** Starts the browser that GAPLASSO_BROWSER names, or else one on the PATH, with its files in {@code folder}. */
    public static Browser start(Path folder) throws IOException, InterruptedException {
        Optional<String> program = find();
        assumeTrue(
                program.isPresent() || "true".equals(System.getenv("CI")),
                "There is no chromium on the PATH, and GAPLASSO_BROWSER is unset");
        List<String> command = new ArrayList<>(FLAGS);
        command.add(0, program.orElseThrow(() -> new AssertionError("CI=true requires chromium on the PATH")));
        command.add("--user-data-dir=" + folder.resolve("profile"));
        if ("root".equals(System.getProperty("user.name"))) {
            command.add("--no-sandbox");
        }
        Path log = folder.resolve("browser.log");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().put("TMPDIR", folder.toString());
        Process process = builder.start();
        try {
            DevTools tools = new DevTools(address(process, folder.resolve("profile/DevToolsActivePort"), log));
            for (String domain : List.of("Page", "Network", "Log", "Runtime")) {
                tools.call(domain + ".enable", Map.of());
            }
            return new Browser(process, tools);
        } catch (IOException | RuntimeException e) {
            stop(process);
            throw e;
        }
    }

    /** Loads a page and asserts that it is quiet, offline, free of scripts and no wider than the window. */
    public void check(Path page, int width) throws IOException, InterruptedException {
        assertThat(open(page, width)).isEqualTo(new Visit(List.of(), List.of()));
        assertThat(evaluate("document.scripts.length + document.images.length").asInt())
                .as("scripts and images")
                .isZero();
        assertThat(evaluate("document.documentElement.scrollWidth").asInt())
                .as("the page's width")
                .isLessThanOrEqualTo(width);
    }

    public Visit open(Path page, int width) throws IOException, InterruptedException {
        tools.call(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
        tools.forgetEvents();
        tools.call("Page.navigate", Map.of("url", page.toUri().toString()));
        tools.awaitEvent("Page.loadEventFired");
        evaluate("document.body.offsetHeight");
        return new Visit(
                Stream.of(
                                "Log.entryAdded",
                                "Runtime.consoleAPICalled",
                                "Runtime.exceptionThrown",
                                "Page.javascriptDialogOpening",
                                "Network.loadingFailed")
                        .flatMap(event -> tools.events(event).stream())
                        .map(JsonNode::toString)
                        .toList(),
                tools.events("Network.requestWillBeSent").stream()
                        .skip(1)
                        .map(event -> event.at("/request/url").asText())
                        .filter(url -> !url.startsWith("data:"))
                        .toList());
    }

    /** Returns the text of the first element of the open page that matches a CSS selector. */
    public String text(String selector) throws IOException, InterruptedException {
        return evaluate("document.querySelector('" + selector + "').textContent")
                .asText();
    }

    public JsonNode evaluate(String script) throws IOException, InterruptedException {
        return tools.call("Runtime.evaluate", Map.of("expression", script, "returnByValue", true))
                .at("/result/value");
    }

    @Override
    public void close() {
        stop(process);
    }

    /** Ends its child processes too, which would otherwise write to a folder that is being deleted. */
    private static void stop(Process process) {
        List<ProcessHandle> family = Stream.concat(process.descendants(), Stream.of(process.toHandle()))
                .toList();
        family.forEach(ProcessHandle::destroyForcibly);
        process.onExit().orTimeout(1, TimeUnit.MINUTES).join();
    }

    private static Optional<String> find() {
        return Optional.ofNullable(System.getenv("GAPLASSO_BROWSER"))
                .or(() -> Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                        .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                                .map(name -> Path.of(folder, name)))
                        .filter(Files::isExecutable)
                        .map(Path::toString)
                        .findFirst());
    }

    private static URI address(Process process, Path portFile, Path log) throws IOException, InterruptedException {
        for (int poll = 0; poll < STARTUP_POLLS && !process.waitFor(50, TimeUnit.MILLISECONDS); poll++) {
            List<String> lines = Files.exists(portFile) ? Files.readAllLines(portFile) : List.of();
            if (lines.size() == 2) {
                return URI.create("ws://127.0.0.1:" + lines.get(0) + lines.get(1));
            }
        }
        throw new IOException("The browser did not start: " + Files.readString(log));
    }
}

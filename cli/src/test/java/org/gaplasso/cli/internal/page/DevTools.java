package org.gaplasso.cli.internal.page;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** A session with one new tab, over Chromium's DevTools protocol. */
final class DevTools {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int PATIENCE_SECONDS = 60;

    private final BlockingQueue<String> inbox = new LinkedBlockingQueue<>();
    private final List<JsonNode> events = new ArrayList<>();
    private final WebSocket socket;
    private String session = "";
    private int calls;

    DevTools(URI browser) throws IOException, InterruptedException {
        socket = HttpClient.newBuilder()
                .proxy(HttpClient.Builder.NO_PROXY)
                .build()
                .newWebSocketBuilder()
                .buildAsync(browser, new Receiver())
                .join();
        JsonNode tab = call("Target.createTarget", Map.of("url", "about:blank")).get("targetId");
        session = call("Target.attachToTarget", Map.of("targetId", tab, "flatten", true))
                .get("sessionId")
                .asText();
    }

    JsonNode call(String method, Map<String, ?> parameters) throws IOException, InterruptedException {
        int id = ++calls;
        Map<String, ?> request = Map.of("id", id, "method", method, "params", parameters, "sessionId", session);
        socket.sendText(JSON.writeValueAsString(request), true).join();
        JsonNode reply = await(message -> message.path("id").asInt() == id);
        if (reply.has("error")) {
            throw new IOException(method + " failed: " + reply.get("error"));
        }
        return reply.get("result");
    }

    void awaitEvent(String name) throws IOException, InterruptedException {
        if (events(name).isEmpty()) {
            await(message -> message.path("method").asText().equals(name));
        }
    }

    /** Returns the parameters of each such event since {@link #forgetEvents}. */
    List<JsonNode> events(String name) {
        return events.stream()
                .filter(event -> event.path("method").asText().equals(name))
                .map(event -> event.get("params"))
                .toList();
    }

    void forgetEvents() {
        events.clear();
    }

    private JsonNode await(Predicate<JsonNode> wanted) throws IOException, InterruptedException {
        while (true) {
            String text = inbox.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
            if (text == null) {
                throw new IOException("The browser stopped answering");
            }
            JsonNode message = JSON.readTree(text);
            events.add(message);
            if (wanted.test(message)) {
                return message;
            }
        }
    }

    private final class Receiver implements WebSocket.Listener {
        private final StringBuilder parts = new StringBuilder();

        @Override
        public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
            parts.append(part);
            if (last) {
                inbox.add(parts.toString());
                parts.setLength(0);
            }
            return WebSocket.Listener.super.onText(from, part, last);
        }
    }
}

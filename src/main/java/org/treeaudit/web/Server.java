package org.treeaudit.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.treeaudit.adjudication.Adjudication;
import org.treeaudit.adjudication.Drafting;
import org.treeaudit.adjudication.Triage;
import org.treeaudit.derivation.Grammar;
import org.treeaudit.diff.KindRules;
import org.treeaudit.files.InputException;
import org.treeaudit.texttree.TextTreeGenerator;

/** Serves the page on loopback, to whoever has its address. Requests are answered one at a time. */
public final class Server implements AutoCloseable {
    private static final int MOST_BYTES = 16 << 20;

    /** What a page can ask and do. */
    interface Routes {
        /** The answer as JSON; nothing if there is no such route. */
        Optional<String> answer(String route, Map<String, String> query, String body);
    }

    private record Response(int status, String type, String body) {
        static Response refusal(int status, String why) {
            return new Response(status, "text/plain", why);
        }
    }

    private final HttpServer server;
    private final ExecutorService threads;
    private final Routes api;
    private final PageSource page;
    private final String token;

    private Server(HttpServer server, Routes api, PageSource page) {
        this.page = page;
        this.server = server;
        this.api = api;
        byte[] secret = new byte[16];
        new SecureRandom().nextBytes(secret);
        token = HexFormat.of().formatHex(secret);
        // Several threads, so that a stalled connection holds up no other; large stacks, for deep trees.
        threads = Executors.newFixedThreadPool(4, work -> new Thread(null, work, "adjudicate", 1 << 28));
    }

    /** Port 0 is any free one. */
    public static Server start(int port, Adjudication adjudication, Grammar grammar, TextTreeGenerator generator) {
        return start(
                port,
                new Api(adjudication, new Views(adjudication, new Drawings(grammar, generator))),
                PageSource.ofQuestions());
    }

    public static Server start(int port, Triage triage, Grammar grammar, KindRules kinds, TextTreeGenerator generator) {
        return start(
                port,
                new FindingApi(triage, new FindingViews(triage, new Drawings(grammar, generator), kinds)),
                PageSource.ofFindings());
    }

    public static Server start(int port, Drafting drafting, Grammar grammar, TextTreeGenerator generator) {
        return start(port, new DraftApi(drafting, grammar, generator), PageSource.ofDrafts());
    }

    private static Server start(int port, Routes api, PageSource page) {
        try {
            // Without this, each answer on a kept connection waits 40 ms for an acknowledgement.
            System.setProperty("sun.net.httpserver.nodelay", "true");
            HttpServer http = HttpServer.create(
                    new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
            Server server = new Server(http, api, page);
            http.createContext("/", server::handle);
            http.setExecutor(server.threads);
            http.start();
            return server;
        } catch (IOException failed) {
            throw new InputException("port " + port, failed);
        }
    }

    public String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/?token=" + token;
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Response response;
            try {
                response = respond(exchange);
            } catch (InputException refused) {
                response = Response.refusal(422, String.valueOf(refused.getMessage()));
            } catch (RuntimeException fault) {
                response = Response.refusal(500, "treeaudit failed: " + fault);
            }
            Headers headers = exchange.getResponseHeaders();
            headers.set("Content-Type", response.type + "; charset=utf-8");
            headers.set("Content-Security-Policy", page.policy());
            headers.set("X-Content-Type-Options", "nosniff");
            headers.set("Referrer-Policy", "same-origin");
            headers.set("Cache-Control", "no-store");
            byte[] body = exchange.getRequestMethod().equals("HEAD") ? new byte[0] : response.body.getBytes(UTF_8);
            exchange.sendResponseHeaders(response.status, body.length == 0 ? -1 : body.length);
            exchange.getResponseBody().write(body);
        }
    }

    private Response respond(HttpExchange exchange) throws IOException {
        // Any port is taken, for the sake of SSH tunnels. A name that someone else has pointed here is not.
        String host = Objects.requireNonNullElse(exchange.getRequestHeaders().getFirst("Host"), "");
        if (!host.matches("(127\\.0\\.0\\.1|localhost)(:\\d+)?")) {
            return Response.refusal(403, "This page is served to 127.0.0.1 and localhost only.");
        }
        String origin = exchange.getRequestHeaders().getFirst("Origin");
        if (origin != null && !origin.equals("http://" + host)) {
            return Response.refusal(403, "Requests from other pages are refused.");
        }
        Map<String, String> query = query(exchange.getRequestURI().getRawQuery());
        if (!MessageDigest.isEqual(
                token.getBytes(UTF_8), query.getOrDefault("token", "").getBytes(UTF_8))) {
            return Response.refusal(
                    403, "Open the whole address that treeaudit printed. Its token changes at each start.");
        }
        String route =
                exchange.getRequestMethod() + " " + exchange.getRequestURI().getPath();
        if (route.equals("GET /")) {
            return new Response(200, "text/html", page.html());
        }
        byte[] body = exchange.getRequestBody().readNBytes(MOST_BYTES + 1);
        if (body.length > MOST_BYTES) {
            return Response.refusal(413, "The request is too large.");
        }
        return api.answer(route, query, new String(body, UTF_8))
                .map(json -> new Response(200, "application/json", json))
                .orElseGet(() -> Response.refusal(404, "There is no such page."));
    }

    private static Map<String, String> query(@Nullable String raw) {
        return Pattern.compile("&")
                .splitAsStream(raw == null ? "" : raw)
                .map(pair -> pair.split("=", 2))
                .filter(pair -> pair.length == 2)
                .collect(Collectors.toMap(
                        pair -> pair[0], pair -> URLDecoder.decode(pair[1], UTF_8), (first, second) -> first));
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdown();
    }
}

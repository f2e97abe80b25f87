package org.treeaudit.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Map;
import org.treeaudit.tree.Digest;

/** The page as one document, with the policy that lets it run its own script and reach its own server, and nothing else. */
record PageSource(String html, String policy) {
    static PageSource load() {
        String script = resource("report/trees.js") + resource("web/panels.js") + resource("web/adjudicate.js");
        String style = resource("report/page.css") + resource("web/adjudicate.css");
        String hash = Base64.getEncoder().encodeToString(HexFormat.of().parseHex(Digest.of(script, 64)));
        return new PageSource(
                com.samskivert.mustache.Mustache.compiler()
                        .compile(resource("web/adjudicate.html"))
                        .execute(Map.of("script", script, "style", style)),
                "default-src 'none'; img-src data:; style-src 'unsafe-inline'; connect-src 'self'; frame-ancestors 'none'; script-src 'sha256-"
                        + hash + "'");
    }

    private static String resource(String name) {
        try (InputStream in = requireNonNull(PageSource.class.getResourceAsStream("/org/treeaudit/" + name), name)) {
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }
}

package org.treeaudit.web;

import org.treeaudit.report.page.Templates;

/** The page as one document, with the policy that lets it run its own script and reach its own server, and nothing else. */
record PageSource(String html, String policy) {
    record Parts(String body, String script, String style) {}

    static PageSource ofQuestions() {
        return load("adjudicate");
    }

    static PageSource ofDrafts() {
        return load("draft");
    }

    static PageSource ofFindings() {
        return load("findings");
    }

    /** Each page has a body and a script of its own, and shares the rest. */
    private static PageSource load(String name) {
        String script = Templates.read(
                "report/text.js",
                "report/trees.js",
                "report/readings.js",
                "web/panels.js",
                "web/shell.js",
                "web/" + name + ".js");
        String style = Templates.read("report/page.css", "web/adjudicate.css");
        return new PageSource(
                Templates.fill("web/frame.html", new Parts(Templates.read("web/" + name + ".html"), script, style)),
                "default-src 'none'; img-src data:; style-src 'unsafe-inline'; connect-src 'self'; frame-ancestors 'none'; script-src '"
                        + Templates.hash(script) + "'");
    }
}

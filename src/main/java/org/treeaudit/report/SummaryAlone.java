package org.treeaudit.report;

import java.nio.file.Path;
import java.util.List;

/** Keeps what summary.json would hold, and drops all else. */
public final class SummaryAlone implements Output {
    private String json = "";

    public String json() {
        return json;
    }

    @Override
    public boolean takesSummary() {
        return true;
    }

    @Override
    public void text(String name, String text) {
        if (name.equals("summary.json")) {
            json = text;
        }
    }

    @Override
    public Rows csv(String name, List<String> columns) {
        return new Rows() {
            @Override
            public void add(Object... values) {}

            @Override
            public void close() {}
        };
    }

    @Override
    public void write(String name, Content content) {}

    @Override
    public Path path() {
        return Path.of("");
    }
}

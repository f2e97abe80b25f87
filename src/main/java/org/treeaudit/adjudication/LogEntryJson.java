package org.treeaudit.adjudication;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.Strictness;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** The lines of a decision file, in version 1 of its format. */
final class LogEntryJson {
    private static final Gson GSON = new GsonBuilder()
            .disableHtmlEscaping()
            .setStrictness(Strictness.STRICT)
            .create();

    private LogEntryJson() {}

    static String write(LogEntry entry) {
        JsonObject json = new JsonObject();
        json.addProperty("n", entry.number());
        if (entry instanceof LogEntry.Undo undo) {
            json.addProperty("undo", undo.decision());
            json.add("parts", GSON.toJsonTree(undo.parts()));
        } else if (entry instanceof LogEntry.Decision decision) {
            json.add(
                    "decide",
                    GSON.toJsonTree(
                            decision.parts().stream().map(LogEntryJson::write).toList()));
        }
        return GSON.toJson(json);
    }

    private static JsonObject write(LogEntry.Part part) {
        JsonObject json = new JsonObject();
        json.addProperty("text", part.sentence().text());
        json.addProperty("file", part.sentence().file());
        json.addProperty("id", part.sentence().id());
        json.addProperty("occurrence", part.sentence().occurrence());
        json.addProperty("copies", part.sentence().copies());
        json.addProperty("context", part.sentence().context());
        if (part.verdict() instanceof Verdict.Choice choice) {
            json.add("has", GSON.toJsonTree(choice.has()));
            json.add("lacks", GSON.toJsonTree(choice.lacks()));
        } else if (part.verdict() instanceof Verdict.Edit edit) {
            json.addProperty("tree", edit.tree());
        } else if (part.verdict() instanceof Verdict.Comment comment) {
            json.addProperty("comment", comment.text());
        } else if (part.verdict() instanceof Verdict.Answer answer) {
            json.addProperty("finding", answer.finding());
            json.add("groups", GSON.toJsonTree(answer.groups()));
            if (answer instanceof Verdict.Mend mend) {
                json.add("from", StoredTrees.write(mend.from()));
                json.add("to", StoredTrees.write(mend.to()));
                if (!mend.renames().isEmpty()) {
                    json.add("renames", GSON.toJsonTree(new TreeMap<>(mend.renames())));
                }
            } else {
                json.addProperty("keep", true);
            }
        } else {
            json.addProperty("reject", true);
        }
        return json;
    }

    /** Nothing, if the line is not a whole entry. */
    static Optional<LogEntry> read(String line) {
        try {
            JsonObject json = GSON.fromJson(line, JsonElement.class).getAsJsonObject();
            int number = field(json, "n").getAsInt();
            return Optional.of(
                    json.has("undo")
                            ? new LogEntry.Undo(
                                    number, field(json, "undo").getAsInt(), list(json, "parts", JsonElement::getAsInt))
                            : new LogEntry.Decision(
                                    number, list(json, "decide", part -> part(part.getAsJsonObject()))));
        } catch (JsonParseException
                | IllegalStateException
                | UnsupportedOperationException
                | NumberFormatException damaged) {
            return Optional.empty();
        }
    }

    private static LogEntry.Part part(JsonObject json) {
        Verdict verdict;
        if (json.has("finding")) {
            verdict = answer(json);
        } else if (json.has("tree")) {
            verdict = new Verdict.Edit(text(json, "tree"));
        } else if (json.has("comment")) {
            verdict = new Verdict.Comment(text(json, "comment"));
        } else if (json.has("reject") && field(json, "reject").getAsBoolean()) {
            verdict = new Verdict.Rejection();
        } else {
            verdict = new Verdict.Choice(
                    list(json, "has", JsonElement::getAsString), list(json, "lacks", JsonElement::getAsString));
        }
        return new LogEntry.Part(
                new SentenceKey(
                        text(json, "text"),
                        text(json, "file"),
                        text(json, "id"),
                        field(json, "occurrence").getAsInt(),
                        field(json, "copies").getAsInt(),
                        text(json, "context")),
                verdict);
    }

    private static Verdict.Answer answer(JsonObject json) {
        List<String> groups = list(json, "groups", JsonElement::getAsString);
        Map<String, String> renames = new TreeMap<>();
        if (json.has("renames")) {
            field(json, "renames").getAsJsonObject().asMap().forEach((old, id) -> renames.put(old, id.getAsString()));
        }
        return json.has("keep") && field(json, "keep").getAsBoolean()
                ? new Verdict.Keep(text(json, "finding"), groups)
                : new Verdict.Mend(
                        text(json, "finding"),
                        groups,
                        StoredTrees.read(field(json, "from")),
                        StoredTrees.read(field(json, "to")),
                        renames);
    }

    private static JsonElement field(JsonObject json, String name) {
        return json.has(name) ? json.get(name) : JsonNull.INSTANCE;
    }

    private static String text(JsonObject json, String name) {
        return field(json, name).getAsString();
    }

    private static <T> List<T> list(JsonObject json, String name, Function<JsonElement, T> read) {
        return field(json, name).getAsJsonArray().asList().stream().map(read).toList();
    }
}

package org.treeaudit.web;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.treeaudit.adjudication.FindingQueue;
import org.treeaudit.adjudication.Triage;
import org.treeaudit.files.InputException;

/** What the page for one treebank's findings can ask and do. Each change is answered with the next question. */
final class FindingApi implements Server.Routes {
    private static final Gson GSON = new Gson();

    /** The body of any change; each uses some of the fields. */
    private record Change(
            @Nullable Integer finding,
            @Nullable List<Integer> findings,
            @Nullable List<Integer> others,
            @Nullable String text,
            @Nullable Integer decision,
            @Nullable List<Integer> parts) {}

    private final Triage triage;
    private final FindingViews views;

    FindingApi(Triage triage, FindingViews views) {
        this.triage = triage;
        this.views = views;
        views.rehearse();
    }

    @Override
    public synchronized Optional<String> answer(String route, Map<String, String> query, String body) {
        try {
            FindingQueue.Filter filter = new FindingQueue.Filter(
                    query.getOrDefault("source", ""),
                    query.getOrDefault("category", ""),
                    query.getOrDefault("file", ""));
            Optional<Integer> at = Optional.ofNullable(query.get("at")).map(Integer::valueOf);
            Object view =
                    switch (route) {
                        case "GET /filters" -> views.filters();
                        case "GET /question" -> views.screen(filter, at);
                        case "GET /group" -> views.group(Api.given(query.get("id")), filter);
                        case "GET /others" -> views.others(Api.given(at.orElse(null)));
                        case "GET /sides" ->
                            views.sides(
                                    Api.given(at.orElse(null)),
                                    Optional.ofNullable(query.get("other")).map(Integer::valueOf));
                        case "GET /decisions" -> views.decisions();
                        default ->
                            route.startsWith("POST /")
                                    ? change(
                                            route.substring("POST /".length()),
                                            Api.given(GSON.fromJson(body, Change.class)),
                                            filter)
                                    : null;
                    };
            return Optional.ofNullable(view).map(GSON::toJson);
        } catch (JsonParseException | NumberFormatException malformed) {
            throw new InputException("the request is malformed");
        }
    }

    private FindingViews.@Nullable Screen change(String action, Change change, FindingQueue.Filter filter) {
        Optional<Integer> next = Optional.empty();
        switch (action) {
            case "mend" -> triage.mend(numbers(change.findings));
            case "keep" -> triage.keep(numbers(change.findings));
            case "others" -> triage.mendOthers(Api.given(change.finding), numbers(change.others));
            case "edit" -> triage.edit(Api.given(change.finding), Api.given(change.text));
            case "skip" -> triage.queue().skip(Api.given(change.finding));
            case "undo" -> next = triage.undo(Api.given(change.decision), numbers(change.parts));
            default -> {
                return null;
            }
        }
        return views.screen(filter, next);
    }

    private static List<Integer> numbers(@Nullable List<Integer> given) {
        return Api.given(given).stream().map(Api::given).toList();
    }
}

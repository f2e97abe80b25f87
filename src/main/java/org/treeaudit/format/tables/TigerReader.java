package org.treeaudit.format.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.collections4.ListUtils;
import org.treeaudit.files.ReadContext;
import org.treeaudit.files.Source;
import org.treeaudit.tree.NodeTable;
import org.treeaudit.tree.Place;

/** TIGER-XML (Mengel and Lezius 2000). A node that no edge leads to hangs from the root, and a secondary edge stands in its child. */
public final class TigerReader extends XmlTableReader {
    static final String ROOT_ID = "root-id";
    static final String NAME = "original-id";

    /** What starts the name of an attribute of {@code <s>}, and of {@code <graph>}, among those of the table. */
    static final String OF_SENTENCE = "s ";

    static final String OF_GRAPH = "graph ";

    /** A comment, or a tag that tells whether sentences are missing. */
    private static final Pattern OUTLINE = Pattern.compile(
            "(?s)<!--.*?(?:-->|\\z)|<(?<end>/?)corpus[\\s>]|<subcorpus\\s[^<>]*?\\bexternal\\s*=\\s*[\"'](?<link>[^\"']+)");

    private boolean withinCorpus;

    public TigerReader(Source source, ReadContext context) {
        super(source, context, "s");
    }

    @Override
    void passOver(String markup, Place place) {
        Matcher tag = OUTLINE.matcher(markup);
        int line = place.line();
        for (int counted = 0; tag.find(); counted = tag.start()) {
            line += (int) markup.substring(counted, tag.start())
                    .chars()
                    .filter(c -> c == '\n')
                    .count();
            if (tag.group("end") != null) {
                withinCorpus = tag.group("end").isEmpty();
            } else if (tag.group("link") != null) {
                context.problems()
                        .add(
                                new Place(place.file(), line),
                                "external subcorpus",
                                "the link to " + Source.decoded(tag.group("link"))
                                        + " is not followed; to have its sentences, give that file or its folder");
            }
        }
    }

    @Override
    void finish(Place place) {
        if (withinCorpus) {
            context.problems().add(place, "cut short", "the file ends before </corpus>, so sentences may be missing");
        }
    }

    @Override
    NodeTable table(Element sentence) throws Malformed {
        List<Element> nodes = ListUtils.union(sentence.all("t"), sentence.all("nt"));
        Set<String> ids = nodes.stream().map(node -> node.get("id")).collect(Collectors.toSet());
        Map<String, List<NodeTable.Edge>> parents = new HashMap<>();
        for (Element phrase : sentence.all("nt")) {
            for (Element edge : phrase.all("edge")) {
                if (!ids.contains(edge.get("idref"))) {
                    throw new Malformed(
                            0, "an edge leads to " + edge.get("idref") + ", which is no node of this sentence");
                }
                parents.computeIfAbsent(edge.get("idref"), unused -> new ArrayList<>())
                        .add(new NodeTable.Edge(given(edge.get("label")), phrase.get("id")));
            }
        }
        List<NodeTable.Row> rows = new ArrayList<>();
        for (Element node : nodes) {
            boolean isWord = node.name().equals("t");
            if (node.get("id").isEmpty() || (isWord && node.get("word").isEmpty())) {
                throw new Malformed(0, "each node needs an id, and each terminal a word");
            }
            List<NodeTable.Edge> above =
                    parents.getOrDefault(node.get("id"), List.of(new NodeTable.Edge("", NodeTable.ROOT)));
            List<NodeTable.Edge> secondary = new ArrayList<>(above.subList(1, above.size()));
            node.all("secedge")
                    .forEach(edge -> secondary.add(new NodeTable.Edge(edge.get("label"), edge.get("idref"))));
            rows.add(new NodeTable.Row(
                    node.get("id"),
                    isWord ? node.get("word") : "",
                    given(node.get("lemma")),
                    node.get(isWord ? "pos" : "cat"),
                    above.get(0).label(),
                    above.get(0).target(),
                    node.attributes(),
                    secondary,
                    String.join(" ", node.comments())));
        }
        Map<String, String> attributes = new LinkedHashMap<>();
        sentence.attributes().forEach((name, value) -> attributes.put(OF_SENTENCE + name, value));
        sentence.all("graph")
                .forEach(graph -> graph.attributes().forEach((name, value) -> attributes.put(OF_GRAPH + name, value)));
        attributes.put(ExportReader.HEADER, sentence.get(ExportReader.HEADER));
        return new NodeTable(
                sentence.attributes().getOrDefault(NAME, sentence.get("id")),
                "",
                attributes,
                sentence.comments(),
                rows);
    }
}

package org.treeaudit.format.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.treeaudit.files.ByteAccount;
import org.treeaudit.files.ReadContext;
import org.treeaudit.files.Source;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.NodeTable;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Place;
import org.treeaudit.tree.WrittenTree;

/** Streams a file's sentences. Each is cut out before it is parsed, so a malformed one costs only itself. */
public abstract class TableReader implements AutoCloseable {
    static final int MAX_DEPTH = 10_000;
    private static final int MAX_WORDS = 50_000;

    /** Why a sentence is malformed, and on which of its lines, from 0. */
    static final class Malformed extends Exception {
        private static final long serialVersionUID = 1L;

        private final int line;

        Malformed(int line, String why) {
            super(why);
            this.line = line;
        }
    }

    /** The next stretch of a file. */
    record Stretch(ByteAccount.Part part, int length) {}

    final Cursor cursor;
    final ReadContext context;
    private boolean legacyReported;

    TableReader(Source source, ReadContext context) {
        cursor = new Cursor(source);
        this.context = context;
    }

    /** What starts at the cursor, where there is no white space. */
    abstract Stretch stretch();

    abstract NodeTable parse(String sentence) throws Malformed;

    /** Whether the notation nests its nodes, so that their parents need no check. */
    boolean isAlwaysTree() {
        return false;
    }

    /** Sees what stands between sentences. */
    void passOver(String markup, Place place) {}

    /** Is told that the file has ended. */
    void finish(Place place) {}

    /** The next tree, or null after the last. */
    public final @Nullable WrittenTree next() {
        while (true) {
            context.account()
                    .add(ByteAccount.Part.BLANK, cursor.take(cursor.nonBlank(0)).length());
            if (cursor.peek(0) < 0) {
                finish(cursor.place());
                return null;
            }
            Place place = cursor.place();
            long start = cursor.offset();
            Stretch stretch = stretch();
            String text = cursor.take(stretch.length);
            if (stretch.part == ByteAccount.Part.TREE) {
                return tree(text, place, start);
            }
            context.account().add(stretch.part, stretch.length);
            passOver(text, place);
            if (stretch.part == ByteAccount.Part.STRAY) {
                context.problems().add(place, "stray text", "text outside any tree was passed over");
            }
        }
    }

    private WrittenTree tree(String bytes, Place place, long start) {
        String text = Source.decoded(bytes);
        if (!legacyReported && text.length() == bytes.length() && text.getBytes(UTF_8).length > text.length()) {
            legacyReported = true;
            context.problems()
                    .add(
                            place,
                            "encoding",
                            "not UTF-8, so " + Source.LEGACY + " was assumed; --encoding names another");
        }
        try {
            NodeTable table = parse(text);
            Optional<String> fault = table.rows().size() > MAX_WORDS
                            && table.rows().stream()
                                            .filter(NodeTable.Row::isWord)
                                            .count()
                                    > MAX_WORDS
                    ? Optional.of("the tree is past the limit of " + MAX_WORDS + " words")
                    : isAlwaysTree() && table.rows().size() <= MAX_DEPTH ? Optional.empty() : table.fault(MAX_DEPTH);
            if (fault.isPresent()) {
                throw new Malformed(0, fault.get());
            }
            context.account().add(ByteAccount.Part.TREE, bytes.length());
            NodeTable unwrapped = unwrapped(table);
            return new WrittenTree(unwrapped.tree(), place, false, start, cursor.offset(), 0, unwrapped);
        } catch (Malformed broken) {
            context.account().add(ByteAccount.Part.MALFORMED, bytes.length());
            context.problems()
                    .add(
                            new Place(place.file(), place.line() + broken.line),
                            "malformed tree",
                            String.valueOf(broken.getMessage()));
            return new WrittenTree(new Phrase(Label.NONE, List.of()), place, true, start, cursor.offset(), 0);
        }
    }

    /** A node such as VROOT only holds the sentence, so its children hang from the root. */
    private NodeTable unwrapped(NodeTable table) {
        for (NodeTable.Row top : table.rows()) {
            if (!top.isWord()
                    && top.parent().equals(NodeTable.ROOT)
                    && context.wrappers().test(Label.of(top.category()))) {
                Map<String, String> attributes = new LinkedHashMap<>(table.attributes());
                attributes.put(TigerReader.ROOT_ID, top.id());
                UnaryOperator<String> names = id -> id.equals(top.id()) ? NodeTable.ROOT : id;
                List<NodeTable.Row> rows = new ArrayList<>(table.rows().size());
                for (NodeTable.Row row : table.rows()) {
                    if (!row.id().equals(top.id())) {
                        rows.add(
                                row.parent().equals(top.id())
                                                || !row.secondary().isEmpty()
                                        ? row.renamed(names)
                                        : row);
                    }
                }
                return new NodeTable(
                        table.id(), top.category(), attributes, table.comments(), Collections.unmodifiableList(rows));
            }
        }
        return table;
    }

    /** A value of a notation in which two hyphens stand for none. */
    static String given(String value) {
        return value.equals("--") ? "" : value;
    }

    static String orHyphens(String value) {
        return value.isEmpty() ? "--" : value;
    }

    @Override
    public final void close() {
        cursor.close();
    }
}

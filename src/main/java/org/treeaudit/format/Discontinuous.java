package org.treeaudit.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.treeaudit.files.InputException;
import org.treeaudit.files.Patch;
import org.treeaudit.files.ReadContext;
import org.treeaudit.files.Source;
import org.treeaudit.format.tables.AlpinoReader;
import org.treeaudit.format.tables.DiscbracketReader;
import org.treeaudit.format.tables.DiscbracketWriter;
import org.treeaudit.format.tables.ExportReader;
import org.treeaudit.format.tables.ExportWriter;
import org.treeaudit.format.tables.TableReader;
import org.treeaudit.format.tables.TableWriter;
import org.treeaudit.format.tables.TigerReader;
import org.treeaudit.format.tables.TigerWriter;
import org.treeaudit.tree.NodeTable;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Tree;
import org.treeaudit.tree.WrittenTree;

/** The notations of trees with gaps. Each is read as a {@link NodeTable}. */
public enum Discontinuous implements TreeNotation {
    EXPORT("export", "the NEGRA export format", ExportReader::new, new ExportWriter()),
    TIGER("tiger", "TIGER-XML", TigerReader::new, new TigerWriter()),
    ALPINO("alpino", "Alpino XML", AlpinoReader::new, null),
    DISCBRACKET("discbracket", "discbracket", DiscbracketReader::new, new DiscbracketWriter());

    private static final Pattern EXPORT_START = Pattern.compile("(?m)^#(BOS|BOT|FORMAT)\\h+\\S");
    private static final Pattern WORD = Pattern.compile("\\([^\\s()]++ [^\\s()]++\\)");
    private static final Pattern NUMBERED_WORD = Pattern.compile("\\([^\\s()]++ \\d++(=[^\\s()]++)?\\)");
    private static final Pattern FIRST_WORD = Pattern.compile("\\([^\\s()]+ 0(=[^\\s()]+\\)|\\)[^\\t\\n]*\\t\\S)");
    private static final Pattern PLAIN_WORD = Pattern.compile("(?m)^[^\\t\\n]*\\([^\\s()]+ (?!\\d+[=)])[^\\s()]+\\)");

    private final String option;
    private final String description;

    @SuppressWarnings("ImmutableEnumChecker") // Neither has any state.
    private final BiFunction<Source, ReadContext, TableReader> reader;

    @SuppressWarnings("ImmutableEnumChecker")
    private final @Nullable TableWriter writer;

    Discontinuous(
            String option,
            String description,
            BiFunction<Source, ReadContext, TableReader> reader,
            @Nullable TableWriter writer) {
        this.option = option;
        this.description = description;
        this.reader = reader;
        this.writer = writer;
    }

    @Override
    public String option() {
        return option;
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public boolean recognises(FileHead head) {
        return (!head.opensWithPennTree() || (this == DISCBRACKET && head.text().contains(" 0=")))
                && switch (this) {
                    case EXPORT -> head.has(EXPORT_START) && !PennBrackets.hasTaggedWord(head);
                    case TIGER ->
                        head.startsWith("<")
                                && (head.text().contains("<terminals")
                                        || (head.text().contains("<corpus")
                                                && head.text().contains("<feature")));
                    case ALPINO -> head.startsWith("<") && head.text().contains("<alpino_ds");
                    case DISCBRACKET -> hasNumberedWords(head);
                };
    }

    /** A few words that have lost their numbers are damage to their trees, and do not make the file Penn brackets. */
    private static boolean hasNumberedWords(FileHead head) {
        return head.has(FIRST_WORD) && (!head.has(PLAIN_WORD) || 2 * head.count(NUMBERED_WORD) > head.count(WORD));
    }

    @Override
    public Stream<WrittenTree> read(Source source, ReadContext context) {
        TableReader tables = reader.apply(source, context);
        return Stream.generate(tables::next).takeWhile(Objects::nonNull).onClose(tables::close);
    }

    @Override
    public boolean isWritten() {
        return writer != null;
    }

    private TableWriter writer() {
        if (writer == null) {
            throw new InputException(description
                    + " is read and not written; `treeaudit show --as export` makes a copy that can be edited");
        }
        return writer;
    }

    @Override
    public String write(Writable sentence) {
        return writer().text(sentence.table(), "") + "\n";
    }

    @Override
    public String opening() {
        return writer().opening();
    }

    @Override
    public String closing() {
        return writer().closing();
    }

    @Override
    public List<Patch> patch(WrittenTree old, byte[] text, List<Tree> trees, String lineEnd) {
        String was = Source.decoded(new String(text, ISO_8859_1));
        List<String> texts = new ArrayList<>();
        for (Tree tree : trees) {
            NodeTable table = old.table().of((Phrase) tree);
            texts.add(writer().text(
                            texts.isEmpty()
                                    ? table
                                    : NodeTable.named(table.id() + "." + (texts.size() + 1))
                                            .with(table.rows()),
                            was));
        }
        return Patch.byLines(
                text,
                String.join("\n", texts).replace("\n", lineEnd),
                line -> line.replaceAll("\\s+", " ").replace(" />", "/>").strip());
    }
}

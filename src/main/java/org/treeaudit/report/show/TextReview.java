package org.treeaudit.report.show;

import java.io.PrintWriter;
import java.util.List;
import java.util.regex.Pattern;
import org.treeaudit.format.TextTrees;
import org.treeaudit.format.texttree.Direction;
import org.treeaudit.report.table.Table;
import org.treeaudit.texttree.ShownSentence;

/** TextTrees as text. With headings, each names its place and holds its full tree in comments that reading passes over. */
public final class TextReview implements Review {
    private static final Pattern ANSI = Pattern.compile("\u001b\\[[\\d;]*m");

    private final PrintWriter out;
    private final Colouring colouring;
    private final boolean headings;
    private boolean started;

    /** A review file. */
    public TextReview(PrintWriter out, Colouring colouring, String title, String signature) {
        this(out, colouring, true);
        block(TextTrees.HEADER + " of " + Table.harmless(title).replace('\n', ' ') + "\n# " + Table.harmless(signature)
                + "\n");
    }

    /** The trees alone. */
    public TextReview(PrintWriter out, Colouring colouring) {
        this(out, colouring, false);
    }

    private TextReview(PrintWriter out, Colouring colouring, boolean headings) {
        this.out = out;
        this.colouring = colouring;
        this.headings = headings;
    }

    private void block(String text) {
        out.print(started ? "\n" + text : text);
        started = true;
    }

    @Override
    public void add(ShownSentence entry) {
        String heading = headings
                ? heading(entry) + (entry.id().isEmpty() ? "" : "# id = " + entry.id() + "\n") + full(entry)
                : "";
        block(Table.harmless(heading) + colouring.text(entry));
    }

    private static String heading(ShownSentence entry) {
        return "# sentence " + entry.number() + ", " + entry.place().toString().replace('\n', ' ') + "\n";
    }

    /** A full analysis of several lines would bury the TextTree, and the heading says where it is. */
    private static String full(ShownSentence entry) {
        String full = entry.full().get();
        return full.contains("\n") ? "" : "# tree = " + full + "\n";
    }

    @Override
    public void add(List<ShownSentence> left, List<ShownSentence> right) {
        List<String> first = side(left);
        List<String> second = side(right);
        int width = first.stream().mapToInt(TextReview::width).max().orElse(0);
        var text = new StringBuilder();
        for (int i = 0; i < Math.max(first.size(), second.size()); i++) {
            String line = i < first.size() ? first.get(i) : "";
            text.append((Direction.cell(line) + " ".repeat(width - width(line)) + "  │ "
                                    + (i < second.size() ? Direction.cell(second.get(i)) : ""))
                            .stripTrailing())
                    .append('\n');
        }
        block(text.toString());
    }

    private List<String> side(List<ShownSentence> entries) {
        return entries.isEmpty()
                ? List.of("# not in this file")
                : entries.stream()
                        .flatMap(entry -> (Table.harmless(heading(entry)
                                                + (entry.id().isEmpty() ? "" : "# id = " + entry.id() + "\n"))
                                        + colouring.text(entry))
                                .lines())
                        .toList();
    }

    /** Columns on a terminal: none for colour codes, combining marks and direction marks, two for East Asian characters. */
    private static int width(String line) {
        return ANSI.matcher(line)
                .replaceAll("")
                .codePoints()
                .map(c -> {
                    if (Character.getType(c) == Character.NON_SPACING_MARK || Direction.MARKS.indexOf(c) >= 0) {
                        return 0;
                    }
                    return Character.isIdeographic(c)
                                    || (c >= 0x3000 && c <= 0x30ff)
                                    || (c >= 0xac00 && c <= 0xd7a3)
                                    || (c >= 0xff01 && c <= 0xff60)
                            ? 2
                            : 1;
                })
                .sum();
    }

    @Override
    public void finish(String summary) {
        if (!summary.isEmpty()) {
            block(summary + "\n");
        }
    }
}

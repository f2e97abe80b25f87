package org.treeaudit.report.show;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.treeaudit.format.texttree.Piece;
import org.treeaudit.report.table.Table;
import org.treeaudit.texttree.ShownSentence;

/** Gives each of the chosen function tags or relations a colour. A word takes that of the innermost one around it. */
public record Colouring(List<String> names) {
    /** How many colours there are. */
    public static final int COLOURS = 6;

    static final int NONE = -1;

    private static final List<String> ANSI = List.of("1;34", "4;33", "3;35", "1;4;36", "3;4;32", "7");

    public Colouring {
        names = List.copyOf(names);
    }

    /** The index of each leaf's colour, by its position. */
    IntUnaryOperator of(ShownSentence entry) {
        Map<Integer, Integer> colours = new HashMap<>();
        for (ShownSentence.Role role : entry.roles()) {
            int colour = index(role.name());
            for (int leaf = role.leaves().start();
                    colour != NONE && leaf < role.leaves().end();
                    leaf++) {
                colours.put(leaf, colour);
            }
        }
        return leaf -> colours.getOrDefault(leaf, NONE);
    }

    /** The index of the name that picks this role. A relation picks its subtypes too. */
    public int index(String role) {
        return IntStream.range(0, names.size())
                .filter(i -> names.get(i).equalsIgnoreCase(role) || role.startsWith(names.get(i) + ":"))
                .findFirst()
                .orElse(NONE);
    }

    /** The TextTree for a terminal. */
    String text(ShownSentence entry) {
        IntUnaryOperator colours = of(entry);
        return entry.tree().text((piece, written) -> {
            int colour = piece.kind() == Piece.Kind.WORD ? colours.applyAsInt(piece.position()) : NONE;
            return colour == NONE
                    ? Table.harmless(written)
                    : "\u001b[" + ANSI.get(colour) + "m" + Table.harmless(written) + "\u001b[0m";
        });
    }
}

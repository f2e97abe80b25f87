package org.treeaudit.derivation;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.RunAutomaton;
import dk.brics.automaton.SpecialOperations;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.treeaudit.files.RuleFile;
import org.treeaudit.tree.Label;

/** A rule's regular expression over symbols, as automata: it never backtracks, and two of them can be intersected. */
final class Regex {
    private static final Pattern TOKEN = Pattern.compile("head ?:|[\\p{L}\\d_]+|\\S");
    private static final String HEAD = "head:";

    private final RuleFile.Line line;
    private final Symbols symbols;
    private final @Nullable Label category;
    private final Deque<String> tokens = new ArrayDeque<>();
    private final Automaton left;
    private final BitSet head;
    private final Automaton right;
    private final Steps forward;
    private final Steps backward;

    Regex(RuleFile.Line line, String text, Symbols symbols, @Nullable Label category) {
        this.line = line;
        this.symbols = symbols;
        this.category = category;
        TOKEN.matcher(text.replaceAll("^\\^|\\$$", ""))
                .results()
                .forEach(token -> tokens.add(token.group().replace(" ", "")));
        left = sequence();
        if (!HEAD.equals(tokens.poll())) {
            throw line.error("a rule needs one head:, outside any ( ) or |");
        }
        head = symbolClass(take());
        if ("*+?".contains(peek())) {
            throw line.error("head: marks one child, so it cannot be followed by " + peek());
        }
        right = sequence();
        if (!tokens.isEmpty()) {
            throw line.error(
                    peek().equals(HEAD)
                            ? "a rule has only one head:"
                            : "unexpected " + peek() + "; put alternatives in ( )");
        }
        forward = new Steps(left.clone(), symbols.count());
        Automaton reversed = right.clone();
        SpecialOperations.reverse(reversed);
        backward = new Steps(reversed, symbols.count());
    }

    private String peek() {
        return tokens.isEmpty() ? "the end" : tokens.getFirst();
    }

    private String take() {
        if (tokens.isEmpty()) {
            throw line.error("the rule ends too early; is a bracket left open?");
        }
        return tokens.removeFirst();
    }

    private Automaton sequence() {
        Automaton all = Automaton.makeEmptyString();
        while (!tokens.isEmpty() && !Set.of(HEAD, "|", ")").contains(peek())) {
            String token = take();
            Automaton item = token.equals("(") ? group() : oneOf(symbolClass(token));
            if ("*+?".contains(peek())) {
                String repeat = take();
                item = repeat.equals("?") ? item.optional() : item.repeat(repeat.equals("+") ? 1 : 0);
            }
            all = all.concatenate(item);
        }
        return all;
    }

    private Automaton group() {
        Automaton any = sequence();
        for (String token = take(); !token.equals(")"); token = take()) {
            if (token.equals(HEAD)) {
                throw line.error("head: cannot stand inside ( )");
            }
            any = any.union(sequence());
        }
        return any;
    }

    private BitSet symbolClass(String first) {
        List<String> members = new ArrayList<>();
        if (first.equals("[")) {
            for (String token = take(); !token.equals("]"); token = take()) {
                members.add(token);
            }
            if (members.isEmpty()) {
                throw line.error("[ ] holds no symbol");
            }
        } else if (!first.equals(".")) {
            members.add(first);
        }
        return symbols.resolve(line, members, category);
    }

    private static Automaton oneOf(BitSet set) {
        StringBuilder characters = new StringBuilder();
        set.stream().forEach(symbol -> characters.append((char) symbol));
        return set.isEmpty() ? Automaton.makeEmpty() : Automaton.makeCharSet(characters.toString());
    }

    private Automaton whole() {
        return left.concatenate(oneOf(head)).concatenate(right);
    }

    /** The index of the head if the children match, else -1. Where the rule leaves a choice, the rightmost is taken. */
    int head(int[] children, int count) {
        BitSet mayPrecede = null;
        int state = backward.start;
        for (int i = count - 1; i >= 0 && state >= 0; state = backward.next[state][children[i--]]) {
            if (backward.accepts[state] && head.get(children[i])) {
                mayPrecede = mayPrecede != null ? mayPrecede : forward.acceptedPrefixes(children, i);
                if (mayPrecede.get(i)) {
                    return i;
                }
            }
        }
        return -1;
    }

    /** An automaton as a table by state and symbol, in which -1 is the dead state. */
    private static final class Steps {
        private final int start;
        private final int[][] next;
        private final boolean[] accepts;

        Steps(Automaton automaton, int symbols) {
            RunAutomaton run = new RunAutomaton(automaton, false);
            start = run.getInitialState();
            next = new int[run.getSize()][symbols];
            accepts = new boolean[run.getSize()];
            for (int state = 0; state < accepts.length; state++) {
                accepts[state] = run.isAccept(state);
                for (int symbol = 0; symbol < symbols; symbol++) {
                    next[state][symbol] = run.step(state, (char) symbol);
                }
            }
        }

        BitSet acceptedPrefixes(int[] children, int longest) {
            BitSet lengths = new BitSet();
            for (int i = 0, state = start; i <= longest && state >= 0; state = next[state][children[i++]]) {
                lengths.set(i, accepts[state]);
            }
            return lengths;
        }
    }

    boolean acceptsAnything() {
        BitSet all = symbols.resolve(line, List.of(), category);
        // A lone child must be the head, which rules out nearly all without any work on automata.
        return all.stream().allMatch(head::get) && oneOf(all).repeat(1).subsetOf(whole());
    }

    /** The shortest children that both match, by their symbols' names. */
    Optional<String> overlap(Regex other) {
        return Optional.ofNullable(whole().intersection(other.whole()).getShortestExample(true))
                .map(example -> example.chars().mapToObj(symbols::name).collect(Collectors.joining(" ")));
    }
}

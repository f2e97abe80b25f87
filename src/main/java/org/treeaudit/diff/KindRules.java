package org.treeaudit.diff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.treeaudit.derivation.Node;
import org.treeaudit.files.RuleFile;
import org.treeaudit.tree.FixedList;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.LabelMemo;
import org.treeaudit.tree.LabelSet;
import org.treeaudit.treebank.Profile;

/** A {@code .kinds} file: which of a scheme's labels make a difference one of attachment, of coordination or inside an NP. */
public final class KindRules {
    private static final List<String> CLASSES = List.of("conjunctions", "noun-phrases", "inside-noun-phrases");

    private static final int WIDE = 200;

    /** Each child of a wide phrase asks whether that is a coordination, which would take quadratic time. */
    private volatile Map.@Nullable Entry<Node, Boolean> lastWide;

    private final RuleFile file;
    private final LabelMemo<Kind> attachments;
    final Terms terms = new Terms();
    final LabelSet conjunctions;
    final LabelSet nounPhrases;
    final LabelSet insideNounPhrases;

    public KindRules(RuleFile file) {
        this.file = file;
        List<Kind> kinds =
                Arrays.stream(Kind.values()).filter(Kind::isAttachment).toList();
        Map<String, List<String>> labels = new LinkedHashMap<>();
        Stream.concat(kinds.stream().map(Kind::toString), CLASSES.stream())
                .forEach(name -> labels.put(name, new ArrayList<>()));
        for (RuleFile.Line line : file.lines()) {
            String[] halves = line.text().split(" ?: ?", 2);
            if (halves.length == 2 && terms.read(halves[0], List.of(halves[1].split(" ", -1)))) {
                continue;
            }
            List<String> known = labels.get(halves[0]);
            if (known == null || halves.length < 2) {
                throw line.error("expected `name: labels`, with one of " + String.join(", ", labels.keySet())
                        + ", `name TERM` or `host TERM`");
            }
            known.addAll(line.labels());
        }
        Function<String, LabelSet> test = name -> new LabelSet(labels.getOrDefault(name, List.of()));
        Map<Kind, LabelSet> tests = new EnumMap<>(Kind.class);
        kinds.forEach(kind -> tests.put(kind, test.apply(kind.toString())));
        attachments = new LabelMemo<>(label -> tests.entrySet().stream()
                .filter(entry -> entry.getValue().test(label))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(Kind.OTHER));
        conjunctions = test.apply("conjunctions");
        nounPhrases = test.apply("noun-phrases");
        insideNounPhrases = test.apply("inside-noun-phrases");
    }

    public static KindRules of(Profile profile) {
        return new KindRules(profile.rules("kinds"));
    }

    public boolean isConjunction(Label label) {
        return conjunctions.test(label);
    }

    public boolean isNounPhrase(Label label) {
        return nounPhrases.test(label);
    }

    /** A noun phrase, or a phrase that groups words inside one. */
    boolean isNominal(Node phrase) {
        return nounPhrases.test(phrase.label())
                || (insideNounPhrases.test(phrase.label())
                        && nounPhrases.test(phrase.parent().label()));
    }

    /** Whether any child is a conjunction, even one that joins nothing. */
    public boolean hasConjunction(Node phrase) {
        for (Node child : phrase.children()) {
            if (conjunctions.test(child.label())) {
                return true;
            }
            if (!child.isIgnored()) {
                break;
            }
        }
        return isCoordination(phrase);
    }

    boolean isCoordination(Node phrase) {
        if (phrase.children().size() < WIDE) {
            return nextConjunction(phrase, 0) >= 0;
        }
        Map.Entry<Node, Boolean> known = lastWide;
        if (known == null || !known.getKey().equals(phrase)) {
            known = Map.entry(phrase, nextConjunction(phrase, 0) >= 0);
            lastWide = known;
        }
        return known.getValue();
    }

    /** A phrase's conjunctions that follow another of its words, and so join something. */
    List<Node> conjunctions(Node phrase) {
        List<Node> found = new ArrayList<>(0);
        for (int at = nextConjunction(phrase, 0); at >= 0; at = nextConjunction(phrase, at)) {
            found.add(phrase.children().get(at));
        }
        return found;
    }

    /** The place among the children of the first such conjunction after another's place, or after 0; else -1. */
    private int nextConjunction(Node phrase, int last) {
        FixedList<Node> children = phrase.children();
        int at = last;
        while (last == 0 && at < children.size() && children.get(at).isIgnored()) {
            at++;
        }
        do {
            at++;
        } while (at < children.size() && !conjunctions.test(children.get(at).label()));
        return at < children.size() ? at : -1;
    }

    public RuleFile file() {
        return file;
    }

    /** The kind of a difference in where something with this label attaches. */
    Kind attachment(Label mover) {
        return attachments.get(mover);
    }
}

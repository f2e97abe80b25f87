package org.treeaudit.commands;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.treeaudit.derivation.Raising;
import org.treeaudit.files.InputException;
import org.treeaudit.files.Problems;
import org.treeaudit.files.Source;
import org.treeaudit.format.brackets.PennEscapes;
import org.treeaudit.parser.GrammarFile;
import org.treeaudit.parser.GrammarLearner;
import org.treeaudit.parser.LearntGrammar;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Place;
import org.treeaudit.tree.WordOrder;
import org.treeaudit.treebank.Input;
import org.treeaudit.treebank.Profile;
import org.treeaudit.treebank.Sentence;

/** Gets a parser's grammar: a saved one, or one learnt from a treebank. */
final class Grammars {
    private Grammars() {}

    static LearntGrammar of(Argument argument, boolean functionTags, CommandRun call) {
        if (argument instanceof Argument.Typed typed
                && new File(typed.text()).isFile()
                && GrammarFile.holdsOne(Source.of(Path.of(typed.text())))) {
            LearntGrammar saved = GrammarFile.read(call.source(typed.text()));
            if (functionTags && !saved.hasFunctionTags()) {
                throw new UsageException("--function-tags: " + typed.text()
                        + " was learnt without them; give the option when it is learnt too");
            }
            return saved;
        }
        Input input = call.trees(argument);
        List<Phrase> trees = trees(input, call.scheme(input), call.problems());
        if (trees.size() < GrammarLearner.FEWEST_TREES
                || trees.stream().flatMap(tree -> tree.children().stream()).noneMatch(Phrase.class::isInstance)) {
            throw new InputException(input.argument() + ": " + trees.size()
                    + " trees are too few to learn a grammar from; at least " + GrammarLearner.FEWEST_TREES
                    + " with phrases are needed, and a thousand for drafts that save work");
        }
        long categories = GrammarLearner.categories(trees);
        if (categories > GrammarLearner.MOST_CATEGORIES) {
            throw new InputException(input.argument() + ": its phrases have " + categories
                    + " categories, and a grammar can have " + GrammarLearner.MOST_CATEGORIES
                    + ". If the labels hold words or features, take those out with `treeaudit transform`");
        }
        try (Stage learning = call.stage("learning", GrammarLearner.steps(trees.size()))) {
            return GrammarLearner.learn(trees, functionTags, learning::step);
        }
    }

    private static List<Phrase> trees(Input input, Scheme scheme, Problems problems) {
        Profile profile = scheme.profile();
        List<Phrase> trees = new ArrayList<>();
        int[] raised = {0};
        try (Stream<Sentence> sentences = scheme.corpus(input).open()) {
            sentences
                    .map(sentence -> WordOrder.normalised(sentence.tree().without(profile::isEmpty)))
                    .filter(tree -> tree.width() > 0)
                    .forEach(tree -> {
                        raised[0] += tree.hasPositions() ? 1 : 0;
                        Phrase continuous = tree.hasPositions()
                                ? Raising.continuous(scheme.grammar().decompose(tree))
                                : tree;
                        trees.add(continuous.withLeaves(leaf ->
                                new Leaf(Label.of(profile.tag(leaf.label())), PennEscapes.escaped(leaf.word()))));
                    });
        }
        if (raised[0] > 0) {
            problems.add(
                    new Place(input.argument(), 0),
                    "made continuous",
                    raised[0]
                            + " trees have gaps; in each phrase, the parts that stand apart from its head were raised, and the parses have no gaps");
        }
        return trees;
    }
}

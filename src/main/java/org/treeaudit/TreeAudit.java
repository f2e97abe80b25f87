package org.treeaudit;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.treeaudit.commands.Argument;
import org.treeaudit.treebank.Profile;

/**
 * The commands, for programs. {@link #score}, {@link #agree}, {@link #check} and {@link #nbest} run one with its
 * default options. The other methods give a {@link Job}, which takes the command's options, gives its tables and can
 * write its report. Nothing is printed. Work is done on threads whose stacks hold the deepest trees, and throws {@link
 * UnusableInputException} where the command would exit with status 1. Threads may share an instance.
 *
 * <pre>{@code
 * ScoreResult result = TreeAudit.create().score(Trees.ofFile(gold), Trees.ofStrings("epoch 3", parses));
 * double f1 = result.brackets().f1().orElseThrow();
 * Report report = TreeAudit.create().scoring(Trees.ofFile(gold), Trees.ofFile(parsed)).maxLength(40).writeReport(folder);
 * }</pre>
 */
public final class TreeAudit {
    private final @Nullable String profile;

    private TreeAudit(@Nullable String profile) {
        this.profile = profile;
    }

    /** Detects the annotation scheme from the first input of each call. */
    public static TreeAudit create() {
        return new TreeAudit(null);
    }

    /** Takes the scheme to be that of a built-in profile, such as {@code ptb}. Use it for a few trees, which may be too few to detect one. */
    public static TreeAudit withProfile(String name) {
        return new TreeAudit(builtIn(name));
    }

    static String builtIn(String name) {
        if (!Profile.NAMES.contains(name)) {
            throw new IllegalArgumentException(
                    "the profiles are " + String.join(", ", Profile.NAMES) + ", not " + name);
        }
        return name;
    }

    /** Scores a parser's trees against the gold. */
    public ScoreResult score(Trees gold, Trees test) {
        return scoring(gold, test).results().get(0);
    }

    /** Finds where two annotations of one text differ. */
    public AgreeResult agree(Trees a, Trees b) {
        return comparing(a, b).result();
    }

    /** Finds where one treebank annotates the same words in two ways. */
    public CheckResult check(Trees treebank) {
        return checking(treebank).result();
    }

    /** Scores a parser's n-best lists against the gold. */
    public NbestResult nbest(Trees gold, Trees lists) {
        return ranking(gold, lists).results().get(0);
    }

    /** {@code score} for one system or more. */
    public ScoreJob scoring(Trees gold, Trees test, Trees... more) {
        return under(new ScoreJob(gold.argument(), Trees.arguments(test, more)));
    }

    /** {@code agree} for two annotators or more. */
    public AgreeJob comparing(Trees first, Trees... others) {
        return under(new AgreeJob(Trees.arguments(first, others)));
    }

    /** {@code check} for inputs that are taken as one treebank. */
    public CheckJob checking(Trees treebank, Trees... more) {
        return under(new CheckJob(Trees.arguments(treebank, more)));
    }

    /** {@code nbest} for the lists of one system or more. */
    public NbestJob ranking(Trees gold, Trees lists, Trees... more) {
        return under(new NbestJob(gold.argument(), Trees.arguments(lists, more)));
    }

    /** {@code forest} for a DELPH-IN profile's directory, or a file of n-best lists. */
    public ForestJob forests(Path folder) {
        return new ForestJob(folder);
    }

    /** {@code show}. */
    public ShowJob showing(Trees trees) {
        return under(new ShowJob(trees.argument()));
    }

    /** {@code search}, for a Tregex pattern. */
    public SearchJob searching(String pattern, Trees treebank, Trees... more) {
        return under(new SearchJob(pattern, Trees.arguments(treebank, more)));
    }

    /** {@code profile}. The first input gives the scheme. */
    public ProfileJob profiling(Trees treebank, Trees... more) {
        return under(new ProfileJob(Trees.arguments(treebank, more)));
    }

    /** {@code transform}, with rule files or built-in sets. */
    public TransformJob transforming(Trees trees, String... rules) {
        return under(new TransformJob(trees.argument(), List.of(rules)));
    }

    /** {@code adjudicate --export}, with the decisions that a file holds on one treebank's findings, or between annotators. */
    public SettleJob settling(Path decisions, Trees first, Trees... others) {
        return under(new SettleJob(Trees.arguments(first, others), decisions));
    }

    /** {@code parse}, with a grammar that is learnt from these trees. */
    public ParseJob parsing(Trees treebank) {
        return under(new ParseJob(treebank.argument()));
    }

    /** {@code parse}, with a grammar that was saved. */
    public ParseJob parsing(Path grammar) {
        return under(
                new ParseJob(new Argument.Typed(Path.of(".").resolve(grammar).toString())));
    }

    private <J extends Job<J>> J under(J job) {
        return profile == null ? job : job.profile(profile);
    }
}

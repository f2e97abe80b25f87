package org.treeaudit.treebank;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.collections4.ListUtils;
import org.jspecify.annotations.Nullable;
import org.treeaudit.files.ByteAccount;
import org.treeaudit.files.InputException;
import org.treeaudit.files.Problems;
import org.treeaudit.files.ReadContext;
import org.treeaudit.files.RuleFile;
import org.treeaudit.files.Source;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.LabelMemo;
import org.treeaudit.tree.LabelSet;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Tree;

/** All that is particular to an annotation scheme, read from a {@code .profile} file. */
public final class Profile {
    /** The built-in profiles, in the order in which detection tries them. */
    public static final List<String> NAMES =
            List.of("greynir", "keyaki", "alpino", "negra", "historical", "ptb", "generic");

    /** Those that have rule files of their own. */
    private static final List<String> WITH_RULES = List.of("alpino", "negra", "historical", "ptb", "generic");

    private static final List<String> WITH_GUIDELINES = List.of("historical", "ptb");

    /** The settings that name a rule file, by the file's extension. */
    public static final Map<String, String> FILE_SETTINGS =
            Map.of("regex", "regexes", "heads", "headrules", "kinds", "kinds", "directives", "directives");

    private static final Map<String, Profile> BUNDLED = new ConcurrentHashMap<>();

    private final String name;
    private final ProfileFile settings;
    private final String rules;
    private final LabelSet wrappers;
    private final LabelSet punctuation;
    private final LabelSet emptyTags;
    private final @Nullable Pattern emptyWords;
    private final boolean[] emptyStarts = new boolean[128];
    private final LabelSet neverEmpty;
    private final LabelSet notWords;
    private final LabelSet ids;
    private final LabelSet wordNodes;
    private final LabelSet partsOfWords;
    private final FunctionMarks functionMarks;
    private final LabelMemo<Label> views;
    private final String lemmaMark;
    private final boolean suffixesAreFunctions;

    private Profile(String name, ProfileFile settings) {
        this.name = name;
        this.settings = settings;
        rules = settings.choice("rules", WITH_RULES).orElse("generic");
        wrappers = settings.test("wrappers");
        punctuation = settings.test("punctuation");
        emptyTags = settings.test("empty-tags");
        emptyWords = settings.regex("empty-words").orElse(null);
        for (char first = 0; first < emptyStarts.length && emptyWords != null; first++) {
            Matcher start = emptyWords.matcher(String.valueOf(first));
            emptyStarts[first] = start.matches() || start.hitEnd();
        }
        neverEmpty = settings.test("never-empty");
        notWords = settings.test("not-words");
        ids = settings.test("id");
        wordNodes = settings.test("word-nodes");
        partsOfWords = new LabelSet(ListUtils.union(settings.labels("word-nodes"), settings.labels("lemma-nodes")));
        FunctionMarks marks = new FunctionMarks(settings.labels("function-marks"), settings.mark("functions-first"));
        functionMarks = marks;
        views = new LabelMemo<>(marks::view);
        lemmaMark = settings.mark("lemma-mark");
        suffixesAreFunctions =
                settings.choice("tag-suffixes", List.of("function", "pos")).equals(Optional.of("function"));
    }

    public static Profile named(String name) {
        if (!NAMES.contains(name)) {
            throw new InputException("no profile is named " + name + "; there are " + String.join(", ", NAMES));
        }
        return BUNDLED.computeIfAbsent(name, unused -> new Profile(name, ProfileFile.bundled(name)));
    }

    public static Profile read(Path file, Problems problems) {
        return new Profile(Source.of(file).part(), ProfileFile.read(file, problems));
    }

    /** The profile that fits the input's first trees. */
    public static Profile detect(Input input) {
        return ProfileDetection.of(input).profile();
    }

    /** The same with one more line, such as {@code punctuation: let}. */
    public Profile with(String line) {
        return new Profile(name, settings.with(line));
    }

    /** Warns of each setting that this profile lacks and the input plainly needs. */
    public void checkAgainst(Input input, Problems problems) {
        ProfileGaps.report(this, input, problems);
    }

    public String name() {
        return name;
    }

    /** Its lines, with those that it inherits. */
    public RuleFile file() {
        return settings.file();
    }

    ProfileFile settings() {
        return settings;
    }

    /** The built-in rule file of this profile with the extension {@code regex}, {@code heads}, {@code kinds} or {@code directives}. */
    public RuleFile rules(String extension) {
        return RuleFile.of(rules + "." + extension, rulesText(extension));
    }

    /** The same with its comments. */
    public String rulesText(String extension) {
        return RuleFile.bundledText("profiles/" + rules + "." + extension);
    }

    /** The built-in guidelines that go with its rules, if there are any. */
    public Optional<RuleFile> guidelines() {
        return WITH_GUIDELINES.contains(rules) ? Optional.of(rules("guidelines")) : Optional.empty();
    }

    /** The file that the profile names in place of the built-in one. */
    public Optional<Path> ownRules(String extension) {
        return settings.lines(requireNonNull(FILE_SETTINGS.get(extension))).stream()
                .filter(line -> !line.value().isEmpty())
                .reduce((earlier, later) -> later)
                .map(line -> {
                    File file = new File(line.value());
                    File found = file.isAbsolute()
                            ? file
                            : new File(new File(line.place().file()).getParentFile(), line.value());
                    if (!found.isFile()) {
                        throw line.error("there is no file " + found);
                    }
                    return found.toPath();
                });
    }

    /** Its lines but those that name rule files, since a result depends on what such a file holds and not on its name. */
    public RuleFile withoutFileNames() {
        return new RuleFile(
                file().name(),
                file().lines().stream()
                        .filter(line -> !FILE_SETTINGS.containsValue(line.key()))
                        .toList());
    }

    /** Whether no rules were written for this scheme. */
    public boolean hasGenericRules() {
        return rules.equals("generic");
    }

    /** Whether a setting is only what {@code generic} guesses for any scheme. */
    public boolean leavesOpen(String key) {
        return settings.lines(key).equals(named("generic").settings.lines(key));
    }

    /** What a reader needs to know of this scheme, with a new account. */
    public ReadContext context(Problems problems) {
        return new ReadContext(this::isWrapper, notWords, problems, new ByteAccount());
    }

    public boolean isWrapper(Label label) {
        return label.isNone() || wrappers.test(label);
    }

    /** Whether a node at the top of a written tree only holds the sentence, and is no phrase of it. */
    public boolean wraps(Tree tree) {
        return tree instanceof Phrase && isWrapper(tree.label());
    }

    /** Whether a node is an ID, a code or the like, which {@link Sentence#tree()} leaves out. */
    public boolean isNotWord(Label label) {
        return notWords.test(label);
    }

    public boolean isId(Tree node) {
        return node instanceof Leaf && ids.test(node.label());
    }

    /** Whether a node under a word's tag holds the word, its lemma or the like. */
    boolean isPartOfWord(Label label) {
        return partsOfWords.test(label);
    }

    boolean holdsWord(Label label) {
        return wordNodes.test(label);
    }

    /** A written label as analyses see it, with a hyphen before each function. */
    public Label view(Tree node) {
        return functionMarks.isEmpty() || (node instanceof Leaf && !suffixesAreFunctions)
                ? node.label()
                : views.get(node.label());
    }

    /** How such a label is written, in a tree that has or lacks hyphens before functions. */
    public Label written(Label view, boolean hyphens) {
        return functionMarks.written(view, hyphens);
    }

    public boolean isPunctuation(Leaf leaf) {
        return punctuation.test(leaf.label());
    }

    /** Whether a leaf of {@link Sentence#tree()} is an empty element. */
    public boolean isEmpty(Leaf leaf) {
        return emptyTags.test(leaf.label());
    }

    /** Whether a written leaf is an empty element with a phrase's label for a tag, as {@code (NP-SBJ *pro*)} is. */
    boolean isUntaggedEmpty(Leaf leaf) {
        return emptyWords != null
                && !leaf.word().isEmpty()
                && mayBeEmpty(leaf.word().charAt(0))
                && emptyWords.matcher(leaf.word()).matches()
                && !neverEmpty.test(leaf.label())
                && !isEmpty(leaf);
    }

    /** Spares most words the regular expression, by what it makes of their first letter. */
    private boolean mayBeEmpty(char first) {
        return first >= emptyStarts.length || emptyStarts[first];
    }

    /** The tag that such an element gets. */
    Label emptyTag() {
        return Label.of(settings.labels("empty-tags").stream().findFirst().orElse(""));
    }

    /** Whether what follows a hyphen in a word's tag is a function tag, as in {@code N-Head}, or part of the tag, as in {@code N-D}. */
    public boolean tagsHaveFunctions() {
        return suffixesAreFunctions;
    }

    /** The POS tag in a word's label. */
    public String tag(Label label) {
        return suffixesAreFunctions ? label.category() : label.unlinked().text();
    }

    /** The sets of categories that count as one in bracket scores. */
    public List<List<String>> sameCategories() {
        return settings.lines("same").stream().map(RuleFile.Line::labels).toList();
    }

    /** The function tags that mark a head. */
    public List<String> headMarks() {
        return settings.labels("head-marks");
    }

    /** What stands between a word and its lemma, or the empty string. */
    public String lemmaMark() {
        return lemmaMark;
    }

    /** What marks the place where a word was split in two, or the empty string. */
    public String splitMark() {
        return settings.mark("split-mark");
    }

    /** The scheme's own ways to write a character, each with the character. */
    public Map<String, String> escapes() {
        Map<String, String> escapes = new LinkedHashMap<>();
        for (RuleFile.Line line : settings.lines("escapes")) {
            List<String> values = ProfileFile.literals(line);
            values.stream().skip(1).forEach(escape -> escapes.put(escape, values.get(0)));
        }
        return escapes;
    }
}

package org.treeaudit.report.check;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.treeaudit.check.EvidenceSource;
import org.treeaudit.check.Findings;
import org.treeaudit.check.Objection;
import org.treeaudit.check.Occurrence;
import org.treeaudit.check.Oddity;
import org.treeaudit.check.Split;
import org.treeaudit.check.Suspect;
import org.treeaudit.check.TypeFindings;
import org.treeaudit.check.Variation;
import org.treeaudit.diff.Description;
import org.treeaudit.diff.Kind;
import org.treeaudit.diff.Side;
import org.treeaudit.report.Output;
import org.treeaudit.report.Prose;
import org.treeaudit.report.RowFile;
import org.treeaudit.report.measures.Measures;
import org.treeaudit.report.page.FileNames;
import org.treeaudit.report.table.Cell;
import org.treeaudit.report.table.Columns;
import org.treeaudit.report.table.Table;
import org.treeaudit.treebank.Sentence;

/** The tables of {@code check}, as its CSV files have them. */
final class CheckTables {
    /** A suspect with what all its rows say, which is worked out once. */
    private record Listed(Suspect suspect, String id, String type, String pattern) {}

    /** One copy of a suspect, or of an occurrence of its majority. */
    private record Row(Listed listed, boolean isSuspect, Occurrence occurrence, Sentence sentence) {
        Variation variation() {
            return listed.suspect.variation();
        }

        Object ofSuspect(Function<Suspect, ?> value) {
            return isSuspect ? value.apply(listed.suspect) : Cell.BLANK;
        }
    }

    /** One copy of an odd structure. */
    private record Odd(Oddity oddity, int count, Occurrence occurrence, Sentence sentence) {}

    private static final String SUSPECTS =
            "Occurrences that are annotated against the majority of their like, or against the model.";

    private static final Columns<Sentence> SENTENCE = new Columns<Sentence>()
            .add("file", "File", sentence -> sentence.source().name())
            .add("sentence", Sentence::number)
            .add("line", "Line", sentence -> sentence.place().line())
            .add("id", Sentence::id);

    private static final Columns<Row> INSTANCES = new Columns<Row>()
            .include(SENTENCE.select("file, sentence, line"), Row::sentence)
            .add("nucleus", row -> row.occurrence.text())
            .add("category", row -> row.variation().category())
            .add("type", row -> row.listed.type)
            .add("variant", row -> row.variation().type().of(row.isSuspect ? Side.A : Side.B))
            .add(
                    "variant_count",
                    row -> (row.isSuspect
                                    ? row.variation().minority()
                                    : row.variation().majority())
                            .count())
            .add("suspect", Row::isSuspect)
            .add("finding", row -> row.isSuspect ? row.listed.id : "")
            .add("likelihood", row -> row.ofSuspect(suspect -> Cell.decimal(suspect.likelihood(), 2)))
            .add("kind", row -> Kind.nameOf(row.variation().kind()))
            .add("pattern", row -> row.listed.pattern)
            .include(SENTENCE.select("id"), Row::sentence)
            .add("start", row -> row.occurrence.start() + 1)
            .add("end", row -> row.occurrence.end())
            .add("description", row -> row.isSuspect ? describe(row.variation()) : "")
            .add("mend", row -> row.isSuspect ? row.listed.suspect.mend(row.sentence) : "")
            .add("derivation", row -> row.variation().derivation(row.isSuspect ? Side.A : Side.B))
            .add("source", row -> row.ofSuspect(CheckTables::sources))
            .add("reason", row -> row.ofSuspect(CheckTables::reason))
            .add("examples", row -> row.ofSuspect(CheckTables::examples))
            .add("worth_reading", row -> row.ofSuspect(Suspect::isWorthReading));

    private static final Columns<Split> SYSTEMATIC = new Columns<Split>()
            .add("description", "Decision", CheckTables::describe)
            .add("pattern", split -> split.pattern().id())
            .add("minority_files", split -> String.join(";", split.files()))
            .add("minority_groups", split -> String.join(";", split.groups()))
            .add(
                    "minority_their_way",
                    "Its way, there",
                    "How often the minority has its own reading, in the wordings that it shares with the rest and that are annotated both ways.",
                    split -> split.minority().minorityWay())
            .add(
                    "minority_other_way",
                    "The other, there",
                    split -> split.minority().majorityWay())
            .add(
                    "majority_their_way",
                    "Its way, elsewhere",
                    split -> split.majority().minorityWay())
            .add(
                    "majority_other_way",
                    "The other, elsewhere",
                    split -> split.majority().majorityWay())
            .add("wordings", "Wordings", Split::wordings)
            .add(
                    "minority_percent",
                    "Its way there, %",
                    "How often the minority has its own reading, if each shared wording counts once. A few frequent wordings can sway the plain counts.",
                    split -> Cell.decimal(100 * split.minority().share(), 1))
            .add(
                    "majority_percent",
                    "Its way elsewhere, %",
                    split -> Cell.decimal(100 * split.majority().share(), 1))
            .add(
                    "log10_p",
                    "log\u2081\u2080 p",
                    "The logarithm of the p-value, corrected for all the decisions and sets of groups that were tested.",
                    split -> Cell.decimal(split.logP() / Math.log(10), 1))
            .add("words", "Example", split -> split.example().text())
            .include(SENTENCE, Split::sentence)
            .add("finding", Split::id);

    private static final Columns<TypeFindings> TYPES = new Columns<TypeFindings>()
            .add("type", TypeFindings::id)
            .add("category", type -> type.best().variation().category())
            .add("kind", "Kind", type -> Kind.nameOf(type.best().variation().kind()))
            .add(
                    "likelihood",
                    "Likelihood",
                    "A rank score, not a probability. It grows with the model's confidence, with shared context and with the size of the majority.",
                    type -> Cell.decimal(type.likelihood(), 2))
            .add("nuclei", "Wordings", "The different word sequences in which it occurs.", TypeFindings::nuclei)
            .add("suspects", "Suspects", SUSPECTS, TypeFindings::count)
            .add("description", "What differs", type -> type.best().variation().description())
            .add(
                    "suspect_fragment",
                    "The suspect has",
                    type -> type.best().variation().type().a())
            .add(
                    "majority_fragment",
                    "The mend has",
                    type -> type.best().variation().type().b())
            .add("pattern", type -> type.best().variation().pattern().id())
            .add("suspect_example", type -> type.best().variation().inWords().a())
            .add("majority_example", type -> type.best().variation().inWords().b())
            .add("example", "Example", type -> type.best().occurrence().text())
            .include(
                    SENTENCE.select("file, line, id"), type -> first(type.best().occurrence()))
            .add(
                    "suspect_derivation",
                    "The suspect's derivation",
                    Measures.DERIVATION,
                    type -> type.best().variation().derivation(Side.A))
            .add(
                    "majority_derivation",
                    "The mend's derivation",
                    Measures.DERIVATION,
                    type -> type.best().variation().derivation(Side.B))
            .add("source", "Source", type -> sources(type.best()));

    private static final Columns<Odd> UNATTESTED = new Columns<Odd>()
            .add("structure", "Structure", odd -> odd.oddity.structure())
            .add("level", odd -> odd.oddity.level().name().toLowerCase(Locale.ROOT))
            .add("reason", "What is odd", odd -> odd.oddity.reason())
            .add(
                    "surprise",
                    "Surprise",
                    "How often the structure's least usual part would occur if its pieces combined freely.",
                    odd -> Cell.decimal(odd.oddity.surprise(), 1))
            .add("count", "Times", Odd::count)
            .add("words", "Example", odd -> odd.occurrence.text())
            .include(SENTENCE, Odd::sentence)
            .add("finding", odd -> odd.oddity.id(odd.occurrence));

    private CheckTables() {}

    static Sentence first(Occurrence occurrence) {
        return occurrence.tree().copies().get(0);
    }

    /** Each suspect, the likeliest errors first, and after the first suspect of a nucleus the majority that it differs from. */
    static void instances(Output output, Findings findings) {
        Set<List<Object>> majorities = new HashSet<>();
        try (RowFile<Row> file = new RowFile<>(output, "instances.csv", INSTANCES)) {
            for (Suspect suspect : findings.suspects()) {
                Variation variation = suspect.variation();
                Listed listed = new Listed(
                        suspect,
                        suspect.id(),
                        variation.type().id(),
                        variation.pattern().id());
                BiConsumer<Occurrence, Boolean> rows = (occurrence, isSuspect) -> occurrence
                        .tree()
                        .copies()
                        .forEach(sentence -> file.add(new Row(listed, isSuspect, occurrence, sentence)));
                rows.accept(suspect.occurrence(), true);
                if (majorities.add(List.of(variation.majority(), listed.type))) {
                    variation.majority().occurrences().forEach(occurrence -> rows.accept(occurrence, false));
                }
            }
        }
    }

    static String describe(Variation variation) {
        Description description = variation.description();
        return description.subject() + ": " + description.a() + " here, " + description.b()
                + (variation.isProposed()
                        ? " by the model"
                        : " in " + Prose.count(variation.majority().count(), "other place"));
    }

    static String describe(Split split) {
        Description description = split.pattern().description();
        return description.subject() + ": " + description.a() + " in "
                + Prose.count(split.files().size(), "file") + ", " + description.b() + " in the rest";
    }

    private static String sources(Suspect suspect) {
        return suspect.sources().stream().map(EvidenceSource::toString).collect(Collectors.joining(" "));
    }

    static String reason(Suspect suspect) {
        return suspect.objection().map(Objection::reason).orElse("");
    }

    static String examples(Suspect suspect) {
        return suspect.objection().stream()
                .flatMap(objection -> objection.examples().stream())
                .map(example ->
                        FileNames.last(first(example).place().toString()) + " " + Prose.quoted(example.inContext()))
                .collect(Collectors.joining("; "));
    }

    static Table systematic(Stream<Split> splits) {
        return SYSTEMATIC.table(splits);
    }

    /** With the minority's names cut to fit a page. */
    static Table systematicInShort(Stream<Split> splits) {
        return new Columns<Split>()
                .include(SYSTEMATIC, split -> split)
                .add("groups", "The minority", split -> minority(split, 120))
                .table(splits);
    }

    static String minority(Split split, int width) {
        return Prose.shortened(split.groups().stream().map(FileNames::last).collect(Collectors.joining(", ")), width);
    }

    static Table types(Stream<TypeFindings> types) {
        return TYPES.table(types);
    }

    static void unattested(Output output, Findings findings) {
        try (RowFile<Odd> file = new RowFile<>(output, "unattested.csv", UNATTESTED)) {
            for (Oddity oddity : findings.oddities()) {
                int count = oddity.count();
                for (Occurrence occurrence : oddity.occurrences()) {
                    occurrence
                            .tree()
                            .copies()
                            .forEach(sentence -> file.add(new Odd(oddity, count, occurrence, sentence)));
                }
            }
        }
    }

    /** The first row that unattested.csv has for each. */
    static Table oddities(Stream<Oddity> oddities) {
        return UNATTESTED.table(oddities.map(oddity -> new Odd(
                oddity,
                oddity.count(),
                oddity.occurrences().get(0),
                first(oddity.occurrences().get(0)))));
    }

    static Table summary(Findings findings, String signature) {
        return new Columns<Findings>()
                .add("sentences", "Sentences", Findings::sentences)
                .add("words", "Words", Findings::words)
                .add(
                        "types",
                        "Types",
                        "The different ways in which suspects depart from their majorities.",
                        all -> all.types().size())
                .add(
                        "suspects",
                        "Suspects",
                        SUSPECTS,
                        all -> all.types().stream()
                                .mapToLong(TypeFindings::count)
                                .sum())
                .add(
                        "structures",
                        findings.againstReference() ? "Unattested structures" : "Odd structures",
                        all -> all.oddities().size())
                .add(
                        "accepted",
                        "Accepted",
                        "Findings that the accept list names, which are not shown.",
                        Findings::accepted)
                .add("signature", all -> signature)
                .add(
                        "worth_reading",
                        "Worth reading",
                        "The first suspects, down to where the evidence grows weak.",
                        Findings::worthReading)
                .add(
                        "systematic",
                        "Systematic",
                        "Decisions that some files take one way and the rest another.",
                        all -> all.splits().size())
                .add(
                        "breaches",
                        "Against guidelines",
                        "What a written rule forbids. What the scheme does by design counts once.",
                        all -> all.guidelines().all().size())
                .table(List.of(findings));
    }
}

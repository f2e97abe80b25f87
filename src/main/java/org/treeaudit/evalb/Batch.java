package org.treeaudit.evalb;

import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** Scores a run of gold lines against the test lines of the same numbers. Batches share nothing that changes. */
final class Batch implements Callable<Transcript> {
    private final EvalbParameters parameters;
    private final long firstLine;
    private final Lines goldLines;
    private final Lines testLines;
    private final Transcript transcript = new Transcript();
    private final @Nullable Trace trace;

    Batch(EvalbParameters parameters, long firstLine, Lines goldLines, Lines testLines) {
        this.parameters = parameters;
        this.firstLine = firstLine;
        this.goldLines = goldLines;
        this.testLines = testLines;
        trace = parameters.debug() > 1 ? new Trace(transcript.out) : null;
    }

    @Override
    public Transcript call() {
        LabelTable labels = new LabelTable(parameters);
        SentenceReader goldReader =
                new SentenceReader(parameters.dialect(), true, goldLines, labels, transcript, trace);
        SentenceReader testReader =
                new SentenceReader(parameters.dialect(), false, testLines, labels, transcript, trace);
        for (int index = 0; index < goldLines.count(); index++) {
            transcript.line = firstLine + index;
            EvalbSentence gold = goldReader.read(index);
            if (gold == null) {
                return transcript;
            }
            if (index == testLines.count()) {
                transcript.fault("Number of lines unmatch (too many lines in gold file)");
                return transcript;
            }
            EvalbSentence test = testReader.read(index);
            if (test == null) {
                return transcript;
            }
            score(gold, test);
        }
        if (testLines.count() > goldLines.count()) {
            transcript.line = firstLine + goldLines.count();
            transcript.fault("Number of lines unmatch (too many lines in test file)");
        }
        return transcript;
    }

    private void score(EvalbSentence gold, EvalbSentence test) {
        if (trace != null) {
            trace.endOfReading();
        }
        boolean skipped = test.words.isEmpty();
        boolean missed = skipped && parameters.dialect().countsSkipped();
        boolean compared = !skipped && alignWords(gold, test);
        if (compared) {
            addRow(gold, status(), compare(gold, test));
        } else if (missed) {
            addRow(gold, Status.MISSED, missed(gold));
        } else if (skipped) {
            addRow(gold, Status.SKIPPED, EvalbCounts.NONE);
        }
        if (compared && status() == Status.VALID) {
            transcript.wrappers.add(gold, test);
        }
        if (parameters.debug() > 0) {
            new PairListing(transcript.out, gold, test, compared, missed).print();
        }
    }

    private Status status() {
        return transcript.lineHasFault() ? Status.ERROR : Status.VALID;
    }

    private void addRow(EvalbSentence gold, Status status, EvalbCounts counts) {
        transcript.all.add(status, counts);
        if (gold.length <= parameters.cutoffLength()) {
            transcript.withinCutoff.add(status, counts);
        }
        ScoreTable.row(transcript.out, transcript.line, gold.length, status, counts);
    }

    /**
     * Returns whether the two are compared all the same. evalb_spmrl counts an empty row before it sees an error, and
     * sees none if the test is the longer.
     */
    private boolean unmatchedLengths(EvalbSentence gold, EvalbSentence test, boolean testWasLonger) {
        String message = "Length unmatch (" + gold.words.size() + "|" + test.words.size() + ")";
        if (!parameters.dialect().spmrl()) {
            reject(gold, message);
            return false;
        }
        transcript.all.unmatchedLengths += status() == Status.VALID ? 1 : 0;
        addRow(gold, status(), EvalbCounts.NONE);
        boolean overlooked = testWasLonger && gold.words.size() < test.words.size();
        if (!overlooked) {
            transcript.fault(message);
        }
        return overlooked;
    }

    private void reject(EvalbSentence gold, String message) {
        transcript.fault(message);
        addRow(gold, Status.ERROR, EvalbCounts.NONE);
    }

    private EvalbCounts missed(EvalbSentence gold) {
        long brackets = 0;
        for (Bracket bracket : gold.brackets) {
            brackets += bracket.start == bracket.end ? 0 : bracket.label.weightIfSkipped(parameters);
        }
        return new EvalbCounts(brackets, 0, 0, 0, gold.words.size(), 0);
    }

    /** Returns whether the two sides have the same words, if need be after a repair of quotes. If not, their row is added. */
    private boolean alignWords(EvalbSentence gold, EvalbSentence test) {
        boolean testWasLonger = gold.words.size() < test.words.size();
        if (gold.words.size() != test.words.size()) {
            QuoteRepair.repair(gold, test, trace);
        }
        if (gold.words.size() != test.words.size() && !unmatchedLengths(gold, test, testWasLonger)) {
            return false;
        }
        for (int index = 0; index < gold.words.size(); index++) {
            if (!gold.spellsAlike(index, test)) {
                String inGold = gold.text(gold.words.get(index));
                String inTest = test.text(test.words.get(index));
                if (!parameters.equalWords().partnersOf(inGold).contains(inTest)) {
                    reject(gold, "Words unmatch (" + inGold + "|" + inTest + ")");
                    return false;
                }
            }
        }
        return true;
    }

    private EvalbCounts compare(EvalbSentence gold, EvalbSentence test) {
        int words = gold.words.size();
        int matched = BracketMatcher.match(gold, test, parameters.labeled());
        List<Bracket> missed = gold.unmatched();
        List<Bracket> wrong = test.unmatched();
        if (trace != null) {
            trace.comparison(gold, test);
        }
        int correctTags = 0;
        for (int index = 0; index < words; index++) {
            if (gold.words.get(index).tag().pos.matches(test.words.get(index).tag().pos)) {
                correctTags++;
            }
        }
        // Where each side's brackets nest, one that has a partner crosses nothing. After a fault they may not.
        boolean nested = status() == Status.VALID;
        int crossing = BracketMatcher.crossings(
                nested ? missed : gold.scored(), nested ? wrong : test.scored(), Math.max(words, test.words.size()));
        return new EvalbCounts(matched + missed.size(), matched + wrong.size(), matched, crossing, words, correctTags);
    }
}

package org.treeaudit.report.adjudicate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.treeaudit.adjudication.Adjudication;
import org.treeaudit.adjudication.MendedCorpus;
import org.treeaudit.adjudication.Ruling;
import org.treeaudit.adjudication.SentenceState;
import org.treeaudit.adjudication.Verdict;
import org.treeaudit.report.Prose;
import org.treeaudit.report.table.Table;

/** What {@code adjudicate} prints. */
public final class AdjudicationText {
    private static final int OPENING = 60;

    private AdjudicationText() {}

    /** The counts, and every decision that no longer fits. */
    public static String summary(Adjudication adjudication) {
        return "Sentences: " + adjudication.states().size() + " ("
                + Arrays.stream(SentenceState.Status.values())
                        .map(status -> adjudication.count(status) + " " + status)
                        .collect(Collectors.joining(", "))
                + "). Open questions: "
                + adjudication.states().stream()
                        .mapToInt(state -> state.openQuestions().size())
                        .sum() + ".\n" + misfits(adjudication.misfits());
    }

    /** The same for one treebank. */
    public static String summary(MendedCorpus corpus) {
        return "Mends: " + Prose.number(corpus.made()) + ", in " + Prose.count(corpus.changedSentences(), "sentence")
                + (corpus.present() > 0 ? "; already in the treebank: " + Prose.number(corpus.present()) : "")
                + ". Right as they are: " + Prose.count(corpus.right(), "finding") + ".\n"
                + misfits(corpus.misfits());
    }

    private static String misfits(List<Ruling.Misfit> misfits) {
        StringBuilder text = new StringBuilder();
        for (Ruling.Misfit misfit : misfits) {
            text.append(Table.printable(misfit.ruling().place() + ": no longer fits: " + misfit.reason() + ": "
                            + opening(misfit.ruling().sentence())))
                    .append('\n');
        }
        return text.toString();
    }

    /** A line for each sentence that is open or rejected, with its comments. */
    public static String unsettled(Adjudication adjudication) {
        StringBuilder text = new StringBuilder();
        for (SentenceState state : adjudication.states()) {
            boolean open = state.status() == SentenceState.Status.OPEN;
            if (open || state.status() == SentenceState.Status.REJECTED) {
                String why = !open
                        ? "rejected"
                        : state.isClashing()
                                ? "unsettled, as the readings taken make no tree"
                                : "unsettled, " + state.openQuestions().size() + " of "
                                        + state.item().questions().size() + " open";
                String comments = state.rulings().stream()
                        .map(ruling ->
                                ruling.verdict() instanceof Verdict.Comment comment ? " [" + comment.text() + "]" : "")
                        .collect(Collectors.joining());
                text.append(Table.printable(state.item().place() + ": " + why + ": "
                                + (state.item().id() + " "
                                                + opening(state.item().text()))
                                        .strip() + comments))
                        .append('\n');
            }
        }
        return text.toString();
    }

    private static String opening(String words) {
        int cut = words.indexOf(' ', OPENING);
        return "`" + (cut < 0 ? words : words.substring(0, cut) + " ...") + "`";
    }
}

package org.treeaudit.web;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.treeaudit.check.Finding;
import org.treeaudit.check.Objection;
import org.treeaudit.check.Occurrence;
import org.treeaudit.check.Split;
import org.treeaudit.check.Suspect;
import org.treeaudit.check.Variation;
import org.treeaudit.check.guideline.Guideline;
import org.treeaudit.diff.Description;
import org.treeaudit.report.Prose;
import org.treeaudit.report.page.FileNames;

/**
 * A finding in words.
 *
 * @param own what the tree has
 * @param proposed what the mend has instead, or the empty string
 * @param reasons the evidence, a sentence for each source
 * @param examples places in other sentences that speak for the mend
 */
record Grounds(String subject, String own, String proposed, List<String> reasons, List<Occurrence> examples) {
    static Grounds of(Finding finding) {
        if (finding instanceof Finding.Suspected suspected) {
            return of(suspected.suspect());
        }
        if (finding instanceof Finding.Breached breached) {
            Guideline rule = breached.breach().guideline();
            List<String> reasons = new ArrayList<>(List.of(
                    "Guideline " + rule.name() + ": " + breached.breach().said()));
            if (!rule.right().isEmpty() && !rule.wrong().isEmpty()) {
                reasons.addAll(List.of("Right: " + rule.right(), "Wrong: " + rule.wrong()));
            }
            return new Grounds(
                    breached.breach().message(), "", breached.breach().mend(), reasons, List.of());
        }
        if (finding instanceof Finding.Odd odd) {
            return new Grounds(
                    "Odd structure",
                    odd.oddity().structure(),
                    "",
                    List.of("What is odd: " + odd.oddity().reason() + "."),
                    List.of());
        }
        return of(((Finding.Divided) finding).split());
    }

    private static Grounds of(Suspect suspect) {
        Variation variation = suspect.variation();
        List<String> reasons = new ArrayList<>();
        if (!variation.isProposed()) {
            reasons.add("The same words are annotated as in the mend in "
                    + Prose.count(variation.majority().count(), "place") + ", and as here in "
                    + Prose.number(variation.minority().count()) + ".");
        }
        suspect.objection().ifPresent(objection -> reasons.add("The model: " + objection.reason() + "."));
        Description description = variation.description();
        return new Grounds(
                description.subject(),
                description.a(),
                description.b(),
                reasons,
                suspect.objection().map(Objection::examples).orElse(List.of()));
    }

    private static Grounds of(Split split) {
        Description description = split.pattern().description();
        String reason = "These have \u201c" + description.a() + "\u201d " + times(split.minority()) + ", and the rest "
                + times(split.majority()) + ": "
                + split.groups().stream().map(FileNames::last).collect(Collectors.joining(", "))
                + ". This sentence is one example, and the answer is about the whole difference.";
        return new Grounds(
                description.subject() + ", by file", description.a(), description.b(), List.of(reason), List.of());
    }

    private static String times(Split.Counts counts) {
        return Prose.number(counts.minorityWay()) + " times in "
                + Prose.number((long) counts.minorityWay() + counts.majorityWay());
    }
}

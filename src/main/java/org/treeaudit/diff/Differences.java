package org.treeaudit.diff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.treeaudit.align.AlignedPair;
import org.treeaudit.tree.FixedList;
import org.treeaudit.tree.Phrase;

/** All the differences between two annotations of a text. Each is in one instance, and any subset of them can be applied. */
public final class Differences {
    private static final Comparator<Instance> READING_ORDER =
            (one, other) -> one.span().equals(other.span())
                    ? one.category().compareTo(other.category())
                    : one.span().compareTo(other.span());

    final Comparer comparer;
    final Overlay overlay;
    final List<Links.Link> links;
    private final List<Instance> instances;

    Differences(Comparer comparer, AlignedPair pair, Set<Integer> sentenceBreaks) {
        this.comparer = comparer;
        overlay = new Overlay(pair, comparer.category());
        Edits edits = new Edits(overlay, comparer.profile().tagsHaveFunctions());
        edits.findStructural(sentenceBreaks);
        if (comparer.bracketsOnly()) {
            links = List.of();
        } else {
            edits.findInLabels();
            if (comparer.scope() != Comparer.Scope.ALL_BUT_LEMMAS) {
                edits.findInLemmas(comparer.scope() == Comparer.Scope.LEMMAS_WITH_TAGS);
            }
            Links found = new Links(overlay);
            found.joinToNodes();
            links = found.all();
        }
        instances = collect();
    }

    private List<Instance> collect() {
        List<Instance.Parts> all = new ArrayList<>();
        gather(overlay.brackets, all);
        gather(overlay.words, all);
        gather(overlay.floating, all);
        for (Links.Link link : links) {
            Edit edit = link.edit();
            if (edit != null) {
                partsOf(edit, all).links().add(link);
            }
        }
        Instance[] found = new Instance[all.size()];
        for (int i = 0; i < found.length; i++) {
            found[i] = new Instance(this, all.get(i));
        }
        Arrays.sort(found, READING_ORDER);
        return FixedList.over(found);
    }

    private static void gather(List<Slot> slots, List<Instance.Parts> all) {
        for (Slot slot : slots) {
            if (slot.isEdited()) {
                for (Edit edit : slot.edits()) {
                    partsOf(edit, all).add(edit, slot);
                }
            }
        }
    }

    private static Instance.Parts partsOf(Edit edit, List<Instance.Parts> all) {
        Edit leader = edit.leader();
        if (leader.parts == null) {
            leader.parts = new Instance.Parts(leader);
            all.add(leader.parts);
        }
        return leader.parts;
    }

    public AlignedPair pair() {
        return overlay.pair;
    }

    /** The words of all instances together. Only where they nest thousands deep is it far more than the sentence has. */
    public long wordsAtIssue() {
        long words = 0;
        for (Instance instance : instances) {
            words += instance.span().length();
        }
        return words;
    }

    /** In reading order. */
    public List<Instance> instances() {
        return instances;
    }

    /** A's tree, with B's reading at each of the given instances. With all of them it is B's, up to tag order and index numbers. */
    public Phrase apply(Collection<Instance> takenFromB) {
        return new Recombination(
                        this,
                        takenFromB.stream()
                                .map(instance -> instance.parts.leader())
                                .collect(Collectors.toSet()))
                .tree();
    }
}

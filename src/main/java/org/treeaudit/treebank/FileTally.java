package org.treeaudit.treebank;

import java.util.Optional;
import org.treeaudit.files.ByteAccount;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Tree;

/** What one file held, once it has been read to its end. */
public final class FileTally {
    private static final int FEWEST_TO_JUDGE = 5;

    final ByteAccount bytes;
    long sentences;
    long words;
    long emptyElements;
    long codes;
    long codeTrees;
    private long leavesOfCodeTrees;

    FileTally(ByteAccount bytes) {
        this.bytes = bytes;
    }

    /** For a notation that has no trees. */
    public FileTally(long sentences, long words) {
        this(new ByteAccount());
        this.sentences = sentences;
        this.words = words;
    }

    void add(Tree written, Phrase view, Profile profile) {
        if (view.width() == 0 && written.width() > 0) {
            codeTrees++;
            leavesOfCodeTrees += written.width();
            return;
        }
        sentences++;
        int empty = 0;
        for (Leaf leaf : view.leaves()) {
            empty += profile.isEmpty(leaf) ? 1 : 0;
        }
        emptyElements += empty;
        words += view.width() - empty;
        codes += Math.max(0, written.width() - view.width());
    }

    /** Why the file cannot have been read as it was meant, if much of it was not understood. */
    Optional<String> doubt() {
        long good = bytes.count(ByteAccount.Part.TREE);
        long malformed = bytes.count(ByteAccount.Part.MALFORMED);
        if (malformed >= FEWEST_TO_JUDGE && malformed > good) {
            return Optional.of(
                    malformed + " of its " + (good + malformed)
                            + " trees are malformed. It may be in another notation, or have words with brackets that are not escaped");
        }
        if (outweighsTrees(ByteAccount.Part.COMMENTED_TREE)) {
            return Optional.of(
                    "most of its trees stand in comments, or on lines that start like one. Take the marks before them away if they are meant to be read");
        }
        if (outweighsTrees(ByteAccount.Part.QUOTED_TREE)) {
            return Optional.of("most of its trees stand within other text. Give each tree a line of its own");
        }
        if (codeTrees >= FEWEST_TO_JUDGE && codeTrees > sentences && leavesOfCodeTrees > words) {
            return Optional.of(
                    codeTrees + " of its " + (codeTrees + sentences)
                            + " trees hold only what the profile lists under not-words. If those labels are phrases here, give a --profile without them");
        }
        return Optional.empty();
    }

    private boolean outweighsTrees(ByteAccount.Part part) {
        return bytes.count(part) >= FEWEST_TO_JUDGE && bytes.bytes(part) > bytes.bytes(ByteAccount.Part.TREE);
    }
}

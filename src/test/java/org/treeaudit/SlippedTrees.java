package org.treeaudit;

import java.util.List;

/** A sound tree with a trace and Windows line ends, and slips that {@code check} finds among its copies. */
public final class SlippedTrees {
    /** Takes a number, which tells the copies apart. */
    public static final String SOUND =
            "( (S (NP-SBJ-1 (DT the) (NML (NN barn) (NN owl)) (NN chick))\r\n\t(VP (VBD was) (VP (VBN fed) (NP (-NONE- *-1)) (NP-TMP (NN day%d))))) )\r\n";

    /** Each is what is right, and what stands in its place. */
    public static final List<List<String>> SLIPS = List.of(
            List.of("(NN chick)", "(JJ chick)"),
            List.of("(VBD was)", "(VBZ was)"),
            List.of("(NML (NN barn) (NN owl))", "(NN barn) (NN owl)"),
            List.of("(DT the)", "(IN the)"));

    private SlippedTrees() {}
}

package org.treeaudit.check;

/**
 * What speaks for a suspect being an error and not a true second reading.
 *
 * @param majority the different trees that have the majority's reading
 * @param own those that have the suspect's
 * @param context the information, in bits, in the words around the difference that it shares with one of the majority
 * @param sameRole whether the nucleus plays the part that it plays in one of the majority
 * @param companions the other differences in the same nucleus: a true second reading tends to change several things at once
 * @param preference the log odds by which the rest of the corpus prefers the majority's reading in the suspect's place
 */
record Evidence(int majority, int own, double context, boolean sameRole, int companions, double preference) {
    /** A rank score on the scale of log odds. */
    double weight() {
        double lopsided = Math.log((majority + 0.5) / (own + 0.5)) - Math.log(own) / 2;
        double unusual = Math.max(-3, Math.min(5, preference));
        return 0.7 * Math.min(lopsided, 3)
                + 1.5 * Math.log1p(Math.min(context, 60) / 8)
                + (sameRole ? 1 : 0)
                - 0.7 * Math.min(companions, 2)
                + unusual;
    }
}

package org.treeaudit.forest;

import java.math.BigInteger;
import org.treeaudit.tree.Span;

/**
 * A question that splits the remaining trees: is this span a constituent with this feature?
 *
 * @param ifYes the trees that "yes" keeps, at least one
 * @param ifNo the trees that "no" keeps, at least one
 */
public record Discriminant(Span span, Feature feature, BigInteger ifYes, BigInteger ifNo) {
    public Constraint answer(boolean yes) {
        return new Constraint(span, feature, yes);
    }

    /** The information to be expected from the answer if all trees are equally likely: 1 for an even split. */
    public double bits() {
        double all = Effort.log2(ifYes.add(ifNo));
        double yes = all - Effort.log2(ifYes);
        double no = all - Effort.log2(ifNo);
        return yes * StrictMath.pow(2, -yes) + no * StrictMath.pow(2, -no);
    }
}

package org.treeaudit.query;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Matches one pattern in one tree. A relation that shares no name with the rest is worked out once for each node, so
 * only references between parts can make the work grow faster than the square of the tree; that work has a limit.
 */
final class Backtracker {
    private static final long MOST_STEPS = 50_000_000;
    private static final BooleanSupplier DONE = Boolean.TRUE::booleanValue;
    private static final byte HOLDS = 1;
    private static final byte FAILS = 2;

    private final NumberedTree tree;
    private final TreePattern.Needs[] needs;
    private final int[] nodes;
    private final @Nullable String[] values;
    private final byte[] answers;
    private long steps;

    Backtracker(NumberedTree tree, int slots, TreePattern.Needs[] needs) {
        this.tree = tree;
        this.needs = needs;
        nodes = new int[slots];
        values = new String[slots];
        answers = new byte[needs.length * tree.size()];
    }

    boolean matches(Condition pattern, int node) {
        Arrays.fill(nodes, NumberedTree.NONE);
        Arrays.fill(values, null);
        return solve(pattern, node, DONE);
    }

    /** The node that the last match gave a name. */
    int node(int slot) {
        return nodes[slot];
    }

    @Nullable
    String value(int slot) {
        return values[slot];
    }

    /** Whether the condition can hold in a way that lets the rest hold too. If not, no name is left changed. */
    private boolean solve(Condition condition, int node, BooleanSupplier rest) {
        if (++steps > MOST_STEPS) {
            throw new TooCostly(
                    "the pattern takes too many steps in this sentence; describe its named nodes more narrowly than __");
        }
        if (condition instanceof Condition.Fits fits) {
            return fits.description().fits(tree, node) && rest.getAsBoolean();
        } else if (condition instanceof Condition.All all) {
            return each(all.parts(), 0, node, rest);
        } else if (condition instanceof Condition.Related related) {
            return related(related, node, rest);
        } else if (condition instanceof Condition.Not not) {
            return !canHold(not.part(), node) && rest.getAsBoolean();
        } else if (condition instanceof Condition.Any any) {
            return any.parts().stream().anyMatch(part -> solve(part, node, rest));
        } else if (condition instanceof Condition.Maybe maybe) {
            return canHold(maybe.part(), node) ? solve(maybe.part(), node, rest) : rest.getAsBoolean();
        } else if (condition instanceof Condition.Named named) {
            return name(named, node, rest);
        } else if (condition instanceof Condition.Linked link) {
            int other = nodes[link.slot()];
            return other != NumberedTree.NONE
                    && Description.text(tree, other, link.basic()).equals(Description.text(tree, node, link.basic()))
                    && rest.getAsBoolean();
        }
        return capture((Condition.Captures) condition, node, rest);
    }

    private boolean each(List<Condition> parts, int index, int node, BooleanSupplier rest) {
        if (index == parts.size()) {
            return rest.getAsBoolean();
        }
        return parts.get(index) instanceof Condition.Fits fits
                ? fits.description().fits(tree, node) && each(parts, index + 1, node, rest)
                : solve(
                        parts.get(index),
                        node,
                        index + 1 == parts.size() ? rest : () -> each(parts, index + 1, node, rest));
    }

    private boolean canHold(Condition condition, int node) {
        return nodes.length == 0 ? solve(condition, node, DONE) : undoing(() -> solve(condition, node, DONE), true);
    }

    /** Runs a step that may leave names behind, and takes them back if it fails, or in any case. */
    private boolean undoing(BooleanSupplier step, boolean always) {
        // The quick compiler leaves clone() to the runtime.
        int[] nodesBefore = new int[nodes.length];
        @Nullable String[] valuesBefore = new String[values.length];
        System.arraycopy(nodes, 0, nodesBefore, 0, nodes.length);
        System.arraycopy(values, 0, valuesBefore, 0, values.length);
        boolean holds = step.getAsBoolean();
        if (always || !holds) {
            System.arraycopy(nodesBefore, 0, nodes, 0, nodes.length);
            System.arraycopy(valuesBefore, 0, values, 0, values.length);
        }
        return holds;
    }

    private boolean related(Condition.Related related, int node, BooleanSupplier rest) {
        return switch (needs[related.number()]) {
            case EVERY_WAY -> related.relation().any(tree, node, other -> solve(related.other(), other, rest));
            case ANSWER -> (answers[key(related, node)] == HOLDS || first(related, node)) && rest.getAsBoolean();
            case FIRST_NODES -> undoing(() -> first(related, node) && rest.getAsBoolean(), false);
        };
    }

    private boolean first(Condition.Related related, int node) {
        boolean holds = answers[key(related, node)] != FAILS
                && related.relation().any(tree, node, other -> solve(related.other(), other, DONE));
        answers[key(related, node)] = holds ? HOLDS : FAILS;
        return holds;
    }

    private int key(Condition.Related related, int node) {
        return related.number() * tree.size() + node;
    }

    private boolean name(Condition.Named named, int node, BooleanSupplier rest) {
        if (nodes[named.slot()] != NumberedTree.NONE || !named.defines()) {
            return nodes[named.slot()] == node && rest.getAsBoolean();
        }
        nodes[named.slot()] = node;
        boolean holds = rest.getAsBoolean();
        nodes[named.slot()] = holds ? node : NumberedTree.NONE;
        return holds;
    }

    private boolean capture(Condition.Captures captures, int node, BooleanSupplier rest) {
        String value = captures.regex().group(Description.text(tree, node, captures.basic()), captures.group());
        if (value == null || values[captures.slot()] != null) {
            return value != null && value.equals(values[captures.slot()]) && rest.getAsBoolean();
        }
        values[captures.slot()] = value;
        boolean holds = rest.getAsBoolean();
        values[captures.slot()] = holds ? value : null;
        return holds;
    }
}

package org.treeaudit.texttree;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.treeaudit.texttree.Block.Group;
import org.treeaudit.texttree.Block.Row;
import org.treeaudit.texttree.Form.Shape;

/**
 * Lays out a phrase from the layouts of its children: the paper's BuildITT and Catenate (figures 8 and 9). It works
 * upwards from the words, so that nothing is laid out twice and depth costs no stack.
 */
final class Formatter {
    private final Words words;
    private final int shortWidth;

    Formatter(Words words, int shortWidth) {
        this.words = words;
        this.shortWidth = shortWidth;
    }

    Form phrase(Directive directive, List<Form> children, int head) {
        if (children.size() == 1) {
            Form only = children.get(0);
            return only.shape() == Shape.WORD ? only.as(Shape.PHRASE) : only;
        }
        return switch (directive) {
            case ALIGN -> group(false, children, blocks(children));
            case CONCAT_HEAD -> concatenate(children, head);
            case CONCAT_COMP_HEAD -> withComplement(children, head);
            case CONCAT_SIMPLE_COMP -> withSimpleComplement(children, head);
            case CONCAT_PRE_HEAD -> concatenate(children, Math.max(0, head - 1)).as(Shape.COMPLETE);
        };
    }

    Form multiWord(List<Form> children) {
        int from = from(children);
        int to = to(children);
        if (to - from == 1) {
            return children.get(0);
        }
        words.clearBrackets(from, to);
        words.enclose(from, to, '|', '|');
        return Form.line(from, to, Shape.ENCLOSED);
    }

    /** Section 3.3. Phrases after coordinated words, as in "save or print the file", modify them all. */
    Form coordination(Directive directive, List<Form> children) {
        int end = directive == Directive.ALIGN ? children.size() : endOfConjuncts(children);
        if (end < children.size()) {
            var parts = new ArrayList<>(children.subList(end - 1, children.size()));
            parts.set(0, conjuncts(directive, children.subList(0, end)));
            return phrase(directive, parts, 0);
        }
        return children.size() == 1 ? children.get(0) : conjuncts(directive, children);
    }

    private static int endOfConjuncts(List<Form> children) {
        int last = children.size() - 2;
        while (last > 0 && children.get(last).shape() != Shape.COORDINATOR) {
            last--;
        }
        if (last <= 0
                || children.get(last - 1).shape() != Shape.WORD
                || children.get(last + 1).shape() != Shape.WORD) {
            return children.size();
        }
        int end = children.size();
        while (children.get(end - 1).shape() != Shape.WORD) {
            end--;
        }
        return end;
    }

    private Form conjuncts(Directive directive, List<Form> children) {
        int from = from(children);
        int to = to(children);
        if (directive != Directive.ALIGN && allFlat(children) && !words.widerThan(shortWidth, from, to)) {
            for (Form child : children) {
                if (child.to() - child.from() > 1
                        && child.shape() != Shape.ENCLOSED
                        && child.shape() != Shape.COORDINATOR) {
                    words.enclose(child.from(), child.to(), '{', '}');
                }
            }
            words.enclose(from, to, '[', ']');
            return Form.line(from, to, Shape.ENCLOSED);
        }
        var members = new ArrayList<Block>();
        for (int i = 0; i < children.size(); i++) {
            Form child = children.get(i);
            // The words of a flat conjunct share a line.
            if (i > 0
                    && child.shape() == Shape.WORD
                    && children.get(i - 1).shape() == Shape.WORD
                    && !words.breaksBefore(child.from())) {
                extend(members, child.block());
            } else {
                members.add(child.block());
            }
        }
        return members.size() == 1 ? Form.line(from, to, Shape.PHRASE) : group(true, children, members);
    }

    private static Form group(boolean coordination, List<Form> children, List<Block> members) {
        return new Form(
                from(children),
                to(children),
                Shape.PHRASE,
                false,
                List.of(new Group(coordination, members, List.of())),
                List.of());
    }

    private Form concatenate(List<Form> children, int head) {
        var line = new ArrayList<Block>();
        for (Form child : children.subList(0, head)) {
            // A long premodifier would hide its own attachments if it were run into the line.
            if (child.flat()
                    && (child.modifiers().isEmpty() || !words.widerThan(shortWidth, child.from(), child.to()))) {
                extend(line, new Row(child.from(), child.to()));
            } else {
                line.add(child.block());
            }
        }
        Form real = children.get(head);
        extend(line, real.head().get(0));
        line.addAll(real.head().subList(1, real.head().size()));
        var modifiers = new ArrayList<>(real.modifiers());
        modifiers.addAll(blocks(children.subList(head + 1, children.size())));
        Shape shape = real.shape() == Shape.COMPLETE ? Shape.COMPLETE : Shape.PHRASE;
        return new Form(from(children), to(children), shape, allFlat(children), line, modifiers);
    }

    private Form withComplement(List<Form> children, int head) {
        // The second word of "because of the rain" is not the complement.
        int last = head;
        while (last + 2 < children.size()
                && children.get(last).shape() == Shape.WORD
                && children.get(last + 1).shape() == Shape.WORD) {
            last++;
        }
        return takeIn(concatenate(children, last), row -> true);
    }

    private Form withSimpleComplement(List<Form> children, int head) {
        return takeIn(
                concatenate(children, head),
                row -> row.to() - row.from() == 1 && row.children().isEmpty());
    }

    /** Moves the first post-modifier's line up to the head's, if it is a plain line that fits. */
    private static Form takeIn(Form form, Predicate<Row> fits) {
        if (form.shape() == Shape.COMPLETE || form.modifiers().isEmpty()) {
            return form;
        }
        if (!(form.modifiers().get(0) instanceof Row first) || !endsInBareRow(form.head()) || !fits.test(first)) {
            return form.as(Shape.COMPLETE);
        }
        var head = new ArrayList<>(form.head());
        extend(head, new Row(first.from(), first.to()));
        var modifiers = new ArrayList<>(first.children());
        modifiers.addAll(form.modifiers().subList(1, form.modifiers().size()));
        return new Form(form.from(), form.to(), Shape.COMPLETE, form.flat(), head, modifiers);
    }

    /** Continues the last line with {@code next} where both allow it, and otherwise starts a new one. */
    private static void extend(List<Block> blocks, Block next) {
        if (next instanceof Row row && endsInBareRow(blocks)) {
            var last = (Row) blocks.remove(blocks.size() - 1);
            blocks.add(new Row(last.from(), row.to(), row.children()));
        } else {
            blocks.add(next);
        }
    }

    private static boolean endsInBareRow(List<Block> blocks) {
        return !blocks.isEmpty()
                && blocks.get(blocks.size() - 1) instanceof Row row
                && row.children().isEmpty();
    }

    private static List<Block> blocks(List<Form> forms) {
        return forms.stream().map(Form::block).toList();
    }

    private static boolean allFlat(List<Form> forms) {
        return forms.stream().allMatch(Form::flat);
    }

    private static int from(List<Form> forms) {
        return forms.get(0).from();
    }

    private static int to(List<Form> forms) {
        return forms.get(forms.size() - 1).to();
    }
}

package org.treeaudit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.treeaudit.agreement.Agreement;
import org.treeaudit.agreement.Annotators;
import org.treeaudit.agreement.Disagreement;
import org.treeaudit.commands.Agree;
import org.treeaudit.commands.Argument;
import org.treeaudit.commands.CommandResult;
import org.treeaudit.commands.CommandRun;
import org.treeaudit.commands.Destination;
import org.treeaudit.commands.RestyleOptions;

/** {@code agree}, from {@link TreeAudit#comparing}. */
public final class AgreeJob extends ReportJob<AgreeJob> {
    private final List<Argument> annotators;
    private List<String> ignored = List.of();
    private List<String> categories = List.of();
    private List<String> kinds = List.of();
    private List<String> labels = List.of();
    private List<String> functionTags = List.of();
    private boolean alpha = true;
    private List<String> both = List.of();
    private List<String> first = List.of();
    private List<String> others = List.of();

    AgreeJob(List<Argument> annotators) {
        this.annotators = annotators;
    }

    /** Does not compare these: pos, lemma, function-tag, empty-element, tokenization, punctuation. */
    public AgreeJob ignore(String... names) {
        return with(() -> ignored = List.of(names));
    }

    /** Lists only these categories, such as structure. */
    public AgreeJob category(String... names) {
        return with(() -> categories = List.of(names));
    }

    /** Lists only these kinds of structural difference, such as pp-attachment. */
    public AgreeJob kind(String... names) {
        return with(() -> kinds = List.of(names));
    }

    /** Lists only differences that involve these labels. */
    public AgreeJob label(String... patterns) {
        return with(() -> labels = List.of(patterns));
    }

    /** Lists only differences that involve these function tags. */
    public AgreeJob functionTag(String... tags) {
        return with(() -> functionTags = List.of(tags));
    }

    /** Leaves out Krippendorff's alpha, which takes time on long trees. */
    public AgreeJob noAlpha() {
        return with(() -> alpha = false);
    }

    /** Restyles every annotator's trees first, with rule files or built-in sets. */
    public AgreeJob transform(String... rules) {
        return with(() -> both = List.of(rules));
    }

    /** Restyles only the first annotator's trees. */
    public AgreeJob transformA(String... rules) {
        return with(() -> first = List.of(rules));
    }

    /** Restyles only the other annotators' trees. */
    public AgreeJob transformB(String... rules) {
        return with(() -> others = List.of(rules));
    }

    /** Runs the job without the work that tables take. With more than two annotators, the figures are those of all pairs together. */
    public AgreeResult result() {
        return invoke(call -> {
            List<Disagreement> differences = new ArrayList<>();
            CommandResult<Agreement> result =
                    Agree.run(options(), call, Destination.NOWHERE, new Annotators.Listener() {
                        @Override
                        public void found(Disagreement difference, Optional<String> alone) {
                            differences.add(difference);
                        }
                    });
            return AgreeResult.of(result.value().overall(), differences, call.problems(), result.signature());
        });
    }

    private Agree.Options options() {
        return new Agree.Options(
                annotators,
                ignored,
                categories,
                kinds,
                labels,
                functionTags,
                alpha,
                new RestyleOptions(both, first, others));
    }

    @Override
    CommandResult<Agreement> run(CommandRun call, Destination destination) {
        return Agree.run(options(), call, destination);
    }
}

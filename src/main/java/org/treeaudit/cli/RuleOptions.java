package org.treeaudit.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.treeaudit.derivation.Grammar;
import org.treeaudit.treebank.Problems;
import org.treeaudit.treebank.Profile;
import org.treeaudit.treebank.RuleFile;
import picocli.CommandLine.Option;

/** The options that replace a profile's rule files. */
final class RuleOptions {
    @Option(
            names = "--regexes",
            paramLabel = "FILE",
            description = "Construction rules, in place of regexes/<profile>.regex.")
    private @Nullable Path regexes;

    @Option(
            names = "--headrules",
            paramLabel = "FILE",
            description = "A head table, in place of headrules/<profile>.heads.")
    private @Nullable Path headRules;

    Grammar grammar(Profile profile, Problems problems) {
        if (regexes == null && headRules == null) {
            return Grammar.of(profile);
        }
        return Grammar.of(
                profile,
                regexes != null ? RuleFile.read(regexes, problems) : profile.rules("regex"),
                headRules != null ? RuleFile.read(headRules, problems) : profile.rules("heads"));
    }
}

package org.treeaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.treeaudit.Run;

class SlipsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            transform @gold.mrg reduced                    | 1 | The rules come first
            transform @gold.mrg transforms/reduced.rules   | 1 | The rules come first
            transform reduced @gold.mrg out.mrg            | 2 | Output is named with -o
            adjudicate @gold.mrg @gold.mrg -o x            | 2 | writes the treebank with --export
            adjudicate @gold.mrg @gold.mrg --format csv    | 2 | It belongs to score, agree, check
            adjudicate @gold.mrg mine.jsonl                | 1 | goes after --decisions
            adjudicate @gold.mrg --diff                    | 1 | Answer some questions first
            adjudicate @README.md                          | 1 | name a treebank with --grammar
            score @gold.mrg                                | 2 | For example: treeaudit score gold.mrg parsed.mrg
            score @gold.mrg @gold.mgr                      | 1 | Did you mean corpora-samples/gold.mrg?
            score @gold.mrg @treebank                      | 1 | Did you mean corpora-samples/treebank.mrg?
            score @gold.mrg @gold.mrg results              | 1 | write -o results
            score @gold.mrg @gold.mrg --json               | 2 | Did you mean --format json?
            score @gold.mrg @gold.mrg --max-len 40         | 2 | Did you mean --max-length?
            score @gold.mrg @gold.mrg --format html        | 2 | --format takes all, csv, json; not html
            score @gold.mrg @gold.mrg --fail-under 90%     | 2 | --fail-under takes a number, not 90%
            score @gold.mrg @gold.mrg --format json --fail-under 0.9 | 0 | takes a percentage
            score @gold.mrg @parser-pcfg-10best.txt --format json    | 1 | go to `treeaudit nbest`
            agree @gold.mrg                                | 2 | `treeaudit check` finds the errors of one
            search @gold.mrg NP<PP                         | 2 | The pattern comes first
            search NP < PP @gold.mrg                       | 1 | A pattern goes in single quotes
            search NP @gold.mrg -o hits                    | 2 | prints to standard output
            show @gold.mrg 3                               | 1 | --sentence 3
            show @gold.mrg --format brackets               | 2 | chosen with --as
            parse @README.md @gold.mrg                     | 2 | The treebank goes after --grammar
            profile ptb @gold.mrg                          | 1 | --profile ptb
            @gold.mrg @gold.mrg                            | 2 | a command must come before
            forest @delphin                                | 2 | For example: treeaudit forest stats
            scor @gold.mrg                                 | 2 | Did you mean score?
            """)
    void aMessageNamesTheLikelySlip(String line, int status, String hint) {
        Run run = Run.of((Object[]) line.replace("@", "corpora-samples/").split(" ", -1));
        assertThat(run.err()).contains(hint).doesNotContain("positional").hasSizeLessThan(3000);
        assertThat(run.status()).isEqualTo(status);
    }

    @Test
    void aMissingInputWithNoLikelySlipGetsNoGuess() {
        assertThat(Run.of("score", "corpora-samples/gold.mrg", "elsewhere.mrg").err())
                .isEqualTo("treeaudit: elsewhere.mrg: no such file or directory\n");
    }

    @Test
    void helpIsACommandToo() {
        assertThat(Run.ok("help", "score").out())
                .isEqualTo(Run.ok("score", "--help").out());
    }
}

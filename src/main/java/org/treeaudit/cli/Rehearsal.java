package org.treeaudit.cli;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.treeaudit.evalb.Evalb;

/** Runs the commands once on the samples, so that the JVM can list the classes for the launchers' class-data archive. */
final class Rehearsal {
    private Rehearsal() {}

    /** Takes the folder of the samples, and one to write in. */
    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        Path samples = Path.of(args[0]);
        String gold = samples.resolve("gold.mrg").toString();
        String parsed = samples.resolve("parser-pcfg.mrg").toString();
        String german = samples.resolve("german.export").toString();
        Evalb.run(List.of(gold, parsed), OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        for (String[] command : new String[][] {
            {"demo", "-o", args[1]},
            {
                "score",
                german,
                german,
                "--format",
                "csv",
                "-o",
                Path.of(args[1], "gaps").toString()
            },
            {"search", "NP < PP", gold},
            {"show", gold},
            {"transform", "flatten-nml", gold}
        }) {
            Commands.run(command, nowhere, nowhere);
        }
        Main.main(new String[] {"--version"});
    }
}

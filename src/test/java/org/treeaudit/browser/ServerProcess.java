package org.treeaudit.browser;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.treeaudit.cli.Main;

/** {@code treeaudit adjudicate} in a process of its own, which can be killed. */
record ServerProcess(Process process, String address) implements AutoCloseable {
    static ServerProcess start(List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(arguments);
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        return new ServerProcess(
                process,
                process.inputReader(UTF_8)
                        .lines()
                        .filter(line -> line.startsWith("Open http"))
                        .findFirst()
                        .orElseThrow()
                        .substring("Open ".length()));
    }

    /** As {@code kill -9} does. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}

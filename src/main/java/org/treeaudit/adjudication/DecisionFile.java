package org.treeaudit.adjudication;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.treeaudit.files.InputException;
import org.treeaudit.files.Problems;
import org.treeaudit.tree.Place;

/** The append-only file of decisions. One process at a time may write it. */
public final class DecisionFile implements AutoCloseable {
    private static final String HEADER = "{\"format\":\"treeaudit-decisions\",\"version\":1}";
    private static final Pattern ANY_HEADER = Pattern.compile(
            "\\{\\s*\"format\"\\s*:\\s*\"treeaudit-decisions\"\\s*,\\s*\"version\"\\s*:\\s*(\\d+)\\s*}");

    /** An entry, with its line. */
    record Stored(LogEntry entry, Place place) {}

    private final String name;
    private final @Nullable FileChannel channel;
    private final List<Stored> stored = new ArrayList<>();
    private int lines;
    private int highest;
    private long length;
    /** What must be written before the next entry: the header, or a missing line end. */
    private String pending = "";

    private DecisionFile(Path file, @Nullable FileChannel channel, byte[] content, Problems problems) {
        name = file.toString();
        this.channel = channel;
        length = content.length;
        String text = new String(content, UTF_8).replaceFirst("^\uFEFF", "");
        if (HEADER.startsWith(text.strip())) {
            length = 0;
            lines = 1;
            pending = HEADER + "\n";
            return;
        }
        List<String> all = text.lines().toList();
        Matcher header = ANY_HEADER.matcher(all.stream()
                .filter(line -> !line.isBlank())
                .findFirst()
                .orElse("")
                .strip());
        if (!header.matches()) {
            throw new InputException(new Place(name, 1), "not a decision file in UTF-8, which starts with " + HEADER);
        }
        if (!header.group(1).equals("1")) {
            throw new InputException(
                    new Place(name, 1),
                    "a decision file of version " + header.group(1) + "; this treeaudit reads version 1");
        }
        boolean ended = text.endsWith("\n") || text.endsWith("\r");
        pending = ended ? "" : "\n";
        Set<Integer> numbers = new HashSet<>();
        for (String line : all) {
            Place place = new Place(name, ++lines);
            if (line.isBlank() || line.strip().equals(header.group())) {
                continue;
            }
            LogEntry entry = LogEntryJson.read(line).orElse(null);
            if (entry == null && !ended && lines == all.size()) {
                problems.add(
                        place,
                        "torn line",
                        "the last line was cut short, so its decision was never shown as made; it is dropped");
                dropLastLine(content);
            } else if (entry == null) {
                problems.add(place, "damaged decision", "this line is not a decision, and is passed over");
            } else if (!numbers.add(entry.number())) {
                problems.add(
                        place,
                        "damaged decision",
                        "an earlier line has the number " + entry.number() + " too; this one is passed over");
            } else {
                stored.add(new Stored(entry, place));
                highest = Math.max(
                        highest,
                        entry instanceof LogEntry.Undo undo
                                ? Math.max(undo.number(), undo.decision())
                                : entry.number());
            }
        }
    }

    private void dropLastLine(byte[] content) {
        while (content[(int) length - 1] != '\n' && content[(int) length - 1] != '\r') {
            length--;
        }
        lines--;
        pending = "";
    }

    /** Whether a file starts as a decision file of any version does. A pipe is not looked at, since it can be read only once. */
    public static boolean isOne(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return ANY_HEADER
                    .matcher(new String(in.readNBytes(256), UTF_8)
                            .replaceFirst("^\uFEFF", "")
                            .strip())
                    .lookingAt();
        } catch (IOException failed) {
            throw new InputException(file.toString(), failed);
        }
    }

    /** Only reads the file, which may be in use. */
    public static DecisionFile read(Path file, Problems problems) {
        try {
            return new DecisionFile(file, null, Files.readAllBytes(file), problems);
        } catch (IOException failed) {
            throw new InputException(file.toString(), failed);
        }
    }

    /** Makes the file if it is missing, and locks it until it is closed or the process ends. */
    public static DecisionFile open(Path file, Problems problems) {
        try {
            Path folder = requireNonNull(file.toAbsolutePath().getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            FileChannel channel = FileChannel.open(
                    file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
            try {
                if (!lock(channel)) {
                    throw new InputException(
                            file
                                    + ": another treeaudit is using this decision file; stop it, or name another with --decisions");
                }
                // Closing any other handle on the file would release the lock.
                DecisionFile opened = new DecisionFile(
                        file, channel, Channels.newInputStream(channel).readAllBytes(), problems);
                opened.write("");
                syncFolder(folder);
                return opened;
            } catch (IOException | RuntimeException failed) {
                channel.close();
                throw failed;
            }
        } catch (IOException failed) {
            throw new InputException(file.toString(), failed);
        }
    }

    private static boolean lock(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldHere) {
            return false;
        }
    }

    /** A new file's name must survive a power cut too. */
    private static void syncFolder(Path folder) {
        try (FileChannel entries = FileChannel.open(folder)) {
            entries.force(true);
        } catch (IOException unsupported) {
            // Windows cannot open a folder, and does not need to.
        }
    }

    /** What the file held when it was opened. */
    List<Stored> stored() {
        return stored;
    }

    /** Numbers the entry, and returns when it is on the disk. */
    Stored append(IntFunction<LogEntry> numbered) {
        LogEntry entry = numbered.apply(highest + 1);
        try {
            write(LogEntryJson.write(entry) + "\n");
        } catch (IOException failed) {
            throw new InputException(name, failed);
        }
        highest++;
        return new Stored(entry, new Place(name, ++lines));
    }

    private void write(String text) throws IOException {
        FileChannel out = requireNonNull(channel, "the file was opened for reading");
        // Whatever lies beyond the last whole line is left from a write that failed.
        out.truncate(length).position(length);
        ByteBuffer bytes = UTF_8.encode(pending + text);
        while (bytes.hasRemaining()) {
            out.write(bytes);
        }
        out.force(true);
        length = out.position();
        pending = "";
    }

    @Override
    public void close() {
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException failed) {
            throw new InputException(name, failed);
        }
    }
}

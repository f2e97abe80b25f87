package org.treeaudit.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.io.output.ProxyOutputStream;
import org.treeaudit.files.FileSet;
import org.treeaudit.files.InputException;
import org.treeaudit.files.ReportList;
import org.treeaudit.report.table.Table;

/**
 * The folder that a run writes into. Files are staged and take their places only in {@link #commit}, so a run that
 * fails or is interrupted leaves the earlier report whole. The only files it removes are those of an earlier run that
 * this one did not write again, which it knows from a list that it keeps in the folder.
 */
public final class OutputFolder implements Output, AutoCloseable {

    private final Path folder;
    private final FileSet inputs;
    private final boolean csvOnly;
    private final Path staging;
    private final Set<String> written = new TreeSet<>();
    private final Thread onInterrupt = new Thread(this::interrupted);
    private boolean changed;
    private boolean discarded;

    /** The inputs are files that the run reads. None of them is overwritten or removed. */
    public OutputFolder(Path folder, FileSet inputs, boolean csvOnly) {
        this.csvOnly = csvOnly;
        this.folder = folder;
        this.inputs = inputs;
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException(folder + ": -o needs a directory, and this is a file");
        }
        try {
            staging = Files.createTempDirectory(Files.createDirectories(folder), ".writing");
        } catch (IOException failed) {
            throw new InputException(folder.toString(), failed);
        }
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    @Override
    public boolean takesSummary() {
        return !csvOnly;
    }

    @Override
    public Path path() {
        return folder;
    }

    private synchronized OutputStream create(String name) throws IOException {
        if (discarded) {
            throw new IOException("interrupted");
        }
        if (isInput(name)) {
            throw new IOException(
                    "this run reads the file, and would overwrite it; copy it elsewhere, or name another folder with -o");
        }
        Path file = staging.resolve(name);
        Files.createDirectories(file.getParent());
        written.add(name);
        // The CSV writer would hide which file it was that could not be written.
        return new BufferedOutputStream(
                new ProxyOutputStream(Files.newOutputStream(file)) {
                    @Override
                    protected void handleIOException(IOException failed) {
                        throw unwritten(name, failed);
                    }
                },
                1 << 16);
    }

    private boolean isInput(String name) {
        return inputs.find(folder.resolve(name)).isPresent();
    }

    private InputException unwritten(String name, IOException cause) {
        return new InputException(new InputException(folder.resolve(name).toString(), cause).getMessage()
                + "; nothing in " + folder + " was changed");
    }

    @Override
    public void write(String name, Content content) {
        try (OutputStream out = create(name)) {
            content.writeTo(out);
        } catch (IOException failed) {
            throw unwritten(name, failed);
        }
    }

    @Override
    public Rows csv(String name, List<String> columns) {
        try {
            return new CsvFile(new OutputStreamWriter(create(name), UTF_8), columns);
        } catch (IOException failed) {
            throw unwritten(name, failed);
        }
    }

    /** Puts the staged files in their places. */
    public synchronized void commit() {
        try {
            List<String> stale = staleFiles();
            text(ReportList.NAME, ReportList.of(staging, written));
            for (String name : written) {
                Files.createDirectories(folder.resolve(name).toAbsolutePath().getParent());
                if (Files.isDirectory(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                    throw unwritten(name, new IOException("a directory has this name"));
                }
            }
            changed = true;
            for (String name : written) {
                Files.move(staging.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
            }
            for (String name : stale) {
                Files.delete(folder.resolve(name));
            }
        } catch (IOException failed) {
            throw new InputException(folder.toString(), failed);
        }
    }

    /** Left in place, an earlier run's chart or page would pass for this run's. One that the user has changed stays. */
    private List<String> staleFiles() throws IOException {
        List<String> stale = new ArrayList<>();
        for (Map.Entry<String, String> listed : ReportList.read(folder).entrySet()) {
            String name = listed.getKey();
            if (!written.contains(name)
                    && !isInput(name)
                    && Files.isRegularFile(folder.resolve(name))
                    && listed.getValue().equals(ReportList.checksum(folder.resolve(name)))) {
                stale.add(name);
            }
        }
        return stale;
    }

    /** This waits for a commit that has begun. */
    private synchronized void interrupted() {
        discard();
        if (!changed) {
            System.err.print(
                    "\ntreeaudit: interrupted; nothing in " + Table.printable(folder.toString()) + " was changed\n");
        }
    }

    private synchronized void discard() {
        discarded = true;
        try {
            PathUtils.deleteDirectory(staging);
        } catch (IOException leftBehind) {
            // A hidden folder that stays does no harm, and the run's own error matters more.
        }
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running already.
        }
    }
}

package org.gaplasso.io.internal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.gaplasso.data.InputException;

/** Writes files so that a full disk or a kill leaves each earlier file whole, and no output replaces an input. */
public final class OutputFolder {
    /** The text of one file. It leaves the writer open. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private OutputFolder() {}

    /** Refuses, before any work and without creating anything, a folder in which {@code names} cannot be written. */
    public static void check(Path dir, Collection<String> names, Collection<Path> inputs) {
        Path existing = dir.toAbsolutePath();
        while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing)) {
            throw new InputException(existing + " is not a folder. Choose another place for the output.");
        }
        if (!Files.isWritable(existing)) {
            throw new InputException("The folder " + existing + " is not writable. Choose another for the output.");
        }
        for (String name : names) {
            Path output = dir.resolve(name);
            // A path such as new/.. leads to existing files only once its folders have been made.
            checkReplaceable(Files.isDirectory(dir) ? output : output.normalize(), inputs);
        }
    }

    /**
     * Writes every file under a temporary name and syncs it, and only then moves them all into place.
     *
     * @throws UncheckedIOException if the disk fails or is full
     */
    public static void write(Path dir, Map<String, Content> files, Collection<Path> inputs) {
        check(dir, files.keySet(), inputs);
        Map<Path, Path> staged = new LinkedHashMap<>();
        try {
            if (!Files.isDirectory(dir)) {
                Files.createDirectories(dir);
                check(dir, files.keySet(), inputs);
            }
            for (Map.Entry<String, Content> file : files.entrySet()) {
                String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
                Path temporary = dir.resolve(".gaplasso-" + unique + ".tmp");
                Path output = dir.resolve(file.getKey());
                staged.put(temporary, output);
                stage(temporary, output, file.getValue());
            }
            for (Map.Entry<Path, Path> move : staged.entrySet()) {
                Files.move(move.getKey(), move.getValue(), StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw failed(dir, e);
        } finally {
            staged.keySet().forEach(temporary -> temporary.toFile().delete());
        }
    }

    private static void checkReplaceable(Path output, Collection<Path> inputs) {
        if (!Files.exists(output)) {
            return;
        }
        if (!Files.isRegularFile(output)) {
            throw new InputException(output + " is not an ordinary file. Choose another place for the output.");
        }
        for (Path input : inputs) {
            try {
                if (Files.exists(input) && Files.isSameFile(input, output)) {
                    throw new InputException(
                            "Writing " + output + " would replace the input " + input + ". Choose another place.");
                }
            } catch (IOException e) {
                throw FileProblems.unreadable(input.toString(), e);
            }
        }
    }

    private static void stage(Path temporary, Path output, Content content) throws IOException {
        try (FileChannel channel =
                        FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
                Writer out = new BufferedWriter(
                        new OutputStreamWriter(Channels.newOutputStream(channel), StandardCharsets.UTF_8))) {
            keepPermissions(output, temporary);
            content.writeTo(out);
            out.flush();
            channel.force(true);
        }
    }

    /** A file that the user has made private stays so when it is replaced. */
    private static void keepPermissions(Path earlier, Path replacement) throws IOException {
        if (Files.exists(earlier) && Files.getFileAttributeView(earlier, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(replacement, Files.getPosixFilePermissions(earlier));
        }
    }

    private static UncheckedIOException failed(Path dir, IOException cause) {
        return new UncheckedIOException(
                "Cannot write in " + dir + ": " + FileProblems.reason(cause) + ". Earlier files there are whole.",
                cause);
    }
}

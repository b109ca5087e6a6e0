package org.gaplasso.io.internal;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.zip.ZipException;
import org.gaplasso.data.InputException;

/** Puts what goes wrong with files into words that name the cause and the mend. */
public final class FileProblems {
    /** Work that reads a file. */
    @FunctionalInterface
    public interface Reading<T> {
        T run() throws IOException;
    }

    private FileProblems() {}

    /** Does the work, and turns a failed read or an exhausted heap into an {@link InputException}. */
    public static <T> T reading(String name, Reading<T> work) {
        try {
            return work.run();
        } catch (IOException e) {
            throw unreadable(name, e);
        } catch (OutOfMemoryError e) {
            throw outOfMemory(name);
        }
    }

    /** Opens a file that the user named. */
    public static InputStream open(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + " is a folder. Name a file in it.");
        }
        try {
            return Files.newInputStream(file);
        } catch (IOException e) {
            throw unreadable(file.toString(), e);
        }
    }

    /** Returns the last part of a path, by which messages and results name a file. */
    public static String name(Path file) {
        return Objects.requireNonNullElse(file.getFileName(), file).toString();
    }

    public static InputException unreadable(String name, IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return new InputException("There is no file " + name + ". Check the name and the folder.", cause);
        }
        if (cause instanceof ZipException || cause instanceof EOFException) {
            return damaged(name, cause);
        }
        return new InputException(name + " cannot be read: " + reason(cause) + ".", cause);
    }

    public static InputException damaged(String name, Throwable cause) {
        return new InputException(name + " is damaged or cut short. Copy or export it again.", cause);
    }

    public static InputException outOfMemory(String name) {
        return new InputException(
                name + " does not fit in the " + (Runtime.getRuntime().maxMemory() >> 20)
                        + " MB of memory that Java may use. Allow more, for example with GAPLASSO_JAVA_OPTS=-Xmx16g, or use fewer rows"
                        + " or columns.");
    }

    static String reason(IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return "permission is denied";
        }
        String reason = cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
        return Objects.requireNonNullElse(reason, cause.getClass().getSimpleName());
    }
}

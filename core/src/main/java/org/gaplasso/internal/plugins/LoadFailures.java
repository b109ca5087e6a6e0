package org.gaplasso.internal.plugins;

import java.util.List;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gaplasso.internal.Version;

/** Puts into plain words why the JVM could not load or link a plugin's code. */
final class LoadFailures {
    private static final int DEEPEST_CAUSE = 20;
    private static final Pattern CLASS_FILE_VERSION = Pattern.compile("class file version (\\d+)");
    private static final int CLASS_FILE_VERSION_LESS_JAVA_VERSION = 44;
    private static final String OTHER_RELEASE = "It was probably built for a newer gaplasso than this one, "
            + Version.CURRENT + ". Upgrade gaplasso, or use an earlier release of the plugin.";

    private LoadFailures() {}

    /** Returns the cause and the mend, as the rest of a sentence whose subject is the plugin or its jar. */
    static String explain(Throwable failure) {
        List<Throwable> chain = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(DEEPEST_CAUSE)
                .toList();
        Throwable root = chain.get(chain.size() - 1);
        String detail = String.valueOf(root.getMessage());
        if (root instanceof UnsupportedClassVersionError) {
            return newerJava(detail);
        }
        if (root instanceof ClassNotFoundException) {
            return missingClass(detail);
        }
        if (root instanceof IncompatibleClassChangeError) {
            return "was built against other code than it runs with (" + root + "). "
                    + (detail.contains("org.gaplasso.") || detail.contains("org/gaplasso/")
                            ? OTHER_RELEASE
                            : "Build it again with the libraries that are in its jar.");
        }
        if (root instanceof ServiceConfigurationError || root instanceof NoSuchMethodException) {
            return "lists a class that cannot be used (" + failure.getMessage() + "). Each line in META-INF/services"
                    + " must name a public class that implements that factory and has a public constructor without"
                    + " arguments.";
        }
        return "failed to start: " + root + ". Report this to the plugin's author.";
    }

    private static String newerJava(String detail) {
        Matcher version = CLASS_FILE_VERSION.matcher(detail);
        String needed = version.find()
                ? "Java " + (Integer.parseInt(version.group(1)) - CLASS_FILE_VERSION_LESS_JAVA_VERSION)
                : "another Java";
        return "was compiled for " + needed + ", but this is Java "
                + Runtime.version().feature() + ". Run gaplasso on that Java, or compile the plugin with --release 17.";
    }

    private static String missingClass(String name) {
        String needs = "needs the class " + name + ", which ";
        if (JarLoader.isShared(name)) {
            return needs + "is not here. " + OTHER_RELEASE;
        }
        if (name.startsWith("org.gaplasso.")) {
            return needs + "plugins cannot see. Use only the packages org.gaplasso.spi, data and numeric.";
        }
        return needs + "is not in its jar. Put its libraries inside its jar.";
    }
}

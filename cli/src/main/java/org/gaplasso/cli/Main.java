package org.gaplasso.cli;

import org.gaplasso.cli.internal.Application;
import org.gaplasso.cli.internal.terminal.Terminal;

/** The gaplasso command. */
public final class Main {
    private Main() {}

    /** Runs one command and exits: with 0 on success, 2 for bad input or configuration, and 1 for anything else. */
    public static void main(String[] arguments) {
        Application.configureGuice();
        Application.loadGuiceInBackground();
        System.exit(Application.run(Terminal.ofProcess(), arguments));
    }
}

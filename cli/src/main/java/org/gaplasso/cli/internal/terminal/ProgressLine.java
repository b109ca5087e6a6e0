package org.gaplasso.cli.internal.terminal;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One line on a terminal that says what is going on. Quick work never shows it, nor does a file or a pipe. */
final class ProgressLine {
    private static final Duration DELAY = Duration.ofSeconds(1);
    private static final Duration PERIOD = Duration.ofMillis(200);
    private static final String ERASE = "\r\033[K";

    private final PrintWriter err;
    private final Display display;
    private final long started = System.nanoTime();
    private @Nullable Timer timer;
    private Supplier<String> activity = () -> "";
    private boolean visible;

    ProgressLine(PrintWriter err, Display display) {
        this.err = err;
        this.display = display;
    }

    /** A timer draws the line, so that its clock runs on through steps that report nothing. Only then is it worded. */
    synchronized void show(Supplier<String> now) {
        activity = now;
        if (timer == null && display.interactive()) {
            timer = new Timer("gaplasso-progress", true);
            TimerTask redraw = new TimerTask() {
                @Override
                public void run() {
                    draw();
                }
            };
            timer.schedule(redraw, DELAY.toMillis(), PERIOD.toMillis());
        }
    }

    /** Writes a message in the line's place; the line comes back below it. */
    synchronized void interrupt(Runnable message) {
        if (visible) {
            err.print(ERASE);
            visible = false;
        }
        message.run();
        err.flush();
    }

    synchronized void end() {
        if (timer != null) {
            timer.cancel();
            timer = null;
            interrupt(() -> activity = () -> "");
        }
    }

    synchronized void draw() {
        String words = activity.get();
        if (!words.isEmpty()) {
            long seconds = Duration.ofNanos(System.nanoTime() - started).toSeconds();
            String line = Lines.harmless("[" + seconds + " s] " + words);
            err.print(ERASE
                    + Emphasis.FAINT.apply(Lines.wrap(line, display.width()).get(0), display));
            err.flush();
            visible = true;
        }
    }
}

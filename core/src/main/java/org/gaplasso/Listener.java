package org.gaplasso;

import org.gaplasso.data.Notice;

/** Hears notices and progress while a pipeline runs. Within one run, calls come from any thread but one at a time. */
public interface Listener {
    /** Receives a notice, including those that the dataset's reader made. The result holds them too. */
    default void notice(Notice notice) {}

    /** Hears that {@code done} of {@code total} steps of {@code task} are over. */
    default void progress(String task, long done, long total) {}
}

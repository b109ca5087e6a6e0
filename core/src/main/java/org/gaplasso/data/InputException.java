package org.gaplasso.data;

import java.util.List;

/** Bad data or configuration. The message names the place, the cause and the mend; the command line exits with 2. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Reports one problem. */
    public InputException(String problem) {
        super(problem);
    }

    /** Reports one problem that surfaced as {@code cause}. */
    public InputException(String problem, Throwable cause) {
        super(problem, cause);
    }

    /** Reports several problems at once, one to a line. */
    public InputException(List<String> problems) {
        super(String.join("\n", problems));
    }
}

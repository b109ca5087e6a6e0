package org.gaplasso.data;

import java.io.Serializable;

/**
 * Something the user should know that does not stop the work.
 *
 * @param code a stable, lower-case, hyphenated name for scripts, such as {@code constant-columns}
 * @param message one or two plain sentences
 * @param prominent whether the answer may be wrong unless the user acts
 */
public record Notice(String code, String message, boolean prominent) implements Serializable {
    /** Returns an ordinary notice. */
    public static Notice info(String code, String message) {
        return new Notice(code, message, false);
    }

    /** Returns a prominent notice. */
    public static Notice warning(String code, String message) {
        return new Notice(code, message, true);
    }
}

package org.gaplasso;

/** A plugin threw or broke its contract. The message names the plugin. */
public final class PluginException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Reports a broken contract. */
    public PluginException(String message) {
        super(message);
    }

    /** Reports that a plugin threw {@code cause}. */
    public PluginException(String message, Throwable cause) {
        super(message, cause);
    }
}

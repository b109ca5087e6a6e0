package org.gaplasso;

import java.util.Map;
import org.gaplasso.internal.config.Settings;

/**
 * Settings in the order they were given, so that a later one overrides an earlier one. Immutable. They are checked all
 * at once when a pipeline is built.
 */
public interface Configuration {
    /** Returns the configuration that sets nothing, and so means the default pipeline. */
    static Configuration empty() {
        return Settings.EMPTY;
    }

    /**
     * Returns this configuration with one more setting.
     *
     * @param key a key as on the command line, such as {@code solver}, {@code imputer.k} or {@code data.na}
     * @param value text, a number, a boolean, or a list or map of those
     */
    Configuration with(String key, Object value);

    /** Returns this configuration followed by the settings of {@code overrides}. */
    Configuration with(Configuration overrides);

    /** Returns the last value given for each key. An effective configuration has the shape of its YAML file. */
    Map<String, Object> asMap();
}

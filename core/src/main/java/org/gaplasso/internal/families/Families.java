package org.gaplasso.internal.families;

import java.util.List;
import org.gaplasso.spi.PluginFactory;

/**
 * Lists the built-in families. A service file would do, but every plugin jar that bundles this module would then
 * register them a second time.
 */
public final class Families {
    private Families() {}

    public static List<PluginFactory<?>> builtIn() {
        return List.of(
                new GaussianFamily(), new BinomialFamily(), new PoissonFamily(), new CoxFamily(), new HuberFactory());
    }
}

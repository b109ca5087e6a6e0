package org.gaplasso.internal.plugins;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.gaplasso.PluginException;
import org.gaplasso.data.InputException;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.PluginFactory;
import org.jspecify.annotations.Nullable;

/** Checks what a factory says about itself when it is registered, so that all later code can rely on it. */
public final class Declarations {
    private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9-]*");

    private final PluginFactory<?> factory;
    private final Kind<?> kind;

    private Declarations(PluginFactory<?> factory) {
        this.factory = factory;
        this.kind = Kind.of(factory);
    }

    /** Throws {@link InputException} unless {@code factory} is valid and can stand beside those {@code registered}. */
    public static void check(PluginFactory<?> factory, List<PluginFactory<?>> registered) {
        Declarations declarations = new Declarations(factory);
        declarations.checkName(registered);
        declarations.checkOptions();
        declarations.ask("description", factory::description);
        declarations.ask("distributable", factory::distributable);
    }

    private void checkName(List<PluginFactory<?>> registered) {
        String name = ask("name", factory::name);
        if (!NAME.matcher(name).matches()) {
            throw refusal("is named \"" + name + "\". Use only lower-case letters, digits and hyphens.");
        }
        for (PluginFactory<?> other : registered) {
            if (other.name().equals(name) && kind.factoryType().isInstance(other)) {
                throw new InputException("Both " + Origin.of(other) + " and " + Origin.of(factory) + " have the "
                        + kind.label(name) + ". Remove one of them, or rename its plugin.");
            }
        }
    }

    private void checkOptions() {
        Set<String> seen = new HashSet<>();
        for (Option<?> option : ask("options", factory::options)) {
            if (option == null) {
                throw refusal("has null among its options. Declare each option before the list that holds it.");
            }
            if (!seen.add(option.name())) {
                throw refusal("declares the option \"" + option.name() + "\" twice. Give each option its own name.");
            }
        }
    }

    private <T> T ask(String method, Supplier<? extends @Nullable T> question) {
        String label = "method " + method + "() of " + factory.getClass().getName();
        try {
            return new Blame(label).call(question);
        } catch (PluginException | InputException e) {
            throw new InputException(Origin.of(factory) + ": " + e.getMessage(), e);
        }
    }

    private InputException refusal(String causeAndMend) {
        return new InputException(Origin.of(factory) + ": the " + kind.word() + " "
                + factory.getClass().getName() + " " + causeAndMend);
    }
}

package org.gaplasso.testkit;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Set;
import org.gaplasso.spi.FitContext;
import org.gaplasso.spi.LassoProblem;

/** Makes a context look as it does on a cluster, where no rows are at hand. */
final class Cluster {
    static final String LESSON = "A distributable plugin must work without rows: data(), filled() and the problem's"
            + " columns are not there on a cluster. Do without them, or return false from distributable().";

    private static final Set<String> NEED_ROWS = Set.of("data", "filled");

    private Cluster() {}

    /** A proxy, unlike a wrapper, goes on passing every call through as contexts gain methods. */
    static <C extends FitContext> C view(Class<C> type, C context) {
        LassoProblem problem = Problems.asGram(context.problem());
        InvocationHandler handler = (proxy, method, arguments) -> {
            if (NEED_ROWS.contains(method.getName())) {
                throw new UnsupportedOperationException(method.getName() + "() is not available on a cluster");
            }
            try {
                return method.getName().equals("problem") ? problem : method.invoke(context, arguments);
            } catch (InvocationTargetException e) {
                throw e.getTargetException();
            }
        };
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }
}

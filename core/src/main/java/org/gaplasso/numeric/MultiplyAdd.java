package org.gaplasso.numeric;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** Fuses a multiplication and an addition where the processor can. Elsewhere {@link Math#fma} takes microseconds. */
final class MultiplyAdd {
    static final boolean FUSED = processorFuses();

    private MultiplyAdd() {}

    /** Returns a·b + sum. */
    static double of(double a, double b, double sum) {
        return FUSED ? Math.fma(a, b, sum) : a * b + sum;
    }

    private static boolean processorFuses() {
        try {
            HotSpotDiagnosticMXBean jvm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return jvm != null && Boolean.parseBoolean(jvm.getVMOption("UseFMA").getValue());
        } catch (IllegalArgumentException | SecurityException | LinkageError jvmDoesNotSay) {
            return false;
        }
    }
}

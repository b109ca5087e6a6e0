package org.gaplasso.io.internal.formats;

/** Stops reading a file that contradicts itself. The user is told that it is damaged; the detail is for debugging. */
public final class Damage extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Damage(String detail) {
        super(detail);
    }

    public Damage(Exception cause) {
        super(cause);
    }

    public static void unless(boolean sound, String detail) {
        if (!sound) {
            throw new Damage(detail);
        }
    }
}

package org.gaplasso.spi;

/** Checks one property of a finished fit. It never changes the fit. */
public interface Certifier {
    /** Returns a verdict for any fit, also an empty one; {@code INCONCLUSIVE} where the check does not apply. */
    Certificate certify(CertificationContext context);
}

package org.gaplasso.experiments.internal.scenario;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.DoubleStream;

/** A SHA-256 hash under construction, by which content is told from other content. */
public final class Digest {
    private final MessageDigest state;

    public Digest() {
        try {
            state = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    public Digest add(String text) {
        return add(text.getBytes(StandardCharsets.UTF_8));
    }

    public Digest add(double[] values) {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
        DoubleStream.of(values).mapToLong(Double::doubleToLongBits).forEach(bytes::putLong);
        return add(bytes.array());
    }

    public Digest add(byte[] bytes) {
        state.update(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
        state.update(bytes);
        return this;
    }

    /** Ends the hash, and returns its first 128 bits in hexadecimal. */
    public String text() {
        return HexFormat.of().formatHex(state.digest(), 0, 16);
    }

    /** Ends the hash, and returns its first 64 bits. */
    long number() {
        return ByteBuffer.wrap(state.digest()).getLong();
    }
}

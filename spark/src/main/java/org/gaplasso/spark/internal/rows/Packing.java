package org.gaplasso.spark.internal.rows;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.rdd.RDD;
import scala.Function1;
import scala.reflect.ClassTag;

/**
 * Values are cached, shuffled and collected as plain bytes. That works under any {@code spark.serializer}, although
 * Kryo cannot write records, and lets Spark account for memory exactly. The bytes never outlive a fit.
 */
final class Packing {
    private Packing() {}

    static byte[] pack(Serializable value) {
        return SerializationUtils.serialize(value);
    }

    /** Told that the elements are bytes, Spark streams them without keeping the last hundred alive. */
    static <T extends Serializable> RDD<byte[]> packAll(JavaRDD<T> values) {
        return values.rdd().map((Function1<T, byte[]> & Serializable) Packing::pack, ClassTag.apply(byte[].class));
    }

    /** Reads here and not in a library, so that classes are looked up where gaplasso's are. */
    static <T> T unpack(byte[] bytes, Class<T> type) {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            return type.cast(in.readObject());
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException("the driver and the executors must run the same gaplasso jar", e);
        }
    }
}

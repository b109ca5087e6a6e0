package org.gaplasso.io.internal.formats.parquet;

import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import org.gaplasso.io.internal.formats.Damage;
import shaded.parquet.org.apache.thrift.TBase;
import shaded.parquet.org.apache.thrift.TConfiguration;
import shaded.parquet.org.apache.thrift.TException;
import shaded.parquet.org.apache.thrift.protocol.TCompactProtocol;
import shaded.parquet.org.apache.thrift.transport.TIOStreamTransport;

/** Reads Parquet's metadata. Unlike the library's own methods, it lets no list or string claim more than is there. */
final class Thrift {
    private Thrift() {}

    /** Fills {@code structure} from the bytes, and moves them past it. */
    static void read(ByteBuffer bytes, TBase<?, ?> structure) {
        int length = bytes.remaining();
        var in = new ByteArrayInputStream(bytes.array(), bytes.arrayOffset() + bytes.position(), length);
        TConfiguration limits =
                TConfiguration.custom().setMaxMessageSize(Integer.MAX_VALUE).build();
        try {
            structure.read(new TCompactProtocol(new TIOStreamTransport(limits, in), length, length));
        } catch (TException e) {
            throw new Damage(e);
        }
        bytes.position(bytes.limit() - in.available());
    }
}

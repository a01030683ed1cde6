package org.mcpp.io.geo.recording;

import java.io.IOException;
import java.io.InputStream;

/** Shows all that is read from a stream to an observer, which may stop the reading by throwing. */
final class ObservedStream extends InputStream {
    private final InputStream in;
    private final Observer observer;
    private long total;

    @FunctionalInterface
    interface Observer {
        /** Sees the bytes just read and the count so far. At the end the length is negative. */
        void saw(byte[] bytes, int offset, int length, long total) throws IOException;
    }

    ObservedStream(InputStream in, Observer observer) {
        this.in = in;
        this.observer = observer;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int read = in.read(bytes, offset, length);
        total += Math.max(0, read);
        observer.saw(bytes, offset, read, total);
        return read;
    }

    /** Java 17 looks for a further member of a gzip file only if this is above zero. */
    @Override
    public int available() throws IOException {
        return in.available();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}

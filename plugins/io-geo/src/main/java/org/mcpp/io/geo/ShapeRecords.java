package org.mcpp.io.geo;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.mcpp.api.InputException;
import org.mcpp.api.ReadRequest;
import org.mcpp.layer.Layer;

/**
 * The shapes of a .shp file. They are found through the .shx if there is one, since editing in place leaves dead
 * records behind. Heights and measures are dropped.
 *
 * <p><b>Source.</b> Esri, "ESRI Shapefile Technical Description" (1998).
 */
final class ShapeRecords implements Closeable {
    private static final int FILE_CODE = 9994;
    private static final int HEADER_BYTES = 100;
    private static final int RECORD_HEADER_BYTES = 8;
    private static final int POLYLINE = 3;
    private static final int POLYGON = 5;

    /** A line's type, its bounding box and its two counts. */
    private static final int SHAPE_HEADER_BYTES = 44;

    private static final int WINDOW_BYTES = 1 << 16;

    private final FileChannel file;
    private final Layer layer;
    private final ReadRequest request;
    private final long size;
    private final long[] offsets;
    private ByteBuffer window = ByteBuffer.allocate(0);
    private long windowStart;

    /** Finds the records, and counts their points before it keeps any. */
    ShapeRecords(Path shapes, Optional<Path> index, Layer layer, ReadRequest request) throws IOException {
        this.layer = layer;
        this.request = request;
        size = Files.size(shapes);
        file = FileChannel.open(shapes);
        try {
            ByteBuffer header = bytes(0, HEADER_BYTES).order(ByteOrder.BIG_ENDIAN);
            if (header.getInt(0) != FILE_CODE) {
                throw request.error("this is not a shapefile; export the layer again");
            }
            offsets = index.isPresent() ? readIndex(index.get()) : scan(2L * header.getInt(24));
            for (long offset : offsets) {
                if (kindAt(offset) == POLYLINE || kindAt(offset) == POLYGON) {
                    ByteBuffer shape = bytes(offset + RECORD_HEADER_BYTES, SHAPE_HEADER_BYTES);
                    layer.countPoints(Math.max(0, Math.max(shape.getInt(36), shape.getInt(40))));
                }
            }
        } catch (IOException | RuntimeException e) {
            file.close();
            throw e;
        }
    }

    static boolean begins(byte[] head) {
        return head.length >= 4 && ByteBuffer.wrap(head).getInt() == FILE_CODE;
    }

    /** Tells whether a file's header says that it holds polygons, or else lines. */
    static boolean holds(byte[] header, boolean polygons) {
        return header.length > 32 && header[32] % 10 == (polygons ? POLYGON : POLYLINE);
    }

    private long[] readIndex(Path index) throws IOException {
        long count = (Files.size(index) - HEADER_BYTES) / RECORD_HEADER_BYTES;
        layer.checkFeatureCount(count);
        ByteBuffer entries = ByteBuffer.wrap(Files.readAllBytes(index));
        if (entries.limit() < HEADER_BYTES || 2L * entries.getInt(24) > entries.limit()) {
            throw request.error("its .shx file is damaged or cut short; copy it again, or remove it");
        }
        long[] found = new long[(int) count];
        Arrays.setAll(found, i -> 2 * Integer.toUnsignedLong(entries.getInt(HEADER_BYTES + i * RECORD_HEADER_BYTES)));
        return found;
    }

    private long[] scan(long statedSize) throws IOException {
        LongStream.Builder found = LongStream.builder();
        long count = 0;
        for (long at = HEADER_BYTES; at < statedSize; at += RECORD_HEADER_BYTES + lengthAt(at)) {
            layer.checkFeatureCount(++count);
            found.add(at);
        }
        return found.build().toArray();
    }

    int count() {
        return offsets.length;
    }

    private long lengthAt(long offset) throws IOException {
        long length = 2L
                * bytes(offset, RECORD_HEADER_BYTES).order(ByteOrder.BIG_ENDIAN).getInt(4);
        if (offset < HEADER_BYTES || length < 0 || offset + RECORD_HEADER_BYTES + length > size) {
            throw damaged();
        }
        return length;
    }

    /** The types with heights and with measures add 10 and 20 to the plain ones. */
    private int kindAt(long offset) throws IOException {
        int type = lengthAt(offset) < 4
                ? 0
                : bytes(offset + RECORD_HEADER_BYTES, 4).getInt(0);
        if (type < 0 || type > 31) {
            throw damaged();
        }
        return type % 10;
    }

    /** Adds a record's shape to the layer's current row. */
    void copyShape(int record) throws IOException {
        long offset = offsets[record];
        int kind = kindAt(offset);
        if (kind != POLYLINE && kind != POLYGON) {
            return;
        }
        ByteBuffer header = bytes(offset + RECORD_HEADER_BYTES, SHAPE_HEADER_BYTES);
        int partCount = header.getInt(36);
        int pointCount = header.getInt(40);
        long needed = 4L * partCount + 16L * pointCount;
        if (partCount < 0 || pointCount < 0 || SHAPE_HEADER_BYTES + needed > lengthAt(offset)) {
            throw damaged();
        }
        ByteBuffer body = bytes(offset + RECORD_HEADER_BYTES + SHAPE_HEADER_BYTES, (int) needed);
        List<double[]> parts = new ArrayList<>(partCount);
        for (int part = 0; part < partCount; part++) {
            int first = body.getInt(4 * part);
            int end = part + 1 < partCount ? body.getInt(4 * part + 4) : pointCount;
            if (first < 0 || first > end || end > pointCount) {
                throw damaged();
            }
            double[] points = new double[2 * (end - first)];
            Arrays.setAll(points, i -> body.getDouble(4 * partCount + 16 * first + 8 * i));
            parts.add(points);
        }
        if (kind == POLYLINE) {
            parts.forEach(layer::addLine);
        } else {
            layer.addPolygon(parts);
        }
    }

    private ByteBuffer bytes(long offset, int length) throws IOException {
        if (offset + length > size) {
            throw damaged();
        }
        if (offset < windowStart || offset + length > windowStart + window.limit()) {
            // After a jump, records are out of order, and reading ahead would be wasted.
            boolean onward = offset >= windowStart && offset <= windowStart + window.limit() + WINDOW_BYTES;
            window = ByteBuffer.allocate((int) Math.min(size - offset, Math.max(length, onward ? WINDOW_BYTES : 256)));
            windowStart = offset;
            while (window.hasRemaining()) {
                if (file.read(window, offset + window.position()) < 0) {
                    throw damaged();
                }
            }
        }
        return window.slice((int) (offset - windowStart), length).order(ByteOrder.LITTLE_ENDIAN);
    }

    private InputException damaged() {
        return request.error(
                "the shapes are damaged or cut short, or the .shx is another file's; copy all its files again");
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}

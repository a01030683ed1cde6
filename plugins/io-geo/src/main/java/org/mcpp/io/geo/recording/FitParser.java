package org.mcpp.io.geo.recording;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.InputException;
import org.mcpp.api.ReadRequest;

/**
 * Parses the positions and the timer's stops in Garmin's Flexible and Interoperable Data Transfer format.
 *
 * <p>A file is a header, messages and a checksum, and further files may be chained to it. A definition message gives
 * the layout of the data messages that follow under the same local number, so all other fields can be skipped.
 */
final class FitParser {
    private static final int SHORT_HEADER = 12;
    private static final int SIGNATURE_AT = 8;
    private static final int LOCAL_TYPES = 16;

    // The bits of a message's first byte.
    private static final int COMPRESSED_TIME = 0x80;
    private static final int DEFINITION = 0x40;
    private static final int DEVELOPER_FIELDS = 0x20;
    private static final int TIME_OFFSET = 0x1F;

    // Numbers from the format's profile.
    private static final int RECORD = 20;
    private static final int EVENT = 21;
    private static final int TIMESTAMP = 253;
    private static final int TIMER = 0;
    private static final int START = 0;
    private static final Set<Integer> STOPS = Set.of(1, 4, 8, 9);
    private static final int NO_TIMESTAMP = -1;
    private static final int NO_POSITION = Integer.MAX_VALUE;
    private static final double DEGREES_PER_SEMICIRCLE = 180.0 / (1L << 31);

    private static final int ABSENT = -1;

    private final InputStream in;
    private final ReadRequest request;
    private final FitChecksum checksum = new FitChecksum();
    private final Recording recording = new Recording();
    private final NavigableMap<Integer, Boolean> timerRuns = new TreeMap<>();
    private ByteBuffer buffer = ByteBuffer.allocate(1024);
    private long position;
    private int time = Recording.NO_TIME;

    /**
     * Where a data message holds its time and its fields 0 and 1: a record's latitude and longitude, or an event's
     * subject and type.
     */
    private record Definition(int message, ByteOrder order, int size, int timeAt, int firstAt, int secondAt) {}

    FitParser(InputStream in, ReadRequest request) {
        this.in = new BufferedInputStream(in);
        this.request = request;
    }

    static boolean begins(byte[] head) {
        return head.length >= SHORT_HEADER
                && Byte.toUnsignedInt(head[0]) >= SHORT_HEADER
                && new String(head, SIGNATURE_AT, 4, StandardCharsets.ISO_8859_1).equals(".FIT");
    }

    Recording parse() throws IOException {
        do {
            readFile();
        } while (skipPadding());
        return timerRuns.containsValue(false) ? withoutStops() : recording;
    }

    /** Passes the zeros with which some devices fill a last block, and tells whether anything follows. */
    private boolean skipPadding() throws IOException {
        while (true) {
            in.mark(1);
            int next = in.read();
            if (next != 0) {
                in.reset();
                return next > 0;
            }
            position++;
        }
    }

    private void readFile() throws IOException {
        checksum.reset();
        ByteBuffer header = take(SHORT_HEADER).order(ByteOrder.LITTLE_ENDIAN);
        if (!begins(buffer.array())) {
            throw damaged("a FIT header is missing");
        }
        long dataSize = Integer.toUnsignedLong(header.getInt(4));
        take(Byte.toUnsignedInt(header.get(0)) - SHORT_HEADER);
        long end = position + dataSize;
        @Nullable Definition[] definitions = new Definition[LOCAL_TYPES];
        while (position < end) {
            readMessage(definitions);
        }
        take(2);
        if (position != end + 2 || checksum.getValue() != 0) {
            throw damaged(dataSize == 0 ? "the device never finished it" : "the checksum is wrong");
        }
    }

    private void readMessage(@Nullable Definition[] definitions) throws IOException {
        int header = takeByte();
        boolean compressed = (header & COMPRESSED_TIME) != 0;
        int local = compressed ? (header >> 5) & 3 : header % LOCAL_TYPES;
        if (!compressed && (header & DEFINITION) != 0) {
            definitions[local] = readDefinition((header & DEVELOPER_FIELDS) != 0);
            return;
        }
        Definition definition = definitions[local];
        if (definition == null) {
            throw damaged("a message has no definition");
        }
        if (compressed && time != Recording.NO_TIME) {
            // The header holds the last five bits of a time that is less than 32 seconds on.
            time += (header - time) & TIME_OFFSET;
        }
        readData(definition, compressed);
    }

    private Definition readDefinition(boolean hasDeveloperFields) throws IOException {
        ByteBuffer head = take(4);
        ByteOrder order = head.get(1) == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        int message = Short.toUnsignedInt(head.order(order).getShort(2));
        int wantedSize = message == RECORD ? Integer.BYTES : 1;
        int size = 0;
        int timeAt = ABSENT;
        int[] fieldAt = {ABSENT, ABSENT};
        for (int left = takeByte(); left > 0; left--) {
            ByteBuffer field = take(3);
            int number = Byte.toUnsignedInt(field.get(0));
            int bytes = Byte.toUnsignedInt(field.get(1));
            if (number == TIMESTAMP && bytes == Integer.BYTES) {
                timeAt = size;
            } else if (number < fieldAt.length && bytes == wantedSize) {
                fieldAt[number] = size;
            }
            size += bytes;
        }
        for (int left = hasDeveloperFields ? takeByte() : 0; left > 0; left--) {
            size += Byte.toUnsignedInt(take(3).get(1));
        }
        return new Definition(message, order, size, timeAt, fieldAt[0], fieldAt[1]);
    }

    private void readData(Definition definition, boolean timedByHeader) throws IOException {
        ByteBuffer data = take(definition.size()).order(definition.order());
        int stated = definition.timeAt() == ABSENT ? NO_TIMESTAMP : data.getInt(definition.timeAt());
        if (stated != NO_TIMESTAMP) {
            time = stated;
        }
        if (definition.firstAt() == ABSENT || definition.secondAt() == ABSENT) {
            return;
        }
        int ownTime = timedByHeader || stated != NO_TIMESTAMP ? time : Recording.NO_TIME;
        if (definition.message() == RECORD) {
            addPosition(data.getInt(definition.secondAt()), data.getInt(definition.firstAt()), ownTime);
        } else if (definition.message() == EVENT && data.get(definition.firstAt()) == TIMER) {
            addTimerEvent(data.get(definition.secondAt()), ownTime);
        }
    }

    private void addPosition(int east, int north, int at) {
        double longitude = east * DEGREES_PER_SEMICIRCLE;
        double latitude = north * DEGREES_PER_SEMICIRCLE;
        if (east != NO_POSITION && Recording.isOnEarth(longitude, latitude)) {
            recording.add(longitude, latitude, at);
        }
    }

    private void addTimerEvent(int type, int at) {
        if (at == Recording.NO_TIME && STOPS.contains(type)) {
            recording.breakBefore(recording.size());
        } else if (at != Recording.NO_TIME && (type == START || STOPS.contains(type))) {
            timerRuns.put(at, type == START);
            RecordingLimits.checkTimerEvents(timerRuns.size());
        }
    }

    /**
     * Breaks the track at each stop, and around each point recorded before the timer starts again. This goes by the
     * times, since some devices write all events apart from the records.
     */
    private Recording withoutStops() {
        int lastStart = timerRuns.descendingMap().entrySet().stream()
                .filter(Map.Entry::getValue)
                .mapToInt(Map.Entry::getKey)
                .findFirst()
                .orElse(Recording.NO_TIME);
        for (int point = 1; point < recording.size(); point++) {
            int from = recording.time(point - 1);
            int to = recording.time(point);
            if (from != Recording.NO_TIME && from <= to) {
                Map.Entry<Integer, Boolean> before = timerRuns.floorEntry(from);
                Map.Entry<Integer, Boolean> next = timerRuns.higherEntry(from);
                boolean stopped = before != null && !before.getValue() && (from < lastStart || before.getKey() == from);
                if (stopped || (next != null && !next.getValue() && next.getKey() < to)) {
                    recording.breakBefore(point);
                }
            }
        }
        return recording;
    }

    private int takeByte() throws IOException {
        return Byte.toUnsignedInt(take(1).get(0));
    }

    /** Returns the next bytes, which hold until the next call. */
    private ByteBuffer take(int count) throws IOException {
        if (count > buffer.capacity()) {
            buffer = ByteBuffer.allocate(count);
        }
        int read = in.readNBytes(buffer.array(), 0, count);
        position += read;
        if (read < count) {
            throw damaged("it is cut short");
        }
        checksum.update(buffer.array(), 0, count);
        return buffer;
    }

    private InputException damaged(String cause) {
        return request.error("the FIT file is damaged at byte %s: %s; export it again".formatted(position, cause));
    }
}

package org.mcpp.io.osm;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.mcpp.api.InputException;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.Packing;
import org.mcpp.input.TextInput;
import org.mcpp.io.osm.Extract.Member;

/**
 * Reads PBF through the format's reference library. The library's own block reader takes a file that is cut short for
 * a whole one and trusts the stated sizes, so the blocks are framed here.
 */
final class PbfParser {
    private static final int MAX_HEADER = 64 << 10;
    private static final int MAX_BLOB = 32 << 20;
    private static final Set<String> FEATURES =
            Set.of("OsmSchema-V0.6", "DenseNodes", "LocationsOnWays", "Sort.Type_then_ID");

    /** What osmium writes, in nanodegrees, for a node whose place it does not know. */
    private static final long NO_LOCATION = 100L * Integer.MAX_VALUE;

    private final ReadRequest request;
    private final Extract extract;
    private List<String> strings = List.of();
    private int blockNumber;
    private boolean warned;

    PbfParser(ReadRequest request, Extract extract) {
        this.request = request;
        this.extract = extract;
    }

    void parse() throws IOException {
        long size = Files.size(request.file());
        long position = 0;
        long unpacked = 0;
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(request.file())))) {
            while (position < size) {
                blockNumber++;
                byte[] headerBytes = take(in, in.readInt(), MAX_HEADER);
                Fileformat.BlobHeader header = Fileformat.BlobHeader.parseFrom(headerBytes);
                byte[] data = unpack(Fileformat.Blob.parseFrom(take(in, header.getDatasize(), MAX_BLOB)));
                position += Integer.BYTES + headerBytes.length + (long) header.getDatasize();
                unpacked += data.length;
                Packing.checkSize(Math.max(unpacked, size), size, OsmReader.MAX_BYTES, request);
                if (header.getType().equals("OSMHeader")) {
                    checkFeatures(Osmformat.HeaderBlock.parseFrom(data));
                } else if (header.getType().equals("OSMData")) {
                    read(Osmformat.PrimitiveBlock.parseFrom(data));
                } else if (!warned) {
                    warned = true;
                    request.warn(
                            "blocks of unknown type are left out, first block " + blockNumber + "; it may be damaged");
                }
            }
        } catch (EOFException e) {
            throw error("is cut short; download the map again");
        } catch (InvalidProtocolBufferException | ZipException | IndexOutOfBoundsException e) {
            throw error("is damaged; download the map again");
        }
    }

    private byte[] take(DataInputStream in, int length, int limit) throws IOException {
        checkSize(length, limit);
        byte[] bytes = new byte[length];
        in.readFully(bytes);
        return bytes;
    }

    private void checkSize(int length, int limit) {
        if (length < 0 || length > limit) {
            throw error("is larger than the format's limit of " + limit + " bytes; download the map again");
        }
    }

    private byte[] unpack(Fileformat.Blob blob) throws IOException {
        if (blob.hasRaw()) {
            return blob.getRaw().toByteArray();
        }
        if (!blob.hasZlibData()) {
            throw error("holds %s, but only zlib is read; repack it with 'osmium cat'"
                    .formatted(
                            blob.getDataCase().name().toLowerCase(Locale.ROOT).replace('_', ' ')));
        }
        try (InputStream in = new InflaterInputStream(blob.getZlibData().newInput())) {
            byte[] data = in.readNBytes(MAX_BLOB + 1);
            checkSize(data.length, MAX_BLOB);
            return data;
        }
    }

    private void checkFeatures(Osmformat.HeaderBlock header) {
        for (String feature : header.getRequiredFeaturesList()) {
            if (!FEATURES.contains(feature)) {
                throw error(
                        "needs the feature " + TextInput.quote(feature) + "; use a plain extract of the current map");
            }
        }
    }

    private void read(Osmformat.PrimitiveBlock block) {
        strings = block.getStringtable().getSList().stream()
                .map(ByteString::toStringUtf8)
                .toList();
        for (Osmformat.PrimitiveGroup group : block.getPrimitivegroupList()) {
            readDense(block, group.getDense());
            for (Osmformat.Node node : group.getNodesList()) {
                place(block, node.getId(), node.getLat(), node.getLon());
                extract.nodeTags(node.getId(), version(node.getInfo()), tags(node.getKeysList(), node.getValsList()));
            }
            for (Osmformat.Way way : group.getWaysList()) {
                readWay(block, way);
            }
            group.getRelationsList().forEach(this::readRelation);
        }
    }

    private void readDense(Osmformat.PrimitiveBlock block, Osmformat.DenseNodes dense) {
        Map<String, String> tags = new HashMap<>();
        long id = 0;
        long latitude = 0;
        long longitude = 0;
        int next = 0;
        for (int i = 0; i < dense.getIdCount(); i++) {
            id += dense.getId(i);
            latitude += dense.getLat(i);
            longitude += dense.getLon(i);
            place(block, id, latitude, longitude);
            while (next < dense.getKeysValsCount() && dense.getKeysVals(next) != 0) {
                tags.put(strings.get(dense.getKeysVals(next)), strings.get(dense.getKeysVals(next + 1)));
                next += 2;
            }
            next++;
            Osmformat.DenseInfo info = dense.getDenseinfo();
            extract.nodeTags(id, i < info.getVersionCount() ? info.getVersion(i) : Versions.UNKNOWN, tags);
            tags.clear();
        }
    }

    private static int version(Osmformat.Info info) {
        return Math.max(Versions.UNKNOWN, info.getVersion());
    }

    private void readWay(Osmformat.PrimitiveBlock block, Osmformat.Way way) {
        long[] nodes = new long[way.getRefsCount()];
        long latitude = 0;
        long longitude = 0;
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = way.getRefs(i) + (i == 0 ? 0 : nodes[i - 1]);
            if (way.getLatCount() > 0) {
                latitude += way.getLat(i);
                longitude += way.getLon(i);
                place(block, nodes[i], latitude, longitude);
            }
        }
        extract.way(way.getId(), version(way.getInfo()), nodes, tags(way.getKeysList(), way.getValsList()));
    }

    private void readRelation(Osmformat.Relation relation) {
        List<Member> members = new ArrayList<>();
        long id = 0;
        for (int i = 0; i < relation.getMemidsCount(); i++) {
            id += relation.getMemids(i);
            String type = relation.getTypes(i).name().toLowerCase(Locale.ROOT);
            members.add(new Member(type, id, strings.get(relation.getRolesSid(i))));
        }
        extract.relation(
                relation.getId(),
                version(relation.getInfo()),
                members,
                tags(relation.getKeysList(), relation.getValsList()));
    }

    private void place(Osmformat.PrimitiveBlock block, long id, long latitude, long longitude) {
        long north = block.getLatOffset() + block.getGranularity() * latitude;
        long east = block.getLonOffset() + block.getGranularity() * longitude;
        if (north != NO_LOCATION || east != NO_LOCATION) {
            extract.point(id, north / 1e9, east / 1e9);
        }
    }

    private Map<String, String> tags(List<Integer> keys, List<Integer> values) {
        Map<String, String> tags = new HashMap<>();
        for (int i = 0; i < keys.size(); i++) {
            tags.put(strings.get(keys.get(i)), strings.get(values.get(i)));
        }
        return tags;
    }

    private InputException error(String cause) {
        return request.error("block " + blockNumber + " " + cause);
    }
}

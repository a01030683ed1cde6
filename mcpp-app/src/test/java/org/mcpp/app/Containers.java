package org.mcpp.app;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.protobuf.ByteString;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;

/** Wraps content in the binary formats, so that tests can change it without breaking a checksum or a length. */
final class Containers {
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    private static final List<String> PARTS = List.of(
            "xl/worksheets/sheet1.xml",
            "xl/sharedStrings.xml",
            "xl/styles.xml",
            "xl/workbook.xml",
            "xl/_rels/workbook.xml.rels",
            "[Content_Types].xml");

    /** The parts of a workbook with one link, from A to 007 at a cost of 1.5, with a blank line between them. */
    static final String WORKBOOK = """
            <worksheet><sheetData><row r="1"><c r="A1" t="s"><v>0</v></c><c r="B1" t="s"><v>1</v></c>
            <c r="C1" t="inlineStr"><is><t>cost</t></is></c></row>
            <row r="2"><c r="A2" t="str"><v>A</v></c><c r="B2" s="1"><v>7</v></c>
            <c r="C2" s="2"><f>3/2</f><v>1.5</v></c><c r="D2" t="b"><v>1</v></c></row></sheetData></worksheet>

            <sst><si><t>from</t></si><si><r><t>t</t></r><r><t>o</t></r></si></sst>

            <styleSheet><numFmts><numFmt numFmtId="164" formatCode="000"/><numFmt numFmtId="165" formatCode="0.0"/>
            </numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>

            <workbook xmlns:r="%1$s"><sheets><sheet name="S" sheetId="1" r:id="r1"/></sheets></workbook>

            <Relationships><Relationship Id="r1" Type="%1$s/worksheet" Target="worksheets/sheet1.xml"/></Relationships>

            <Types><Override PartName="/xl/workbook.xml" ContentType="%2$ssheet.main+xml"/>
            <Override PartName="/xl/sharedStrings.xml" ContentType="%2$ssharedStrings+xml"/>
            <Override PartName="/xl/styles.xml" ContentType="%2$sstyles+xml"/></Types>""".formatted(RELATIONS, TYPE);

    private Containers() {}

    static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(content);
        }
        return bytes.toByteArray();
    }

    static byte[] bzip2(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new BZip2CompressorOutputStream(bytes, 1)) {
            out.write(content);
        }
        return bytes.toByteArray();
    }

    /** Packs parts that are laid out like {@link #WORKBOOK}. */
    static byte[] xlsx(byte[] parts) throws IOException {
        String[] texts = new String(parts, ISO_8859_1).split("\n\n", PARTS.size());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int part = 0; part < texts.length; part++) {
                zip.putNextEntry(new ZipEntry(PARTS.get(part)));
                zip.write(texts[part].getBytes(ISO_8859_1));
            }
        }
        return bytes.toByteArray();
    }

    /** Returns a PBF data block with two streets, a gate and a restriction. */
    static byte[] block() {
        Osmformat.PrimitiveBlock.Builder block =
                Osmformat.PrimitiveBlock.newBuilder().setGranularity(1000);
        Stream.of(",highway,road,barrier,gate,type,restriction,no_u_turn,from,via,to".split(","))
                .forEach(text -> block.getStringtableBuilder().addS(ByteString.copyFromUtf8(text)));
        Osmformat.PrimitiveGroup.Builder group = block.addPrimitivegroupBuilder();
        group.getDenseBuilder()
                .addAllId(List.of(1L, 1L))
                .addAllLat(List.of(0L, 1000L))
                .addAllLon(List.of(0L, 0L))
                .addAllKeysVals(List.of(0, 3, 4, 0));
        group.addNodesBuilder().setId(3).setLat(500).setLon(500);
        group.addWaysBuilder().setId(5).addAllRefs(List.of(1L, 1L)).addKeys(1).addVals(2);
        group.addWaysBuilder()
                .setId(6)
                .addAllRefs(List.of(2L, 1L, -2L))
                .addKeys(1)
                .addVals(2);
        group.addRelationsBuilder()
                .setId(7)
                .addAllKeys(List.of(5, 6))
                .addAllVals(List.of(6, 7))
                .addAllRolesSid(List.of(8, 9, 10))
                .addAllMemids(List.of(5L, -3L, 4L))
                .addAllTypes(Stream.of(1, 0, 1)
                        .map(Osmformat.Relation.MemberType::forNumber)
                        .toList());
        return block.build().toByteArray();
    }

    /** Frames a data block as a PBF file. */
    static byte[] pbf(byte[] block) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (String type : List.of("OSMHeader", "OSMData")) {
            ByteArrayOutputStream packed = new ByteArrayOutputStream();
            try (OutputStream out = new DeflaterOutputStream(packed)) {
                out.write(type.equals("OSMData") ? block : new byte[0]);
            }
            Fileformat.Blob blob = Fileformat.Blob.newBuilder()
                    .setZlibData(ByteString.copyFrom(packed.toByteArray()))
                    .build();
            Fileformat.BlobHeader header = Fileformat.BlobHeader.newBuilder()
                    .setType(type)
                    .setDatasize(blob.getSerializedSize())
                    .build();
            new DataOutputStream(bytes).writeInt(header.getSerializedSize());
            header.writeTo(bytes);
            blob.writeTo(bytes);
        }
        return bytes.toByteArray();
    }
}

package org.mcpp.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The binary layers, for {@link Fuzz}. Of a shapefile, one part is fuzzed while the others stay whole. */
final class LayerFiles {
    static final List<String> TARGETS = List.of("shp", "dbf", "prj", "shp-zip", "gpkg", "trails");

    private static final String GRID_IN_FEET = "PROJCS[\"Plane\",GEOGCS[\"GCS_OSGB_1936\",DATUM[\"D_OSGB_1936\","
            + "SPHEROID[\"Airy_1830\",6377563.396,299.3249646]],"
            + "PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]],"
            + "PROJECTION[\"Transverse_Mercator\"],PARAMETER[\"False_Easting\",0.0],"
            + "PARAMETER[\"Central_Meridian\",-2.0],"
            + "PARAMETER[\"Scale_Factor\",0.9996],PARAMETER[\"Latitude_Of_Origin\",52.0],UNIT[\"Foot\",0.3048]]";

    private LayerFiles() {}

    private static byte[] block(String extension) throws IOException {
        try (InputStream in = LayerFiles.class.getResourceAsStream("/cases/block." + extension)) {
            return in.readAllBytes();
        }
    }

    static byte[] seed(String target) throws IOException {
        return switch (target) {
            case "prj" -> GRID_IN_FEET.getBytes(UTF_8);
            case "shp-zip" -> zipped();
            case "gpkg" -> smallGeoPackage();
            case "trails" -> Sample.GPX.text().getBytes(UTF_8);
            default -> block(target);
        };
    }

    private static byte[] zipped() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (String extension : List.of("shp", "shx", "dbf", "prj")) {
                zip.putNextEntry(new ZipEntry("town/block." + extension));
                zip.write(block(extension));
            }
        }
        return bytes.toByteArray();
    }

    /** GDAL's files are mostly empty pages and triggers, in which random damage would be lost. */
    private static byte[] smallGeoPackage() throws IOException {
        Path file = Files.write(Files.createTempFile("block", ".gpkg"), block("gpkg"));
        Path small = Files.createTempFile("small", ".gpkg");
        try (Connection database = java.sql.DriverManager.getConnection("jdbc:sqlite:" + small);
                Statement sql = database.createStatement()) {
            sql.execute("PRAGMA page_size = 512");
            sql.execute("ATTACH '" + file + "' AS whole");
            sql.execute("CREATE TABLE gpkg_geometry_columns AS SELECT * FROM whole.gpkg_geometry_columns");
            sql.execute("CREATE TABLE gpkg_spatial_ref_sys AS SELECT srs_id, organization, organization_coordsys_id, "
                    + "'' AS definition FROM whole.gpkg_spatial_ref_sys");
            String table = sql.executeQuery("SELECT table_name FROM main.gpkg_geometry_columns")
                    .getString(1);
            sql.execute("CREATE TABLE " + table + " AS SELECT * FROM whole." + table);
            return Files.readAllBytes(small);
        } catch (SQLException e) {
            throw new IOException(e);
        } finally {
            Files.delete(file);
            Files.delete(small);
        }
    }

    /** Saves the content as its target's file, and returns the file to read. */
    static Path save(String target, byte[] content, Path folder) throws IOException {
        if (!List.of("shp", "dbf", "prj").contains(target)) {
            return Files.write(
                    folder.resolve("block." + target.replace("shp-", "").replace("trails", "gpx")), content);
        }
        for (String extension : List.of("shp", "dbf", "prj")) {
            Files.write(folder.resolve("block." + extension), extension.equals(target) ? content : block(extension));
        }
        return folder.resolve("block.shp");
    }
}

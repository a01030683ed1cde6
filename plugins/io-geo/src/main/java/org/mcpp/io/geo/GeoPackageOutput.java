package org.mcpp.io.geo;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.WKBWriter;
import org.mcpp.api.WriteRequest;
import org.mcpp.io.output.Coordinates;
import org.mcpp.io.output.Features;
import org.mcpp.layer.geometry.CoordinateSystem;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;

/**
 * Writes features as a GeoPackage, in the input's own coordinate system. Lines make one layer, and points, if there
 * are any, a second. The database is built in memory, so the caller writes it whole like any other file.
 */
final class GeoPackageOutput {
    private static final int UNDEFINED_PLANE = -1;
    private static final int OWN_SYSTEM = 100_000;

    private static final List<String> SCHEMA =
            List.of("PRAGMA application_id = 0x47504B47", "PRAGMA user_version = 10200", """
            CREATE TABLE gpkg_spatial_ref_sys (srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY,
              organization TEXT NOT NULL, organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL,
              description TEXT)""", """
            CREATE TABLE gpkg_contents (table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL,
              identifier TEXT UNIQUE, description TEXT DEFAULT '',
              last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
              min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,
              srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id))""", """
            CREATE TABLE gpkg_geometry_columns (table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents(table_name),
              column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
              srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys(srs_id), z TINYINT NOT NULL, m TINYINT NOT NULL,
              PRIMARY KEY (table_name, column_name))""");

    private final Connection database;
    private final Features features;
    private final int systemId;

    private GeoPackageOutput(Connection database, Features features) throws SQLException {
        this.database = database;
        this.features = features;
        try (Statement statement = database.createStatement()) {
            for (String sql : SCHEMA) {
                statement.execute(sql);
            }
        }
        database.setAutoCommit(false);
        addSystem("Undefined Cartesian", UNDEFINED_PLANE, "NONE", "undefined");
        addSystem("Undefined geographic", 0, "NONE", "undefined");
        addSystem(CoordinateSystem.WGS84);
        systemId = features.system().isEmpty()
                ? UNDEFINED_PLANE
                : addSystem(features.system().get());
    }

    static void write(Features features, String layerName, WriteRequest request) throws IOException {
        try (Connection database = new SQLiteConfig().createConnection("jdbc:sqlite::memory:")) {
            GeoPackageOutput output = new GeoPackageOutput(database, features);
            output.addLayer(layerName, false);
            output.addLayer("junctions", true);
            database.commit();
            request.open().write(((SQLiteConnection) database).serialize("main"));
        } catch (SQLException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private int addSystem(CoordinateSystem system) throws SQLException {
        int id = system.code() > 0 ? system.code() : OWN_SYSTEM;
        addSystem(
                system.name(),
                id,
                system.code() > 0 ? "EPSG" : "NONE",
                system.wellKnownText().orElse("undefined"));
        return id;
    }

    private void addSystem(String name, int id, String organization, String definition) throws SQLException {
        run(
                "INSERT OR IGNORE INTO gpkg_spatial_ref_sys VALUES (?, ?, ?, ?, ?, NULL)",
                name,
                id,
                organization,
                id,
                definition);
    }

    private void run(String sql, Object... values) throws SQLException {
        try (PreparedStatement statement = database.prepareStatement(sql)) {
            for (int i = 0; i < values.length; i++) {
                statement.setObject(i + 1, values[i]);
            }
            statement.execute();
        }
    }

    private void addLayer(String name, boolean points) throws SQLException {
        Map<String, String> types = new LinkedHashMap<>();
        for (Features.Item item : features) {
            if (item.isPoint() == points) {
                item.properties().forEach((column, value) -> types.putIfAbsent(column, typeOf(value)));
            }
        }
        if (points && types.isEmpty()) {
            return;
        }
        String shape = points ? "POINT" : "LINESTRING";
        StringBuilder columns = new StringBuilder("fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, geom " + shape);
        types.forEach((column, type) -> columns.append(", " + SqlNames.quoted(column) + " " + type));
        run("CREATE TABLE " + SqlNames.quoted(name) + " (" + columns + ")");
        Envelope bounds = addRows(name, List.copyOf(types.keySet()), points);
        run(
                "INSERT INTO gpkg_contents (table_name, data_type, identifier, description, srs_id) "
                        + "VALUES (?, 'features', ?, ?, ?)",
                name,
                name,
                features.credit(),
                systemId);
        if (!bounds.isNull()) {
            run(
                    "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ? WHERE table_name = ?",
                    bounds.getMinX(),
                    bounds.getMinY(),
                    bounds.getMaxX(),
                    bounds.getMaxY(),
                    name);
        }
        run("INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', ?, ?, 0, 0)", name, shape, systemId);
    }

    private static String typeOf(Object value) {
        if (value instanceof Number) {
            return value instanceof BigDecimal ? "REAL" : "INTEGER";
        }
        return value instanceof Boolean ? "BOOLEAN" : "TEXT";
    }

    private Envelope addRows(String name, List<String> columns, boolean points) throws SQLException {
        Envelope bounds = new Envelope();
        String sql = "INSERT INTO " + SqlNames.quoted(name) + " VALUES (NULL, ?" + ", ?".repeat(columns.size()) + ")";
        try (PreparedStatement insert = database.prepareStatement(sql)) {
            for (Features.Item item : features) {
                if (item.isPoint() != points) {
                    continue;
                }
                insert.setBytes(1, Coordinates.areKnown(item.points()) ? blobOf(item, bounds) : null);
                for (int i = 0; i < columns.size(); i++) {
                    Object value = item.properties().get(columns.get(i));
                    insert.setObject(i + 2, value instanceof BigDecimal number ? (Object) number.doubleValue() : value);
                }
                insert.execute();
            }
        }
        return bounds;
    }

    private byte[] blobOf(Features.Item item, Envelope bounds) {
        Coordinate[] places = new Coordinate[item.points().length / 2];
        Arrays.setAll(places, i -> new Coordinate(item.points()[2 * i], item.points()[2 * i + 1]));
        Arrays.stream(places).forEach(bounds::expandToInclude);
        GeometryFactory factory = new GeometryFactory();
        byte[] shape = new WKBWriter()
                .write(item.isPoint() ? factory.createPoint(places[0]) : factory.createLineString(places));
        return ByteBuffer.allocate(8 + shape.length)
                .put(new byte[] {'G', 'P', 0, 0})
                .putInt(systemId)
                .put(shape)
                .array();
    }
}

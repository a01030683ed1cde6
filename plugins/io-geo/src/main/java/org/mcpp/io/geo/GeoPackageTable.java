package org.mcpp.io.geo;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.ReadRequest;
import org.mcpp.io.geo.LayerReader.Purpose;
import org.mcpp.layer.FieldValues;
import org.mcpp.layer.Layer;
import org.mcpp.layer.Shapes;
import org.mcpp.layer.geometry.CoordinateSystem;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteLimits;

/**
 * Copies a feature table of a GeoPackage into a layer. The user's choice of layer is only compared with the file's
 * list. A name from that list is used only if the schema has such a table, and then as a quoted identifier.
 *
 * <p><b>Source.</b> Open Geospatial Consortium, "GeoPackage Encoding Standard" (OGC 12-128).
 */
final class GeoPackageTable {
    private static final String LIST_LAYERS = """
            SELECT m.name, g.column_name, g.geometry_type_name, s.organization, s.organization_coordsys_id, s.definition
            FROM gpkg_geometry_columns g
            JOIN sqlite_master m ON m.name = g.table_name COLLATE NOCASE AND m.type IN ('table', 'view')
            LEFT JOIN gpkg_spatial_ref_sys s ON s.srs_id = g.srs_id
            ORDER BY m.name LIMIT 10000""";

    private static final int MAX_VALUE_BYTES = 16 << 20;
    private static final int BYTES_PER_POINT = 16;
    private static final int STEPS_PER_CALL = 1000;

    /** The doubles in a geometry's envelope, by the code in its flags. */
    private static final List<Integer> ENVELOPE_DOUBLES = List.of(0, 4, 6, 6, 8);

    private final Connection database;
    private final Layer layer;
    private final ReadRequest request;

    private record Listed(String table, String column, String type, String system) {}

    private GeoPackageTable(Connection database, Layer layer, ReadRequest request) {
        this.database = database;
        this.layer = layer;
        this.request = request;
    }

    static void read(ReadRequest request, Purpose purpose, Layer layer) throws IOException {
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        // Without a log of recent edits beside it, the file needs no lock, and so may lie in a read-only folder.
        boolean beingEdited = Files.exists(Path.of(request.file() + "-wal"));
        String address = "jdbc:sqlite:" + request.file().toAbsolutePath().toUri() + (beingEdited ? "" : "?immutable=1");
        WorkLimit limit = new WorkLimit(Files.size(request.file()));
        try (Connection database = config.createConnection(address);
                Statement setUp = database.createStatement()) {
            setUp.execute("PRAGMA trusted_schema = OFF");
            ((SQLiteConnection) database).setLimit(SQLiteLimits.SQLITE_LIMIT_LENGTH, MAX_VALUE_BYTES);
            ProgressHandler.setHandler(database, STEPS_PER_CALL, limit);
            new GeoPackageTable(database, layer, request).copy(purpose);
        } catch (SQLException e) {
            String cause = String.valueOf(e.getMessage());
            if (limit.callsLeft < 0) {
                throw request.error("the layer is a view that takes too long to compute; save it as a table");
            }
            throw request.error(
                    cause.contains("no such table: gpkg_")
                            ? "this database is no GeoPackage with features; export the layer as one"
                            : "the GeoPackage is damaged or cut short, or has a value "
                                    + "over 16 MiB (%.150s); copy it again"
                                            .formatted(cause.replaceAll("\\p{Cc}", " ")));
        }
    }

    /** A view is a program, and may never end. Reading a table takes fewer steps than a few for each byte. */
    private static final class WorkLimit extends ProgressHandler {
        long callsLeft;

        WorkLimit(long fileBytes) {
            callsLeft = (1_000_000 + 4 * fileBytes) / STEPS_PER_CALL;
        }

        @Override
        protected int progress() {
            return --callsLeft < 0 ? 1 : 0;
        }
    }

    private void copy(Purpose purpose) throws SQLException {
        Map<String, Listed> layers = listLayers();
        String kinds = purpose == Purpose.AREA ? "(?i).*(POLYGON|SURFACE)" : "(?i).*(STRING|(?<!POLYGON)CURVE)";
        boolean anyTyped =
                layers.values().stream().anyMatch(listed -> listed.type().matches(kinds));
        String name = purpose.choose(
                List.copyOf(layers.keySet()),
                table -> Objects.requireNonNull(layers.get(table)).type().matches(anyTyped ? kinds : "(?i)GEOMETRY.*"),
                request);
        Listed chosen = Objects.requireNonNull(layers.get(name));
        layer.setSystem(chosen.system());
        checkSize(chosen);
        try (Statement query = database.createStatement();
                ResultSet rows = query.executeQuery("SELECT * FROM " + SqlNames.quoted(chosen.table()))) {
            copyRows(rows, rows.findColumn(chosen.column()));
        }
    }

    private Map<String, Listed> listLayers() throws SQLException {
        Map<String, Listed> layers = new LinkedHashMap<>();
        try (Statement query = database.createStatement();
                ResultSet rows = query.executeQuery(LIST_LAYERS)) {
            while (rows.next()) {
                String definition = text(rows, 6).equals("undefined") ? "" : text(rows, 6);
                boolean coded = text(rows, 4).matches("(?i)EPSG|ESRI") && !definition.contains("AUTHORITY");
                String code = "EPSG:" + text(rows, 5);
                // The standard's two undefined systems have the codes 0 and -1.
                String system = rows.getLong(5) <= 0
                        ? ""
                        : coded
                                        && (definition.isEmpty()
                                                || CoordinateSystem.parse(code).isPresent())
                                ? code
                                : definition;
                layers.put(text(rows, 1), new Listed(text(rows, 1), text(rows, 2), text(rows, 3), system));
            }
        }
        return layers;
    }

    private static String text(ResultSet rows, int column) throws SQLException {
        return Objects.requireNonNullElse(rows.getString(column), "");
    }

    private void checkSize(Listed chosen) throws SQLException {
        String sizes = "SELECT count(*), total(length(%s)) FROM %s"
                .formatted(SqlNames.quoted(chosen.column()), SqlNames.quoted(chosen.table()));
        try (Statement query = database.createStatement();
                ResultSet totals = query.executeQuery(sizes)) {
            totals.next();
            layer.checkFeatureCount(totals.getLong(1));
            if (totals.getDouble(2) > (double) BYTES_PER_POINT * Layer.MAX_BINARY_POINTS) {
                throw request.error("its geometry passes the limit of 320 MB; cut out a smaller area");
            }
        }
    }

    private void copyRows(ResultSet rows, int geometryColumn) throws SQLException {
        ResultSetMetaData columns = rows.getMetaData();
        Map<Integer, FieldValues> fields = new LinkedHashMap<>();
        for (int column = 1; column <= columns.getColumnCount(); column++) {
            if (column != geometryColumn) {
                fields.put(column, layer.declare(columns.getColumnName(column)));
            }
        }
        Shapes shapes = new Shapes(layer);
        while (rows.next()) {
            layer.addRow(0);
            for (Map.Entry<Integer, FieldValues> field : fields.entrySet()) {
                Object value = rows.getObject(field.getKey());
                layer.set(field.getValue(), textOf(value), value instanceof Number);
            }
            byte[] geometry = rows.getBytes(geometryColumn);
            if (geometry != null) {
                addGeometry(geometry, shapes);
            }
        }
    }

    private static String textOf(@Nullable Object value) {
        if (value instanceof Double number && Double.isFinite(number)) {
            return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        }
        return value == null || value instanceof byte[] ? "" : value.toString();
    }

    /** A geometry is the letters GP, a version, flags, the system's id and an envelope, then well-known binary. */
    private void addGeometry(byte[] blob, Shapes shapes) {
        int envelope = blob.length < 8 || blob[0] != 'G' || blob[1] != 'P' ? -1 : (blob[3] >> 1) & 7;
        int start = envelope < 0 || envelope >= ENVELOPE_DOUBLES.size() ? -1 : 8 + 8 * ENVELOPE_DOUBLES.get(envelope);
        if (start < 0 || start > blob.length) {
            throw layer.error(layer.rowCount() - 1, "its geometry is damaged; export the layer again");
        }
        boolean empty = (blob[3] & 0x10) != 0;
        if (!empty) {
            shapes.addBinary(blob, start);
        }
    }
}

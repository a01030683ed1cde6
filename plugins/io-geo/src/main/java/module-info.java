import org.jspecify.annotations.NullMarked;

/** Reads and writes geographic layers, and chooses the work by an area or by recorded tracks. */
@NullMarked
@SuppressWarnings("requires-automatic") // JTS has no module descriptor.
module org.mcpp.io.geo {
    requires org.mcpp.api;
    requires org.mcpp.layer;
    requires org.mcpp.output;
    requires com.fasterxml.jackson.core;
    requires java.sql;
    requires java.xml;
    requires org.locationtech.jts;
    requires org.xerial.sqlitejdbc;

    provides org.mcpp.api.InstanceReader with
            org.mcpp.io.geo.EsriJsonReader,
            org.mcpp.io.geo.GeoJsonReader,
            org.mcpp.io.geo.GeoPackageReader,
            org.mcpp.io.geo.GpxReader,
            org.mcpp.io.geo.GraphMlReader,
            org.mcpp.io.geo.KmlReader,
            org.mcpp.io.geo.ShapefileReader;
    provides org.mcpp.api.OverlayReader with
            org.mcpp.io.geo.AreaReader,
            org.mcpp.io.geo.recording.DoneReader;
    provides org.mcpp.input.PolygonReader with
            org.mcpp.io.geo.AreaReader;
    provides org.mcpp.api.InstanceWriter with
            org.mcpp.io.geo.GeoJsonNetworkWriter,
            org.mcpp.io.geo.GeoPackageNetworkWriter;
    provides org.mcpp.api.PlanWriter with
            org.mcpp.io.geo.GeoPackagePlanWriter;
}

import org.jspecify.annotations.NullMarked;

/** Reads tables and benchmark files, and writes plans for programs, devices and people. */
@NullMarked
@SuppressWarnings("module") // The planner is built later.
module org.mcpp.io {
    requires transitive org.mcpp.api;
    requires org.mcpp.graph;
    requires com.fasterxml.jackson.core;
    requires de.siegmar.fastcsv;
    requires java.xml;
    requires org.mcpp.layer;
    requires org.mcpp.output;

    exports org.mcpp.io.page to
            org.mcpp.planner;

    provides org.mcpp.api.InstanceReader with
            org.mcpp.io.table.EdgeListReader,
            org.mcpp.io.benchmark.CorberanReader,
            org.mcpp.io.benchmark.CarplibReader,
            org.mcpp.io.benchmark.NearpReader,
            org.mcpp.io.benchmark.GtsplibReader;
    provides org.mcpp.api.OverlayReader with
            org.mcpp.io.table.NodeTableReader,
            org.mcpp.io.table.TurnTableReader;
    provides org.mcpp.api.InstanceWriter with
            org.mcpp.io.table.EdgeListWriter;
    provides org.mcpp.api.PlanReader with
            org.mcpp.io.plan.JsonPlanReader;
    provides org.mcpp.api.PlanWriter with
            org.mcpp.io.plan.JsonPlanWriter,
            org.mcpp.io.plan.CsvPlanWriter,
            org.mcpp.io.guide.DirectionsWriter,
            org.mcpp.io.track.GpxWriter,
            org.mcpp.io.track.TcxWriter,
            org.mcpp.io.track.GeoJsonPlanWriter,
            org.mcpp.io.page.MapPageWriter,
            org.mcpp.io.page.RouteSheetWriter;
}

package org.mcpp.io.geo.recording;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.mcpp.input.Ground;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;

/**
 * Finds where a recording followed the links of a network. Safe to share between threads.
 *
 * <p>A track is smoothed and then sampled. Each sample marks a place on the nearest link that runs its way, and on any
 * other that is about as near. Crossing a link thus marks nothing, and touching it marks only one place.
 *
 * <p><b>Complexity.</b> One search of an R-tree for every few metres of track.
 */
final class TrackMatcher {
    /** The metres between samples. */
    static final double STEP = 3;

    private static final double LONGEST_STRIDE = 5000;
    private static final int SAMPLES_PER_SEARCH = 16;
    private static final double LEAST_COSINE = Math.cos(Math.toRadians(45));

    // As multiples of the tolerance.
    private static final double SMOOTHING = 0.4;
    private static final double ABOUT_AS_NEAR = 0.3;

    private final double tolerance;
    private final double centralLongitude;
    private final double narrowing;
    private final double[] lengths;
    private final HPRtree index = new HPRtree();

    /** A straight piece of a link, which begins {@code offset} metres along it. */
    private record Piece(int link, LineSegment line, double length, double offset) {
        /** Returns how far along this piece the foot of a point lies, which may be beyond either end. */
        double along(Coordinate point) {
            return line.projectionFactor(point) * length;
        }
    }

    /** Indexes a network that has latitudes and longitudes. */
    TrackMatcher(Network network, double tolerance) {
        this.tolerance = tolerance;
        lengths = new double[network.linkCount()];
        double[] middle = lengths.length == 0 ? new double[2] : network.shape(Arcs.forward(lengths.length / 2));
        centralLongitude = middle[0];
        narrowing = Math.cos(Math.toRadians(middle[1]));
        for (int link = 0; link < lengths.length; link++) {
            double[] shape = network.shape(Arcs.forward(link));
            for (int i = 2; i < shape.length; i += 2) {
                LineSegment line = new LineSegment(flat(shape[i - 2], shape[i - 1]), flat(shape[i], shape[i + 1]));
                double length = line.getLength();
                if (length > 0) {
                    index.insert(new Envelope(line.p0, line.p1), new Piece(link, line, length, lengths[link]));
                    lengths[link] += length;
                }
            }
        }
        index.build();
    }

    /** Returns metres in a plane that is true near the network, also across the 180th meridian. */
    private Coordinate flat(double longitude, double latitude) {
        double east = longitude - centralLongitude;
        east -= 360 * Math.rint(east / 360);
        return new Coordinate(east * narrowing * Ground.METRES_PER_DEGREE, latitude * Ground.METRES_PER_DEGREE);
    }

    /** Returns the length of a link's shape in metres. */
    double length(int link) {
        return lengths[link];
    }

    /** Returns, for each arc that the recording followed, the places marked, in metres from its link's start. */
    Map<Integer, BitSet> match(Recording recording) {
        Map<Integer, BitSet> marks = new HashMap<>();
        int point = 0;
        Coordinate previous = null;
        while (point < recording.size()) {
            boolean joined = !recording.beginsSegment(point);
            // A run of points that stay close together is replaced by its mean, which steadies the heading.
            Coordinate mean = flat(recording.longitude(point), recording.latitude(point));
            int count = 1;
            while (++point < recording.size() && !recording.beginsSegment(point)) {
                Coordinate next = flat(recording.longitude(point), recording.latitude(point));
                if (mean.distance(next) > SMOOTHING * tolerance) {
                    break;
                }
                count++;
                mean.x += (next.x - mean.x) / count;
                mean.y += (next.y - mean.y) / count;
            }
            if (joined && previous != null) {
                follow(new LineSegment(previous, mean), marks);
            }
            previous = mean;
        }
        return marks;
    }

    private void follow(LineSegment stride, Map<Integer, BitSet> marks) {
        double length = stride.getLength();
        int samples = length > LONGEST_STRIDE ? 0 : (int) Math.ceil(length / STEP);
        for (int first = 0; first < samples; first += SAMPLES_PER_SEARCH) {
            int end = Math.min(samples, first + SAMPLES_PER_SEARCH);
            Envelope reach = new Envelope(
                    stride.pointAlong((double) first / samples), stride.pointAlong((double) end / samples));
            reach.expandBy(tolerance);
            List<Piece> aligned = new ArrayList<>();
            index.query(reach, item -> {
                Piece piece = (Piece) item;
                if (Math.abs(progress(stride, piece)) >= LEAST_COSINE * length) {
                    aligned.add(piece);
                }
            });
            for (int sample = first; sample < end && !aligned.isEmpty(); sample++) {
                mark(stride.pointAlong((sample + 0.5) / samples), stride, aligned, marks);
            }
        }
    }

    /** Returns how far a stride advances along a piece; it is negative against the link's direction. */
    private static double progress(LineSegment stride, Piece piece) {
        return piece.along(stride.p1) - piece.along(stride.p0);
    }

    private void mark(Coordinate sample, LineSegment stride, List<Piece> aligned, Map<Integer, BitSet> marks) {
        double[] distances = new double[aligned.size()];
        double farthest = tolerance;
        for (int i = 0; i < distances.length; i++) {
            distances[i] = aligned.get(i).line().distance(sample);
            farthest = Math.min(farthest, distances[i] + ABOUT_AS_NEAR * tolerance);
        }
        for (int i = 0; i < distances.length; i++) {
            Piece piece = aligned.get(i);
            double along = distances[i] <= farthest ? piece.along(sample) : Double.NaN;
            if (along >= -STEP / 2 && along <= piece.length() + STEP / 2) {
                int arc = progress(stride, piece) > 0 ? Arcs.forward(piece.link()) : Arcs.backward(piece.link());
                marks.computeIfAbsent(arc, key -> new BitSet())
                        .set((int) Math.max(0, Math.round(piece.offset() + along)));
            }
        }
    }
}

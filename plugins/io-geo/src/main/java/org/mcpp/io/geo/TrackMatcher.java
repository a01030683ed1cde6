package org.mcpp.io.geo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.mcpp.io.geo.SegmentIndex.Segment;

/**
 * Finds the lines that tracks have followed, all in flat metres. A track is smoothed and then sampled. Each sample
 * marks a place on the nearest line that runs its way, and on any other that is about as near. Crossing a line thus
 * marks nothing, and touching it marks only one place. A line is covered if its marks leave little of it out.
 */
final class TrackMatcher {
    private static final double STEP = 3;
    private static final double LONGEST_STRIDE = 5000;
    private static final double LEAST_COSINE = Math.cos(Math.toRadians(45));
    private static final double MOST_MISSED_SHARE = 0.4;

    // As multiples of the tolerance.
    private static final double SMOOTHING = 0.4;
    private static final double ABOUT_AS_NEAR = 0.3;
    private static final double LONGEST_GAP = 1.5;
    private static final double MOST_MISSED = 2;

    private final List<List<Point>> lines;
    private final double tolerance;
    private final SegmentIndex index;
    private final Map<Integer, TreeSet<Integer>> marks = new HashMap<>();

    TrackMatcher(List<List<Point>> lines, double tolerance) {
        this.lines = lines;
        this.tolerance = tolerance;
        index = new SegmentIndex(lines, tolerance);
    }

    void follow(List<Point> track) {
        List<Point> smooth = smooth(track);
        for (int i = 1; i < smooth.size(); i++) {
            Point from = smooth.get(i - 1);
            Point to = smooth.get(i);
            int samples = from.distance(to) > LONGEST_STRIDE ? 0 : (int) Math.ceil(from.distance(to) / STEP);
            for (int sample = 0; sample < samples; sample++) {
                mark(from.towards(to, (sample + 0.5) / samples), from, to);
            }
        }
    }

    /** Replaces each run of points that stay close together by their mean, which steadies the heading. */
    private List<Point> smooth(List<Point> track) {
        List<Point> means = new ArrayList<>();
        int count = 0;
        for (Point point : track) {
            int last = means.size() - 1;
            if (count > 0 && means.get(last).distance(point) <= SMOOTHING * tolerance) {
                means.set(last, means.get(last).towards(point, 1.0 / ++count));
            } else {
                means.add(point);
                count = 1;
            }
        }
        return means;
    }

    private void mark(Point sample, Point from, Point to) {
        List<Segment> aligned = index.near(sample).stream()
                .filter(segment -> Math.abs(segment.shareOf(to) - segment.shareOf(from)) * segment.length()
                        >= LEAST_COSINE * from.distance(to))
                .toList();
        double nearest = aligned.stream()
                .mapToDouble(segment -> segment.distance(sample))
                .min()
                .orElse(0);
        for (Segment segment : aligned) {
            double share = segment.shareOf(sample);
            double along = share * segment.length();
            boolean beside = along >= -STEP / 2 && along <= segment.length() + STEP / 2;
            if (beside && segment.distance(sample) <= nearest + ABOUT_AS_NEAR * tolerance) {
                marks.computeIfAbsent(segment.line(), line -> new TreeSet<>())
                        .add((int) Math.round(segment.offset() + along));
            }
        }
    }

    boolean isCovered(int line) {
        TreeSet<Integer> places = marks.get(line);
        if (places == null) {
            return false;
        }
        List<Point> points = lines.get(line);
        double length = 0;
        for (int i = 1; i < points.size(); i++) {
            length += points.get(i - 1).distance(points.get(i));
        }
        double missed = Math.max(0, places.first() - STEP / 2) + Math.max(0, length - places.last() - STEP / 2);
        int previous = places.first();
        for (int place : places) {
            missed += place - previous > LONGEST_GAP * tolerance ? place - previous - tolerance : 0;
            previous = place;
        }
        return missed <= Math.min(MOST_MISSED_SHARE * length, MOST_MISSED * tolerance);
    }
}

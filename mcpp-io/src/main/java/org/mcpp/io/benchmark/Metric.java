package org.mcpp.io.benchmark;

/** The distances between coordinates, rounded as Reinelt's TSPLIB defines them. */
enum Metric {
    EUC_2D,
    CEIL_2D,
    MAN_2D,
    MAX_2D,
    ATT,
    GEO;

    private static final double EARTH_RADIUS_KM = 6378.388;
    // The published tour lengths rest on this short value.
    private static final double TSPLIB_PI = 3.141592;

    long distance(double x1, double y1, double x2, double y2) {
        double dx = x1 - x2;
        double dy = y1 - y2;
        return switch (this) {
            case EUC_2D -> (long) (Math.sqrt(dx * dx + dy * dy) + 0.5);
            case CEIL_2D -> (long) Math.ceil(Math.sqrt(dx * dx + dy * dy));
            case MAN_2D -> (long) (Math.abs(dx) + Math.abs(dy) + 0.5);
            case MAX_2D -> (long) (Math.max(Math.abs(dx), Math.abs(dy)) + 0.5);
            case ATT -> (long) Math.ceil(Math.sqrt((dx * dx + dy * dy) / 10));
            case GEO -> onSphere(radians(x1), radians(y1), radians(x2), radians(y2));
        };
    }

    private static long onSphere(double lat1, double lon1, double lat2, double lon2) {
        double across = Math.cos(lon1 - lon2);
        double cosine = ((1 + across) * Math.cos(lat1 - lat2) - (1 - across) * Math.cos(lat1 + lat2)) / 2;
        return (long) (EARTH_RADIUS_KM * Math.acos(Math.max(-1, Math.min(1, cosine))) + 1);
    }

    /** The digits after the point are minutes. */
    private static double radians(double degreesAndMinutes) {
        double degrees = (double) (long) degreesAndMinutes;
        return TSPLIB_PI * (degrees + 5 * (degreesAndMinutes - degrees) / 3) / 180;
    }
}

package org.cairnsearch.examples.tsp;

/** TSPLIB's ways of turning two points into a whole distance, under its own names. */
public enum Metric {
  /** The straight line, rounded. */
  EUC_2D,
  /** The straight line, rounded up. */
  CEIL_2D,
  /** The sum of the differences, rounded. */
  MAN_2D,
  /** The larger of the differences, rounded. */
  MAX_2D,
  /** The straight line over the root of ten, rounded up. */
  ATT,
  /** Kilometres over the globe, between a latitude and a longitude in degrees.minutes. */
  GEO;

  // The published optima depend on these very constants.
  private static final double TSPLIB_PI = 3.141592;
  private static final double EARTH_RADIUS = 6378.388;

  int distance(double x1, double y1, double x2, double y2) {
    double dx = x1 - x2;
    double dy = y1 - y2;
    return switch (this) {
      case EUC_2D -> (int) (Math.sqrt(dx * dx + dy * dy) + 0.5);
      case CEIL_2D -> (int) Math.ceil(Math.sqrt(dx * dx + dy * dy));
      case MAN_2D -> (int) (Math.abs(dx) + Math.abs(dy) + 0.5);
      case MAX_2D -> (int) (Math.max(Math.abs(dx), Math.abs(dy)) + 0.5);
      case ATT -> (int) Math.ceil(Math.sqrt((dx * dx + dy * dy) / 10));
      case GEO -> overGlobe(radians(x1), radians(y1), radians(x2), radians(y2));
    };
  }

  private static int overGlobe(double lat1, double lon1, double lat2, double lon2) {
    double across = StrictMath.cos(lon1 - lon2);
    double cosine =
        (1 + across) * StrictMath.cos(lat1 - lat2) - (1 - across) * StrictMath.cos(lat1 + lat2);
    return (int) (EARTH_RADIUS * StrictMath.acos(Math.max(-1, Math.min(1, cosine / 2))) + 1);
  }

  private static double radians(double degreesAndMinutes) {
    int degrees = (int) degreesAndMinutes;
    return TSPLIB_PI * (degrees + 5 * (degreesAndMinutes - degrees) / 3) / 180;
  }
}

package org.pumpbench.hydraulics;

/**
 * How a curve is laid through points.
 *
 * @param kind the family of curves
 * @param order of the polynomial, 1 to {@value #MAX_ORDER}; 0 for the other kinds
 */
public record FitMethod(Kind kind, int order) {
    /** The highest order of a polynomial fit. Higher orders swing between the points of real curves. */
    public static final int MAX_ORDER = 6;
    /** The simplest polynomial that follows the points closely; or else a spline, which smooths them if they scatter. */
    public static final FitMethod AUTOMATIC = new FitMethod(Kind.AUTOMATIC, 0);
    /** A cubic spline through every point that adds no hump or dip of its own. */
    public static final FitMethod SPLINE = new FitMethod(Kind.SPLINE, 0);
    /** A cubic spline that smooths the scatter of measured points. */
    public static final FitMethod SMOOTH = new FitMethod(Kind.SMOOTH, 0);

    /** Straight lines from point to point. */
    public static final FitMethod SEGMENTS = new FitMethod(Kind.SEGMENTS, 0);

    /** The families of curves. Later releases may add some. */
    public enum Kind {
        AUTOMATIC,
        POLYNOMIAL,
        SPLINE,
        SEGMENTS,
        SMOOTH
    }

    /** Creates a fit method. An order that does not suit the kind causes an {@link IllegalArgumentException}. */
    public FitMethod {
        if (kind == Kind.POLYNOMIAL ? order < 1 || order > MAX_ORDER : order != 0) {
            throw new IllegalArgumentException("Order " + order + " does not suit " + kind);
        }
    }

    /** The least-squares polynomial of this order. */
    public static FitMethod polynomial(int order) {
        return new FitMethod(Kind.POLYNOMIAL, order);
    }

    /** The method's name as the user sees it, such as "Polynomial, order 3". */
    public String label() {
        return switch (kind) {
            case AUTOMATIC -> "Automatic";
            case POLYNOMIAL -> "Polynomial, order " + order;
            case SPLINE -> "Shape-preserving spline";
            case SMOOTH -> "Smoothing spline";
            case SEGMENTS -> "Straight segments";
        };
    }
}

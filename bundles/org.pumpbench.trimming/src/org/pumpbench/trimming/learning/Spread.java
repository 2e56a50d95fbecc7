package org.pumpbench.trimming.learning;

import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** A covariance of the two exponents, or of the logarithms of the factors on flow and on head. */
public record Spread(double flow, double cross, double head) {
    static final Spread NONE = new Spread(0, 0, 0);

    /** The square of one deviation. */
    static Spread of(double flow, double head) {
        return new Spread(flow * flow, flow * head, head * head);
    }

    static Spread between(Exponents one, Exponents other) {
        return of(one.flow() - other.flow(), one.head() - other.head());
    }

    Spread plus(Spread other) {
        return new Spread(flow + other.flow, cross + other.cross, head + other.head);
    }

    Spread times(double factor) {
        return new Spread(factor * flow, factor * cross, factor * head);
    }

    /** The covariance of two heads, each given by how it moves with the flow's part and with the head's. */
    double along(double byFlow, double byHead, double otherByFlow, double otherByHead) {
        return flow * byFlow * otherByFlow
                + cross * (byFlow * otherByHead + byHead * otherByFlow)
                + head * byHead * otherByHead;
    }

    RealMatrix matrix() {
        return MatrixUtils.createRealMatrix(new double[][] {{flow, cross}, {cross, head}});
    }
}

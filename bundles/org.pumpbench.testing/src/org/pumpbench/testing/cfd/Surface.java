package org.pumpbench.testing.cfd;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pumpbench.geometry.solid.Vertex;

/** Faces with the pressure and velocity on each, from a legacy VTK file that a run leaves. */
record Surface(List<Face> faces) {
    /** @param pressure divided by the density */
    record Face(List<Vertex> corners, double pressure, Vertex velocity) {
        /** As long as the face is large, and square to it. */
        Vertex area() {
            Vertex sum = new Vertex(0, 0, 0);
            for (int corner = 0; corner < corners.size(); corner++) {
                sum = sum.plus(corners.get(corner).cross(corners.get((corner + 1) % corners.size())));
            }
            return sum.times(0.5);
        }

        Vertex middle() {
            return corners.stream().reduce(new Vertex(0, 0, 0), Vertex::plus).times(1.0 / corners.size());
        }
    }

    static Surface read(Path file) throws IOException {
        List<String> words = List.of(Tables.text(file).split("\\s+"));
        try {
            int points = words.indexOf("POINTS") + 3;
            int at = words.indexOf("POLYGONS") + 3;
            int pressure = words.lastIndexOf("p") + 4;
            int velocity = words.lastIndexOf("U") + 4;
            int count = Integer.parseInt(words.get(at - 2));
            List<Face> faces = new ArrayList<>();
            for (int face = 0; face < count; face++) {
                int corners = Integer.parseInt(words.get(at));
                faces.add(new Face(
                        words.subList(at + 1, at + 1 + corners).stream()
                                .map(corner -> vertex(words, points + 3 * Integer.parseInt(corner)))
                                .toList(),
                        Double.parseDouble(words.get(pressure + face)),
                        vertex(words, velocity + 3 * face)));
                at += 1 + corners;
            }
            if (faces.isEmpty()) {
                throw new IOException(file + " has no faces");
            }
            return new Surface(faces);
        } catch (IndexOutOfBoundsException | IllegalArgumentException damaged) {
            throw new IOException(file + " is cut off or damaged", damaged);
        }
    }

    private static Vertex vertex(List<String> words, int first) {
        return new Vertex(
                Double.parseDouble(words.get(first)),
                Double.parseDouble(words.get(first + 1)),
                Double.parseDouble(words.get(first + 2)));
    }

    /**
     * The angular momentum that passes in a second, with the moment of the pressure; over the density and in the sense of rotation. It is
     * summed face by face, since the jet from a volute is far from even, and the mean velocity can miss a third.
     */
    double angularMomentum() {
        return -faces.stream()
                .mapToDouble(face -> face.middle()
                        .cross(face.velocity()
                                .times(face.velocity().dot(face.area()))
                                .plus(face.area().times(face.pressure())))
                        .z())
                .sum();
    }
}

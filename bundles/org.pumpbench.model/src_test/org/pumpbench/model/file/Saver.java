package org.pumpbench.model.file;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;

/** A process that saves two contents by turns, until it is killed or a save fails. */
final class Saver {
    private Saver() {}

    static byte[] content(int which) {
        byte[] bytes = new byte[300_000 + 50_000 * which];
        Arrays.fill(bytes, (byte) ('a' + which));
        byte[] mark = "<pumpbench formatVersion='3'/>".getBytes(StandardCharsets.UTF_8);
        System.arraycopy(mark, 0, bytes, 1, mark.length);
        return bytes;
    }

    public static void main(String[] arguments) {
        try {
            for (int turn = 1; ; turn++) {
                History.save(Path.of(arguments[0]), content(turn % 2), () -> {});
                System.out.println("saved");
            }
        } catch (FileProblem problem) {
            System.out.println(problem.getMessage());
        }
    }
}

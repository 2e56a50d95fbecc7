package org.pumpbench.ui.widgets;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Display;

/** The system clipboard. */
public final class Clipboards {
    private Clipboards() {}

    /** Its text, or empty text. */
    public static String text() {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        try {
            return clipboard.getContents(TextTransfer.getInstance()) instanceof String text ? text : "";
        } finally {
            clipboard.dispose();
        }
    }

    /** Puts text on it. */
    public static void put(String text) {
        if (!text.isEmpty()) {
            put(text, TextTransfer.getInstance());
        }
    }

    /** Puts cells on it for a spreadsheet. */
    public static void put(List<List<String>> rows) {
        put(rows.stream()
                .map(row -> row.stream().map(Clipboards::inert).collect(Collectors.joining("\t", "", "\n")))
                .collect(Collectors.joining()));
    }

    /** Puts a picture on it. */
    public static void put(ImageData picture) {
        put(picture, ImageTransfer.getInstance());
    }

    /** Keeps a spreadsheet from taking a name such as "=1+1" for a formula. */
    private static String inert(String cell) {
        String flat = cell.replaceAll("[\\t\\r\\n]", " ");
        return flat.matches("[-+=@].*") && !flat.matches("-[\\d.]+(E[-+]?\\d+)?") ? "'" + flat : flat;
    }

    private static void put(Object content, Transfer transfer) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        try {
            clipboard.setContents(new Object[] {content}, new Transfer[] {transfer});
        } finally {
            clipboard.dispose();
        }
    }
}

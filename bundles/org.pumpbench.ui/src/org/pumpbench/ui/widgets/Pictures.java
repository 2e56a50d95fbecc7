package org.pumpbench.ui.widgets;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.pumpbench.ui.api.Controls;

/** What charts and drawings share: their font, and being copied or saved as they are on the screen. */
public final class Pictures {
    private static final String FONT = "org.pumpbench.ui.chart";

    private Pictures() {}

    /** The dialog font, one size smaller. */
    public static Font font() {
        FontRegistry fonts = JFaceResources.getFontRegistry();
        if (!fonts.hasValueFor(FONT)) {
            fonts.put(
                    FONT,
                    JFaceResources.getDialogFontDescriptor().increaseHeight(-1).getFontData());
        }
        return fonts.get(FONT);
    }

    /** An image of rows of 0xRRGGBB, for the caller to dispose of. */
    public static Image image(Display display, int width, int height, int[] pixels) {
        ImageData data = new ImageData(width, height, 32, new PaletteData(0xFF0000, 0xFF00, 0xFF));
        ByteBuffer.wrap(data.data).asIntBuffer().put(pixels);
        return new Image(display, data);
    }

    /** Adds the items that copy and save the picture of a control. */
    public static void addActions(IMenuManager menu, Control control, String title) {
        menu.add(new Separator());
        menu.add(Controls.action("Copy &Picture", () -> Clipboards.put(picture(control))));
        menu.add(Controls.action(
                "&Save as PNG...",
                () -> SavedFiles.saveAs(control.getShell(), title + ".png", () -> png(picture(control)))));
    }

    private static ImageData picture(Control control) {
        Image image = new Image(control.getDisplay(), control.getSize().x, control.getSize().y);
        GC gc = new GC(image);
        try {
            control.print(gc);
            return image.getImageData();
        } finally {
            gc.dispose();
            image.dispose();
        }
    }

    private static byte[] png(ImageData picture) {
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {picture};
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        loader.save(bytes, SWT.IMAGE_PNG);
        return bytes.toByteArray();
    }
}

package org.pumpbench.ui.app;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.widgets.Icons;

/** The small window that stands on the screen while the workbench starts. */
final class Splash {
    private final Shell shell;

    Splash(Display display) {
        shell = new Shell(display, SWT.NO_TRIM);
        shell.setText("Starting PumpBench");
        shell.setBackground(new Color(255, 255, 255));
        shell.setBackgroundMode(SWT.INHERIT_FORCE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(48, 56)
                .spacing(20, 4)
                .applyTo(shell);
        Label logo = new Label(shell, SWT.NONE);
        logo.setImage(Icons.image("banner"));
        GridDataFactory.swtDefaults().span(1, 2).applyTo(logo);
        Font large = FontDescriptor.createFrom(display.getSystemFont())
                .setHeight(24)
                .setStyle(SWT.BOLD)
                .createFont(display);
        shell.addListener(SWT.Dispose, event -> large.dispose());
        Label name = Controls.label(shell, "PumpBench");
        name.setFont(large);
        name.setForeground(new Color(0, 0x55, 0x8A));
        Controls.label(shell, "The workbench for pump designers").setForeground(new Color(0x56, 0x5D, 0x64));
        shell.pack();
        Rectangle screen = display.getPrimaryMonitor().getBounds();
        shell.setLocation(
                screen.x + (screen.width - shell.getSize().x) / 2, screen.y + (screen.height - shell.getSize().y) / 2);
        shell.open();
        while (display.readAndDispatch()) {
            shell.update();
        }
    }

    void close() {
        shell.dispose();
    }
}

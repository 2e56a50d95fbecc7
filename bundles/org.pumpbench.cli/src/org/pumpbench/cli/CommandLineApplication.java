package org.pumpbench.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.pumpbench.api.host.Analyses;
import org.pumpbench.plugins.DropIns;

/** The Eclipse application behind every command. It needs no display and no workspace. */
@NonNullByDefault({})
public final class CommandLineApplication implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        // Whatever a plug-in prints must not spoil the JSON.
        System.setOut(System.err);
        DropIns.load();
        int exitCode = new Commands(Analyses.all(), writer(FileDescriptor.out), writer(FileDescriptor.err))
                .executeWithProgress(System.console() != null, arguments);
        // The launcher follows any exit code but 0 with a message of its own, or with this text and a line break.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        return exitCode;
    }

    @Override
    public void stop() {
        // A command ends by itself.
    }

    private static @NonNull PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), false, StandardCharsets.UTF_8);
    }
}

package org.spindrift.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs CDO, NCO and the NetCDF utilities in a test's folder, as witnesses that share no code with Spindrift. */
public record NetcdfTools(Path folder) {
    /** Runs a program, requires it to succeed, and returns all that it printed. */
    public String run(String tool, Object... arguments) {
        List<String> command = new ArrayList<>(List.of(Prerequisites.tool(tool).toString()));
        for (Object argument : arguments) {
            command.add(argument.toString());
        }
        try {
            ProcessBuilder builder =
                    new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
            builder.environment().put("OMP_NUM_THREADS", "1");
            Process process = builder.start();
            process.getOutputStream().close();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertEquals(0, process.waitFor(), () -> command + " failed:\n" + output);
            return output;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(interrupted);
        }
    }

    /** Makes a classic file from the part of a CDL text that stands between the braces. */
    public Path generate(String name, String cdl) {
        return generate(name, "classic", cdl);
    }

    /** Makes a file of one of ncgen's kinds: classic, nc6 (64-bit offset), cdf5, nc4 or nc7. */
    public Path generate(String name, String kind, String cdl) {
        try {
            Path text = Files.writeString(folder.resolve(name + ".cdl"), "netcdf sample {\n" + cdl + "\n}\n");
            run("ncgen", "-k", kind, "-o", name, text);
            return folder.resolve(name);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

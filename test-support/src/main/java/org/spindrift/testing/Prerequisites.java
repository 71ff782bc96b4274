package org.spindrift.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tools and files from outside the project. A test that lacks one is skipped, except in CI, where it fails. */
public final class Prerequisites {
    private Prerequisites() {}

    /** Returns the top folder of the checkout. */
    public static Path projectRoot() {
        return Path.of(System.getProperty("spindrift.root", "."))
                .toAbsolutePath()
                .normalize();
    }

    /** Returns a public test file, given its path below {@code ../shared/data}. */
    public static Path sharedData(String relativePath) {
        Path file = projectRoot().resolveSibling("shared").resolve("data").resolve(relativePath);
        require(Files.exists(file), "the public test file " + file);
        return file;
    }

    /** Returns the executable of this name on the PATH. */
    public static Path tool(String name) {
        Optional<Path> found = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
        require(found.isPresent(), name + " on the PATH");
        return found.orElseThrow();
    }

    /** Skips the test, or fails it in CI, unless what it needs is present. */
    public static void require(boolean present, String what) {
        if (!present && Boolean.parseBoolean(System.getenv("CI"))) {
            fail("CI must provide " + what);
        }
        assumeTrue(present, "this test needs " + what);
    }
}

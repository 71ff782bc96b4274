package org.spindrift.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindrift.config.InputException;

class RootTest {
    private Path folder;
    private Root root;

    @BeforeEach
    void layOut(@TempDir Path temporary) throws IOException {
        Path top = temporary.toRealPath();
        folder = top.resolve("root");
        Files.createDirectories(folder.resolve("my cases"));
        Files.createDirectories(top.resolve("root-2/deep"));
        Files.writeString(folder.resolve("my cases/a.yaml"), "");
        Files.writeString(top.resolve("root-2/b.yaml"), "");
        Files.createSymbolicLink(folder.resolve("inward"), Path.of("my cases"));
        Files.createSymbolicLink(folder.resolve("outward"), Path.of("../root-2/deep"));
        Files.createSymbolicLink(folder.resolve("b.yaml"), Path.of("../root-2/b.yaml"));
        Files.createSymbolicLink(folder.resolve("dangling"), Path.of("../root-2/absent"));
        Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
        root = new Root(Files.createSymbolicLink(top.resolve("alias"), folder));
    }

    @ParameterizedTest
    @ValueSource(strings = {"my cases/a.yaml", "./my cases//a.yaml", "inward/a.yaml", "inward/../my cases/a.yaml"})
    void everyWayToAFileInsideLeadsToIt(String name) {
        assertThat(root.file(name)).isEqualTo(folder.resolve("my cases/a.yaml"));
        assertThat(root.file(folder.resolve(name).toString())).isEqualTo(folder.resolve("my cases/a.yaml"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../root-2/b.yaml",
                "../root-2/absent.yaml",
                "b.yaml",
                "outward/../b.yaml",
                "outward/new.nc",
                "absent/../b.yaml",
                "dangling",
                "loop",
                "file:/a.yaml",
                "https://example.invalid/a.yaml"
            })
    void everyWayOutIsRefusedWithoutTellingWhereTheRootIs(String name) {
        assertThatThrownBy(() -> root.file(name))
                .isInstanceOf(Root.OutsideException.class)
                .hasMessageContaining(name)
                .hasMessageNotContaining(folder.toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "my cases", "absent.yaml", "a\0b"})
    void whatIsNoFileIsBadInput(String name) {
        assertThatThrownBy(() -> root.file(name)).isExactlyInstanceOf(InputException.class);
    }

    @Test
    void aFileThatDoesNotExistYetIsAdmittedInside() {
        assertThat(root.admit(folder.resolve("inward/new/x.nc"))).isEqualTo(folder.resolve("my cases/new/x.nc"));
    }
}

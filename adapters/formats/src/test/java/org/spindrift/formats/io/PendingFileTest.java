package org.spindrift.formats.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spindrift.config.InputException;

class PendingFileTest {
    @TempDir
    Path folder;

    @Test
    void theTargetChangesOnlyOnCommit() throws IOException {
        Path target = Files.writeString(folder.resolve("out"), "old");
        try (PendingFile abandoned = PendingFile.of(target)) {
            Files.writeString(abandoned.path(), "half");
        }
        assertThat(target).hasContent("old");
        try (PendingFile finished = PendingFile.of(target)) {
            Files.writeString(finished.path(), "new");
            finished.commit();
        }
        assertThat(target).hasContent("new");
        assertThat(folder.toFile().list()).containsExactly("out");
    }

    @Test
    void anInputIsRefusedAsTheTargetUnderAnyName() throws IOException {
        Path input = Files.writeString(folder.resolve("in"), "data");
        Path link = Files.createSymbolicLink(folder.resolve("link"), input);
        for (Path alias : new Path[] {input, link, folder.resolve("./in")}) {
            assertThatThrownBy(() -> PendingFile.of(alias, input))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("also an input");
        }
    }

    @Test
    void aMissingFolderIsFoundBeforeAnyWork() {
        assertThatThrownBy(() -> PendingFile.of(folder.resolve("nowhere/out")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no such file or folder");
    }
}

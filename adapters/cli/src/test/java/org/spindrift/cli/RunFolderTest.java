package org.spindrift.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spindrift.cli.RunFolder.Mode;
import org.spindrift.config.InputException;
import org.spindrift.formats.checkpoint.Checkpoint;

class RunFolderTest {
    @TempDir
    private Path parent;

    @Test
    void eachNewRunGetsTheNextFolderAndAResumeTheLast() {
        assertThat(use(Mode.NEW)).hasFileName("global.out");
        assertThat(use(Mode.NEW)).hasFileName("global-2.out");
        assertThat(use(Mode.RESUME)).hasFileName("global-2.out");
        assertThat(use(Mode.NEW)).hasFileName("global-3.out");
    }

    @Test
    void aRunThatNeverBeganLeavesNoFolder() {
        usual(Mode.NEW).close();
        assertThat(parent).isEmptyDirectory();
    }

    @Test
    void aFolderInUseIsRefused() {
        try (RunFolder first = usual(Mode.NEW)) {
            assertThatExceptionOfType(InputException.class)
                    .isThrownBy(() -> usual(Mode.RESUME))
                    .withMessageStartingWith("another run is writing into " + first.path());
        }
    }

    private Path use(Mode mode) {
        try (RunFolder folder = usual(mode)) {
            folder.checkpoints().save(new Checkpoint(Map.of(), Map.of()));
            return folder.path();
        }
    }

    private RunFolder usual(Mode mode) {
        return RunFolder.usual(parent, Path.of("examples", "global.yaml"), mode, notice -> {});
    }
}

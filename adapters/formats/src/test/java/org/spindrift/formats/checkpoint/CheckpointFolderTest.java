package org.spindrift.formats.checkpoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spindrift.config.DurableFile;
import org.spindrift.config.InputException;

class CheckpointFolderTest {
    @TempDir
    private Path path;

    private final List<String> notices = new ArrayList<>();

    @Test
    void theNewestComesBackAndTwoAreKept() {
        byte[] large = new byte[700_001];
        new Random(1).nextBytes(large);
        folder().save(numbered(1));
        folder().save(numbered(2));
        folder().save(new Checkpoint(Map.of("title", "Kärnä"), Map.of("ocean", large)));

        Checkpoint latest = folder().latest().orElseThrow();
        assertThat(latest.settings()).isEqualTo(Map.of("title", "Kärnä"));
        assertThat(latest.parts().get("ocean")).isEqualTo(large);
        assertThat(path.toFile().list()).containsExactlyInAnyOrder("000001.checkpoint", "000002.checkpoint");
    }

    @Test
    void anyChangedByteOrLostEndIsNamedAndTheOneBeforeIsUsed() throws IOException {
        folder().save(numbered(1));
        folder().save(numbered(2));
        Path newest = folder().files().get(0);
        byte[] sound = Files.readAllBytes(newest);
        for (int at = 0; at < sound.length; at++) {
            byte[] changed = sound.clone();
            changed[at] ^= 0x10;
            for (byte[] damaged : List.of(changed, Arrays.copyOf(sound, at))) {
                Files.write(newest, damaged);
                notices.clear();
                assertThat(folder().latest().orElseThrow().parts().get("ocean")).containsExactly(1);
                assertThat(notices).singleElement().asString().startsWith(newest + " is damaged");
            }
        }
    }

    @Test
    void aDamagedCheckpointDoesNotCrowdOutTheSoundOneBeforeIt() throws IOException {
        CheckpointFolder folder = folder();
        folder.save(numbered(1));
        folder.save(numbered(2));
        Files.writeString(folder.files().get(0), "damaged");
        assertThat(folder.latest()).isPresent();
        folder.save(numbered(3));
        assertThat(path.toFile().list()).containsExactlyInAnyOrder("000000.checkpoint", "000002.checkpoint");
    }

    @Test
    void noCheckpointIsNotTheSameAsOnlyDamagedOnes() throws IOException {
        assertThat(folder().latest()).isEmpty();
        Files.writeString(path.resolve("000000.checkpoint"), "");
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(folder()::latest)
                .withMessageContaining("every checkpoint");
    }

    @Test
    void theLayoutOfVersionOneIsReadAndALaterVersionIsRefused() throws IOException {
        Files.write(path.resolve("000000.checkpoint"), byHand(1));
        assertThat(folder().latest().orElseThrow().parts().get("o")).containsExactly(7);

        Files.write(path.resolve("000001.checkpoint"), byHand(2));
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(folder()::latest)
                .withMessageContaining("format version 2");
    }

    @Test
    void aWriteThatFailsHalfWayLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(path.resolve("summary.json"), "old");
        assertThatExceptionOfType(UncheckedIOException.class)
                .isThrownBy(() -> DurableFile.write(file, output -> {
                    output.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .withMessage("cannot write " + file + ": No space left on device");
        assertThat(file).hasContent("old");
        assertThat(path.toFile().list()).containsExactly("summary.json");
    }

    private CheckpointFolder folder() {
        return new CheckpointFolder(path, notices::add);
    }

    private static Checkpoint numbered(int number) {
        return new Checkpoint(Map.of("ocean.layers", "3"), Map.of("ocean", new byte[] {(byte) number}));
    }

    /** No settings, and one part "o" of the one byte 7. */
    private static byte[] byHand(int version) {
        ByteBuffer bytes = ByteBuffer.allocate(34).put("SPINCKPT".getBytes(StandardCharsets.US_ASCII));
        bytes.putInt(version)
                .putInt(0)
                .putInt(1)
                .putInt(1)
                .put((byte) 'o')
                .putInt(1)
                .put((byte) 7);
        CRC32C checksum = new CRC32C();
        checksum.update(bytes.array(), 0, bytes.position());
        return bytes.putInt((int) checksum.getValue()).array();
    }
}

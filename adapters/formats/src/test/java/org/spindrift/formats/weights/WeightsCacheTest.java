package org.spindrift.formats.weights;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spindrift.formats.grid.GridFiles;
import org.spindrift.regrid.Grid;
import org.spindrift.regrid.Method;
import org.spindrift.regrid.Normalization;
import org.spindrift.regrid.Weights;

class WeightsCacheTest {
    private final Grid first = GridFiles.read("r12x6").grid();
    private final Grid second = GridFiles.read("r5x4").grid();
    private int computed;

    @TempDir
    Path folder;

    private Weights get(WeightsCache cache, Grid source, Grid destination) {
        return cache.cached(source, destination, () -> {
            computed++;
            return Method.CONSERVATIVE.weights(source, destination, Normalization.NONE, 1);
        });
    }

    private Weights get(Grid source, Grid destination) {
        return get(new WeightsCache(folder, Long.MAX_VALUE), source, destination);
    }

    @Test
    void keptWeightsComeBackBitForBit() {
        Weights fresh = get(first, second);
        Weights kept = get(GridFiles.read("r12x6").grid(), second);
        assertThat(computed).isEqualTo(1);
        assertThat(kept.values()).isEqualTo(fresh.values());
        assertThat(kept.columns()).isEqualTo(fresh.columns());
        assertThat(kept.rowStarts()).isEqualTo(fresh.rowStarts());
        assertThat(kept.normalization()).isEqualTo(Normalization.NONE);
        assertThat(kept.coverage().orElseThrow())
                .usingRecursiveComparison()
                .isEqualTo(fresh.coverage().orElseThrow());
    }

    @Test
    void theDirectionAndTheMaskArePartOfTheKey() {
        boolean[] mask = first.mask();
        mask[3] = false;
        get(first, second);
        get(second, first);
        get(first.withMask(mask), second);
        assertThat(computed).isEqualTo(3);
    }

    @Test
    void aDamagedEntryIsComputedAgainAndMended() throws IOException {
        Weights fresh = get(first, second);
        Path entry = folder.resolve(folder.toFile().list()[0]);
        byte[] sound = Files.readAllBytes(entry);
        byte[] flipped = sound.clone();
        flipped[sound.length / 2] ^= 1;
        for (byte[] damaged : new byte[][] {flipped, Arrays.copyOf(sound, sound.length - 8), {}}) {
            Files.write(entry, damaged);
            assertThat(get(first, second).values()).isEqualTo(fresh.values());
            assertThat(entry).hasBinaryContent(sound);
        }
        assertThat(computed).isEqualTo(4);
    }

    @Test
    void aFolderThatCannotBeWrittenOnlyCostsTime() throws IOException {
        WeightsCache blocked = new WeightsCache(Files.createFile(folder.resolve("file")), Long.MAX_VALUE);
        assertThat(get(blocked, first, second).size()).isPositive();
    }

    @Test
    void oldEntriesMakeRoomAndOtherFilesStay() throws IOException {
        get(first, second);
        long one = Files.size(folder.resolve(folder.toFile().list()[0]));
        Path other = Files.writeString(folder.resolve("mine.weights"), "not the cache's");
        get(new WeightsCache(folder, 3 * one / 2), second, first);
        get(second, first);
        assertThat(computed).isEqualTo(2);
        assertThat(folder.toFile().list()).hasSize(2);
        assertThat(other).exists();
    }
}

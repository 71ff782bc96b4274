package org.spindrift.formats.weights;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.spindrift.config.InputException;
import org.spindrift.coupling.ports.WeightsStore;
import org.spindrift.formats.io.PendingFile;
import org.spindrift.regrid.Grid;
import org.spindrift.regrid.Weights;

/**
 * Keeps computed weights in a folder, under a hash of both grids and of the library that computed them, and reads
 * users' own weight files. The cache only ever saves time: a damaged entry is computed again, a folder that cannot be
 * written costs a warning, and any number of processes may share it. The least recently used entries make room.
 */
public final class WeightsCache implements WeightsStore {
    private static final Logger LOG = LoggerFactory.getLogger(WeightsCache.class);
    private static final String SUFFIX = ".weights";
    private static final long USUAL_CAPACITY = 2L << 30;

    private final Path folder;
    private final long capacity;

    /** @param capacity the bytes that the entries may take together */
    public WeightsCache(Path folder, long capacity) {
        this.folder = folder;
        this.capacity = capacity;
    }

    /** Returns the cache in {@code $SPINDRIFT_CACHE}, or else in {@code spindrift} below the user's cache folder. */
    public static WeightsCache standard() {
        Path caches = setting("XDG_CACHE_HOME").orElse(Path.of(System.getProperty("user.home"), ".cache"));
        return new WeightsCache(setting("SPINDRIFT_CACHE").orElse(caches.resolve("spindrift")), USUAL_CAPACITY);
    }

    private static Optional<Path> setting(String variable) {
        return Optional.ofNullable(System.getenv(variable))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }

    @Override
    public Weights read(String file, Grid source, Grid destination) {
        WeightFile weights = WeightFile.read(Path.of(file), source, destination);
        if (!weights.conserves()) {
            throw new InputException(file + ": these weights interpolate; give first-order conservative ones, and ask"
                    + " for interpolation under mappings.");
        }
        weights.notes().forEach(note -> LOG.warn("{}: {}", file, note));
        return weights.weights();
    }

    @Override
    public Weights cached(Grid source, Grid destination, Supplier<Weights> compute) {
        byte[] key = key(source, destination);
        Path entry = folder.resolve(HexFormat.of().formatHex(key) + SUFFIX);
        if (Files.isRegularFile(entry)) {
            try {
                Weights weights = CacheEntry.read(entry, key);
                entry.toFile().setLastModified(System.currentTimeMillis());
                return weights;
            } catch (IOException damage) {
                LOG.warn("{} is damaged ({}); computing the weights again.", entry, damage.getMessage());
            }
        }
        Weights weights = compute.get();
        try {
            keep(entry, key, weights);
        } catch (IOException | UncheckedIOException | InputException failure) {
            LOG.warn(
                    "The weights were not kept in {} ({}); set SPINDRIFT_CACHE to a writable folder.",
                    folder,
                    failure.getMessage());
        }
        return weights;
    }

    private void keep(Path entry, byte[] key, Weights weights) throws IOException {
        Files.createDirectories(folder);
        try (PendingFile pending = PendingFile.of(entry)) {
            CacheEntry.write(pending.path(), key, weights);
            pending.commit();
        }
        record Kept(Path path, long bytes, long used) {}
        List<Kept> newestFirst;
        try (Stream<Path> files = Files.list(folder)) {
            newestFirst = files.filter(path -> path.getFileName().toString().matches("\\p{XDigit}{64}\\" + SUFFIX))
                    .map(path -> new Kept(
                            path,
                            path.toFile().length(),
                            path.equals(entry) ? Long.MAX_VALUE : path.toFile().lastModified()))
                    .sorted(Comparator.comparingLong(Kept::used).reversed())
                    .toList();
        }
        long total = 0;
        for (Kept kept : newestFirst) {
            total += kept.bytes();
            if (total > capacity) {
                Files.deleteIfExists(kept.path());
            }
        }
    }

    private static byte[] key(Grid source, Grid destination) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update((CacheEntry.VERSION + " " + source.hash() + " " + destination.hash())
                    .getBytes(StandardCharsets.UTF_8));
            return digest.digest(library());
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** Another build may round differently, and a run must not depend on which build filled the cache. */
    private static byte[] library() {
        CodeSource source = Weights.class.getProtectionDomain().getCodeSource();
        try {
            Path jar = source == null ? null : Path.of(source.getLocation().toURI());
            if (jar != null && Files.isRegularFile(jar)) {
                return Files.readAllBytes(jar);
            }
        } catch (IOException | URISyntaxException | RuntimeException unknown) {
            LOG.debug("The regrid library is not a local file.", unknown);
        }
        return String.valueOf(Weights.class.getPackage().getImplementationVersion())
                .getBytes(StandardCharsets.UTF_8);
    }
}

package org.spindrift.cli;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import org.spindrift.config.CaseFile;
import org.spindrift.config.InputException;
import org.spindrift.driver.sequence.Run;
import org.spindrift.formats.checkpoint.Checkpoint;
import org.spindrift.formats.checkpoint.CheckpointFolder;
import org.spindrift.formats.io.InputFiles;

/** Checkpoints that remember their case, and refuse to go on with another. */
final class CaseCheckpoints implements Run.Checkpoints {
    /** The keys that do not touch the result. */
    private static final Pattern FREE =
            Pattern.compile("version|title|duration|servers\\..*|output\\.checkpoint_every");

    private static final String ELSEWHERE = "a file on another machine";
    private static final int BLOCK = 1 << 20;
    private static final int MOST_BLOCKS = 256;

    private final CaseFile caseFile;
    private final CheckpointFolder folder;
    private final Map<String, String> settings = new LinkedHashMap<>();

    CaseCheckpoints(CaseFile caseFile, CheckpointFolder folder) {
        this.caseFile = caseFile;
        this.folder = folder;
        settings.putAll(caseFile.values());
        caseFile.files().forEach((key, file) -> {
            if (!FREE.matcher(key).matches()) {
                settings.put(key, fingerprint(file));
            }
        });
        settings.keySet().removeIf(FREE.asMatchPredicate());
    }

    @Override
    public void save(Map<String, byte[]> parts) {
        folder.save(new Checkpoint(settings, parts));
    }

    @Override
    public Optional<Map<String, byte[]>> latest() {
        Optional<Checkpoint> latest = folder.latest();
        latest.map(Checkpoint::settings).ifPresent(this::requireSame);
        return latest.map(Checkpoint::parts);
    }

    private void requireSame(Map<String, String> before) {
        Set<String> keys = new LinkedHashSet<>(settings.keySet());
        keys.addAll(before.keySet());
        List<String> changes = new ArrayList<>();
        for (String key : keys) {
            String was = before.get(key);
            String is = settings.get(key);
            if (differ(key, was, is)) {
                changes.add(caseFile.place(key) + ": " + key + " is " + (is == null ? "absent" : is)
                        + ", but the run was begun with " + (was == null ? "none" : was) + ".");
            }
        }
        if (!changes.isEmpty()) {
            throw new InputException(
                    String.join("\n", changes) + "\nChange the case back to resume, or start anew with another --out.");
        }
    }

    private boolean differ(String key, @Nullable String was, @Nullable String is) {
        if (was == null) {
            // A later release may have keys that the checkpoint never knew.
            return !caseFile.isDefault(key);
        }
        return is == null || !(was.equals(is) || was.equals(ELSEWHERE) || is.equals(ELSEWHERE));
    }

    /** Goes by content, so that files may move. Of a very large file, blocks spread over its length stand for all. */
    private static String fingerprint(Path path) {
        if (!Files.isRegularFile(path)) {
            return ELSEWHERE;
        }
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
            long length = file.length();
            long stride = Math.max(BLOCK, length / MOST_BLOCKS);
            CRC32C checksum = new CRC32C();
            byte[] block = new byte[BLOCK];
            for (long position = 0; position < length; position += stride) {
                int count = (int) Math.min(BLOCK, length - position);
                file.seek(position);
                file.readFully(block, 0, count);
                checksum.update(block, 0, count);
            }
            return String.format(Locale.ROOT, "a file of %d bytes with checksum %08x", length, checksum.getValue());
        } catch (IOException failure) {
            throw InputFiles.unreadable(path, failure);
        }
    }
}

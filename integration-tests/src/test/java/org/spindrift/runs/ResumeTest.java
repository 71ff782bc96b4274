package org.spindrift.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spindrift.formats.checkpoint.CheckpointFolder;
import org.spindrift.formats.mesh.UgridWriter;
import org.spindrift.ocean.meshing.Meshes;

class ResumeTest {
    @TempDir
    private Path folder;

    private Path box;
    private Path out;
    private Path reference;

    @BeforeEach
    void runUnbroken() throws IOException {
        box = Cases.write(folder, Cases.BOX);
        out = folder.resolve("out");
        reference = folder.resolve("reference");
        Invocation.run(box, reference).assertDone();
    }

    @Test
    void aRunExtendedInLegsOnOtherThreadsAndOverGrpcEqualsAnUnbrokenOne() throws IOException {
        Invocation.run(box, out, "--resume", "--duration", "10min", "--threads", 1)
                .assertDone();
        Invocation.run(box, out, "--resume", "--duration", "35min", "--server", "ocean=loopback")
                .assertDone();
        Invocation.run(box, out, "--resume", "--threads", 3).assertDone();
        Cases.assertSameRun(out, reference);
        Invocation.run(box, out, "--resume").assertDone();
        Cases.assertSameRun(out, reference);
    }

    @Test
    void aDamagedCheckpointIsNamedAndTheOneBeforeIsUsed() throws IOException {
        Invocation.run(box, out, "--duration", "40min").assertDone();
        Path newest = checkpoints().files().get(0);
        byte[] bytes = Files.readAllBytes(newest);
        bytes[bytes.length / 2] ^= 1;
        Files.write(newest, bytes);

        assertThat(Invocation.run(box, out, "--resume").assertDone().error())
                .contains(newest + " is damaged", "Resuming from the checkpoint of 1990-02-30T06:20");
        Cases.assertSameRun(out, reference);
    }

    @Test
    void halfWrittenFilesAreIgnored() throws IOException {
        Invocation.run(box, out, "--duration", "20min").assertDone();
        Files.write(out.resolve("history.nc"), new byte[] {1, 2, 3}, StandardOpenOption.APPEND);
        Files.writeString(out.resolve("checkpoints/.000002.checkpoint.partial"), "SPINCKPT");

        Invocation.run(box, out, "--resume").assertDone();
        Cases.assertSameRun(out, reference);
    }

    @Test
    void anOldRunIsReplacedOnlyWhenAskedAndOnlyByASoundCase() throws IOException {
        Invocation.run(box, out).assertDone();
        Files.writeString(out.resolve("notes.txt"), "mine");
        Invocation.run(box, out, "--duration", "10min").assertRefused("holds a run already");
        Invocation.run(box, out, "--resume", "--duration", "10min").assertRefused("already come as far as 50min");
        Invocation.run(Cases.write(folder, Cases.BOX.replace("20 m", "-20 m")), out, "--overwrite")
                .assertRefused("depth");
        Cases.assertSameRun(out, reference);

        Invocation.run(Cases.write(folder, Cases.BOX), out, "--overwrite", "--duration", "10min")
                .assertDone();
        assertThat(Cases.summary(out).get("model_seconds").asDouble()).isEqualTo(600);
        assertThat(out.resolve("notes.txt")).hasContent("mine");
    }

    @Test
    void aResumeWithoutCheckpointsDoesNotStartOverTheHistory() throws IOException {
        Invocation.run(box, out).assertDone();
        checkpoints().clear();
        Invocation.run(box, out, "--resume").assertRefused("no checkpoint to resume from");
        Cases.assertSameRun(out, reference);
    }

    @Test
    void aChangedCaseIsRefusedByNameAndARespeltOneIsNot() throws IOException {
        Invocation.run(box, out, "--duration", "20min").assertDone();
        Invocation.run(Cases.write(folder, Cases.BOX.replace("10 m2/s", "20 m2/s")), out, "--resume")
                .assertRefused("case.yaml:10: ocean.viscosity is 20.0, but the run was begun with 10.0.");
        Invocation.run(
                        Cases.write(folder, Cases.BOX.replace("layers: 4", "layers: 4\n  time_step: 1min")),
                        out,
                        "--resume")
                .assertRefused("case.yaml:9: ocean.time_step is 1min, but the run was begun with none.");

        String respelt = Cases.BOX.replace("8 km", "8000").replace("layers: 4", "layers: 4 # four\n  gravity: 9.81");
        Invocation.run(Cases.write(folder, respelt), out, "--resume").assertDone();
        Cases.assertSameRun(out, reference);
    }

    @Test
    void anInputFileMayMoveButNotChange() throws IOException {
        String text = "duration: 1h\nocean: {mesh: first.nc}";
        UgridWriter.write(
                folder.resolve("first.nc"), Meshes.rectangle(4e4, 4e4, 2, 2, Meshes.Periodic.NONE, 10), Map.of());
        Invocation.run(Cases.write(folder, text), out).assertDone();

        Path moved = Files.move(folder.resolve("first.nc"), folder.resolve("second.nc"));
        Path caseFile = Cases.write(folder, text.replace("first", "second"));
        Invocation.run(caseFile, out, "--resume", "--duration", "2h").assertDone();

        UgridWriter.write(moved, Meshes.rectangle(4e4, 4e4, 2, 2, Meshes.Periodic.NONE, 11), Map.of());
        Invocation.run(caseFile, out, "--resume", "--duration", "3h")
                .assertRefused("case.yaml:2: ocean.mesh.file is a file of");
    }

    private CheckpointFolder checkpoints() {
        return new CheckpointFolder(out.resolve("checkpoints"), notice -> {});
    }
}

package org.spindrift.driver.remote;

import static io.grpc.Status.Code.DATA_LOSS;
import static io.grpc.Status.Code.FAILED_PRECONDITION;
import static io.grpc.Status.Code.NOT_FOUND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.spindrift.driver.remote.RawClient.assertRefused;
import static org.spindrift.driver.remote.RawClient.call;

import com.google.protobuf.ByteString;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.spindrift.server.ComponentServer;
import org.spindrift.server.Limits;
import org.spindrift.server.ServerSettings;

@Timeout(60)
class ExpiryTest {
    @TempDir
    Path root;

    @Test
    void anAbandonedInstanceFreesItsPlaceAndCanBeTakenUpAgain() throws Exception {
        try (ComponentServer server = serve(Duration.ofMillis(100));
                RawClient client = new RawClient(server)) {
            String instance = runForAnHour(client);
            ByteString before = client.snapshot(instance);
            while (!Files.exists(checkpoint())) {
                Thread.sleep(20);
            }
            // The checkpoint appears before the place is free. This call does nothing but wait its turn behind that.
            client.finish("run.0000000000000000");
            client.finish(client.initialize("case.yaml", "other"));

            assertThat(client.snapshot(instance)).isEqualTo(before);
            assertRefused(FAILED_PRECONDITION, "after its call 2", () -> client.heatOwnGrid(call(instance, "a", 1), 1));
            client.finish(instance);
            assertThat(checkpoint().getParent()).isEmptyDirectory();
        }
    }

    @Test
    void afterACrashAnOlderCheckpointIsOfferedButNeverPassedOffAsThePresent() throws Exception {
        String instance = runAndStop();
        try (ComponentServer crashed = serve(Duration.ofHours(1));
                ComponentServer next = serve(Duration.ofHours(1));
                RawClient before = new RawClient(crashed);
                RawClient after = new RawClient(next)) {
            before.heatOwnGrid(call(instance), 100);
            before.advance(call(instance), 7200);

            assertRefused(NOT_FOUND, instance, () -> after.time(instance));
            String successor = after.initialize("case.yaml", "run");
            assertThat(after.time(successor).getSeconds()).isEqualTo(3600);
            assertRefused(NOT_FOUND, instance, () -> after.time(instance));
        }
    }

    @Test
    void aDamagedCheckpointIsNamedAndKept() throws Exception {
        String instance = runAndStop();
        byte[] sound = Files.readAllBytes(checkpoint());
        byte[] flipped = sound.clone();
        flipped[30] ^= 1;
        try (ComponentServer server = serve(Duration.ofHours(1));
                RawClient client = new RawClient(server)) {
            for (byte[] damaged : new byte[][] {flipped, Arrays.copyOf(sound, sound.length / 2), new byte[0]}) {
                Files.write(checkpoint(), damaged);
                assertRefused(DATA_LOSS, "run.instance", () -> client.time(instance));
                assertRefused(DATA_LOSS, "run.instance", () -> client.initialize("case.yaml", "run"));
                assertThat(checkpoint()).hasBinaryContent(damaged);
            }
        }
    }

    @Test
    void theCheckpointBeforeADamagedOneIsUsedUnderANewHandle() throws Exception {
        String instance = runAndStop();
        try (ComponentServer server = serve(Duration.ofHours(1));
                RawClient client = new RawClient(server)) {
            client.heatOwnGrid(call(instance), 100);
            client.advance(call(instance), 7200);
        }
        Files.writeString(checkpoint(), "cut short");
        try (ComponentServer server = serve(Duration.ofHours(1));
                RawClient client = new RawClient(server)) {
            assertRefused(DATA_LOSS, "run.instance", () -> client.time(instance));
            String successor = client.initialize("case.yaml", "run");

            assertThat(client.time(successor).getSeconds()).isEqualTo(3600);
            assertRefused(NOT_FOUND, instance, () -> client.time(instance));
            assertThat(checkpoint().resolveSibling("run.damaged")).hasContent("cut short");
            client.finish(successor);
            assertThat(checkpoint().getParent()).isEmptyDirectory();
        }
    }

    @Test
    void anInstanceWhoseCheckpointCannotBeWrittenStaysInMemory() throws Exception {
        try (ComponentServer server = serve(Duration.ofMillis(50));
                RawClient client = new RawClient(server)) {
            Files.writeString(checkpoint().getParent(), "a file where the folder should be");
            String instance = runForAnHour(client);
            Thread.sleep(200);

            assertThat(client.time(instance).getSeconds()).isEqualTo(3600);
            assertThat(server.stop()).isFalse();
        }
    }

    private Path checkpoint() {
        return root.resolve("saved").resolve("run.instance");
    }

    private ComponentServer serve(Duration idleTime) {
        Limits onePlace = new Limits(1000, 1 << 20, 1, 8 << 20, idleTime);
        return SlabOcean.serve(ServerSettings.loopback(root)
                .withLimits(onePlace)
                .withCheckpoints(checkpoint().getParent()));
    }

    private String runAndStop() throws Exception {
        try (ComponentServer server = serve(Duration.ofHours(1));
                RawClient client = new RawClient(server)) {
            return runForAnHour(client);
        }
    }

    private static String runForAnHour(RawClient client) throws Exception {
        String instance = client.initialize("case.yaml", "run");
        client.heatOwnGrid(call(instance, "a", 1), 100);
        client.advance(call(instance, "a", 2), 3600);
        return instance;
    }
}

package org.spindrift.server;

import java.util.LinkedHashMap;
import java.util.Map;
import org.spindrift.coupling.Refusal;
import org.spindrift.proto.v1.Call;

/**
 * The last call that each client of an instance had applied. It tells a retry from a new call, and stops a copy that
 * was held up on a broken connection from being applied after the calls that followed it.
 */
final class Sequences {
    private static final int LONGEST_CLIENT = 64;
    private static final int MOST_CLIENTS = 1024;

    /** In the order of their last call, so that those forgotten are the ones that ended long ago. */
    private final Map<String, Long> last = new LinkedHashMap<>();

    /** Returns whether this is the client's last applied call again; refuses one from before that. */
    boolean isRepeat(Call call) {
        if (call.getClient().length() > LONGEST_CLIENT) {
            throw Refusal.badArgument("call.client is too long; give up to %d characters.", LONGEST_CLIENT);
        }
        if (call.getSequence() == 0) {
            return false;
        }
        long applied = last.getOrDefault(call.getClient(), 0L);
        if (Long.compareUnsigned(call.getSequence(), applied) < 0) {
            throw Refusal.outOfOrder(
                    "call %s of client \"%s\" comes after its call %s; number each new call higher, and take a new"
                            + " client name when starting again.",
                    Long.toUnsignedString(call.getSequence()), call.getClient(), Long.toUnsignedString(applied));
        }
        return call.getSequence() == applied;
    }

    void markApplied(Call call) {
        if (call.getSequence() == 0) {
            return;
        }
        last.remove(call.getClient());
        last.put(call.getClient(), call.getSequence());
        if (last.size() > MOST_CLIENTS) {
            last.remove(last.keySet().iterator().next());
        }
    }

    Map<String, Long> save() {
        return new LinkedHashMap<>(last);
    }

    void load(Map<String, Long> saved) {
        last.putAll(saved);
    }
}

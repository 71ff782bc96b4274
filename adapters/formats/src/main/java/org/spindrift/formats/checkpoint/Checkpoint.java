package org.spindrift.formats.checkpoint;

import java.util.Map;

/**
 * All that a run needs to go on.
 *
 * @param settings what the run depends on, by the case's key, so that a changed case can be refused by name
 * @param parts the snapshots of the components and of the sequence, by name
 */
public record Checkpoint(Map<String, String> settings, Map<String, byte[]> parts) {}

/** Checkpoints on disk: whole or absent, checksummed, and with a format version. */
package org.spindrift.formats.checkpoint;

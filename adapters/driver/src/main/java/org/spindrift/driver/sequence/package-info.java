/**
 * Runs components together. A {@link org.spindrift.driver.sequence.RunSequence} carries fields and advances the
 * components; a {@link org.spindrift.driver.sequence.Run} takes it to the end, through checkpoints and failures.
 */
package org.spindrift.driver.sequence;

/** The data atmosphere: fields replayed from files. */
package org.spindrift.partners.internal.replay;

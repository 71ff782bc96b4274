/** The one reader under every text format. */
package org.spindrift.formats.text;

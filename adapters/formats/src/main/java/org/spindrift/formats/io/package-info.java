/** What all formats share: opening an input, decoding text, and writing an output whole or not at all. */
package org.spindrift.formats.io;

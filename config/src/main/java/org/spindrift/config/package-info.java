/**
 * Case files. {@link org.spindrift.config.CaseFile} reads one into {@link org.spindrift.config.Case}, whose records
 * declare every key with {@link org.spindrift.config.Key}.
 */
package org.spindrift.config;

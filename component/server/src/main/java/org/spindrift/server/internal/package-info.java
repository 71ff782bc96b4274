/** The wire forms that the server and its Java client share. Not for users: any release may change these classes. */
package org.spindrift.server.internal;

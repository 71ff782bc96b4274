package org.spindrift.driver.remote;

/** A server did not answer in time, or failed. The message names its address, and can be shown as it is. */
public class ServerException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    ServerException(String message, Throwable cause) {
        super(message, cause);
    }
}

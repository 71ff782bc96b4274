package org.spindrift.driver.remote;

/**
 * A server no longer has a component, usually because it was killed and started again. {@link RemoteComponent#restore}
 * builds the component anew; take its partners back to the same time.
 */
public final class InstanceLostException extends ServerException {
    private static final long serialVersionUID = 1L;

    InstanceLostException(String message, Throwable cause) {
        super(message, cause);
    }
}

"""What can go wrong. Where the server gave a message, it is the exception's text."""


class SpindriftError(Exception):
    """The root of this package's exceptions. Raised itself for a fault of the server."""


class Refusal(SpindriftError):
    """A call was refused, and changed nothing."""


class BadArgument(Refusal, ValueError):
    """A bad case, grid, field, size, unit, calendar or value."""


class OutOfOrder(Refusal):
    """A call out of order, or a required field that was not put."""


class Unsupported(Refusal):
    """Something that this component does not do."""


class TooLarge(Refusal):
    """A request beyond one of the server's limits."""


class AccessDenied(Refusal):
    """A missing or wrong token, a failure of TLS, or a path outside the server's root."""


class DamagedSnapshot(Refusal):
    """A snapshot that is cut short, altered, or from another grid or calendar."""


class Unstable(SpindriftError):
    """The model blew up. Only restoring a snapshot mends it."""


class InstanceLost(SpindriftError):
    """The server no longer has the instance. Restoring a snapshot builds it again."""


class Unreachable(SpindriftError, ConnectionError):
    """The server did not answer for as long as the patience lasted. The call may or may not have been applied."""

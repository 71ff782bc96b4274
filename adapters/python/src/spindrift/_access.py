"""How to be let in by a server."""
from __future__ import annotations

import codecs
import os
import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import grpc

from ._errors import BadArgument

# The little-endian mark of UTF-32 begins with that of UTF-16, so it comes first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


@dataclass(frozen=True)
class Access:
    """TLS and tokens, with the names that a case file's ``servers`` section has. The default is plain text.

    Attributes:
        tls: Connect with TLS. Implied by an authority or a certificate.
        authority: A PEM file of certificates to trust, in place of the usual ones.
        certificate: This client's PEM certificate, for mutual TLS.
        private_key: The certificate's unencrypted PEM key.
        token: The bearer token.
        token_file: A file whose first line that is neither blank nor a ``#`` comment is the token.
    """

    tls: bool = False
    authority: str | os.PathLike[str] | None = None
    certificate: str | os.PathLike[str] | None = None
    private_key: str | os.PathLike[str] | None = None
    token: str | None = field(default=None, repr=False)
    token_file: str | os.PathLike[str] | None = None

    def __post_init__(self) -> None:
        if (self.certificate is None) != (self.private_key is None):
            raise BadArgument("mutual TLS takes a certificate and its private_key; give both.")
        if self.token is not None and self.token_file is not None:
            raise BadArgument("there is both a token and a token_file; give one.")


def credentials(access: Access) -> Any:
    """Returns gRPC's channel credentials, or None for plain text."""
    if not access.tls and access.authority is None and access.certificate is None:
        return None
    return grpc.ssl_channel_credentials(
        root_certificates=_pem(access.authority, "CERTIFICATE"),
        private_key=_pem(access.private_key, "(RSA |EC )?PRIVATE KEY"),
        certificate_chain=_pem(access.certificate, "CERTIFICATE"),
    )


def headers(access: Access) -> tuple[tuple[str, str], ...]:
    """Returns the metadata of every call. No message quotes a token."""
    if access.token_file is not None:
        token = next((line for line in _lines(access.token_file) if line and not line.startswith("#")), "")
    elif access.token is not None:
        token = access.token.strip()
    else:
        return ()
    if not re.fullmatch("[!-~]+", token):
        raise BadArgument(f"{access.token_file or 'token'} holds no token; give printable ASCII with no spaces.")
    return (("authorization", f"Bearer {token}"),)


def _pem(path: str | os.PathLike[str] | None, label: str) -> bytes | None:
    if path is None:
        return None
    text = "\n".join(_lines(path)) + "\n"
    if not re.search(f"-----BEGIN {label}-----", text) or "Proc-Type: 4,ENCRYPTED" in text:
        kind = "certificate" if label == "CERTIFICATE" else "unencrypted private key"
        raise BadArgument(f"{path} holds no {kind} in PEM form; give a file that does.")
    return text.encode()


def _lines(path: str | os.PathLike[str]) -> list[str]:
    try:
        content = Path(path).read_bytes()
    except OSError as failure:
        raise BadArgument(f"cannot read {path} ({failure.strerror}); check the path.") from None
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), "utf-8-sig")
    # Tokens and PEM are ASCII, which UTF-16 without a mark only pads with zeros.
    return [line.strip() for line in content.decode(encoding, "replace").replace("\0", "").splitlines()]

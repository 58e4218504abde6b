"""Asks a timestamp server, through the proxy that the environment names. No message shows a password."""

import re
from contextlib import suppress
from urllib.parse import urlsplit

import aiohttp
from asn1crypto import cms, tsp
from pyhanko.sign.timestamps import HTTPTimeStamper

from shaftwise.engine.errors import InputError, quoted

SECONDS = 15
_PASSWORD_IN_TEXT = re.compile(r"(://[^\s:/@]*:)\S*@")
_PASSWORD_IN_ADDRESS = re.compile(r"^((?:[^:/@]*:/+)?[^:@]*:).*@", re.DOTALL)


class TimeStamper(HTTPTimeStamper):
    def __init__(self, url: str) -> None:
        super().__init__(url, timeout=SECONDS)

    async def async_request_tsa_response(self, req: tsp.TimeStampReq) -> tsp.TimeStampResp:
        async with new_session() as session:
            through_proxy = HTTPTimeStamper(self.url, timeout=SECONDS, session=session)
            response = await through_proxy.async_request_tsa_response(req)
        # RFC 3161, 2.4.2: this status grants a token too. Its digest and nonce are checked like any other's.
        if response["status"]["status"].native == "granted_with_mods":
            response["status"] = tsp.PKIStatusInfo({"status": "granted"})
        return response

    async def async_timestamp(self, message_digest: bytes, md_algorithm: str) -> cms.ContentInfo:
        try:
            return await super().async_timestamp(message_digest, md_algorithm)
        except OSError as error:
            cause = error.__cause__ or error
            raise no_timestamp(self.url, str(cause) or "it did not answer in time") from None
        except (AttributeError, KeyError, TypeError, ValueError):
            raise no_timestamp(self.url, "its answer is not an RFC 3161 timestamp") from None


def new_session() -> aiohttp.ClientSession:
    """One that heeds `HTTP_PROXY`, `HTTPS_PROXY` and `NO_PROXY`."""
    return aiohttp.ClientSession(trust_env=True)


def check_address(url: str) -> None:
    with suppress(ValueError):
        parts = urlsplit(url)
        if parts.scheme in ("http", "https") and parts.hostname and parts.port != 0:
            return
    raise InputError(f"the timestamp server {quoted(_masked(url))} is not an http:// or https:// address")


def no_timestamp(url: str, cause: str) -> InputError:
    cause = without_passwords(cause.replace(url, _masked(url)))
    return InputError(f"the timestamp server {_masked(url)} gave no timestamp ({cause}); check the address")


def without_passwords(text: str) -> str:
    return _PASSWORD_IN_TEXT.sub(r"\1***@", text)


def _masked(url: str) -> str:
    return _PASSWORD_IN_ADDRESS.sub(r"\1***@", url)

"""A timestamp authority and its revocation services, as one mock on the loopback interface."""

import asyncio
import threading
from contextlib import contextmanager
from datetime import UTC, datetime, timedelta
from http.server import BaseHTTPRequestHandler, HTTPServer

from asn1crypto import tsp
from cryptography import x509
from cryptography.hazmat.primitives.hashes import SHA256
from cryptography.hazmat.primitives.serialization import Encoding
from cryptography.x509 import ocsp
from pyhanko.sign.timestamps import DummyTimeStamper

from shaftwise.reports.signing.certificates import for_pyhanko
from tests.reports.signing import kit

CLOCK_ROOT = kit.authority("Test clock root")


def clock(name="Test clock", days=(-100, 100), **options):
    stamping = x509.ExtendedKeyUsageOID.TIME_STAMPING
    return kit.identity(name, CLOCK_ROOT, key=kit.rsa_key(), days=days, purpose=stamping, **options)


def stamper(authority, day=0):
    """Stamps the time that many days from now."""
    return _QuickStamper(
        for_pyhanko(authority.certificate), kit.key_info(authority), fixed_dt=(day and on(day)) or None
    )


def on(day):
    return datetime.now(UTC).replace(microsecond=0) + timedelta(days=day)


def revocation_list(issuer, revoked=(), day=0):
    builder = x509.CertificateRevocationListBuilder(issuer.certificate.subject, on(day - 1), on(day + 7))
    for serial, when in dict(revoked).items():
        builder = builder.add_revoked_certificate(x509.RevokedCertificateBuilder(serial, when).build())
    return builder.sign(issuer.key, SHA256()).public_bytes(Encoding.DER)


class _QuickStamper(DummyTimeStamper):
    def _sign_tst_info(self, *arguments, **options):
        with kit.keys_unchecked():
            return super()._sign_tst_info(*arguments, **options)


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        issuer = self.server.issuers.get(self.path.rpartition("/")[2])
        self.reply("pkix-crl", issuer and revocation_list(issuer, self.server.revoked))

    def do_POST(self):
        server, body = self.server, self.rfile.read(int(self.headers["Content-Length"]))
        if self.path.endswith("/ocsp"):
            self.reply("ocsp-response", self.status_of(ocsp.load_der_ocsp_request(body)))
            return
        response = asyncio.run(server.clock.async_request_tsa_response(tsp.TimeStampReq.load(body)))
        response["status"] = {"status": server.status}
        self.reply("timestamp-reply", server.answer or response.dump())

    def status_of(self, request):
        when = self.server.revoked.get(request.serial_number)
        status = ocsp.OCSPCertStatus.REVOKED if when else ocsp.OCSPCertStatus.GOOD
        hashes = request.issuer_name_hash, request.issuer_key_hash
        builder = ocsp.OCSPResponseBuilder().add_response_by_hash(
            *hashes, request.serial_number, request.hash_algorithm, status, on(-1), on(7), when, None
        )
        builder = builder.responder_id(ocsp.OCSPResponderEncoding.NAME, kit.OFFICE.certificate)
        return builder.sign(kit.OFFICE.key, SHA256()).public_bytes(Encoding.DER)

    def reply(self, kind, content):
        self.server.asked.append((self.path, self.headers["Authorization"]))
        self.send_response(200 if content else 404)
        self.send_header("Content-Type", f"application/{kind}")
        self.end_headers()
        self.wfile.write(content or b"")

    def log_message(self, *arguments):
        pass


@contextmanager
def serving():
    """Its `answer`, if set, is sent in place of a token. `revoked` maps serial numbers to times.

    The lists of its `issuers` are under their keys there, and it answers OCSP for the test office.
    """
    with HTTPServer(("127.0.0.1", 0), _Handler) as served:
        served.clock, served.answer, served.status = stamper(clock()), None, "granted"
        served.issuers, served.revoked, served.asked = {"office": kit.OFFICE, "clocks": CLOCK_ROOT}, {}, []
        served.url = f"http://127.0.0.1:{served.server_port}/"
        threading.Thread(target=served.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield served
        finally:
            served.shutdown()

"""Saves each announced package, over STOMP 1.2. With http.public-url set, it fetches the media too. Needs only Python 3.

    BROKER_USER=consumer BROKER_PASSWORD=... python3 stomp_consumer.py HOST PORT FOLDER
"""
import base64
import hashlib
import os
import re
import socket
import sys
import urllib.error
import urllib.parse
import urllib.request
import xml.etree.ElementTree as ET
from pathlib import Path

ESCAPES = {"c": ":", "n": "\n", "r": "\r", "\\": "\\"}


def send(connection, command, headers):
    lines = [command] + [f"{name}:{value}" for name, value in headers.items()]
    connection.sendall(("\n".join(lines) + "\n\n\0").encode())


def frames(connection):
    """Yields (command, headers, body). A frame ends at a NUL, which XML and JSON never contain."""
    pending = b""
    while chunk := connection.recv(1 << 20):
        *whole, pending = (pending + chunk).split(b"\0")
        for frame in whole:
            head, body = frame.lstrip(b"\r\n").split(b"\n\n", 1)
            command, *lines = head.decode().split("\n")
            pairs = (line.split(":", 1) for line in lines)
            yield command, {name: re.sub(r"\\(.)", lambda m: ESCAPES[m[1]], value) for name, value in pairs}, body


def fetch(base, href, md5, folder):
    """Fails unless the file has its md5, so that the message is not acknowledged and comes again."""
    login = base64.b64encode(f"{os.environ['BROKER_USER']}:{os.environ['BROKER_PASSWORD']}".encode()).decode()
    request = urllib.request.Request(urllib.parse.urljoin(base, href), headers={"Authorization": f"Basic {login}"})
    file = folder / urllib.parse.unquote(href)
    file.parent.mkdir(parents=True, exist_ok=True)
    digest = hashlib.md5()
    with urllib.request.urlopen(request) as reply, open(file, "wb") as out:
        while chunk := reply.read(1 << 20):
            digest.update(chunk)
            out.write(chunk)
        out.flush()
        os.fsync(out.fileno())
    if digest.hexdigest() != md5:
        sys.exit(f"{href} arrived damaged. Run this again.")


def fetch_all(base, xml, folder):
    try:
        for version in ET.fromstring(xml).iterfind(".//{*}md5/.."):
            fetch(base, version.find("{*}file").get("{http://www.w3.org/TR/xlink}href"), version.findtext("{*}md5"), folder)
    except urllib.error.HTTPError as refusal:
        if refusal.code != 410:  # A revision that has since been withdrawn or pruned will never come.
            raise


def save(folder, headers, xml):
    """The same revision always goes to the same file, so a message that comes twice does no harm."""
    file = folder / headers["magZone"] / f"{headers['magId']}.{headers['magRevision']}.xml"
    file.parent.mkdir(parents=True, exist_ok=True)
    if "magUrl" in headers:
        fetch_all(headers["magUrl"], xml, file.with_suffix(""))
    with open(file, "wb") as out:
        out.write(xml)
        out.flush()
        os.fsync(out.fileno())
    print(f"{headers['magId']} revision {headers['magRevision']}: media under {headers['magLocation']}", flush=True)


def main(host, port, folder):
    with socket.create_connection((host, int(port))) as connection:
        login = {"login": os.environ["BROKER_USER"], "passcode": os.environ["BROKER_PASSWORD"]}
        send(connection, "CONNECT", {"accept-version": "1.2", "host": host, **login})
        for command, headers, body in frames(connection):
            if command == "CONNECTED":
                send(connection, "SUBSCRIBE", {"id": 1, "destination": "mag.outbound", "ack": "client-individual"})
            elif command == "MESSAGE":
                save(Path(folder), headers, body)
                send(connection, "ACK", {"id": headers["ack"]})  # Only once it is safe.
            elif command == "ERROR":
                sys.exit(f"The broker says: {headers.get('message')}")
    sys.exit("The broker closed the connection. Run this again: nothing is lost.")


if __name__ == "__main__":
    if len(sys.argv) != 4:
        sys.exit(__doc__)
    main(*sys.argv[1:])

"""How the playground's files are served. tests/system tries the page in a browser."""

import posixpath
import re

from tests.service.process import ROOT

FOLDER = ROOT / "service" / "variate_service" / "playground"


def test_every_file_that_the_page_needs_is_served_with_the_policy(client):
    waiting, reached = ["index.html"], set()
    while waiting:
        name = waiting.pop()
        reached.add(name)
        reply = client.get("/" if name == "index.html" else f"/playground/{name}")
        assert reply.content == (FOLDER / name).read_bytes()
        assert "default-src 'none'" in reply.headers["content-security-policy"]
        links = re.findall(r'"(?:playground/|(?=\.\.?/))([\w./-]+\.\w+)"', reply.text)
        folder = posixpath.dirname(name)
        waiting += {posixpath.normpath(posixpath.join(folder, link)) for link in links} - reached
    assert reached == {path.relative_to(FOLDER).as_posix() for path in FOLDER.rglob("*.*")}


def test_a_file_that_has_not_changed_is_not_sent_again(client):
    etag = client.get("/playground/main.js").headers["etag"]
    assert client.get("/playground/main.js", headers={"if-none-match": etag}).status_code == 304
    assert client.get("/playground/base/api.js", headers={"if-none-match": etag}).status_code == 200


def test_no_other_file_is_served(client):
    for name in ("nothing.js", "..%2Fapp.py", "%2E%2E"):
        assert client.get(f"/playground/{name}").status_code == 404

"""Reads a generated page as a browser would, and holds a deal whose every text is an attempt at markup."""

import atexit
import json
import tempfile
from html.parser import HTMLParser
from pathlib import Path

from contractspec import load, loads

_INLINE = ("a", "span", "strong", "code")


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.words, self.drawn, self._open = [], [], [], []
        self.feed(html)

    def handle_starttag(self, tag, attrs):
        self.tags.append((tag, dict(attrs)))
        self._open.append(tag)
        self.words.append("" if tag in _INLINE else " ")

    def handle_endtag(self, tag):
        self._open.append(None)
        self.words.append("" if tag in _INLINE else " ")

    def handle_data(self, data):
        if self._open[-1:] == ["text"]:
            self.drawn.append(data)
        elif self._open[-1:] != ["style"]:
            self.words.append(data)

    @property
    def text(self):
        return " ".join("".join(self.words).split())

    def all(self, attribute):
        return [attributes[attribute] for _, attributes in self.tags if attribute in attributes]

    @property
    def dangling(self):
        return {link[1:] for link in self.all("href") if link.startswith("#") and link[1:]} - set(self.all("id"))


_FOLDER = tempfile.TemporaryDirectory()
atexit.register(_FOLDER.cleanup)


def filed(text):
    """A spec with a file of its own, which is what tells a percentage from a plain figure."""
    path = Path(tempfile.mkdtemp(dir=_FOLDER.name), "deal.yaml")
    path.write_text(text, encoding="utf-8")
    return load(path)


HOSTILE = (
    "<script>alert(1)</script>",
    "=SUM(A1)",
    "`x` :ref:`y` |z| *w*",
    ".. include:: secret.txt",
    "{{ 7 * 7 }} {} {0}",
    '"><img src=x onerror=y>',
    "</style></title></svg>",
    "優先債 Старший ممتاز",
)


def hostile_deal(file="deal.json"):
    return loads(hostile_text(), file=file)


def hostile_text():
    everything = " ".join(HOSTILE)
    said = {"text": everything, "interpretation": everything}
    fees = {f"料金{n}": {"fee": 1, "label": text, "clause": text, **said} for n, text in enumerate(HOSTILE)}
    steps = [{"pay": name, "from": "pot", "clause": fee["label"], **said} for name, fee in fees.items()]
    return json.dumps(
        {
            "format": 1,
            **dict.fromkeys(("name", "description", "credit", "currency"), everything),
            "inputs": {"cash": {"into": "pot", "label": HOSTILE[4]}},
            "accounts": {"pot": {"label": HOSTILE[0]}},
            "positions": {**fees, "rest": {"residual": True, "label": HOSTILE[5]}},
            "triggers": {"low": {"when": "cash < 3", "label": HOSTILE[6]}},
            "waterfall": [
                {"label": HOSTILE[0], "unless": "low", "steps": steps, **said},
                {"pay": "rest", "from": "pot"},
            ],
            "properties": {
                "否": {"always": "rest.paid == 0", "label": HOSTILE[0], "expect": "refuted", "because": everything}
            },
        }
    )

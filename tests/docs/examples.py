"""Finds the examples in a page of the manual, and runs them in the current folder.

A `python` block is executed, and the blocks of a page share a namespace. In a `console` block each `$ contractspec`
line must exit 0, or as its `# exits N` says, and print the lines shown under it, in order: spacing is ignored, and
`...` matches anything. A `yaml` block must parse. A comment on the line before a block uses it as a file:
`<!-- file: NAME -->` writes it, `<!-- append: NAME -->` adds it, and `<!-- edit: NAME -->` applies it as a diff.
"""

import re
import shlex
import textwrap
from dataclasses import dataclass
from pathlib import Path

from ruamel.yaml import YAML
from typer.testing import CliRunner

from contractspec.cli import application

_BLOCK = re.compile(
    r"^(?: *<!-- (?P<action>\w+): (?P<file>\S+) -->\n)?"
    r"(?P<fence> *`{3,})(?P<language>[^\n]*)\n(?P<text>.*?)^(?P=fence)$",
    re.MULTILINE | re.DOTALL,
)


@dataclass(frozen=True)
class Block:
    line: int
    language: str
    text: str
    action: str | None
    file: str | None


def blocks(page):
    return [
        Block(
            page.count("\n", 0, found.start("text")) + 1,
            found["language"],
            textwrap.dedent(found["text"]),
            found["action"],
            found["file"],
        )
        for found in _BLOCK.finditer(page)
    ]


def run_page(page, name):
    namespace = {"__name__": "__main__"}
    for block in blocks(page):
        place = f"{name}:{block.line}"
        if block.action:
            _write(block, place)
        elif block.language == "python":
            exec(compile("\n" * (block.line - 1) + block.text, name, "exec"), namespace)
        elif block.language == "console":
            _run_console(block.text, place)
        elif block.language == "yaml":
            YAML(typ="base").load(block.text)


def _write(block, place):
    path = Path(block.file)
    path.parent.mkdir(parents=True, exist_ok=True)
    match block.action:
        case "file":
            text = block.text
        case "append":
            text = f"{path.read_text(encoding='utf-8')}\n{block.text}"
        case "edit":
            lines = block.text.splitlines(keepends=True)
            old, new = ("".join(line[1:] for line in lines if line[0] != other) for other in "+-")
            text = path.read_text(encoding="utf-8")
            assert text.count(old) == 1, f"{place}: the lines to change are not in {path} exactly once"
            text = text.replace(old, new)
        case _:
            raise AssertionError(f"{place}: unknown action '{block.action}'")
    path.write_text(text, encoding="utf-8")


def _run_console(text, place):
    before, *sessions = re.split(r"^\$ ", text.replace("\\\n", " "), flags=re.MULTILINE)
    assert not before, f"{place}: a console block starts with a command"
    for session in sessions:
        command, *shown = session.splitlines()
        program, *arguments = shlex.split(command, comments=True)
        assert program == "contractspec", f"{place}: '{program}' would not be run; put it in an sh block"
        exits = re.search(r"# exits (\d)", command)
        result = CliRunner().invoke(application(), arguments, prog_name=program, catch_exceptions=False)
        printed = f"\n$ {command}\n{result.output}"
        assert result.exit_code == (int(exits[1]) if exits else 0), f"{place}: exits {result.exit_code}{printed}"
        missing = _first_missing(shown, result.output)
        assert missing is None, f"{place}: does not print '{missing}'{printed}"


def _first_missing(shown, output):
    rest = "".join(output.split())
    for line in shown:
        for piece in "".join(line.split()).split("..."):
            at = rest.find(piece)
            if at < 0:
                return line
            rest = rest[at + len(piece) :]
    return None

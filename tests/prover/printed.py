"""Runs a command as a user would, so that an oracle can judge the very words that the user would read."""

import json
from fractions import Fraction
from functools import cache

from typer.testing import CliRunner

from contractspec.cli import application

NUMBER = r"-?[0-9][0-9,./]*(?<![.,])(?:\.\.\.|…)?%?"


def write_spec(path, document):
    path.write_text(json.dumps(document, indent=1), encoding="utf-8")
    return path


def command(*arguments):
    """The exit code, and all that was printed."""
    result = CliRunner().invoke(_application(), [str(each) for each in arguments], catch_exceptions=False)
    return result.exit_code, result.output


@cache
def _application():
    return application()


def number(text):
    plain = text.replace(",", "").rstrip("%.…")
    return Fraction(plain) / (100 if text.endswith("%") else 1)

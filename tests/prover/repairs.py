"""Applies the repair that each spec under specs/flawed gives in a comment."""

import re


def repaired(text):
    """The comment either replaces the line above it, or says to move that line up."""
    lines = text.splitlines()
    [(index, found)] = [(n, m) for n, line in enumerate(lines) if (m := re.fullmatch(r"( *)# repair: (.*)", line))]
    if found[2] == "move this step up":
        lines[index - 2 : index + 1] = lines[index - 1], lines[index - 2]
    else:
        lines[index - 1 : index + 1] = [found[1] + found[2]]
    return "\n".join(lines) + "\n"

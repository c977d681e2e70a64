"""`contractspec expand`."""

from __future__ import annotations

from contractspec.cli.common import Json, SpecFile, plain, print_json


def command(spec: SpecFile, as_json: Json = False) -> None:
    """Print a spec with each 'for' written out, and with all that it takes from the files that it extends.

    The result is not checked, so you can use it to look for a mistake. Use 'check' to check the spec.
    """
    from contractspec.spec.expansion.printing import expand

    expansion = expand(spec)
    if as_json:
        print_json(expansion.to_json())
    else:
        print(plain(expansion.to_yaml()), end="")

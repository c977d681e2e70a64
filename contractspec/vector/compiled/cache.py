"""Compiled kernels on disk. The cache only ever saves time: whatever is wrong with it, the kernel is compiled afresh.

It holds machine code, so it is used only where nobody else can write.
"""

from __future__ import annotations

import hashlib
import os
import stat
import sys
from contextlib import suppress
from pathlib import Path

from contractspec.errors import InputError
from contractspec.io.output import write_file

VARIABLE = "CONTRACTSPEC_CACHE"
"""Names the cache's folder. Set to nothing, it turns the cache off."""
MOST_KERNELS = 256
_FORMAT = b"contractspec kernel 1\n"
_HEADER = len(_FORMAT) + hashlib.sha256().digest_size


def read(key: str) -> bytes | None:
    with suppress(OSError):
        if (path := _path(key)) and path.is_file() and _is_private(path.parent.stat()):
            with path.open("rb") as file:
                content = file.read() if _is_private(os.fstat(file.fileno())) else b""
            if content == _sealed(key, content[_HEADER:]):
                return content[_HEADER:]
    return None


def write(key: str, code: bytes) -> None:
    with suppress(OSError, InputError):
        if path := _path(key):
            path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            if _is_private(path.parent.stat()):
                path.unlink(missing_ok=True)  # it might be a link, which would be followed
                write_file(path, _sealed(key, code))
                path.chmod(0o600)
                by_age = sorted(path.parent.glob("*.kernel"), key=lambda each: each.stat().st_mtime_ns)
                for old in by_age[:-MOST_KERNELS]:
                    old.unlink()


def _sealed(key: str, code: bytes) -> bytes:
    return _FORMAT + hashlib.sha256(key.encode() + code).digest() + code


def _path(key: str) -> Path | None:
    try:
        chosen = os.environ.get(VARIABLE)
        folder = _user_cache() / "contractspec" if chosen is None else Path(chosen).expanduser()
    except RuntimeError:  # there is no home folder
        return None
    return None if chosen == "" else folder / "kernels" / f"{key}.kernel"


def _user_cache() -> Path:
    if sys.platform == "darwin":
        return Path.home() / "Library" / "Caches"
    named = Path(os.environ.get("LOCALAPPDATA" if sys.platform == "win32" else "XDG_CACHE_HOME", ""))
    return named if named.is_absolute() else Path.home() / ".cache"


def _is_private(status: os.stat_result) -> bool:
    if sys.platform == "win32":
        return True  # a user's profile is closed to others by its access list, which `stat` does not show
    return status.st_uid == os.getuid() and not status.st_mode & (stat.S_IWGRP | stat.S_IWOTH)

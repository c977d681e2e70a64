import errno
import json
import os
from pathlib import Path

import pytest

from contractspec.errors import InputError
from contractspec.io.output import WRITTEN, write_file, writing_folder

FAILURES = [(OSError(errno.ENOSPC, "No space left on device"), InputError), (KeyboardInterrupt(), KeyboardInterrupt)]


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def publish(folder, files):
    with writing_folder(folder) as draft:
        for name, text in files.items():
            write_file(draft / name, text)


def test_text_is_utf8_with_its_own_line_endings(tmp_path):
    write_file(tmp_path / "new" / "a.txt", "é\n\udcff")
    assert contents(tmp_path) == {"new/a.txt": b"\xc3\xa9\n\\udcff"}


def test_a_replaced_file_keeps_its_permissions(tmp_path):
    path = tmp_path / "a"
    path.touch(0o600)
    before = path.stat().st_mode
    write_file(path, "new")
    assert path.stat().st_mode == before


@pytest.mark.parametrize("name", [".", "file/below", "a\0"])
def test_a_path_that_cannot_be_written_is_our_own_error(tmp_path, name):
    (tmp_path / "file").touch()
    with pytest.raises(InputError, match="cannot be written"):
        write_file(tmp_path / name, "x")


@pytest.mark.parametrize(("failure", "raised"), FAILURES)
def test_a_failed_write_leaves_the_earlier_file_and_no_draft(tmp_path, monkeypatch, failure, raised):
    def fail(_):
        raise failure

    write_file(tmp_path / "a", "old")
    monkeypatch.setattr(os, "fsync", fail)
    with pytest.raises(raised):
        write_file(tmp_path / "a", "new")
    assert contents(tmp_path) == {"a": b"old"}


def test_a_folder_loses_only_what_we_wrote_and_nobody_changed(tmp_path):
    publish(tmp_path, {"again": "1", "sub/stale": "1", "annotated": "1"})
    (tmp_path / "mine").write_bytes(b"mine")
    (tmp_path / "annotated").write_bytes(b"my notes")
    publish(tmp_path, {"again": "2"})
    assert {path.name for path in tmp_path.iterdir()} == {"again", "mine", "annotated", WRITTEN}
    assert contents(tmp_path).items() >= {"again": b"2", "mine": b"mine", "annotated": b"my notes"}.items()


@pytest.mark.parametrize("name", ["mine", "mine/below"])
def test_a_file_in_the_way_stops_everything(tmp_path, name):
    publish(tmp_path, {"a": "1"})
    (tmp_path / "mine").write_bytes(b"mine")
    before = contents(tmp_path)
    with pytest.raises(InputError, match=r"is in the way|cannot be written"):
        publish(tmp_path, {"a": "2", name: "2"})
    assert contents(tmp_path) == before


@pytest.mark.parametrize("existing", [True, False])
@pytest.mark.parametrize(("failure", "raised"), FAILURES)
def test_a_failure_while_filling_a_folder_changes_nothing(tmp_path, existing, failure, raised):
    if existing:
        publish(tmp_path / "out", {"a": "1"})
    before = sorted(tmp_path.rglob("*")), contents(tmp_path)
    with pytest.raises(raised), writing_folder(tmp_path / "out") as draft:
        write_file(draft / "a", "2")
        raise failure
    assert (sorted(tmp_path.rglob("*")), contents(tmp_path)) == before


@pytest.mark.parametrize("moved", [False, True])
@pytest.mark.parametrize("step", range(6))
@pytest.mark.parametrize(("failure", "raised"), FAILURES)
def test_a_failure_at_any_move_is_undone(tmp_path, monkeypatch, failure, raised, step, moved):
    publish(tmp_path, {"a": "1", "old/b": "1"})
    before, replace, steps = contents(tmp_path), Path.replace, iter(range(99))

    def unreliable(source, destination):
        failing = next(steps) == step
        if moved or not failing:
            replace(source, destination)
        if failing:
            raise failure

    with pytest.raises(raised), writing_folder(tmp_path) as draft:
        write_file(draft / "a", "2")
        write_file(draft / "new/c", "2")
        monkeypatch.setattr(Path, "replace", unreliable)
    assert contents(tmp_path) == before


def test_an_altered_record_cannot_reach_outside_the_folder(tmp_path):
    out, outside = tmp_path / "out", tmp_path / "outside"
    publish(out, {"a": "same"})
    outside.write_bytes(b"same")
    digest = json.loads((out / WRITTEN).read_bytes())["a"]
    (out / WRITTEN).write_bytes(json.dumps({"../outside": digest, str(outside): digest}).encode())
    publish(out, {"b": "2"})
    assert outside.read_bytes() == b"same"


@pytest.mark.parametrize("record", [b"", b'"a"', b'["a"]', b"7", b"[" * 100_000], ids=range(5))
def test_a_damaged_record_claims_no_file(tmp_path, record):
    (tmp_path / "a").write_bytes(b"mine")
    (tmp_path / WRITTEN).write_bytes(record)
    publish(tmp_path, {"b": "2"})
    assert contents(tmp_path).items() >= {"a": b"mine", "b": b"2"}.items()


def test_a_link_in_the_folder_is_not_written_through(tmp_path):
    out, elsewhere = tmp_path / "out", tmp_path / "elsewhere"
    out.mkdir()
    elsewhere.mkdir()
    try:
        (out / "sub").symlink_to(elsewhere, target_is_directory=True)
    except OSError:
        pytest.skip("this account may not make links")
    with pytest.raises(InputError, match="is in the way"):
        publish(out, {"sub/a": "1"})
    assert contents(elsewhere) == {}

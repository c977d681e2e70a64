import pytest

from contractspec.errors import InputError
from contractspec.io.text import decode, read_bytes


def test_a_file_may_reach_the_limit_but_not_pass_it(tmp_path):
    (tmp_path / "a").write_bytes(b"12345")
    assert read_bytes(tmp_path / "a", 5) == b"12345"
    with pytest.raises(InputError, match="the limit is 4 bytes"):
        read_bytes(tmp_path / "a", 4)


@pytest.mark.parametrize(("name", "cause"), [("absent", "no such file"), (".", "a folder"), ("a\0", "cannot be read")])
def test_a_path_that_cannot_be_read_says_why(tmp_path, name, cause):
    with pytest.raises(InputError, match=cause):
        read_bytes(tmp_path / name, 5)


@pytest.mark.parametrize("encoding", ["klingon", "hex", "undefined", "a\0"])
def test_an_unknown_encoding_is_named(encoding):
    with pytest.raises(InputError, match="is not a known text encoding"):
        decode(b"abc", "f", encoding=encoding)


def test_a_byte_order_mark_outranks_the_encoding_given():
    assert decode("é".encode("utf-16"), "f", encoding="cp1252") == "é"


def test_a_bad_byte_after_a_mark_is_placed():
    with pytest.raises(InputError, match=r"^f:3: byte 0xe9 is not valid UTF-8\n"):
        decode(b"\xef\xbb\xbfa\n\n\xe9", "f", fallback="cp1252")

import pytest

from contractspec.io.tables import TableOptions, read_table


@pytest.fixture
def read(tmp_path, monkeypatch):
    """Reads text or bytes as the file `t.csv`."""
    monkeypatch.chdir(tmp_path)

    def read(content, expect=(), **options):
        (tmp_path / "t.csv").write_bytes(content.encode() if isinstance(content, str) else content)
        return read_table("t.csv", options=TableOptions(**options), expect=expect)

    return read

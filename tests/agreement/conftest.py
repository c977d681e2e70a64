import textwrap

import pytest

from contractspec import outline


@pytest.fixture
def outlined(tmp_path):
    def run(text, name="a.htm"):
        (tmp_path / name).write_text(textwrap.dedent(text), encoding="utf-8")
        return outline(tmp_path / name)

    return run

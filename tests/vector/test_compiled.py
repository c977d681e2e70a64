import os
import re
import sys
from unittest import mock

import pytest

from contractspec import MissingExtraError
from contractspec.vector.compiled import cache, native
from contractspec.vector.operator import Operator
from tests.vector.support import deal

SPEC = deal("""
    parameters: {secret_rate: 12.5}
    positions: {secret_payee: {fee: secret_rate, label: Secret}, rest: {residual: true}}
    waterfall: [{clause: secret, pay: secret_payee, from: pot}, {pay: rest, from: pot}]
""")
posix = pytest.mark.skipif(os.name != "posix", reason="file modes are POSIX's")


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv(cache.VARIABLE, str(tmp_path))
    return tmp_path / "kernels"


def compilations(*rates):
    """The sources that a new process would compile for these runs, each of which must give the right answer."""
    native.load_kernel.cache_clear()
    with mock.patch.object(native, "compile_source", wraps=native.compile_source) as compiler:
        for rate in rates or (12.5,):
            spec = SPEC.with_parameters({"secret_rate": rate})
            assert Operator(spec, engine="compiled").totals({"cash": [100]})["rest"] == 100 - rate
    return [call.args[1] for call in compiler.call_args_list]


def test_parameters_are_arguments_so_a_search_compiles_once():
    assert len(compilations(1, 2.5, 30)) == 1


def test_the_code_has_no_text_of_the_spec_and_no_fast_math():
    (source,) = compilations()
    assert "secret" not in source.lower()
    assert not re.search(r"\b(fast|nnan|ninf|nsz|arcp|contract|afn|reassoc|fmuladd)\b", source)


def test_a_later_process_finds_the_kernel_on_disk(folder):
    assert len(compilations()) == 1
    assert not compilations()
    assert len(list(folder.iterdir())) == 1


@pytest.mark.parametrize("damage", [lambda b: b"", lambda b: b[:-9], lambda b: b[:200] + bytes([b[200] ^ 1]) + b[201:]])
def test_a_damaged_kernel_is_compiled_again_and_replaced(folder, damage):
    compilations()
    (file,) = folder.iterdir()
    file.write_bytes(damage(file.read_bytes()))
    assert len(compilations()) == 1
    assert not compilations()


def test_a_kernel_under_another_name_is_not_used(folder):
    cache.write("one", b"code")
    assert cache.read("one") == b"code"
    (folder / "one.kernel").rename(folder / "two.kernel")
    assert cache.read("two") is None


def test_a_cache_that_cannot_be_written_only_costs_time(folder):
    folder.write_bytes(b"a file is in the way")
    assert len(compilations()) == len(compilations()) == 1


@posix
@pytest.mark.parametrize("opened", ["", "one.kernel"])
def test_code_that_others_could_have_written_is_not_used(folder, opened):
    cache.write("one", b"code")
    assert folder.stat().st_mode & 0o777 == 0o700
    (folder / opened).chmod(0o777)
    assert cache.read("one") is None


def test_the_oldest_kernels_make_way(folder, monkeypatch):
    monkeypatch.setattr(cache, "MOST_KERNELS", 2)
    for age, key in enumerate("abc"):
        cache.write(key, b"code")
        os.utime(folder / f"{key}.kernel", (age, age))
    assert sorted(file.stem for file in folder.iterdir()) == ["b", "c"]


def test_the_cache_is_in_the_users_own_folder_unless_it_is_turned_off(tmp_path, monkeypatch):
    for variable in ("HOME", "USERPROFILE", "LOCALAPPDATA", "XDG_CACHE_HOME"):
        monkeypatch.setenv(variable, str(tmp_path))
    monkeypatch.chdir(tmp_path)
    cache.write("one", b"code")
    assert not list(tmp_path.iterdir())
    monkeypatch.delenv(cache.VARIABLE)
    cache.write("one", b"code")
    assert len(list(tmp_path.rglob("contractspec/kernels/one.kernel"))) == 1


def test_without_the_extra_it_says_what_to_install_and_numpy_still_runs(monkeypatch):
    monkeypatch.setitem(sys.modules, "llvmlite.binding", None)
    with pytest.raises(MissingExtraError, match="The compiled engine needs the 'fast' extra"):
        Operator(SPEC, engine="compiled")
    assert Operator(SPEC).totals({"cash": [100]})["rest"] == 87.5

import json
import random
from fractions import Fraction
from typing import Literal

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pydantic import Field

from contractspec import limits
from contractspec.errors import InputError
from contractspec.io.document import parse_document, read_document
from contractspec.io.validation import Exact, Model, Whole
from tests.io.capped import refusals


class Step(Model):
    pay: str
    due: Exact = Fraction(0)
    split: Literal["pro rata", "sequential"] = "sequential"


class Deal(Model):
    format: Whole
    name: str = ""
    steps: tuple[Step, ...] = Field(min_length=1)
    parties: tuple[str, ...] = Field(("a", "b"), min_length=2)


YAML = "format: 1\nname: Société €\nsteps:\n  - pay: fee\n    due: 4.10%\n  - {pay: rest}\n"
DATA = {"format": "1", "name": "Société €", "steps": [{"pay": "fee", "due": "4.10%"}, {"pay": "rest"}]}


def refusal(text):
    with pytest.raises(InputError) as caught:
        document = parse_document(text, "deal.yaml")
        document.check_format("spec", 1)
        document.validate(Deal)
    return str(caught.value)


def test_scalars_keep_their_text():
    text = "a: 4.10\nb: 007\nc: no\nd: 2026-01-15\ne: ~\nf: 'null'\ng:\n"
    expected = {"a": "4.10", "b": "007", "c": "no", "d": "2026-01-15", "e": None, "f": "null", "g": None}
    assert parse_document(text).data == expected


@pytest.mark.parametrize("text", [YAML, json.dumps(DATA, indent="\t", ensure_ascii=False)], ids=["yaml", "json"])
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])
def test_a_file_saved_on_windows_has_the_same_data_and_lines(tmp_path, text, ending, encoding):
    path = tmp_path / "deal"
    path.write_bytes((text.replace("\n", ending) + "\x1a").encode(encoding))
    document = read_document(path)
    assert document.data == DATA
    assert document.source.line(("steps", 0, "due")) == (5 if text is YAML else 7)


@pytest.mark.parametrize("name", ["Сделка".encode("cp1251"), "汽车贷款".encode("gbk"), "é".encode() + b" \xe9"])
def test_an_encoding_that_would_be_garbled_is_refused(tmp_path, name):
    path = tmp_path / "deal.yaml"
    path.write_bytes(b"format: 1\nname: " + name)
    with pytest.raises(InputError, match=r"deal.yaml:2: byte 0x.. is not valid UTF-8\n  Save the file as UTF-8"):
        read_document(path)


def test_no_break_spaces_indent_like_spaces():
    assert parse_document("a:\n\xa0\xa0-\xa0b:\xa0x\xa0y\n").data == {"a": [{"b": "x\xa0y"}]}


TEXT = st.text(st.characters(codec="utf-8", exclude_characters="\x00") | st.sampled_from('\\"u\x85\u2028😀'))
VALUES = st.recursive(TEXT | st.none(), lambda inner: st.lists(inner) | st.dictionaries(TEXT, inner), max_leaves=8)


@given(st.dictionaries(TEXT, VALUES, max_size=3), st.booleans(), st.sampled_from([None, 2, "\t"]))
def test_json_reads_as_the_standard_library_wrote_it(data, escaped, indent):
    assert parse_document(json.dumps(data, ensure_ascii=escaped, indent=indent)).data == data


def test_merged_keys_yield_to_own_keys_and_then_to_earlier_merges():
    data = parse_document("a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2}\nc: {x: 3, <<: [*a, *b]}").data
    assert data["c"] == {"x": "3", "y": "1", "z": "2"}


def test_an_alias_means_the_latest_anchor_of_its_name():
    assert parse_document("[&x [&y 1], &y 2, *x, *y]").data == [["1"], "2", ["1"], "2"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "deal.yaml: the file is empty"),
        ("- a", "deal.yaml:1: this is not a spec"),
        ("format: 2\nnew: x", "deal.yaml:1: format: this spec is in format 2"),
        ("steps: [{pay: a}]", "the format version is missing"),
        (YAML + "name: again", "deal.yaml:7: 'name' is given twice (first on line 2)"),
        (YAML.replace("due", "dew"), "deal.yaml:5: steps[1].dew: unknown field 'dew'"),
        (YAML.replace("name", "nme"), "Did you mean 'name'?"),
        (YAML.replace("4.10%", "1e999999999"), "deal.yaml:5: steps[1].due: '1e999999999' is too large"),
        (YAML.replace("4.10%", "1,000"), "with no commas"),
        (YAML.replace("{pay: rest}", "{due: 1}"), "deal.yaml:6: steps[2]: 'pay' is required"),
        (YAML.replace("rest}", "rest, split: prorata}"), "Did you mean 'pro rata'?"),
        (YAML + "parties: [one]", "deal.yaml:7: parties: "),
        (YAML + "parties: one", "expected a list, found 'one'"),
        ("a:\n\tb: 1", "Indent with spaces, not tabs."),
        ("a: 1\n---\nb: 2", "more than one document"),
        ("a: !!python/name:os.getcwd ''", "YAML tags such as"),
        ("a: &a [*a]", "the alias *a has no finished anchor"),
        ("[a]: 1", "a key must be plain text"),
        ("<<: 1", "merges mappings only"),
        ('a: "\\ud800"', "does not stand for a character"),
        ("a: 1\nb: \x01", "deal.yaml:2: this is not valid YAML"),
    ],
)
def test_a_fault_is_placed_and_explained(text, message):
    assert message in refusal(text)


def test_a_bad_item_is_not_also_reported_as_a_short_list():
    assert refusal("format: 1\nsteps: [{}]") == "deal.yaml:2: steps[1]: 'pay' is required"


def test_files_past_the_limits_are_refused_within_a_cap_on_memory_and_time(tmp_path):
    def doubling(form):
        return "a0: &a0 {k: v}\n" + "".join(f"a{n + 1}: &a{n + 1} " + form.replace("@", f"*a{n}") for n in range(35))

    files = {
        "aliases": (doubling("[@, @]\n"), "once aliases are expanded"),
        "merges": (doubling("{<<: [@, @]}\n"), "once aliases are expanded"),
        "long-text": (f"a: &a {'x' * 100_000}\nb: [{'*a, ' * 50_000}]", "once aliases are expanded"),
        "lists": ("[" * 500_000, "nested too deeply"),
        "json": ('{"a":' * 100_000 + "1" + "}" * 100_000, "nested too deeply"),
        "blocks": ("- " * 500_000, "nested too deeply"),
        "bytes": ("#" * (limits.DOCUMENT_BYTES + 1), "the file is too large"),
    }
    for name, (text, _) in files.items():
        (tmp_path / name).write_text(text, encoding="utf-8")
    causes = refusals("contractspec.io.document.read_document", [tmp_path / name for name in files])
    for name, (_, cause) in files.items():
        assert cause in causes[name], name


def test_a_damaged_file_gives_a_model_or_our_own_error(tmp_path):
    pieces = [*"[]{}:,-?&*!|>'\"%@#\\\n\t \x00\x85", "&a ", "*a ", "<<: ", "---\n", "...\n", "%YAML 1.1\n---\n"]
    pieces += ["%YAML 9.9\n", "%TAG ! x\n", '"\\U99999999"', '"\\x', "!<", "!%ff ", "|9\n", ">-\n", "1e999999999", "? "]
    chance, path, outcomes = random.Random(1), tmp_path / "deal.yaml", set()
    for _ in range(1500):
        data = bytearray(chance.choice([YAML, json.dumps(DATA)]).encode())
        for _ in range(chance.randint(1, 4)):
            at = chance.choice([0, *range(len(data))])
            piece = chance.choice(pieces).encode() if chance.random() < 0.9 else chance.randbytes(2)
            data[at : at + chance.randrange(4)] = piece
        path.write_bytes(data)
        try:
            outcomes.add(type(read_document(path).validate(Deal)))
        except InputError as error:
            assert error.problems and all(problem.file == str(path) for problem in error.problems)
            outcomes.add(InputError)
    assert outcomes == {Deal, InputError}


@pytest.mark.parametrize("written", ["[1,250, 2,500]", "[1,000,000]", "[-12,500.50]", "[1,5%, 2,5%]", "[10,25, 3]"])
def test_a_comma_that_may_be_inside_a_number_is_refused(written):
    (problem,) = parse_document(f"plan: {written}").problems
    assert problem.cause.endswith("could be one number or two")


@pytest.mark.parametrize(
    "text", ["plan: [1, 250]", "plan: [1,2,3]", "plan: [0,100]", "plan: [1000,2000,\n  3000]", '{"plan": [1,250]}']
)
def test_commas_that_can_only_separate_are_read(text):
    assert not parse_document(text).problems


def test_a_range_needs_no_space_after_its_comma_since_it_must_be_two_numbers():
    assert not parse_document("range: [50,200]").problems
    assert parse_document("by_period: [50,200]").problems

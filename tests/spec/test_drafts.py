import pytest

import contractspec as cs
from contractspec.spec.drafts import fingerprints, still_as_drafted

ANSWERED = """
format: 1
name: Draft
calendar: {start: 2026-01-15, every: month}
inputs: {cash: {into: pot}}
accounts: {pot: {}}
positions:
  a: {balance: 1_200, rate: coupon, day_count: 30/360}
  owner: {residual: true}
waterfall:
  - {clause: 1(a), pay: a.interest, from: pot}
  - {clause: 1(b), pay: owner, from: pot}
parameters: {coupon: 10%}
"""
OPEN = ANSWERED.replace(
    "parameters: {coupon: 10%}", "open_items:\n  coupon: {clause: 2.1, text: at __%, question: What is the rate?}"
)


def test_check_lists_each_open_item_with_its_line_and_words():
    checked = cs.check(cs.loads(OPEN))
    assert not checked.passed
    [item] = checked.open_items
    assert (item.line, item.cause, item.hint) == (14, "What is the rate?", '2.1: "at __%"')


@pytest.mark.parametrize(
    "use",
    [
        lambda spec, _: cs.run(spec, [{"cash": 1}]),
        lambda spec, _: cs.prove(spec),
        lambda spec, _: cs.Operator(spec),
        lambda spec, _: cs.mutate(spec),
        lambda spec, _: cs.diff(cs.loads(ANSWERED), spec),
        lambda spec, folder: cs.export(spec, [{"cash": 1}], folder / "a.xlsx"),
        lambda spec, folder: cs.write_pack(spec, folder / "pack"),
    ],
)
def test_a_spec_with_an_open_item_gives_no_result(use, tmp_path):
    with pytest.raises(cs.InputError, match="has 1 open item, so it cannot be run or proved"):
        use(cs.loads(OPEN), tmp_path)


def test_an_open_item_cannot_be_deleted_without_an_answer():
    with pytest.raises(cs.InputError, match="'coupon' is not a known name"):
        cs.loads(OPEN.partition("open_items")[0])


def test_an_open_item_hides_no_other_mistake():
    with pytest.raises(cs.InputError, match="'ownr'"):
        cs.loads(OPEN.replace("pay: owner", "pay: ownr"))


def test_a_rule_stays_as_drafted_until_its_effect_is_edited():
    text = f"{ANSWERED}drafted: {' '.join(fingerprints(cs.loads(ANSWERED)).values())}\n"
    text = text.replace("balance: 1_200,", "label: Class A, balance: 1200,").replace("coupon: 10%", "coupon: 9%")
    text = text.replace("waterfall:", "waterfall:\n  - {pay: a.principal, from: pot}").replace("1(b)", "1(c)")
    assert still_as_drafted(cs.loads(text)) == [
        ("calendar",),
        ("accounts", "pot"),
        ("positions", "a"),
        ("positions", "owner"),
        ("waterfall", 1),
        ("waterfall", 2),
    ]

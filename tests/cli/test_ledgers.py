import io

from rich.console import Console

from contractspec.cli.ledgers import print_ledger, print_side_by_side
from contractspec.ledger.running import run
from tests.support.small_deal import cash, small_deal


def printed(print_, *arguments, **options):
    console = Console(file=io.StringIO(), width=30)
    print_(console, *arguments, **options)
    return [" ".join(line.split()) for line in console.file.getvalue().splitlines()]


def test_a_brief_ledger_leaves_out_steps_with_nothing_to_do():
    ledger = run(small_deal(), cash(25))
    assert "5 equity 0.00 0.00 0.00 0.00 available" in printed(print_ledger, ledger)
    assert not any("equity" in line for line in printed(print_ledger, ledger, brief=True))


def test_a_narrow_terminal_cuts_no_figure():
    lines = printed(print_ledger, run(small_deal(), cash(10**9)))
    assert "5 equity 999,999,875.00 999,999,875.00 0.00 0.00 available" in lines


def test_side_by_side_marks_what_differs_and_lines_up_steps_that_one_side_lacks():
    new = small_deal(
        step=('  - {clause: "3"', '  - {clause: 2A, pay: equity, amount: 1, from: available}\n  - {clause: "3"')
    )
    lines = printed(print_side_by_side, {"old": run(small_deal(), cash(200)), "new": run(new, cash(200, 200))})
    start = lines.index("clause 2 b.interest 5.00 5.00")
    assert lines[start + 1 : start + 4] == [
        "clause 2A equity - 1.00 *",
        "clause 3 a.principal 100.00 100.00",
        "clause 5 equity 75.00 74.00 *",
    ]
    assert "input cash - 200.00 *" in lines


def test_a_ledger_shows_units_moves_and_what_has_lapsed():
    spec = small_deal(
        unit=("inputs:", "inputs:\n  index: {unit: percent, default: 3.7021%}"),
        lapses=("{fee: fee}", "{fee: fee, unpaid: lapses}"),
        move=("waterfall:", 'waterfall:\n  - {clause: "0", move: 1, from: available, into: reserve}'),
    )
    lines = printed(print_ledger, run(spec, cash(5)))
    assert "Inputs: index 3.7021%;" in lines
    assert "0 move: reserve 1.00 1.00 0.00 4.00 available" in lines
    assert [line for line in lines if "servicer 6.00" in line] == [
        "Lapsed (not paid, and no longer owed): servicer 6.00"
    ]

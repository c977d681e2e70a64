"""Amends a random spec, and judges what `diff` prints by running both versions on the same tables."""

import copy
import csv
import datetime
import json
import random
import re
from collections import Counter
from contextlib import nullcontext
from fractions import Fraction
from pathlib import Path
from tempfile import TemporaryDirectory
from unittest.mock import patch

from contractspec import InputError, Spec, load, run
from contractspec.io.tables import table_from_rows
from contractspec.ledger.model import frames_of
from contractspec.program.lowering import lower
from contractspec.prover.search import deciding
from tests.prover.hostile import add_defaults, blindfolded, hostile_document, vary_calendar
from tests.prover.printed import NUMBER, command, number, write_spec
from tests.support.random_specs import random_rows

_TABLES = 24
_REWRITES = [
    (r"\bmin\(([\w.]+), ([\w.]+)\)", r"if(\1 < \2, \1, \2)"),
    (r"\b([\w.]+) \+ ([\w.]+)\)", r"\2 + \1)"),
    (r"(?<=[( ])level\b", "max(level, 0)"),
    (r"(?<=[( ])level\b", "min(level, 199)"),
    (r"(?<=[( ])cash\b", "(cash + 0 * period)"),
    (r"(?<=[( ])cash\b", "if(period == 4, 0, cash)"),
    (r"\bn0\.opening\b", "min(n0.opening, n0.original)"),
    (r" <= ", " < "),
    (r" >= ", " > "),
    (r"\b35%", "0.35"),
    (r"\b(10|50|100)\b(?!%|\.)", r"\1.01"),
    (r"act/360", "act/365F"),
    (r"30/360", "30E/360"),
    (r"half_up", "half_even"),
    (r"\breserve\b", "vault"),
    (r"\bf0\b", "agent"),
    (r"\bevent\b", "notice"),
    (r"\blevel\b", "height"),
]
"""Some change nothing, some change nearly nothing, and some rename."""


def amended(rng, document):
    """A second version that loads."""
    for _ in range(50):
        new = copy.deepcopy(document)
        for _ in range(rng.choice((1, 1, 1, 2))):
            new = rng.choice(_AMENDMENTS)(rng, new) or new
        try:
            lower(Spec.model_validate(new))
        except (InputError, ValueError):
            continue
        if new != document:
            return new
    return document


def _rewrite(rng, document):
    pattern, replacement = rng.choice(_REWRITES)
    everywhere = replacement.isalpha()
    return json.loads(re.sub(pattern, replacement, json.dumps(document), count=0 if everywhere else 1))


def _swap_steps(rng, document):
    steps = document["waterfall"]
    first = rng.randrange(len(steps))
    steps[first : first + 2] = steps[first : first + 2][::-1]


def _add_step(rng, document):
    amount = rng.choice(("0", "1", "if(period > 5, 1, 0)", "max(cash - 290, 0)"))
    into = rng.choice(list(document["accounts"]))
    step = rng.choice(
        (
            {"draw": amount, "facility": "n0", "into": into},
            {"receive": amount, "into": into},
            {"write_down": amount, "against": "n0"},
            {"pay": "sponsor", "amount": amount, "from": "pot"},
            rng.choice(document["waterfall"]),
        )
    )
    document["waterfall"].insert(rng.randrange(len(document["waterfall"])), step)


def _reading(rng, document):
    terms = rng.choice(list(document["inputs"].values()))
    change = rng.choice(("defaults", "defaults", "defaults", "drop", "column", "range"))
    if change == "defaults" and {"level", "event"} <= set(document["inputs"]):
        add_defaults(rng, document)
    elif change == "drop":
        terms.pop(rng.choice(("default", "blank", "unit")), None)
    elif change == "column":
        terms["column"] = rng.choice(("Spare", "level", "CASH"))
    else:
        terms["max"] = 150


def _dates(rng, document):
    if calendar := document.get("calendar"):
        change = rng.choice(("vary", "start", "column", "start_column", "undated"))
        if change == "vary":
            vary_calendar(rng, calendar)
        elif change == "undated":
            document["calendar"] = {"start": calendar["start"]}
        else:
            calendar[change] = {"start": "2023-12-20", "column": "Paid on", "start_column": "from"}[change]


def _balances(rng, document):
    change = rng.choice(("note", "account", "reported", "rounding"))
    if change == "note":
        document["positions"]["n0"]["balance"] = rng.choice((100, 101, "size"))
    elif change == "account":
        document["accounts"]["spare"] = {"carries": True, "opening": rng.choice((0, 5))}
    elif change == "reported":
        _add_reported(rng, document)
    else:
        document["rounding"] = document.get("rounding", {}) | {"unit": rng.choice(("0.01", "0.02", "0.05", "1"))}


def _add_reported(rng, document):
    document["reported"] = {"opening": {"n0": rng.choice(("owed", "owed", "owed * 2", "min(owed, 90)", "other"))}}


_AMENDMENTS = (_rewrite, _rewrite, _rewrite, _swap_steps, _add_step, _reading, _reading, _dates, _balances)


def random_table(rng, specs, same_columns):
    """Rows with any mix of absent columns, empty cells, units, dates of their own and a late start.

    Also says whether the table starts at the deal's first period.
    """
    length, first = rng.choice((1, 1, 2, 3, 4, 7)), rng.choice((1, 1, 1, 1, 2, 5))
    columns = {"period": list(range(first, first + length)), "remark": ["x"] * length}
    for spec in rng.sample(specs, 2):
        rows = random_rows(rng, spec, length)
        rows = [rows[0]] * length if rng.random() < 0.3 else rows
        for name, terms in spec.inputs.items():
            cells = _cells(rng, terms, [row[name] for row in rows])
            columns.setdefault((terms.column or name).lower(), cells)
    for spec in specs:
        for name, terms in spec.inputs.items():
            if terms.default is not None and rng.random() < 0.25:
                columns.pop((terms.column or name).lower(), None)
    for new, old in same_columns:
        columns.pop(new, None)
        columns |= {new: columns[old]} if old in columns else {}
    opened = any(spec.reported for spec in specs) and rng.random() < 0.5
    if opened:
        columns |= {name: [rng.choice((0, 40, 95, 300))] * length for name in ("owed", "other")}
    columns |= _dated(rng, specs, first, length)
    rows = [dict(zip(columns, map(_text, row), strict=True)) for row in zip(*columns.values(), strict=True)]
    return rows, first == 1 and not opened


def _text(cell):
    return "" if cell is None else str(cell)


def _cells(rng, terms, values):
    if terms.type == "flag":
        return [int(value) for value in values]
    marked = terms.unit and rng.random() < 0.5
    scale = {"percent": 100, "bp": 10_000, None: 1}[terms.unit]
    cells = [f"{float(100 * value):.4f}%" if marked else f"{float(scale * value):.4f}" for value in values]
    return [None if terms.blank is not None and rng.random() < 0.3 else cell for cell in cells]


def _dated(rng, specs, first, length):
    calendars = [spec.calendar for spec in specs if spec.calendar]
    if not calendars or (all(each.every for each in calendars) and rng.random() < 0.6):
        return {}
    leading = max(calendars, key=lambda each: each.every is not None)
    months = {"month": 1, "quarter": 3, "half_year": 6, None: 1}[leading.every]
    anchor, skipped = leading.first or leading.start, 1 if leading.first else 0
    planned = [anchor + datetime.timedelta(round(30.44 * months * (n - skipped))) for n in range(first, first + length)]
    headings = {each.column or "payment_date" for each in calendars}
    columns = {each: [day + datetime.timedelta(rng.randint(-4, 4)) for day in planned] for each in sorted(headings)}
    if first == 1 and rng.random() < 0.5:
        columns["from"] = [leading.start + datetime.timedelta(2), *columns[min(headings)][:-1]]
    return columns


def cash_of(ledger, names):
    """For each period, everything that the manual says two equivalent versions agree on."""
    found = []
    for period in ledger.periods:
        if not period.complete:
            break
        flows = Counter({f"{names.get(name, name)} is paid": paid for name, paid in period.payments.items()})
        closing, opening = sum(period.accounts.values()), sum(period.opening.get(name, 0) for name in period.accounts)
        flows["the deal receives"] = closing - opening + sum(period.payments.values())
        flows["the accounts open with"] = 0 if found else opening
        for line, step in zip(period.lines, _steps(ledger), strict=False):
            if line.action == "draw":
                flows[f"{step.facility} lends"] += line.paid
                flows["the deal receives"] -= line.paid
            for each in line.payments if line.action in ("write_down", "write_up") else ():
                if each.payee in period.payments:
                    sign = 1 if line.action == "write_down" else -1
                    flows[f"{each.payee} is written down by"] += sign * each.paid
        found.append({flow: amount for flow, amount in flows.items() if amount})
    return found


def _steps(ledger):
    return [entry.step for entry in frames_of(ledger)[0].program.entries]


def _stop(ledger):
    return len(ledger.periods) if ledger.problems else None


def _both(specs, table):
    """Both ledgers, on as many of the rows as both versions accept."""
    for length in dict.fromkeys((len(table), len(table) // 2, 1)):
        try:
            return [run(spec, table_from_rows(table[:length])) for spec in specs]
        except InputError:
            continue
    return None


def wrong_sentences(text, specs, tables, saved):
    """What the tables show to be false in the printed text. Each table comes with whether it starts at period 1."""
    flat = " ".join(text.split())
    names = dict(re.findall(r"The position (\w+) is taken to be renamed (\w+)\.", flat))
    claims = dict(re.findall(r"^  (\w+) +(same|never less|never more)\b", text, re.MULTILINE))
    wrong, periods = [], 0
    for table, from_the_start in tables:
        if not (ledgers := _both(specs, table)):
            continue
        old, new = cash_of(ledgers[0], names), cash_of(ledgers[1], {})
        periods += len(old)
        differs = _stop(ledgers[0]) != _stop(ledgers[1]) or any(a != b for a, b in zip(old, new, strict=False))
        if differs and flat.startswith("Proved equivalent"):
            wrong.append(f"the versions are proved equivalent, but differ on {table}")
        if differs and from_the_start and "first period, the versions are proved equivalent" in flat:
            wrong.append(f"the versions are proved equivalent from the first period, but differ on {table}")
        if from_the_start or "What is proved of each position is for tables that start" not in flat:
            wrong += _false_directions(claims, old, new, table)
    if flat.startswith("Not equivalent"):
        wrong += _false_example(flat, specs, saved, names)
    return wrong, periods


def _false_directions(claims, old, new, table):
    for name, claim in claims.items():
        gain = 0
        for before, after in zip(old, new, strict=False):
            gain += after.get(f"{name} is paid", 0) - before.get(f"{name} is paid", 0)
            if {"same": gain != 0, "never less": gain < 0, "never more": gain > 0}[claim]:
                yield f"{name} is said to be {claim}, but gains {gain} on {table}"
                break


def _false_example(flat, specs, saved, names):
    """The saved inputs must be one table, on which `run` gives the very amounts that were printed."""
    if not (example := re.search(r"In period (\d+), (.*?)\. (?:These are the last|Period \d)", flat)):
        return [] if re.search(r"Period \d+ is paid (on|never)", flat) else ["no reason is given for 'Not equivalent'"]
    texts = [(saved / name).read_text(encoding="utf-8-sig") for name in ("old.csv", "new.csv")]
    table = [old | new for old, new in zip(*(csv.DictReader(each.splitlines()) for each in texts), strict=True)]
    try:
        ledgers = [run(spec, table_from_rows(table)) for spec in specs]
    except InputError as error:
        return [f"the versions are not equivalent, but their example is refused: {error}"]
    if ledgers[1].periods[-1].number != int(example[1]):
        return [f"the example is said to be in period {example[1]}, but is in period {ledgers[1].periods[-1].number}"]
    if stops := re.match(r"only the (old|new) version stops", example[2]):
        shown = [bool(ledger.problems) for ledger in ledgers] == [stops[1] == "old", stops[1] == "new"]
        return [] if shown else [f"'{example[2]}' is false"]
    if ("stops both" in example[2]) != all(ledger.problems for ledger in ledgers):
        return [f"'{example[2]}' is wrong about whether both versions stop"]
    if not all(ledger.periods[-1].complete for ledger in ledgers):
        return [] if "stops both" in example[2] else [f"'{example[2]}' is said of a period that is cut short"]
    pattern = rf"(.*?) ({NUMBER}) .. the old version and ({NUMBER}) .. the new"
    flow, *amounts = re.match(pattern, example[2]).groups()
    actual = [cash_of(ledger, renamed)[-1].get(flow, 0) for ledger, renamed in zip(ledgers, (names, {}), strict=True)]
    close = all(abs(value - number(shown)) < Fraction(1, 100) for value, shown in zip(actual, amounts, strict=True))
    return [] if close and actual[0] != actual[1] else [f"'{example[2]}' is false: the amounts are {actual}"]


def examine(seed, *, timeout=0.5, **_):
    """Compares two versions of one random spec, and tries to show that what is printed is false."""
    rng = random.Random(seed)
    old = {key: value for key, value in hostile_document(rng).items() if key not in ("properties", "ranking")}
    if rng.random() < 0.25:
        _add_reported(rng, old)
    new = amended(rng, old)
    with TemporaryDirectory() as scratch:
        paths = [write_spec(Path(scratch, name), each) for name, each in (("old.json", old), ("new.json", new))]
        saved, specs = Path(scratch, "saved"), [load(path) for path in paths]
        with patch.object(deciding, "_horizon", return_value=17), blindfolded() if seed % 2 else nullcontext():
            code, text = command("diff", *paths, "--timeout", timeout, "--save", saved)
        same_columns = re.findall(r"'(\w+)' holds what '(\w+)' held", " ".join(text.lower().split()))
        tables = [random_table(rng, specs, same_columns) for _ in range(_TABLES)]
        wrong, periods = wrong_sentences(text, specs, tables, saved)
    verdict = re.match(r"[A-Za-z ]+", text)[0].lower()
    if code != {"proved equivalent": 0, "not equivalent": 1, "undecided": 3}.get(verdict):
        wrong.append(f"it exits {code} after saying: {text}")
    return {"verdicts": {verdict: 1}, "periods": periods, "wrong": wrong[:3]}

"""Each class of notes as a position, with its balance, rate, day count and final date."""

from __future__ import annotations

import datetime
import re
from collections import defaultdict
from collections.abc import Iterator
from fractions import Fraction
from itertools import accumulate

from contractspec.agreement.drafting.classes import StatedClass, stated_classes, tranches_of
from contractspec.agreement.drafting.dates import agreed
from contractspec.agreement.drafting.sentences import Sentence
from contractspec.agreement.drafting.worksheet import Entry, Worksheet, best_first, number_text
from contractspec.agreement.figures import Month, figures_in
from contractspec.agreement.reading.classes import classes_in, includes
from contractspec.agreement.tracing.sizes import sizes_in
from contractspec.errors import InputError, Problem
from contractspec.io.numbers import exact_text, parse_number

_DAY_COUNT = re.compile(
    r"(?i)(actual/360|actual (?:number of )?days[^.;]{0,140}?\b360)|30/360"
    r"|twelve (?:\(12\) )?(?:30|thirty)[- ]day months"
    r"|consist of 30 days and a year [\w ]{0,30}360"
)
_FLOATING = r"\+|\bplus\b|sofr|libor|euribor|sonia|benchmark"
_FIRST_RATE = re.compile(r"[\d._·●\[\] ]*(?:%|per ?cent)")


def sizes_offered(sheet: Worksheet) -> list[Fraction]:
    """The sizes of deal that a preliminary prospectus offers, in its own order."""
    found = [size for each in sheet.sentences if "$" in each.text for size in sorted(sizes_in(each.text))]
    sizes = sorted(set(found), key=lambda size: sheet.document.text.find(exact_text(size, grouped=True)))
    return sizes if len(sizes) > 1 else []


def choose_size(sheet: Worksheet, sizes: list[Fraction], wanted: Fraction | None) -> None:
    if wanted is not None and wanted not in sizes:
        offered = ", ".join(exact_text(size) for size in sizes)
        hint = f"It offers these sizes: {offered}." if sizes else "It offers only one size, so leave the size out."
        cause = f"offers no deal of size {exact_text(wanted)}"
        raise InputError(Problem(cause, sheet.bundle.file_at(0), hint=hint))
    sheet.size = wanted or next(iter(sizes), None)


def draft_notes(sheet: Worksheet, sizes: list[Fraction], day: int | None) -> None:
    stated = stated_classes(sheet)
    sheet.classes = tranches_of(sheet, stated)
    for name in sheet.classes:
        sheet.add("positions", name)
    floating = {name: each for name in sheet.classes if (each := _floating_rate(sheet, name, stated))}
    day_counts = _day_counts(sheet, list(floating))
    unpaid, carrying = _unpaid_interest(sheet)
    for name, written in sheet.classes.items():
        own = stated.get(name, StatedClass(written))
        whole = stated.get(name[:-1], own) if _is_tranche(name) else own
        balance, issued = _rest_of_class(sheet, name, stated, sizes) or _balance(sheet, name, own, sizes)
        interest, cited = _interest(sheet, name, own.rates or whole.rates, floating.get(name), day_counts.get(name, []))
        maturity, final = _final_date(sheet, name, own.final_dates or whole.final_dates, day)
        terms = {"balance": balance, **interest, "unpaid": unpaid if "rate" in interest else None, "maturity": maturity}
        cites = sheet.cites(balance=issued, **cited, unpaid=carrying if terms["unpaid"] else None, maturity=final)
        sheet.add("positions", name, label=f"Class {written} Notes", **terms, cites=cites)
    _doubt_the_size(sheet)


def _doubt_the_size(sheet: Worksheet) -> None:
    """The senior classes must add up to the size, or else some balance was taken from the table for another size."""
    balances = [sheet.sections["positions"][name]["balance"].split()[0] for name in sheet.classes]
    totals = accumulate(parse_number(each) for each in balances if not sheet.is_open(each))
    if sheet.size and sheet.size not in totals:
        question = f"The notes do not add up to the size of {number_text(sheet.size)}. Is each balance the right one?"
        sheet.ask(sheet.name_for("deal size"), question, None)


def _rest_of_class(
    sheet: Worksheet, name: str, stated: dict[str, StatedClass], sizes: list[Fraction]
) -> tuple[str, None] | None:
    """Until a deal is priced, only the total of its two tranches is known. The second takes what the first leaves."""
    tranches = sheet.notes_in([name[:-1]]) if _is_tranche(name) else []
    first = sheet.sections["positions"][tranches[0]].get("balance", "") if tranches[1:] == [name] else ""
    if not sheet.is_open(first):
        return None
    for each in (stated[each] for each in (name[:-1], *tranches) if each in stated):
        for amount, sentence in each.balances:
            is_total = each is stated.get(name[:-1]) or sentence.has(r"aggregate\)|aggregate of|\}")
            if is_total and _size_of(sheet, sentence, sizes) == sheet.size:
                return f"{number_text(amount)} - {first}", None
    return None


def _is_tranche(name: str) -> bool:
    return bool(re.search(r"\d[a-z]$", name))


def _balance(sheet: Worksheet, name: str, own: StatedClass, sizes: list[Fraction]) -> tuple[str, Sentence | None]:
    statements = [(amount, each) for amount, each in own.balances if _size_of(sheet, each, sizes) == sheet.size]
    if _is_tranche(name) and (sheet.size or any(each.has(r"aggregate|\}") for _, each in statements)):
        statements = []  # until a deal is priced, its tranches have only a total
    if statements and statements[0][0] == max(amount for amount, _ in statements):  # or it is only the part on offer
        amount = statements[0][0]
        return number_text(amount), best_first([each for value, each in statements if value == amount])[0]
    question = f"What is the first balance of the Class {own.written} Notes? Add it to 'parameters'."
    about = next(
        iter(sheet.saying(rf"class {re.escape(own.written)}\b", r"principal (?:amount|balance)", r"[$€£]")), None
    )
    return sheet.ask(sheet.name_for(f"{name} issued"), question, about), None


def _size_of(sheet: Worksheet, sentence: Sentence, sizes: list[Fraction]) -> Fraction | None:
    """The size that the sentence names. Failing that, the one that was last named before it, or else the first."""
    if not sizes:
        return None
    if named := [size for size in sentence.sums if size in sizes]:
        return named[0] if len(set(named)) == 1 else None
    before = sheet.document.text[max(sentence.start - 900, 0) : sentence.start] if sentence.row else ""
    places = {size: before.rfind(exact_text(size, grouped=True)) for size in sizes}
    last = max(places, key=places.__getitem__)
    if places[last] >= 0:
        return last
    is_first_table = sentence.row and sentence.start < len(sheet.document.text) // 20
    return sizes[0] if is_first_table else None


def _interest(
    sheet: Worksheet,
    name: str,
    rates: list[Sentence],
    floating: Sentence | None,
    day_counts: list[tuple[str, Sentence]],
) -> tuple[Entry, dict[str, Sentence | None]]:
    title = f"the Class {sheet.classes[name]} Notes"
    rate, priced = agreed((value, each) for each in best_first(rates) if (value := _fixed_rate(each)) is not None)
    if any(each.has("%") and _fixed_rate(each) is None for each in rates):
        rate, priced = None, None
    if floating:
        question = (
            f"What is the floating rate of {title}? Add the index to 'inputs', and add the rate to 'define' with its"
            " margin, floor and rounding."
        )
        rate, priced = sheet.ask(sheet.name_for(f"{name} rate"), question, floating), None
    elif rate is None:
        question = f"No single interest rate is stated for {title}. What is it? Add it to 'parameters'."
        rate = sheet.ask(sheet.name_for(f"{name} rate"), question, next(iter(best_first(rates)), None))
    day_count, counted = agreed(day_counts)
    if day_count is None:
        question = f"What is the day count of {title}? Replace their 'interest' with 'rate: {rate}' and a 'day_count'."
        about = day_counts[0][1] if day_counts else priced
        return {"interest": sheet.ask(sheet.name_for(f"{name} day count"), question, about)}, {}
    return {"rate": rate, "day_count": day_count}, {"rate": priced, "day_count": counted}


def _floating_rate(sheet: Worksheet, name: str, stated: dict[str, StatedClass]) -> Sentence | None:
    """The sentence which shows that the class has a floating rate, if there is one."""
    found = [each for each in stated.get(name, StatedClass(name)).rates if each.has(_FLOATING)]
    if name not in stated or not stated[name].rates:
        written = re.escape(sheet.classes[name])
        found = sheet.saying(rf"class {written} notes(?:(?!class |fixed)[^.]){{0,80}}(?:floating|sofr|libor|benchmark)")
        found += sheet.saying(rf"floating rate notes\W+means[^.]{{0,40}}class {written}")
    return next(iter(best_first(found)), None)


def _fixed_rate(sentence: Sentence) -> str | None:
    """In a row, the first percentage is the rate. Later ones are the price and the discount.

    A rate of zero is more often a floor or an empty cell than a coupon, so it is left for a person to confirm.
    """
    first = _FIRST_RATE.search(re.sub(r"[$€£] ?[\d,.]+|\b[A-Z]-\d\w?", "|", sentence.text))
    values = [each.value for each in figures_in(first[0])] if first else []
    if len(values) == 1 and isinstance(values[0], Fraction) and 0 < values[0] < Fraction(1, 2):
        return number_text(values[0])
    return None


def _day_counts(sheet: Worksheet, floating: list[str]) -> dict[str, list[tuple[str, Sentence]]]:
    """What is said of a class by name comes before what is said of 'the other classes'."""
    named: dict[str, list[tuple[str, Sentence]]] = defaultdict(list)
    general: dict[str, list[tuple[str, Sentence]]] = defaultdict(list)
    for sentence in sheet.saying("360", r"interest|accrue|^(?:class )?[A-Z]\b"):
        if sentence.has(r"swap|receivable|contract|loan|lease"):
            continue
        for day_count, subject in _stated_day_counts(sentence):
            mentions = classes_in(subject)
            also = floating if re.search(r"(?i)(?<!than )(?<!than the )floating rate", subject) else []
            for name in (*sheet.notes_in(each.name for each in mentions if not each.excepted), *also):
                named[name].append((day_count, sentence))
            if all(each.excepted for each in mentions) and _is_about_the_rest(subject):
                excepted = [each.name for each in mentions]
                for name in (each for each in sheet.classes if not any(includes(other, each) for other in excepted)):
                    general[name].append((day_count, sentence))
    return general | named


def _is_about_the_rest(subject: str) -> bool:
    the_rest = re.search(r"(?i)\b(?:the|other|each class of|fixed rate) (?:classes of )?notes", subject)
    return bool(the_rest) and "floating" not in subject.lower()


def _stated_day_counts(sentence: Sentence) -> Iterator[tuple[str, str]]:
    """Each day count, with the words before it. A sentence that names its classes afterwards is passed over."""
    found = list(_DAY_COUNT.finditer(sentence.text))
    if len(found) > 1 and classes_in(sentence.text[found[-1].end() :]):
        return
    if any(re.match(r"\W? basis \(", sentence.text[each.end() :]) for each in found):
        return
    start = 0
    for each in found:
        heading = sentence.clause.name.rpartition(" > ")[2] if each.start() < 2 else ""
        yield "act/360" if each[1] else "30/360", heading or sentence.text[start : each.start()]
        start = each.end()


def _unpaid_interest(sheet: Worksheet) -> tuple[str | None, Sentence | None]:
    unpaid = r"unpaid|overdue|not (?:been )?paid|carry-?over|shortfall"
    on_interest = (
        r"interest (?:accrued )?(?:at [\w ]{0,40} )?on (?:the|that|such|any|this) [\w’' ]{0,40}?"
        r"(?:amount|interest|excess|shortfall)"
    )
    earning = sheet.saying(r"lawful|permitted (?:by|under)", unpaid, on_interest)
    earning += sheet.saying(r"interest carryover (?:shortfall|amount)\W+means", rf"plus,? {on_interest}")
    if of_notes := [each for each in earning if each.has(r"note|class") or not each.has("certificate|pass.through")]:
        return "compounds", of_notes[0]
    carried = sheet.saying(
        r"interest", unpaid, r"(?:owed|due|payable) on the (?:next|following)|interest carryover shortfall\W+means"
    )
    if sheet.classes and (not carried or sheet.saying(r"interest on", unpaid, "carry-?over|overdue interest")):
        question = (
            "What becomes of interest that is not paid? It stays owed and earns nothing, unless you give each note"
            " an 'unpaid'."
        )
        sheet.ask(sheet.name_for("unpaid interest"), question, None)
    return None, None


def _final_date(
    sheet: Worksheet, name: str, stated: list[tuple[datetime.date | Month, Sentence]], day: int | None
) -> tuple[datetime.date | None, Sentence | None]:
    dates: dict[Sentence, datetime.date] = {}
    for date, sentence in stated:
        if isinstance(date, datetime.date):
            dates[sentence] = date
        elif day and day <= 28:
            dates[sentence] = datetime.date(date.year, date.month, day)
    maturity, final = agreed((dates[each], each) for each in best_first(list(dates)))
    if maturity is None and (stated or sheet.saying("final scheduled|legal final")):
        question = f"What is the final date of the Class {sheet.classes[name]} Notes? Give it as their 'maturity'."
        sheet.ask(sheet.name_for(f"{name} final date"), question, stated[0][1] if stated else None)
    return maturity, final

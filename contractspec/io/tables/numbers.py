"""Numbers as reports and spreadsheets spell them."""

from __future__ import annotations

import math
import re
import unicodedata
from fractions import Fraction

from contractspec import limits
from contractspec.errors import shorten
from contractspec.io.numbers import PER_UNIT, decimal_places, parse_number
from contractspec.io.tables.cells import BadCell, Rate, Raw, text_of

CURRENCY_CODES = "USD|EUR|GBP|JPY|CHF|CAD|AUD|NZD|CNY|RMB|HKD|SGD|INR|KRW|SEK|NOK|DKK|PLN|CZK|BRL|MXN|ZAR"
CURRENCY = rf"(?:(?:US|AU?|CA?|NZ|HK|S|R)?\$|[€£¥₹₩₽₺₪]|kr\.?|zł|Kč|Fr\.|{CURRENCY_CODES})"
_DRESSED = re.compile(
    rf"(?P<before>(?:[-+( ]|{CURRENCY})*)(?P<digits>[.,]?[0-9](?:[0-9.,' _]*[0-9])?\.?)(?P<exponent>[eE][+-]?[0-9]+)?"
    rf"(?P<after>(?:[-)% ]|(?i:bps?)|{CURRENCY})*)"
)
_SIGNS = {("", ""): 1, ("+", ""): 1, ("-", ""): -1, ("", "-"): -1, ("(", ")"): -1}
_TYPOGRAPHY = str.maketrans("−–—‑‐’‘´", "-----'''")
_PLAIN = re.compile(rf"(-?[0-9]{{1,{limits.NUMBER_DIGITS // 2}}})(?:\.([0-9]{{1,2}}|[0-9]{{4,20}}))?")
_RATIO = re.compile(rf"([+-]?[0-9]{{1,{limits.RESULT_DIGITS}}}) ?/ ?([0-9]{{1,{limits.RESULT_DIGITS}}})(%?)")
_DASH = re.compile(rf"(?:{CURRENCY} *)?(?:--?|-0-)(?: *(?:{CURRENCY}|%))?")
_MARK = r"(?:[1-9][0-9]?|[a-hA-H])"
_FOOTNOTE = re.compile(rf"(?:[*†‡§]|[⁰¹²³⁴-⁹ᵃᵇᶜᵈᵉ⁽⁾]|\({_MARK}(?:, ?{_MARK})*\)|\[{_MARK}\])$")
_NO_FIGURE = re.compile(rf"(?:{CURRENCY}|[+ ])*|-(?:{CURRENCY}| )+")
_POWER_OF_TEN = re.compile(r"(?<![0-9.,])10[⁰¹²³⁴-⁹]+$")
_LONGEST = 4 * limits.NUMBER_DIGITS


def _digits(mark: str, group: str) -> re.Pattern[str]:
    thousands = rf"[1-9][0-9]{{0,2}}(?P<gap>[{group}' _])[0-9]{{3}}(?:(?P=gap)[0-9]{{3}})*"
    lakhs = rf"[1-9][0-9]?(?:[{group}][0-9]{{2}})+[{group}][0-9]{{3}}" if group == "," else "(?!)"
    return re.compile(rf"(?P<whole>[0-9]*|{thousands}|{lakhs})(?:[{mark}](?P<part>[0-9]*))?")


_MARKS = {"point": _digits(".", ","), "comma": _digits(",", ".")}


def number_readings(cell: str) -> dict[str, Fraction | Rate]:
    """What the text means under each decimal mark with which it makes sense. Raises BadCell if there is none."""
    if plain := _PLAIN.fullmatch(cell):  # nearly every cell of a large file
        whole, part = plain.groups("")
        value = Fraction(int(whole + part), 10 ** len(part))
        return {"point": value} if part else dict.fromkeys(_MARKS, value)
    text = _plain_characters(text_of(cell))
    if len(text) <= _LONGEST and not _POWER_OF_TEN.search(text):
        text = without_footnotes(text)
    if (ratio := _RATIO.fullmatch(text)) and int(ratio[2]):
        value = Fraction(int(ratio[1]), int(ratio[2]))
        return dict.fromkeys(_MARKS, Rate(value / 100) if ratio[3] else value)
    if len(text) > _LONGEST:
        raise BadCell(f"'{shorten(text)}' is too long for a number (the limit is {limits.NUMBER_DIGITS} digits)")
    if _DASH.fullmatch(text):
        return dict.fromkeys(_MARKS, Fraction(0))
    if (match := _DRESSED.fullmatch(text)) and (readings := _undress(match)):
        return readings
    raise BadCell(f"'{shorten(text_of(cell))}' is not a number", _advice(text))


def is_dash(cell: Raw) -> bool:
    """Whether the cell is a dash, which accountants write for zero."""
    return isinstance(cell, str) and _DASH.fullmatch(_plain_characters(text_of(cell))) is not None


def without_footnotes(text: str) -> str:
    """The text without marks such as `*`, `¹` and `(2)` at its end. Alone or after a currency, `(2)` is minus two."""
    while (mark := _FOOTNOTE.search(text)) and not _NO_FIGURE.fullmatch(text[: mark.start()]):
        if text[: mark.start()] == "-" and mark[0].startswith("("):  # -(12) is no dash with a footnote
            break
        text = text[: mark.start()].rstrip()
    return text


def without_residue(value: Fraction, places: int | None) -> Fraction:
    """The figure that was meant, where binary arithmetic has left dust far below the last decimal place.

    A spreadsheet holds 9748210.55 - 9497836.12 as 250374.430000002. `places` is how many decimals the cell shows, or
    None if its format does not say. A real fraction of a cent, such as 2083.3333, is kept.
    """
    shown = max(places or 0, 2)
    nearest = round(value, shown)
    dust = abs(value - nearest)
    if not dust or (decimal_places(value) or 0) < shown + 4:
        return value
    if not nearest:
        # The difference of two equal amounts has only a few binary digits. A small number that was typed has many.
        leading = math.frexp(float(value))[0] * 2**8
        is_residue = dust < Fraction(1, 10 ** (shown + 3)) and abs(leading - round(leading)) < 1e-9
        return nearest if is_residue else value
    digits = len(str(abs(value * 10 ** (decimal_places(value) or 0))))
    is_amount = places is not None or abs(value) >= 100
    limit = Fraction(1, 10 ** (shown + (3 if is_amount else 6)))
    return nearest if digits >= 13 and dust < limit else value


def without_float_noise(value: Fraction) -> Fraction:
    """The figure that was meant, where a program has printed a float in full, as in 9748210.550000001."""
    places = decimal_places(value)
    if places is None or places < 6 or not 10**14 <= abs(value) * 10**places < 10**17:
        return value
    shorter = Fraction(f"{float(value):.15g}")
    if shorter == Fraction(f"{float(value):.11g}"):
        return shorter
    meant = without_residue(shorter, None)
    return meant if (decimal_places(meant) or 0) <= 2 else value


def _plain_characters(text: str) -> str:
    if text.isascii():
        return text
    # Only spaces and full-width forms are normalised: a raised footnote mark must not become a digit.
    kept = (unicodedata.normalize("NFKC", c) if c.isspace() or "\uff01" <= c <= "\uffe6" else c for c in text)
    return "".join(kept).translate(_TYPOGRAPHY)


def _undress(match: re.Match[str]) -> dict[str, Fraction | Rate]:
    before, after = (re.sub(rf"{CURRENCY}| ", "", match[side]).lower() for side in ("before", "after"))
    sign, unit = _SIGNS.get((before, re.sub(r"[^-)]", "", after))), re.sub(r"[-)]", "", after) or None
    if sign is None or unit not in PER_UNIT:
        return {}
    if re.fullmatch(r"[1-9](?:[.,][0-9]{1,5})?E\+1[1-9]", match["digits"] + (match["exponent"] or "")):
        hint = "Give the column a number format in the spreadsheet and save it again, or use the workbook itself."
        raise BadCell(f"'{match[0]}' is how a spreadsheet shortens a long number, so digits may be lost", hint)
    readings: dict[str, Fraction | Rate] = {}
    for mark, pattern in _MARKS.items():
        if (digits := pattern.fullmatch(match["digits"])) and not (match["exponent"] and digits["gap"]):
            written = f"{re.sub('[^0-9]', '', digits['whole'])}.{digits['part'] or ''}".rstrip(".")
            try:
                value = sign * parse_number(written + (match["exponent"] or "")) / PER_UNIT[unit]
            except ValueError as error:
                raise BadCell(str(error)) from None
            readings[mark] = Rate(value) if unit else value
    return readings


def _advice(text: str) -> str | None:
    if text.casefold() in ("n/a", "na", "nil", "none", "null", "nan"):
        return "Write 0 if the amount is nil."
    if text.startswith("##"):
        return "The column was too narrow when the spreadsheet was saved. Widen it and save again."
    return None

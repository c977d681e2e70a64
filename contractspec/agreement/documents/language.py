"""Clauses are recognised by their English wording, so a document in another language must be refused."""

from __future__ import annotations

import re
from collections import Counter

from contractspec.errors import InputError, Problem

_COMMON_WORDS = {
    "English": "the of and to shall will be is that with for any such from by or each pay",
    "Spanish": "el los las del y que por para con una se al su",
    "French": "le les des du et est dans pour une au aux sur qui sont",
    "German": "der die das und den von zu mit ist des dem nicht oder wird",
    "Italian": "il di che della delle dei per non sono alla gli dal",
    "Portuguese": "os do da dos das não uma em com ao pelo que",
    "Dutch": "het een van en dat op voor zijn met niet wordt aan",
}
_SAMPLE = 400_000


def require_english(text: str, file: str) -> None:
    sample = " ".join(
        text[start : start + 1_000] for start in range(0, len(text), max(len(text) * 1_000 // _SAMPLE, 1_000))
    )
    words = Counter(re.findall(r"[^\W\d_]+", sample.lower()))
    scores = {language: sum(words[word] for word in common.split()) for language, common in _COMMON_WORDS.items()}
    likeliest = max(scores, key=scores.__getitem__)
    letters = sum(len(word) * count for word, count in words.items())
    foreign = sum(len(word) * count for word, count in words.items() if not word.isascii())
    if scores[likeliest] > scores["English"] + 3:
        cause = f"the document is in {likeliest}, and only English can be read"
    elif 2 * foreign > letters or (words.total() > 150 and scores["English"] < 0.02 * words.total()):
        cause = "the document is not in English, or its text is garbled, and only English can be read"
    else:
        return
    raise InputError(Problem(cause, file, hint="Use an English translation."))

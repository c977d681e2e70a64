"""A program's values as spreadsheet formulas. No text of the spec reaches a formula."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import assert_never

from contractspec.program.graph import ZERO_NODE
from contractspec.program.primitives import Node
from contractspec.workbook.arithmetic import Terms, literal, rounding, to_fifteen_digits, total
from contractspec.workbook.value_analysis import ValueAnalysis

_COMPARISON, _SUM, _PRODUCT, _ATOM = range(4)
_LONGEST = 120
"""A longer part gets a row of its own. This keeps formulas readable, and far inside Excel's limits."""
_SIGNS = {"lt": "<", "le": "<=", "eq": "="}


@dataclass(frozen=True)
class CellFormula:
    text: str
    binds: int = _ATOM
    terms: Terms = ()
    """For a sum, its parts, so that a longer sum can be cleaned once."""
    cell: bool = False


@dataclass
class Translator:
    analysis: ValueAnalysis
    give_row: Callable[[int, str], str]
    """Puts a node's formula on a row, and returns the reference to it."""
    money_places: str
    """The cell that says how many decimals of an unrounded amount are not dust."""
    formulas: dict[int, CellFormula] = field(default_factory=dict)

    def place(self, index: int, reference: str) -> None:
        self.formulas[index] = CellFormula(reference, cell=True)

    def translate(self, index: int, *, own_row: bool) -> None:
        """Nodes must come in the order of evaluation. One without a row is written out in the formula that uses it."""
        self.formulas[index] = formula = self._formula(index, self.analysis.nodes[index])
        if own_row or len(formula.text) > _LONGEST:
            self._cell(index)

    def text(self, index: int, binds: int = _COMPARISON) -> str:
        formula = self.formulas[self.analysis.same_as[index]]
        return formula.text if formula.binds >= binds else f"({formula.text})"

    def _cell(self, index: int) -> str:
        """For a value that a formula must read more than once."""
        if not self.formulas[index].cell:
            self.place(index, self.give_row(index, self.formulas[index].text))
        return self.formulas[index].text

    def _formula(self, index: int, node: Node) -> CellFormula:
        match node.op:
            case "const":
                return CellFormula(literal(node.value), cell=True)
            case "truth":
                return CellFormula("TRUE" if node.value else "FALSE", cell=True)
            case "var" | "flag" | "share" | "rounded_share":
                return self.formulas[self.analysis.same_as[index]]
            case "add" | "sub":
                return self._sum(index, node)
            case "mul":
                product = f"{self.text(node.args[0], _PRODUCT)}*{self.text(node.args[1], _PRODUCT)}"
                places = self.analysis.places[index]
                return CellFormula(f"ROUND({product},{places})") if places else CellFormula(product, _PRODUCT)
            case "div":
                return self._quotient(*node.args)
            case "min" | "max" | "and" | "or":
                name = node.op.upper()
                inner = (self.text(each) for each in node.args)
                spread = (
                    text[len(name) + 1 : -1] if self._is(each, node) else text
                    for each, text in zip(node.args, inner, strict=True)
                )
                return CellFormula(f"{name}({','.join(spread)})")
            case "not" | "if":
                return CellFormula(f"{node.op.upper()}({','.join(map(self.text, node.args))})")
            case "lt" | "le" | "eq":
                return CellFormula(self._comparison(_SIGNS[node.op], *node.args), _COMPARISON)
            case "round":
                return self._rounding(node)
            case _:
                assert_never(node.op)

    def _is(self, index: int, like: Node) -> bool:
        return self.analysis.nodes[index].op == like.op and not self.formulas[index].cell

    def _sum(self, index: int, node: Node) -> CellFormula:
        signed = [(1, node.args[0]), (1 if node.op == "add" else -1, node.args[1])]
        signed = [(sign, each) for sign, each in signed if each != ZERO_NODE]
        places = self.analysis.places[index]
        if places is None and index not in self.analysis.loose_money:
            terms = [term for sign, each in signed for term in self._cells(sign, each)]
            return (
                CellFormula(total(terms), _SUM)
                if len(terms) == 1
                else CellFormula(to_fifteen_digits(terms), terms=terms)
            )
        terms = [
            (sign * inner, text)
            for sign, each in signed
            for inner, text in self.formulas[each].terms or [(1, self.text(each, _PRODUCT))]
        ]
        return (
            CellFormula(f"ROUND({total(terms)},{places})", terms=terms)
            if places
            else CellFormula(total(terms), _SUM, terms)
        )

    def _cells(self, sign: int, index: int) -> Terms:
        terms = self.formulas[index].terms if self.analysis.places[index] is None else ()
        return [(sign * inner, text) for inner, text in terms or [(1, self._cell(index))]]

    def _quotient(self, top: int, bottom: int) -> CellFormula:
        if self.analysis.nodes[bottom].op == "const":
            return CellFormula(f"{self.text(top, _PRODUCT)}/{self.text(bottom)}", _PRODUCT)
        divisor = self._cell(bottom)
        return CellFormula(f"IF({self._comparison('=', bottom, ZERO_NODE)},0,{self.text(top, _PRODUCT)}/{divisor})")

    def _comparison(self, sign: str, a: int, b: int) -> str:
        analysis = self.analysis
        if analysis.loose_money.intersection((a, b)) and None in (analysis.places[a], analysis.places[b]):
            terms = [(way, self.text(each, _PRODUCT)) for way, each in ((1, a), (-1, b)) if each != ZERO_NODE]
            return f"ROUND({total(terms)},{self.money_places}){sign}0"
        if ZERO_NODE in (a, b) or all(
            analysis.places[each] is not None or not analysis.nodes[each].args for each in (a, b)
        ):
            return f"{self.text(a, _SUM)}{sign}{self.text(b, _SUM)}"
        return f"{to_fifteen_digits([*self._uncancelled(1, a), *self._uncancelled(-1, b)])}{sign}0"

    def _uncancelled(self, sign: int, index: int) -> Terms:
        """A difference is only as good as its terms. The remainders of two shares tie to the larger share's digits."""
        node = self.analysis.nodes[index]
        if node.op == "sub" and self.analysis.places[index] is None and all(self.formulas[n].cell for n in node.args):
            return [(sign, self.text(node.args[0])), (-sign, self.text(node.args[1]))]
        return self._cells(sign, index)

    def _rounding(self, node: Node) -> CellFormula:
        (index,) = node.args
        if index in self.analysis.loose_money:
            value = f"ROUND({self._cell(index)},{self.money_places}+1)"
        else:
            value = self.text(index, _PRODUCT) if node.name == "half_up" else self._cell(index)
        return CellFormula(rounding(value, node.value, node.name), _PRODUCT)

"""cvc5, which re-solves stored obligations."""

from __future__ import annotations

from types import ModuleType

from contractspec.errors import import_extra


def load() -> ModuleType:
    return import_extra("cvc5", extra="verify", purpose="Re-solving evidence")


def answer(text: str, seconds: float) -> str:
    """`unsat`, `sat` or `unknown`, or what cvc5 found wrong with the text."""
    cvc5 = load()
    solver = cvc5.Solver(cvc5.TermManager())
    solver.setOption("incremental", "false")
    solver.setOption("tlimit-per", str(max(int(seconds * 1000), 1)))
    parser = cvc5.InputParser(solver)
    parser.setStringInput(cvc5.InputLanguage.SMT_LIB_2_6, text.replace("(set-info :status unsat)", ""), "obligation")
    said = ""
    try:
        while not (command := parser.nextCommand()).isNull():
            said += command.invoke(solver, parser.getSymbolManager())
    except RuntimeError as error:
        return str(error)
    return "unknown" if said.startswith("unknown") else said.strip()

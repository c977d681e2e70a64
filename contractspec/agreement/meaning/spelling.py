"""A clause's formula, spelt as the rule would spell it, so that only a real difference stands out."""

from __future__ import annotations

from contractspec.agreement.meaning.context import Context
from contractspec.agreement.meaning.sampling import same
from contractspec.formula.syntax import Call, Chain, Constant, Expression, Name, names_read


def in_the_style_of(context: Context, stated: Expression, rule: Expression) -> Expression:
    """Uses the rule's own names for what they equal, and drops brackets that change nothing."""
    values = context.sampler.values
    own = {name: values(Name(name)) for name in names_read(rule)}

    def spelt(part: Expression) -> Expression:
        if isinstance(part, Constant):
            return part
        if part is not stated or isinstance(part, Name):
            found = values(part)
            if name := next((name for name, each in own.items() if each.any() and same(found, each).all()), None):
                return Name(name)
        match part:
            case Name():
                return part
            case Call():
                return _flat_call(part.function, [spelt(each) for each in part.arguments])
            case Chain():
                return _flat_chain(spelt(part.first), [(sign, spelt(term)) for sign, term in part.rest])

    return spelt(stated)


def _flat_call(function: str, arguments: list[Expression]) -> Call:
    first = arguments[0]
    if function in ("min", "max") and isinstance(first, Call) and first.function == function:
        return Call(function, (*first.arguments, *arguments[1:]))
    return Call(function, tuple(arguments))


def _flat_chain(first: Expression, rest: list[tuple[str, Expression]]) -> Chain:
    if isinstance(first, Chain) and {first.rest[0][0], rest[0][0]} <= {"+", "-"}:
        return Chain(first.first, (*first.rest, *rest))
    return Chain(first, tuple(rest))

"""The Python API: what the public modules list in `__all__`, from their docstrings."""

import dataclasses
import functools
import importlib
import inspect
import re
import sys
from collections.abc import Iterator
from typing import Any

from pydantic import BaseModel
from sphinx.pycode import ModuleAnalyzer

from contractspec import Spec, Study
from references.markdown import described, paragraphs, table

MODULES = ("contractspec", "contractspec.spec", "contractspec.inflows", "contractspec.testing")
_CONSTRUCTED = ("Operator", "Inflows")
"""The classes that users make for themselves. Other classes are models, or come back from calls."""
_INTERNAL = ("contractspec.program", "contractspec.ledger.exact", "contractspec.ledger.inputs_table")


def reference() -> str:
    modules = [importlib.import_module(name) for name in MODULES]
    public = [getattr(module, name) for module in modules for name in module.__all__]
    parts = [part for module in modules for part in _module(module)]
    inner = sorted(_parts_of_results(public), key=lambda each: each.__name__)
    introduction = "Results hold these types. To name one in your own code, import it from `contractspec.results`."
    parts += ["## Parts of results", "```{py:currentmodule} None\n```", introduction]
    return paragraphs(parts + [entry(each.__name__, each, exported=False) for each in inner])


def _module(module: Any) -> Iterator[str]:
    yield f"## `{module.__name__}`\n\n```{{py:module}} {module.__name__}\n```"
    yield described(module.__doc__, module.__name__).partition("\n\n")[0]
    members = {name: getattr(module, name) for name in module.__all__}
    fields = {
        name: link
        for name, each in members.items()
        if (link := _fields_link(each)) and module.__name__ != "contractspec"
    }
    summaries = [[link, _doc(name, members[name]).partition("\n\n")[0]] for name, link in fields.items()]
    yield table(["Model", "Is"], summaries)
    for name in sorted(members.keys() - fields.keys(), key=lambda name: (not inspect.isfunction(members[name]), name)):
        yield entry(name, members[name])


@functools.cache
def _models(root: type[BaseModel]) -> set[str]:
    return {root.__name__, *root.model_json_schema()["$defs"]}


def _fields_link(value: Any) -> str | None:
    """A model that a file can hold is described with that file's fields."""
    if not (inspect.isclass(value) and issubclass(value, BaseModel)):
        return None
    file, root = ("spec", Spec) if value.__module__.startswith("contractspec.spec") else ("study", Study)
    target = f"{file}-fields.md" if value is root else f"#{file}-{value.__name__.lower()}"
    return f"[`{value.__name__}`]({target})" if value.__name__ in _models(root) else None


def _attribute_docs(module: str) -> dict[tuple[str, str], str]:
    return {key: "\n".join(lines) for key, lines in ModuleAnalyzer.for_module(module).find_attr_docs().items()}


def _doc(name: str, value: Any) -> str:
    if inspect.isfunction(value) or inspect.isclass(value):
        made_up = (value.__doc__ or "").startswith(f"{name}(")  # by `dataclass`, for a class that has none
        return described(None if made_up else value.__doc__, name)
    homes = [key for key, each in list(sys.modules.items()) if key.startswith("contractspec") and name in vars(each)]
    return described(next(filter(None, (_attribute_docs(home).get(("", name)) for home in homes)), None), name)


def _signature(function: Any) -> str:
    signature = inspect.signature(function)
    parameters = [each.replace(annotation=each.empty) for name, each in signature.parameters.items() if name != "self"]
    returns = signature.return_annotation
    text = str(inspect.Signature(parameters))
    return text if returns in (signature.empty, "None") else f"{text} -> {returns}"


def entry(name: str, value: Any, *, exported: bool = True) -> str:
    doc = _doc(name, value) if exported or not value.__doc__.startswith(f"{name}(") else ""
    if inspect.isfunction(value):
        return f"````{{py:function}} {name}{_signature(value)}\n\n{doc}\n````"
    if not inspect.isclass(value):
        return f"````{{py:data}} {name}\n\n{doc}\n````"
    link = _fields_link(value)
    body = [
        doc,
        f"Its fields are under {link}." if link else "",
        table(["Member", "Is"], _members(value, link is None)),
    ]
    heading = f"{name}{_signature(value.__init__) if name in _CONSTRUCTED else ''}" + (
        "" if exported else "\n:no-contents-entry:"
    )
    return f"````{{py:class}} {heading}\n\n{paragraphs(body)}\n````"


def _is_record(value: Any) -> bool:
    return inspect.isclass(value) and dataclasses.is_dataclass(value)


def _declared(owner: type) -> Iterator[tuple[str, Any, str, str | None]]:
    """Each public attribute, property and method, with its type and its docstring."""
    docs = _attribute_docs(owner.__module__)
    for name, kind in inspect.get_annotations(owner).items():
        if not name.startswith("_"):
            yield name, None, str(kind), docs.get((owner.__name__, name))
    for name, member in dict(vars(owner)).items():
        function = getattr(member, "fget", None) or getattr(member, "func", member)
        if inspect.isfunction(function) and (name == "__call__" or not name.startswith(("_", "model_"))):
            method = function if function is member else None
            yield name, method, str(function.__annotations__.get("return", "")), inspect.getdoc(function)


def _members(owner: type, with_fields: bool) -> Iterator[list[str]]:
    for name, method, kind, doc in _declared(owner):
        if with_fields or name not in inspect.get_annotations(owner):
            doc = doc or ("Plain data, as `--json` prints it." if name == "to_json" else "")
            written = name + (_signature(method).partition(" -> ")[0] if method else "")
            yield [f"`{written}`", doc if kind == "None" else f"`{kind}` {doc}"]


def _parts_of_results(public: list[Any]) -> list[type]:
    """The records that public functions return and public classes hold, which are not themselves exported."""
    found = [each for each in public if inspect.isfunction(each) or (inspect.isclass(each) and not _fields_link(each))]
    exported = len(found)
    for owner in found:
        kinds = [row[2] for row in _declared(owner)] if inspect.isclass(owner) else [owner.__annotations__["return"]]
        for word in re.findall(r"\w+", " ".join(kinds)):
            each = vars(sys.modules[owner.__module__]).get(word)
            if _is_record(each) and each not in found and not each.__module__.startswith(_INTERNAL):
                found.append(each)
    return found[exported:]

"""A pytest plugin that collects each property and worked example of each spec as a test.

It does nothing until it is asked for, with `-p contractspec.testing.plugin` on the command line or in `addopts`.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from contractspec.checks.examples import ExampleResult, run_examples
from contractspec.errors import ContractSpecError, file_holding, import_extra
from contractspec.program.loading import load
from contractspec.prover.kernel.verification_conditions import terms_of
from contractspec.prover.proving import TIMEOUT, prove
from contractspec.prover.results import Proofs
from contractspec.report.ci import failure_text, headline, left_open
from contractspec.spec.finding import is_spec
from contractspec.spec.model import source_of

if TYPE_CHECKING:
    import pytest
else:
    pytest = import_extra("pytest", extra="testing", purpose="the pytest plugin")


def pytest_addoption(parser: pytest.Parser) -> None:
    parser.addini("contractspec_timeout", "The seconds allowed for each property of a spec.", default=str(TIMEOUT))


def pytest_configure(config: pytest.Config) -> None:
    config.addinivalue_line("markers", "contractspec_property: a property of a spec")
    config.addinivalue_line("markers", "contractspec_example: a worked example of a spec")
    _timeout(config)


def _timeout(config: pytest.Config) -> float:
    given = config.getini("contractspec_timeout")
    try:
        return float(given)
    except ValueError:
        raise pytest.UsageError(f"contractspec_timeout must be a number of seconds, not '{given}'") from None


def pytest_collect_file(file_path: Path, parent: pytest.Collector) -> SpecFile | None:
    return SpecFile.from_parent(parent, path=file_path) if is_spec(file_path, file_path.parent) else None


class SpecFile(pytest.File):
    """One spec. One that does not load is an error in collection, and is never passed over."""

    def collect(self) -> Iterator[pytest.Item]:
        try:
            self.spec = load(self.path)
        except ContractSpecError as error:
            raise self.CollectError(str(error)) from None
        source = source_of(self.spec)
        for name in terms_of(self.spec):
            yield PropertyTest.from_parent(self, name=name, spec_file=self, line=source.line(("properties", name)))
        for number, example in enumerate(self.spec.examples):
            name = f"example {number + 1}: {' '.join(example.name.replace('::', ':').split())}"
            line = source.line(("examples", number))
            yield ExampleTest.from_parent(self, name=name, spec_file=self, line=line, number=number)

    @cached_property
    def proofs(self) -> Proofs:
        """The selected properties are decided together, since their proofs share much."""
        chosen = [item.name for item in self.session.items if isinstance(item, PropertyTest) and item.parent is self]
        return prove(self.spec, properties=chosen, timeout=_timeout(self.config))

    @cached_property
    def examples(self) -> tuple[ExampleResult, ...]:
        return run_examples(self.spec)


class _SpecTest(pytest.Item):
    marker: str

    def __init__(self, *, spec_file: SpecFile, line: int | None, **options: Any) -> None:
        super().__init__(**options)
        self.spec_file, self.line = spec_file, line
        self.add_marker(self.marker)

    def reportinfo(self) -> tuple[Path, int, str]:
        return Path(file_holding(self.line, str(self.path))).absolute(), (self.line or 1) - 1, self.name


@contextmanager
def _without_traceback() -> Iterator[None]:
    try:
        yield
    except ContractSpecError as error:
        raise pytest.fail.Exception(str(error), pytrace=False) from None


class PropertyTest(_SpecTest):
    """Passes if the verdict is the one that the spec expects, but an open question that it allows is skipped."""

    marker = "contractspec_property"

    def runtest(self) -> None:
        with _without_traceback():
            result = self.spec_file.proofs[self.name]
        if not result.expected:
            pytest.fail(failure_text(result), pytrace=False)
        if left_open(result):
            pytest.skip(headline(result))


class ExampleTest(_SpecTest):
    marker = "contractspec_example"

    def __init__(self, *, number: int, **options: Any) -> None:
        super().__init__(**options)
        self.number = number

    def runtest(self) -> None:
        with _without_traceback():
            problems = self.spec_file.examples[self.number].problems
        if problems:
            pytest.fail("\n".join(map(str, problems)), pytrace=False)

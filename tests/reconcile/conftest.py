from pathlib import Path

import pytest

from contractspec import extract
from tests.reconcile.statements import MAP


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture
def extracted(folder):
    """Writes a map and one report, and extracts it."""

    def extracted(report, report_map=MAP, name="report.txt"):
        Path("map.yaml").write_text(report_map, encoding="utf-8")
        Path(name).write_bytes(report if isinstance(report, bytes) else report.encode())
        return extract("map.yaml", name)

    return extracted


@pytest.fixture
def figures(extracted):
    """The figures that some lines of a map find in a text, which is given a payment date."""

    def figures(report, body, name="report.txt"):
        dated = "<html><p>Date: 2026-01-15</p>" if name.endswith(".htm") else "Date:  2026-01-15\n\n"
        own = body if body.startswith("lines:") else f"lines: {{}}\n{body}"
        own = own.replace("lines: {", "lines: {payment_date: Date, ", 1).replace(", }", "}", 1)
        [filing] = extracted(dated + report, f"format: 1\nname: Test\n{own}", name).filings
        return {column: figure.value for column, figure in filing.figures.items() if column != "payment_date"}

    return figures


@pytest.fixture(scope="session")
def filed_reports(cases):
    return cases.parent / "filings" / "reports"

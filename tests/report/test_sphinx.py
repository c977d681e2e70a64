import io
import re
import shutil

import pytest
from sphinx.application import Sphinx
from sphinx.util.docutils import docutils_namespace, patch_docutils

from contractspec.report.catalogue import PARTS
from tests.report.pages import HOSTILE, Page, hostile_text


@pytest.fixture
def build(tmp_path, specs):
    source = tmp_path / "source"
    shutil.copytree(specs / "paper", source / "deals")
    (source / "hostile.json").write_text(hostile_text(), encoding="utf-8")

    def build(text=None, builder="html", suffix="rst"):
        if text is not None:
            title = "Deals\n=====\n\n"
            (source / f"index.{suffix}").write_text(title + text, encoding="utf-8")
        warnings, out = io.StringIO(), tmp_path / builder
        settings = {"extensions": ["contractspec.report.sphinx", *(["myst_parser"] if suffix == "md" else [])]}
        with patch_docutils(), docutils_namespace():
            Sphinx(source, None, out, out / "trees", builder, settings, status=None, warning=warnings).build()
        written = next(out.glob("*.tex")) if builder == "latex" else next(out.glob("index.*"))
        return written.read_text(encoding="utf-8"), warnings.getvalue()

    build.source = source
    return build


def test_two_deals_share_a_page_and_link_only_to_terms_that_are_on_it(build):
    html, warnings = build(
        ".. contractspec-waterfall:: deals/reserve-trigger.yaml\n   :set: reserve_target=55\n\n"
        ".. contractspec-terms:: deals/reserve-trigger.yaml\n   :set: reserve_target=55\n\n"
        ".. contractspec-waterfall:: /deals/sequential.yaml\n"
    )
    page = Page(html)
    assert (warnings, page.dangling) == ("", set())
    assert "over the Reserve Target (55)." in page.text
    assert "Pay all that is left in Available Funds to the Junior." in page.text
    assert sum(link.endswith("-term-junior") for link in page.all("href")) == 1
    assert any("contractspec.css" in link for link in page.all("href"))


@pytest.mark.parametrize("builder", ["html", "text", "latex"])
def test_every_part_is_a_directive_and_keeps_the_users_text_as_text(build, builder):
    written, warnings = build("".join(f".. contractspec-{name}:: hostile.json\n\n" for name in PARTS), builder)
    assert warnings == ""
    if builder == "html":
        assert all(text in Page(written).text for text in HOSTILE)
        assert "<script>alert" not in written
    else:
        assert "Pay all that is left in" in " ".join(written.split())
        assert "=SUM(A1)" in written


def test_a_page_is_rebuilt_when_its_spec_changes(build):
    build("```{contractspec-terms} deals/sequential.yaml\n```\n", suffix="md")
    spec = build.source / "deals/sequential.yaml"
    spec.write_text(spec.read_text(encoding="utf-8").replace("value: 94", "value: 77"), encoding="utf-8")
    assert "the Debt Service (77)" in Page(build(suffix="md")[0]).text


def test_a_fault_is_a_warning_that_names_the_page_and_the_cause(build):
    _, warnings = build(
        ".. contractspec-diagram:: lost.yaml\n\n.. contractspec-diagram::\n\n"
        ".. contractspec-terms:: deals/sequential.yaml\n   :set: debt_servise=1\n"
    )
    assert "index.rst:4: ERROR" in warnings
    assert "lost.yaml: there is no such file" in warnings
    assert "'contractspec-diagram' needs the path of a spec" in warnings
    assert "Did you mean 'debt_service'?" in warnings


def test_a_diagram_alone_on_its_page_holds_nothing_that_would_end_its_pictures(build):
    html, _ = build(".. contractspec-diagram:: deals/reserve-trigger.yaml\n")
    pictures = re.findall(r'<svg class="cs-.*?</svg>', html)
    assert len(pictures) == 2
    assert {tag for each in pictures for tag, _ in Page(each).tags} == {"svg", "a", "line", "rect", "circle", "text"}

"""The packs in Debian's Chromium, opened as files: at a desktop's width, at a phone's, and printed."""

import io
import shutil
from urllib.parse import urlsplit
from urllib.request import url2pathname

import pytest

from contractspec import load
from contractspec.prover.proving import prove
from contractspec.report.pack import write_pack, write_review
from contractspec.report.review import Review
from tests.report.pages import HOSTILE, hostile_deal

DEALS = ("carmax-2025-3", "green-lion-2024-1", "cairn-clo-xvii")
PACKS = (*DEALS, "paper", "hostile")
WIDTHS = {"desktop": (1280, 720), "phone": (375, 812)}

# For each piece of text that is drawn: its size on the screen, and whether it leaves its picture or its box.
MEASURE = """() => [...document.querySelectorAll("svg")].filter(svg => svg.clientWidth).flatMap(svg => {
  const scale = svg.getBoundingClientRect().width / svg.viewBox.baseVal.width;
  return [...svg.querySelectorAll("text")].map(text => {
    const frame = (text.closest("a")?.querySelector("rect") ?? svg).getBoundingClientRect();
    const own = text.getBoundingClientRect();
    const spills = own.left < frame.left - 2 || own.right > frame.right + 2 || own.bottom > frame.bottom + 2;
    return {words: text.textContent, size: parseFloat(getComputedStyle(text).fontSize) * scale, spills};
  });
})"""


@pytest.fixture(scope="module")
def browser(unavailable):
    if not (chromium := shutil.which("chromium")):
        unavailable("Debian's chromium is not installed")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture(scope="module", params=PACKS)
def pack(request, browser, specs, tmp_path_factory):
    out = tmp_path_factory.mktemp("pack")
    if request.param == "paper":
        return write_pack(load(specs / "paper/reserve-trigger.yaml"), out, study=specs / "paper/study.yaml")
    if request.param == "hostile":
        return write_pack(hostile_deal(), out)
    reports = request.getfixturevalue("cases") / "deals" / request.param
    spec = load(specs / "deals" / f"{request.param}.yaml")
    agreement = reports.parents[2] / "filings/agreements" / request.param if spec.agreement else None
    review = Review(spec, inputs=reports / "inputs.csv", reported=reports / "expected.csv", agreement=agreement)
    review.proofs = prove(spec, properties=["consistent_assumptions"])  # the library's proofs have their own tests
    return write_review(review, out)


@pytest.fixture
def opened(browser):
    """Opens a page with its own content policy off, so that anything that it asks for is seen."""
    context = browser.new_context(offline=True, bypass_csp=True)

    def opened(path, width="desktop"):
        page, seen = context.new_page(), []
        page.set_viewport_size(dict(zip(("width", "height"), WIDTHS[width], strict=True)))
        for event in ("request", "dialog", "pageerror", "console"):
            page.on(event, lambda what: seen.append(getattr(what, "url", what)))
        page.goto(path.as_uri())
        return page, seen

    yield opened
    context.close()


def test_it_builds_without_warning_fetches_nothing_and_every_link_leads_somewhere(pack, opened):
    page, seen = opened(pack.index)
    assert (pack.warnings, seen) == ((), [pack.index.as_uri()])
    links = page.eval_on_selector_all("a", "all => all.map(a => a.getAttribute('href'))")
    targets = page.eval_on_selector_all("[id]", "all => all.map(each => '#' + each.id)")
    assert len(targets) == len(set(targets))
    assert {link for link in links if link.startswith("#")} <= set(targets)
    for link in (link for link in links if not link.startswith("#")):
        assert not urlsplit(link).scheme
        assert (pack.index.parent / url2pathname(link)).is_file()


@pytest.mark.parametrize("width", WIDTHS)
def test_it_fits_the_screen_and_its_pictures_are_legible(pack, opened, width):
    page, _ = opened(pack.index, width)
    assert page.evaluate("document.documentElement.scrollWidth") == WIDTHS[width][0]
    drawn = page.evaluate(MEASURE)
    assert min(each["size"] for each in drawn) >= 10
    assert [each["words"] for each in drawn if each["spills"]] == []
    if width == "phone":
        cards = page.eval_on_selector_all(".cs-stacks td:first-child", "all => all.map(cell => cell.clientWidth)")
        assert min(cards) > 280
    else:
        assert max(card.bounding_box()["y"] for card in page.query_selector_all(".cs-answer > strong")) < 650


def test_it_prints_with_the_summary_first_and_nothing_cut_off(pack, opened):
    from pypdf import PdfReader

    page, _ = opened(pack.index)
    printed = PdfReader(io.BytesIO(page.pdf(format="A4")))
    assert all(question in " ".join(printed.pages[0].extract_text().split()) for question in pack.summary)
    page.emulate_media(media="print")
    page.set_viewport_size({"width": 680, "height": 1000})  # A4 less its margins
    assert page.evaluate("document.documentElement.scrollWidth") == 680


@pytest.mark.parametrize("pack", ["hostile"], indirect=True)
def test_markup_in_names_and_clauses_is_shown_as_text(pack, opened):
    page, _ = opened(pack.index)
    assert page.title() == " ".join(HOSTILE) + ": review pack"
    assert page.inner_text("h1") == " ".join(HOSTILE)
    assert page.query_selector_all("script, img") == []
    assert set(HOSTILE) <= {each["words"] for each in page.evaluate(MEASURE)}


def test_the_watch_on_requests_sees_one(opened, tmp_path):
    (tmp_path / "page.html").write_text('<img src="beside.png">', encoding="utf-8")
    assert (tmp_path / "beside.png").as_uri() in opened(tmp_path / "page.html")[1]

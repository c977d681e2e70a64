"""The shapes in which filed pages lay out an agreement, on small documents of our own."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from typer.testing import CliRunner

from contractspec import InputError, limits, outline
from contractspec.cli import application

LEAD = "<p>On each date the agent will apply the funds in the following order of priority:</p>"
ITEMS = ["to the agent, its fee;", "to the lenders, the interest that is due to them; and", "to the owner, the rest."]
BREAK = '<p align="center">{}</p><hr style="page-break-before:always"><h5><a href="#toc">Table of Contents</a></h5>'


def page(*body):
    return f"<html><body><p align=center><b>PAYMENTS</b></p><p><b>Order of Payment</b></p>{''.join(body)}</body></html>"


def row(mark, words):
    return f"<table><tr><td width=5%>&nbsp;</td><td width=4%>{mark}</td><td><p>{words}</p></td></tr></table>"


LAYOUTS = {
    "tables": "".join(row(f"({n})", words) for n, words in enumerate(ITEMS, 1)),
    "boxes": "".join(f"<div style='float:left'>({n})<br></div><div>{words}</div>" for n, words in enumerate(ITEMS, 1)),
    "a list": "<ol>" + "".join(f"<li><p>{words}</p></li>" for words in ITEMS) + "</ol>",
    "line breaks": "<p>" + "<br>".join(f"{n}. {words}" for n, words in enumerate(ITEMS, 1)) + "</p>",
    "broken by a page": row("(1)", ITEMS[0])
    + row("(2)", "to the lenders, the interest")
    + BREAK.format("S-41")
    + row("&nbsp;", "that is due to them; and")
    + row("(3)", ITEMS[2]),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_list_is_read_however_it_is_laid_out(outlined, layout):
    [priority] = outlined(page(LEAD, LAYOUTS[layout], "<p>The agent keeps a record.</p>")).priorities
    assert priority.clause == "Order of Payment"
    assert [(each.clause, each.text) for each in priority.items] == [
        (f"Order of Payment ({n})", words) for n, words in enumerate(ITEMS, 1)
    ]


def test_a_list_may_run_on_in_one_paragraph(outlined):
    listed = " ".join(f"({mark}) {words}" for mark, words in zip("abc", ITEMS, strict=True))
    [priority] = outlined(page(LEAD.replace("</p>", f" {listed} It keeps a record.</p>"))).priorities
    assert [each.text for each in priority.items] == ITEMS


def test_contents_and_tables_of_figures_are_not_clauses(outlined):
    contents = "<table><tr><td>Section 4.1</td><td>Payments</td><td>12</td></tr></table>"
    figures = (
        "<table><tr><td>(1)</td><td>1.50</td><td>100%</td></tr><tr><td>(2)</td><td>2.25</td><td>90%</td></tr></table>"
    )
    found = outlined(f"<html>{contents}<p>Section 4.1 Payments.</p>{LEAD}{LAYOUTS['tables']}{figures}</html>")
    assert [each.clause for each in found.clauses if each.kind != "paragraph"] == [
        "4",
        "4.1",
        "4.1(1)",
        "4.1(2)",
        "4.1(3)",
    ]


@pytest.mark.parametrize(
    "unseen",
    [
        '<span style="display:none">{}</span>',
        '<font color="#FFFFFF">{}</font>',
        '<span style="font-size:0pt">{}</span>',
        '<style>.x {{visibility: hidden}}</style><span class="x">{}</span>',
        "<strike>{}</strike>",
    ],
)
def test_text_that_a_reader_would_not_see_is_left_out_with_a_note(outlined, unseen):
    found = outlined(page(LEAD, LAYOUTS["tables"].replace("its fee", "its fee" + unseen.format(" and a bonus"))))
    assert found.priorities[0].items[0].text == ITEMS[0]
    assert "was left out (words: 3, starting at line 1)" in found.notes[0]


def test_white_text_on_a_dark_band_is_seen(outlined):
    found = outlined(page(LEAD, f'<div style="background:navy;color:white">{LAYOUTS["tables"]}</div>'))
    assert (len(found.priorities[0].items), found.notes) == (3, ())


def test_scripts_are_not_text_and_nothing_is_fetched(outlined, tmp_path):
    (secret := tmp_path / "other.txt").write_text("elsewhere", encoding="utf-8")
    doctype = f'<!DOCTYPE html [<!ENTITY x SYSTEM "{secret.as_uri()}">]>'
    found = outlined(
        doctype + page(LEAD, "<script>pay()</script>", LAYOUTS["tables"].replace("its fee", "&x; &lt;b&gt;"))
    )
    assert found.priorities[0].items[0].text == "to the agent, &x; <b>;"


def test_provisos_paragraphs_terms_and_references_can_be_cited(outlined):
    listed = LAYOUTS["tables"].replace("its fee;", "its fee; provided, however, that it is at most $5;")
    rider = (
        "<p>In addition, the sums in clauses (1) and (2) may be drawn from the reserve (the &#147;Buffer&#148;).</p>"
    )
    glossary = "<p><b>Glossary</b></p><p>&#147;Fee&#148; means 1%. See &#147;Payments&#151;Order of Payment.&#148;</p>"
    found = outlined(page(LEAD, listed, rider, glossary))
    assert found.cite("Order of Payment (1), proviso")[0].text == "provided, however, that it is at most $5;"
    assert found.cite('Order of Payment, "In addition"') == found.cite("order of payment paragraph 2")
    assert found.cite("Payments > Order of Payment, item 2")[0].text == ITEMS[1]
    assert {each.term: each.clause for each in found.definitions} == {
        "Fee": 'Glossary "Fee"',
        "Buffer": "Order of Payment, paragraph 2",
    }
    assert [each.targets for each in found.references] == [
        ("Order of Payment (1)", "Order of Payment (2)"),
        ("Order of Payment",),
    ]


def test_a_citation_is_never_guessed(outlined):
    found = outlined(page(LEAD, LAYOUTS["tables"], "<p><b>Order after Default</b></p>", LEAD, LAYOUTS["boxes"]))
    with pytest.raises(
        InputError, match=r"could mean several clauses\n.*Order of Payment \(2\); Order after Default \(2\)"
    ):
        found.cite("(2)")
    with pytest.raises(InputError, match=r"is not in the document\n.*Order of Payment"):
        found.cite("Order of Paymnt (2)")


def test_a_list_with_a_gap_or_no_end_is_pointed_out(outlined):
    assert "has a gap" in outlined(page(LEAD, row("(1)", ITEMS[0]), row("(3)", ITEMS[2]))).notes[0]
    assert "seems to go on" in outlined(page(LEAD, row("(1)", ITEMS[0]), row("(2)", ITEMS[1]))).notes[0]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("<html>" + "<div>" * (limits.HTML_NESTING + 1) + "x", "nested too deeply"),
        ("<html><body><img src=1.jpg><p>1</p><img src=2.jpg><p>2</p></body></html>", "is a scan"),
        (
            "<p>Die Zahlungen werden von dem Treuhänder in der Reihenfolge und mit den Mitteln geleistet.</p>",
            "in German",
        ),
        ("<p>受託者は次の順序で支払う。</p>", "not in English"),
    ],
    ids=["deep", "scan", "German", "Japanese"],
)
def test_what_cannot_be_read_is_refused_by_its_cause(outlined, text, cause):
    with pytest.raises(InputError, match=cause):
        outlined(text)


def test_the_command_gives_json_and_fails_where_there_is_no_priority(tmp_path):
    (tmp_path / "a.htm").write_text(page(LEAD, LAYOUTS["tables"]), encoding="utf-8")
    (tmp_path / "b.txt").write_text('1.1 Terms\n\n"Fee" means 1%.', encoding="utf-8")
    both = CliRunner().invoke(application(), ["outline", str(tmp_path / "a.htm"), str(tmp_path / "b.txt"), "--json"])
    found = json.loads(both.stdout)
    assert (both.exit_code, [each["text"] for each in found["priorities"][0]["items"]]) == (0, ITEMS)
    assert [(each["term"], each["clause"]) for each in found["definitions"]] == [("Fee", '1.1 "Fee"')]
    alone = CliRunner().invoke(application(), ["outline", str(tmp_path / "b.txt")])
    assert (alone.exit_code, "No priority of payments was found" in alone.stdout) == (1, True)


PIECES = [
    *[
        "<p>",
        "</p>",
        "<table>",
        "<tr>",
        "<td>",
        "</td>",
        "</table>",
        "<b>",
        "</b>",
        "<i>",
        "<br>",
        "<hr>",
        "<ol>",
        "<li>",
        "<h2>",
        "</h2>",
        "<pre>",
        "<img>",
        "<center>",
    ],
    *[
        "(a)",
        "(b)",
        "(c)",
        "(i)",
        "(ii)",
        "(1)",
        "(2)",
        "(x)",
        "(y)",
        "1.",
        "2.",
        "4.1",
        "4.2",
        "•",
        "first,",
        "second,",
        "finally,",
        ".",
        ";",
        ":",
        ",",
        "—",
        "5%",
        "$1,000",
    ],
    *[
        "Section 4.1",
        "ARTICLE IV",
        "Exhibit A",
        "Summary",
        "Definitions",
        "“Fee” means",
        "provided that",
        "\n",
        "\n\n",
        "\f",
    ],
    *["Notwithstanding", "to the agent", "shall pay in the following order:", "clause (a)", "<font color=white>", "# "],
]


@settings(max_examples=400)
@given(st.lists(st.sampled_from(PIECES), max_size=60), st.sampled_from(["a.htm", "a.txt", "a.md"]))
def test_any_jumble_is_refused_or_gives_clauses_that_nest_and_can_be_cited(tmp_path_factory, pieces, name):
    (path := tmp_path_factory.getbasetemp() / name).write_text(" ".join(pieces), encoding="utf-8")
    try:
        found = outline(path)
    except InputError:
        return
    names = [each.clause for each in found.clauses if each.clause]
    assert len(set(names)) == len(names)
    for priority in found.priorities:
        for item in priority.items:
            assert found.cite(item.clause) == (item,)
            assert all(inner.text in item.text for inner in item.items)

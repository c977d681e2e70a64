import sys

import pypdf
import pytest

from contractspec.agreement.opening import open_document
from contractspec.agreement.tracing.quotations import Finder
from contractspec.errors import InputError, MissingExtraError
from tests.agreement.formats import add_paragraph, numbered_document, write_pdf, xml


def read_agreement(path):
    return open_document(path).index.document


PASSAGE = """(a) to the Issuer’s “Class A-1” Note-
holders, the unpaid ﬁnance charge of 0.25% — up to $1,500,000 — and out-of-
pocket costs, in each case pro\xa0rata."""


@pytest.mark.parametrize(
    ("quotation", "found"),
    [
        ('to the Issuer\'s "Class A-1" Noteholders, the unpaid finance charge', True),
        ("To the Issuer's ... charge of 0.25% - up to $1,500,000 … out-of-pocket costs [...] pro rata;", True),
        ("[T]he unpaid finance charge . . . costs", True),
        ("to [its] ... unpaid finance charge . . . costs", True),
        ("costs ... finance charge", False),
        ("paid finance charge", False),
        ("25%", False),
        ("up to $1,500", False),
        ("Issuer's Class A", False),
        ("charge of -0.25%", False),
        ("charge of 0.52%", False),
        ("charge of [1.00%]", False),
        ("...", False),
    ],
)
def test_a_quotation_may_differ_only_in_typesetting(tmp_path, quotation, found):
    (path := tmp_path / "a.txt").write_text(PASSAGE, encoding="utf-16")
    assert bool(Finder(read_agreement(path)).find(quotation)) == found


def test_word_is_read_with_changes_accepted_tables_and_restarted_lists(tmp_path):
    document = numbered_document()
    restart = '<w:lvlOverride w:ilvl="2"><w:startOverride w:val="1"/></w:lvlOverride>'
    document.part.numbering_part.element.append(
        xml(f'<w:num w:numId="91"><w:abstractNumId w:val="90"/>{restart}</w:num>')
    )
    add_paragraph(document, 1, "Fees")
    fee = add_paragraph(document, 2, "a fee of ")._p
    fee.append(xml("<w:del><w:r><w:delText>1%</w:delText></w:r></w:del>"))
    fee.append(xml("<w:ins><w:r><w:t>2%</w:t></w:r></w:ins>"))
    add_paragraph(document, 2, "")._p.pPr.append(xml("<w:rPr><w:del/></w:rPr>"))
    add_paragraph(document, 2, "see ")._p.append(xml("<w:r><w:instrText>REF x</w:instrText><w:t>A</w:t></w:r>"))
    add_paragraph(document, 2, "again", 91)
    add_paragraph(document, 2, "more", 91)
    document.add_table(1, 1).cell(0, 0).text = "in a table"
    document.save(path := tmp_path / "a.docx")
    assert read_agreement(path).text.split("\n") == [
        *("1.1 Fees", "(a) a fee of 2%", "(b) see A", "(a) again", "(b) more", "in a table")
    ]


def test_similar_clauses_at_the_foot_of_two_pages_are_not_a_footer(tmp_path):
    (path := tmp_path / "a.txt").write_text(
        "DRAFT\none\na fee of $100\n- 1 -\fDRAFT\ntwo\na fee of $250\n- 2 -", "utf-8"
    )
    assert read_agreement(path).text == "one\na fee of $100\ntwo\na fee of $250"


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.pdf", b"%PDF-1.4 cut short", "this is not a PDF, or it is damaged"),
        ("a.docx", b"PK\x03\x04 cut short", "this is not a Word document, or it is damaged"),
        ("a.doc", b"\xd0\xcf\x11\xe0", "this is a legacy Word file"),
        ("a.txt", b"plain at first, then\x00\x01", "this is not a text file"),
        ("a.md", b" \n", "the agreement holds no text"),
    ],
)
def test_a_file_that_cannot_be_read_is_named_with_the_cause(tmp_path, name, content, cause):
    (tmp_path / name).write_bytes(content)
    with pytest.raises(InputError, match=f"{name}: {cause}"):
        read_agreement(tmp_path / name)


@pytest.mark.parametrize(("password", "cause"), [(None, "the PDF is a scan"), ("secret", "the PDF has a password")])
def test_a_scanned_or_locked_pdf_is_refused(tmp_path, password, cause):
    writer = pypdf.PdfWriter()
    writer.add_blank_page(100, 100)
    if password:
        writer.encrypt(password)
    writer.write(path := tmp_path / "a.pdf")
    with pytest.raises(InputError, match=cause):
        read_agreement(path)


def test_a_pdf_names_the_extra_that_it_needs(tmp_path, monkeypatch):
    write_pdf("Words.", path := tmp_path / "a.pdf")
    monkeypatch.setitem(sys.modules, "pypdfium2", None)
    with pytest.raises(MissingExtraError, match="Reading a PDF needs the 'documents' extra"):
        read_agreement(path)

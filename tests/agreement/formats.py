"""A Markdown agreement typeset as lawyers would send it: wrapped and hyphenated, paged, or numbered by Word."""

import re

import docx
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

HEADER = "Larkfield 2026-1 - Execution Version"


def paragraphs(markdown):
    """Each paragraph's level of numbering, if it has one, its number and its words."""
    for block in re.split(r"\n\n|\n(?=  - )", markdown.strip()):
        found = re.fullmatch(r"(#+ |  - )?([0-9.]+ |\(\w+\) )?(.*)", block.replace("*", ""), re.DOTALL)
        level = {"## ": 0, "### ": 1, None: 2, "  - ": 3}[found[1]] if found[2] else None
        yield level, (found[2] or "").strip(), " ".join(found[3].split())


def wrapped(text, width=58):
    line = ""
    for word in text.split():
        room = width - len(line) - 2
        if len(line) + len(word) < width:
            line = f"{line} {word}".strip()
        elif word.isalpha() and 3 <= room <= len(word) - 3:
            yield f"{line} {word[:room]}-"
            line = word[room:]
        else:
            yield line
            line = word
    yield line


def pages(markdown, length=17):
    """Short pages, so that headers and footers fall inside sentences. A line is its number and its words."""
    lines = []
    for _, number, words in paragraphs(markdown):
        lines += [*((number if n == 0 else "", line) for n, line in enumerate(wrapped(words))), ("", "")]
    starts = range(0, len(lines), length)
    for page, start in enumerate(starts, 1):
        footer = [("", ""), ("", "Ref. 40417-2210"), ("", f"Page {page} of {len(starts)}")]
        yield [("", HEADER), ("", ""), *lines[start : start + length], *footer]


def write_text(markdown, path):
    text = "\f".join("".join(f"{number:6}{words}\r\n" for number, words in page) for page in pages(markdown))
    path.write_bytes(text.encode("cp1252"))


def write_markdown(markdown, path):
    path.write_text(markdown, encoding="utf-8")


def write_pdf(markdown, path):
    """Each page draws all its words before any of its clause numbers, as some typesetters do."""
    objects = [
        "<</Type/Catalog/Pages 2 0 R>>",
        "",
        "<</Type/Font/Subtype/Type1/BaseFont/Courier/Encoding/WinAnsiEncoding>>",
    ]
    for page in pages(markdown):
        stream = "\n".join(
            f"BT /F 10 Tf {x} {780 - 12 * n} Td <{line[part].encode('cp1252').hex()}> Tj ET"
            for part, x in ((1, 110), (0, 60))
            for n, line in enumerate(page)
            if line[part]
        )
        objects.append(f"<</Length {len(stream)}>>\nstream\n{stream}\nendstream")
        resources = "/MediaBox[0 0 595 842]/Resources<</Font<</F 3 0 R>>>>"
        objects.append(f"<</Type/Page/Parent 2 0 R{resources}/Contents {len(objects)} 0 R>>")
    kids = [f"{n} 0 R" for n in range(5, len(objects) + 1, 2)]
    objects[1] = f"<</Type/Pages/Count {len(kids)}/Kids[{' '.join(kids)}]>>"
    body, table = "%PDF-1.4\n", f"xref\n0 {len(objects) + 1}\n0000000000 65535 f \n"
    for number, content in enumerate(objects, 1):
        table += f"{len(body):010} 00000 n \n"
        body += f"{number} 0 obj\n{content}\nendobj\n"
    trailer = f"trailer\n<</Size {len(objects) + 1}/Root 1 0 R>>\nstartxref\n{len(body)}\n%%EOF\n"
    path.write_bytes((body + table + trailer).encode("ascii"))


def xml(text):
    return parse_xml(re.sub(r"^<[\w:]+", lambda tag: f"{tag[0]} {nsdecls('w')}", text))


def numbered_document():
    """List 90 counts 1., 1.1, (a), (i). Its first two levels come with the heading styles."""
    document = docx.Document()
    styles = (("decimal", "%1."), ("decimal", "%1.%2"), ("lowerLetter", "(%3)"), ("lowerRoman", "(%4)"))
    levels = "".join(
        f'<w:lvl w:ilvl="{n}"><w:start w:val="1"/><w:numFmt w:val="{style}"/>'
        + (f'<w:pStyle w:val="Heading{n + 1}"/>' if n < 2 else "")
        + f'<w:lvlText w:val="{text}"/></w:lvl>'
        for n, (style, text) in enumerate(styles)
    )
    numbering = document.part.numbering_part.element
    numbering.insert(0, xml(f'<w:abstractNum w:abstractNumId="90">{levels}</w:abstractNum>'))
    numbering.append(xml('<w:num w:numId="90"><w:abstractNumId w:val="90"/></w:num>'))
    for name in ("Heading 1", "Heading 2"):
        document.styles[name].element.get_or_add_pPr().append(xml('<w:numPr><w:numId w:val="90"/></w:numPr>'))
    document.sections[0].header.paragraphs[0].text = HEADER
    return document


def add_paragraph(document, level, words, list_id=90):
    paragraph = document.add_paragraph(style=f"Heading {level + 1}" if level in (0, 1) else None)
    if level in (2, 3):
        number = xml(f'<w:numPr><w:ilvl w:val="{level}"/><w:numId w:val="{list_id}"/></w:numPr>')
        paragraph._p.get_or_add_pPr().append(number)
    for start in range(0, len(words), 23):  # Word breaks text into runs wherever it has been edited
        paragraph.add_run(words[start : start + 23])
    return paragraph


def write_word(markdown, path):
    document = numbered_document()
    for level, _, words in paragraphs(markdown):
        add_paragraph(document, level, words)
    document.save(path)


WRITERS = {"txt": write_text, "md": write_markdown, "docx": write_word, "pdf": write_pdf}

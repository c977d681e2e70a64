"""One invented monthly statement, written out in each format that issuers use."""

import datetime
import io
from fractions import Fraction
from html import escape

import openpyxl

MAP = """\
format: 1
name: Harbour Trust
dates: month-first
classes: {a: A, b: B, c: C}
lines:
  payment_date: Payment Date
sections:
  - heading: Collections
    lines:
      cash: Total
      refunds: Refunds
  - heading: Payments
    lines:
      fee: Servicing Fee
      paid: Total
      "{class}_interest": Class {class} Interest
  - heading: Balances
    lines:
      "{class}_opening": {label: "Class {class} Notes", column: Opening Balance}
      "{class}_closing": {label: "Class {class} Notes", column: Closing Balance}
      rate: {label: Index Rate, unit: percent}
      triggered: {label: Has a trigger failed?, type: flag}
sums:
  Payments: paid == fee + sum({class}_interest)
"""
SECTIONS = {
    "Collections": [("Receipts", "12,845.67"), ("Refunds", "(500.00)"), ("Total (lines 1 to 2)", "12,345.67")],
    "Payments": [
        ("Servicing Fee", "345.67"),
        ("Class A Interest", "12,000.00"),
        ("Class B Interest", "-"),
        ("Total (lines 4 to 6)", "12,345.67"),
    ],
    "Balances": [
        ("Class A Notes", "1,000,000.00", "900,000.50"),
        ("Class B Notes", "50.00", "7.00"),
        ("Index Rate", "4.125%"),
        ("Has a trigger failed?", "No"),
    ],
}
_UPRIGHT = "/MediaBox [0 0 612 792]"
HEADINGS = ("Opening Balance", "Closing Balance")
FIGURES = {
    "payment_date": datetime.date(2026, 3, 4),
    "cash": Fraction("12345.67"),
    "refunds": -500,
    "fee": Fraction("345.67"),
    "paid": Fraction("12345.67"),
    "a_interest": 12_000,
    "b_interest": 0,
    "a_opening": 1_000_000,
    "b_opening": 50,
    "a_closing": Fraction("900000.50"),
    "b_closing": 7,
    "rate": Fraction("4.125"),
    "triggered": False,
}


def grid(first_number=1):
    """Rows of a number, a label and two figures. A heading has no number."""
    rows, number = [("", "Payment Date", "", "3/4/2026")], first_number
    for heading, lines in SECTIONS.items():
        rows.append(("", heading, *(HEADINGS if heading == "Balances" else ("", ""))))
        for label, *figures in lines:
            rows.append((f"{number}.", label, *["", *figures][-2:]))
            number += 1
    return rows


def html(first_number=1):
    def cells(text):
        if text in HEADINGS:
            return f'<td colspan="3">{text.replace(" ", "<br>")}</td>'
        sign = "$" if "." in text and "%" not in text else ""
        end = text[-1] if text.endswith((")", "%")) else ""
        return f"<td>{sign}</td><td>{text.removesuffix(end)}</td><td>{end}</td>"

    rows = [
        f"<tr><td>{number}</td><td>{escape(label) if number else f'<b>{label}</b>'}</td>{cells(one)}{cells(two)}</tr>"
        for number, label, one, two in grid(first_number)
    ]
    return "<html><body><table>\n" + "\n".join(rows) + "\n</table></body></html>"


def text():
    rows = [f"{f'{number} {label}'.strip():<36}{one:>18}{two:>18}".rstrip() for number, label, one, two in grid()]
    return "<PAGE>\n<TABLE>\n" + "\n".join(rows) + "\n- -------------\n</TABLE>\n                Page 1 of 1\n"


def pdf(turned=False):
    """Drawn a column at a time, as report writers often do, with the figures set against the right of their columns."""
    drawn = []
    for column, edge in enumerate((40, 60, 380, 500)):
        for line, row in enumerate(grid()):
            left = edge - 6 * len(row[column]) if column > 1 else edge
            words = row[column].replace("(", r"\(").replace(")", r"\)")
            drawn.append(f"BT /F 10 Tf {left} {750 - 14 * line} Td ({words}) Tj ET")
    on_its_side = "0 1 -1 0 792 0 cm\n" if turned else ""
    return pdf_of(on_its_side + "\n".join(drawn), "/MediaBox [0 0 792 612] /Rotate 90" if turned else _UPRIGHT)


def pdf_of(content, box=_UPRIGHT):
    objects = [
        "<< /Type /Catalog /Pages 2 0 R >>",
        "<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
        f"<< /Type /Page /Parent 2 0 R {box} /Contents 4 0 R /Resources << /Font << /F 5 0 R >> >> >>",
        f"<< /Length {len(content)} >>\nstream\n{content}\nendstream",
        "<< /Type /Font /Subtype /Type1 /BaseFont /Courier >>",
    ]
    body, offsets = "%PDF-1.4\n", []
    for number, each in enumerate(objects, 1):
        offsets.append(len(body))
        body += f"{number} 0 obj\n{each}\nendobj\n"
    table = "".join(f"{offset:010} 00000 n \n" for offset in offsets)
    end = f"xref\n0 6\n0000000000 65535 f \n{table}trailer\n<< /Size 6 /Root 1 0 R >>\nstartxref\n{len(body)}\n%%EOF"
    return (body + end).encode("ascii")


def workbook(sheets):
    book, data = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append([None if cell == "" else cell for cell in row])
    book.save(data)
    return data.getvalue()


FORMATS = {
    "report.htm": lambda: html().encode(),
    "renumbered.htm": lambda: html(first_number=41).encode(),
    "report.txt": lambda: text().encode(),
    "preformatted.htm": lambda: f"<html><body><pre>{escape(text())}</pre></body></html>".encode(),
    "report.pdf": pdf,
    "turned.pdf": lambda: pdf(turned=True),
    "tabs.txt": lambda: "\n".join("\t".join(row) for row in grid()).encode(),
    "report.xlsx": lambda: workbook({"Statement": grid()}),
    "report.csv": lambda: "\n".join(",".join(f'"{cell}"' for cell in row) for row in grid()).encode(),
}

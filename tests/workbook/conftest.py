import shutil
import subprocess

import openpyxl
import pytest


@pytest.fixture(scope="session")
def recalculate(unavailable, tmp_path_factory):
    """Has LibreOffice work out some workbooks. Saving them with openpyxl drops every stored result first."""
    if not (soffice := shutil.which("soffice")):
        unavailable("LibreOffice (soffice) is not installed")
    profile = tmp_path_factory.mktemp("profile").as_uri()

    def run(*books):
        folder = tmp_path_factory.mktemp("books")
        paths = [folder / f"{number}.xlsx" for number in range(len(books))]
        for book, path in zip(books, paths, strict=True):
            book.save(path)
        command = [soffice, f"-env:UserInstallation={profile}", "--headless", "--convert-to", "xlsx"]
        subprocess.run([*command, "--outdir", folder / "out", *paths], check=True, capture_output=True, timeout=600)
        return [openpyxl.load_workbook(folder / "out" / path.name, data_only=True) for path in paths]

    return run

"""Where the agreement's own words are, for `trace`."""

from __future__ import annotations

from contractspec.files.validation import Model
from contractspec.spec.fields import Text


class Agreement(Model):
    """The document that the spec translates."""

    file: Text
    """A text, Markdown, Word or PDF file, relative to the spec."""

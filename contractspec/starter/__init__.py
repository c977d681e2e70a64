"""The starter project that `contractspec new` writes."""

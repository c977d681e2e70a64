name: Proofs

on:
  pull_request:
  push:
    branches: [main, master]
  workflow_dispatch:

permissions:
  contents: read

env:
  # INSTALL SOURCE: contractspec is not on PyPI. Set the repository variable of this name, or replace the value below,
  # with the path of a wheel in this repository, or with "git+" and the address of your copy, pinned to a commit.
  CONTRACTSPEC_SOURCE: ${{ vars.CONTRACTSPEC_SOURCE }}

jobs:
  proofs:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 2                # a pull request is checked out as a merge, whose first parent is the base
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - name: Install contractspec
        id: install
        run: python -m pip install "${CONTRACTSPEC_SOURCE:?is not set. See INSTALL SOURCE in .github/workflows/proofs.yml}"
      - name: Prove
        run: contractspec prove <<specs>> --annotations --junit out/proofs.xml --markdown out/proofs.md --out out/evidence
      - name: Run the worked examples<<and_reconcile>>
        if: ${{ !cancelled() && steps.install.outcome == 'success' }}
        run: |
          <<figures>>
      - name: Say what the change does to each position
        if: ${{ !cancelled() && steps.install.outcome == 'success' && github.event_name == 'pull_request' }}
        # An amendment is meant to change payments, so this informs the reviewer and never fails the run.
        run: |
          git diff -z --name-only --diff-filter=M HEAD^ HEAD -- 'specs/*.yaml' 'specs/*.yml' |
            while IFS= read -r -d '' spec; do
              contractspec diff HEAD^ "$spec" --markdown "out/diff-${spec//\//-}.md" || true
            done
      - name: Write the summary
        if: ${{ !cancelled() }}
        run: |
          shopt -s nullglob
          for page in out/proofs*.md out/diff-*.md; do cat "$page" >> "$GITHUB_STEP_SUMMARY"; done
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: proofs
          path: out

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
      - uses: actions/checkout@v5
        with:
          fetch-depth: 2                # a pull request is checked out as a merge, whose first parent is the base
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"
      - name: Install contractspec
        id: install
        # cvc5 is the second solver, which 'verify' uses.
        run: python -m pip install "${CONTRACTSPEC_SOURCE:?is not set. See INSTALL SOURCE in .github/workflows/proofs.yml}" cvc5
      - name: Prove
        run: contractspec prove <<specs>> --annotations --junit out/proofs.xml --markdown out/proofs.md --out out/evidence
      - name: Check that every spec has full and current evidence
        if: ${{ !cancelled() && steps.install.outcome == 'success' }}
        # If the repository keeps its evidence in proofs/, that evidence must be current too.
        run: |
          contractspec verify out/evidence <<required>>
          if [ -d proofs ]; then contractspec verify proofs <<required>>; fi
      - name: Run the worked examples<<and_reconcile>>
        if: ${{ !cancelled() && steps.install.outcome == 'success' }}
        run: |
          <<figures>>
      - name: Say what the change does to each position
        if: ${{ !cancelled() && steps.install.outcome == 'success' && github.event_name == 'pull_request' }}
        # An amendment is meant to change payments, so this informs the reviewer and never fails the run.
        run: |
          mkdir -p out
          git diff -z --name-status --find-renames=20% HEAD^ HEAD -- 'specs/*.yaml' 'specs/*.yml' 'specs/*.json' |
            while IFS= read -r -d '' status && IFS= read -r -d '' spec; do
              old='HEAD^'
              if [[ $status == R* ]]; then old="HEAD^:$spec"; IFS= read -r -d '' spec; fi
              page="out/diff-${spec//\//-}.md"
              case $status in
                A) why='it is new' ;;
                D) why='it was removed' ;;
                *) why='a version of it does not load as a spec'
                   contractspec diff "$old" "$spec" --markdown "$page" || true ;;
              esac
              [ -e "$page" ] || printf '## `%s` was not compared: %s\n\n' "$spec" "$why" > "$page"
            done
      - name: Write the summary
        if: ${{ !cancelled() }}
        run: |
          shopt -s nullglob
          for page in out/proofs*.md out/diff-*.md; do cat "$page" >> "$GITHUB_STEP_SUMMARY"; done
      - uses: actions/upload-artifact@v6
        if: ${{ !cancelled() }}
        with:
          name: proofs
          path: out

# Each target sets up .venv first if it needs to.
PYTHON ?= python3
BIN := .venv/$(if $(filter Windows_NT,$(OS)),Scripts,bin)
CARMAX := specs/deals/carmax-2025-3.yaml
REPORTS := specs/data/carmax-2025-3
LIBRARY := specs/paper specs/deals specs/templates specs/tutorial

.PHONY: demo test lint docs proofs verify benchmarks

demo: .venv/.core
	$(BIN)/contractspec prove $(CARMAX)
	$(BIN)/contractspec reconcile $(CARMAX) $(REPORTS)/inputs.csv $(REPORTS)/expected.csv
	$(BIN)/contractspec simulate specs/paper/study.yaml
	$(BIN)/contractspec report $(CARMAX) --inputs $(REPORTS)/inputs.csv --reported $(REPORTS)/expected.csv --out build/carmax

test: .venv/.dev
	$(BIN)/python -m pytest -n auto --dist loadfile

lint: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

docs: .venv/.dev
	$(BIN)/sphinx-build -W --keep-going -q docs build/manual

proofs: .venv/.core
	$(BIN)/contractspec prove $(LIBRARY) --out proofs

verify: .venv/.dev
	$(BIN)/contractspec verify proofs

benchmarks: .venv/.dev
	$(BIN)/python -m pip install -q -e '.[benchmarks]'
	$(BIN)/python -m tests.benchmarks

.venv/.core: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install -q -e .
	touch $@

.venv/.dev: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install -q -e '.[dev]'
	touch $@ .venv/.core

# Each target sets up .venv first if it needs to.
PYTHON ?= python3
BIN := .venv/$(if $(filter Windows_NT,$(OS)),Scripts,bin)
DEAL := specs/tutorial
LIBRARY := specs/paper specs/deals specs/templates specs/tutorial

.PHONY: demo test lint docs proofs verify benchmarks

demo: .venv/.core
	$(BIN)/contractspec outline $(DEAL)/agreement.htm
	$(BIN)/contractspec trace $(DEAL)/deal.yaml
	$(BIN)/contractspec reconcile $(DEAL)/deal.yaml --filed $(DEAL)/reports
	$(BIN)/contractspec report $(DEAL)/deal.yaml --filed $(DEAL)/reports --out build/pack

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

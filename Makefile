# Needs make and Python 3.11 or later: each target sets up what it uses in .venv.
# The system tests and `generated` also need Node.js 20.
PYTHON ?= python3
VENV := .venv
BIN := $(VENV)/bin
PIP := $(BIN)/python -m pip --quiet --disable-pip-version-check
RUN_READY := $(VENV)/.run-ready
DEV_READY := $(VENV)/.dev-ready
BENCH ?= core cliffs counting ufp more urns modelling models processes answers
PYTEST := $(BIN)/python -m pytest

.DEFAULT_GOAL := help
.PHONY: help run test test-system test-all lint bench bench-mkl bench-openturns fuzz golden generated pins

help: ## List the targets
	@sed -n 's/^\([a-z-]*\):.*## /\1\t/p' $(MAKEFILE_LIST) | expand -t 16

run: $(RUN_READY) ## Serve on http://127.0.0.1:8000; flags go in ARGS
	$(BIN)/variate serve $(ARGS)

test: $(DEV_READY) ## Run the tests that need only Python; pytest's flags go in ARGS
	$(PYTEST) -n 2 --dist worksteal --ignore tests/system $(ARGS)

test-system: $(DEV_READY) ## Run the tests that are slow, or need more than Python
	$(PYTEST) tests/system $(ARGS)

test-all: test test-system ## Run every test

lint: $(DEV_READY) ## Check style, types and the direction of imports
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: $(DEV_READY) ## Time the engine beside its peers; BENCH names the benchmarks to run
	@for name in $(BENCH); do $(BIN)/python -m benchmarks.$$name $(ARGS) || exit; done

bench-mkl: $(DEV_READY) ## Install Intel MKL, which is large, and time the engine beside it too
	$(PIP) install mkl-random==1.5.0
	$(BIN)/python -m benchmarks.core

bench-openturns: $(DEV_READY) ## Install OpenTURNS, and time a model beside it too
	$(PIP) install openturns==1.28
	$(BIN)/python -m benchmarks.models speed

fuzz: $(DEV_READY) ## Install atheris, and fuzz formulas for five minutes
	$(PIP) install atheris==3.0.0
	$(BIN)/python -m tools.fuzz_formulas -max_total_time=300

golden: $(DEV_READY) ## Add the hashes that tests/golden.jsonl lacks
	$(BIN)/python -m tools.golden

generated: $(RUN_READY) ## Rewrite the files that are made from the registry
	$(BIN)/python -m tools.generate
	$(NPM) run generate

pins: $(DEV_READY) ## Pin the versions now in .venv of all that pyproject.toml names
	$(BIN)/python -m tools.pin

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed: try make PYTHON=python3.11")'
	$(PYTHON) -m venv $(VENV)

$(RUN_READY): requirements/run.txt pyproject.toml | $(BIN)/python
	@echo "Installing the pinned dependencies into $(VENV)"
	$(PIP) install -r requirements/run.txt
	$(PIP) install --no-deps --editable .
	@touch $@

$(DEV_READY): requirements/dev.txt $(RUN_READY)
	$(PIP) install -r requirements/dev.txt
	$(PIP) install --no-deps --editable clients/python
	@touch $@

-include deploy/deploy.mk clients/clients.mk

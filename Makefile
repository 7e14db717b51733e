# Every target sets up .venv by itself. Choose the interpreter with `make test PYTHON=python3.13`.
PYTHON ?= python3
BIN := .venv/bin
KERNELS := $(wildcard fgraph/_kernels/*.py fgraph/_kernels/*/*.py)

.PHONY: demo test bench docs clean

demo: .venv/with-typing
	$(BIN)/python examples/demo.py
	@echo; echo "A handle used on the wrong graph does not get past mypy:"
	@$(BIN)/mypy --pretty examples/rejected/wrong_handle.py; test $$? -eq 1

test: .venv/with-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/lint-imports --no-logo
	$(BIN)/mypy
	$(BIN)/mkdocs build --strict --quiet
	$(BIN)/pytest -q -n auto
	FGRAPH_INTERPRETED=1 $(BIN)/pytest -q -n auto -m "not slow" --hypothesis-profile brief \
		--cov --cov-fail-under=95

# For example: make bench BENCH="static --scale 0.1"
bench: .venv/with-bench
	$(BIN)/python -m benchmarks $(BENCH)

docs: .venv/with-docs
	$(BIN)/mkdocs build --strict

clean:
	rm -rf .venv build dist site *.egg-info
	find fgraph -name '*.so' -delete

$(BIN)/python:
	$(PYTHON) -m venv .venv

# Installs the package with one extra, and compiles the kernels in place.
.venv/with-%: pyproject.toml setup.py $(KERNELS) | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable ".[$*]"
	@touch $@

# The TypeScript client and the playground. The Python client is checked with the rest of the Python.
TYPESCRIPT := clients/typescript
NPM := npm --prefix $(TYPESCRIPT) --silent
NODE_READY := $(TYPESCRIPT)/node_modules/.package-lock.json

.PHONY: typescript lint-web

typescript: $(NODE_READY) ## Build the TypeScript client into clients/typescript/dist
	$(NPM) run build

lint-web: $(NODE_READY) ## Check the style of the TypeScript client and the playground
	$(NPM) run format -- --check

generated: $(NODE_READY)

test-all: lint-web

$(NODE_READY): $(TYPESCRIPT)/package-lock.json
	npm --prefix $(TYPESCRIPT) ci --ignore-scripts --no-audit --no-fund

# make exam [CONFIG=configs/sapienza.yaml] [SEED=...] [EDITION=...] [VARIANTS=... | ROSTER=...]
# make practice [KINDS="subset lr0"] [COUNT=...] [DIFFICULTY=...] [SEED=...] [EDITION=...]
# make serve | test | gallery [SEED=...] | legibility [SEEDS=1000] | compare | bench | try-install
# make fuzz [SECONDS=180] [READERS="regex roster"]

CARGO ?= cargo
# The profile that builds soonest, unless the one that runs fastest is already built.
PROFILE ?= $(if $(wildcard $(or $(CARGO_TARGET_DIR),target)/release/compito*),release,quick)
COMPITO = $(CARGO) run --profile $(PROFILE) --locked --
CONFIG ?= configs/sapienza.yaml
SEEDS ?= 1000

# A flag with its value as one word of the shell, or nothing if the variable is not set.
quoted = '$(subst ','\'',$(value $(1)))'
flag = $(if $(value $(2)),--$(1)=$(call quoted,$(2)))

.PHONY: exam practice serve test gallery legibility compare bench fuzz try-install

exam:
	$(COMPITO) exam $(call quoted,CONFIG) $(call flag,seed,SEED) $(call flag,edition,EDITION) $(call flag,variants,VARIANTS) $(call flag,roster,ROSTER)

practice:
	$(COMPITO) practice $(KINDS) $(call flag,count,COUNT) $(call flag,difficulty,DIFFICULTY) $(call flag,seed,SEED) $(call flag,edition,EDITION)

serve:
	$(COMPITO) serve

test:
	@sh .ci/tools
	$(CARGO) test --locked --no-fail-fast

# A statement and a solution of every kind, in out/gallery/practice.pdf.
gallery: SEED ?= gallery
gallery: EDITION ?= 2
gallery:
	$(COMPITO) practice all --format pdf --out out/gallery $(call flag,difficulty,DIFFICULTY) $(call flag,seed,SEED) $(call flag,edition,EDITION)

legibility:
	SEEDS=$(SEEDS) $(CARGO) test --locked --lib survey::printed -- --nocapture

# Needs Graphviz.
compare:
	$(CARGO) test --locked --lib survey::graphviz -- --ignored --nocapture

bench:
	$(CARGO) bench --locked --bench speed

# Needs cargo-fuzz.
fuzz: SECONDS = 180
fuzz:
	.ci/fuzz $(SECONDS) $(READERS)

# The git source is the last commit.
try-install:
	.ci/install --profile $(PROFILE)

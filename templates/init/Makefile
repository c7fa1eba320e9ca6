# make exam [CONFIG=exam.yaml] [SEED=...] [EDITION=...] [VARIANTS=... | ROSTER=...]
# make practice [KINDS="subset lr0"] [COUNT=...] [DIFFICULTY=...] [SEED=...] [EDITION=...]

# The compito on the PATH, or else the one that made this folder.
ifeq ($(shell command -v compito),)
COMPITO ?= '@PROGRAM@'
endif
COMPITO ?= compito
CONFIG ?= exam.yaml

# A flag with its value as one word of the shell, or nothing if the variable is not set.
quoted = '$(subst ','\'',$(value $(1)))'
flag = $(if $(value $(2)),--$(1)=$(call quoted,$(2)))

.PHONY: exam practice

exam:
	$(COMPITO) exam $(call quoted,CONFIG) $(call flag,seed,SEED) $(call flag,edition,EDITION) $(call flag,variants,VARIANTS) $(call flag,roster,ROSTER)

practice:
	$(COMPITO) practice $(KINDS) $(call flag,count,COUNT) $(call flag,difficulty,DIFFICULTY) $(call flag,seed,SEED) $(call flag,edition,EDITION)

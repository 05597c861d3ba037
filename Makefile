# `make help` lists the targets.

MVN ?= mvn -B -ntp
JAVA ?= $(if $(JAVA_HOME),$(JAVA_HOME)/bin/)java
PREFIX ?= $(HOME)/.local

JAR := target/lowdensity.jar
# In the plain C locale, or one that is not installed, Java cannot open a file whose name is not ASCII.
LOCALE := $(if $(shell locale charmap 2>&1 | grep -e ANSI -e ASCII -e locale),LC_ALL=C.UTF-8)
RUN := $(LOCALE) "$(JAVA)" $(JAVA_OPTS) -jar $(JAR)
# Folders are listed too, so that removing a file also rebuilds.
SOURCES := pom.xml $(shell find src/main) datasets experiments \
  $(wildcard datasets/*.toml datasets/lists/* datasets/hard/* experiments/*.toml experiments/*/* results/reference/manifest.json results/reference/*/manifest.json)

# A shell that is not bash leaves the tilde of DATA=~/data as it is.
path = "$(if $(filter ~/%,$(firstword $1)),$(HOME)$(subst @~,,@$1),$1)"
option = $(if $2,$1 $(call path,$2))
REPRODUCE = $(RUN) reproduce $(call option,--data,$(DATA)) $(call option,--sample,$(SAMPLE)) $(call option,--seed,$(SEED)) \
  $(call option,--vouch,$(VOUCH))
FETCH = $(RUN) data $(call option,--data,$(DATA)) $(call option,--accept,$(ACCEPT)) $(call option,--mirror,$(MIRROR))

.PHONY: jar repeat reproduce tables compare sensitivity whole networks packedness data reference test format bench install uninstall clean help
.DELETE_ON_ERROR:

jar: $(JAR) ## Build the command, target/lowdensity.jar

$(JAR): $(SOURCES)
	@echo "Building $@"
	@rm -rf target/classes/lowdensity/bundled
	@$(MVN) -q -Dquick -Dmaven.test.skip package
	@touch $@

SETS_OF_networks := networks
SETS_OF_packedness := trajectories networks

# A failed download, with status 1, must not stop the other sets. The run's last lines name it.
repeat: $(JAR) ## Fetch the reference run's inputs, run it again, and compare [EXPERIMENT=networks ACCEPT=gull,geolife MIRROR=url DATA=dir OUT=dir]
	@$(FETCH) --as-reference $(or $(SETS),$(SETS_OF_$(EXPERIMENT))) || test $$? = 1
	@$(REPRODUCE) --as-reference $(call option,--out,$(OUT)) $(call option,,$(EXPERIMENT))

reproduce: $(JAR) ## Run the paper's experiment [DATA=dir OUT=dir EXPERIMENT=name SAMPLE=n SEED=n VOUCH=set]
	@$(REPRODUCE) $(call option,--out,$(OUT)) $(call option,,$(EXPERIMENT))

tables: $(JAR) ## Rebuild tables and figures from stored results [FROM=results/reference OUT=dir METHOD=exact]
	@$(RUN) tables $(call option,--from,$(FROM)) $(call option,--out,$(OUT)) $(call option,--method,$(METHOD))

compare: $(JAR) ## Compare the methods' accuracy and time [DATA=dir OUT=dir]
	@$(REPRODUCE) $(call option,--out,$(OUT)) compare

sensitivity: $(JAR) ## See how λ moves with the projection and without jitter [DATA=dir OUT=dir]
	@$(REPRODUCE) $(call option,--out,$(if $(OUT),$(OUT)/projection)) projection
	@$(REPRODUCE) $(call option,--out,$(if $(OUT),$(OUT)/jitter)) jitter

whole: $(JAR) ## Run all of Taxi and GeoLife, and compare the paper's rows with samples [DATA=dir OUT=dir]
	@$(REPRODUCE) $(call option,--out,$(OUT)) whole

networks: $(JAR) ## Tabulate and draw λ of the road networks [DATA=dir OUT=dir]
	@$(REPRODUCE) $(call option,--out,$(OUT)) networks

packedness: $(JAR) ## Measure c beside λ on the twelve sets and the networks [DATA=dir OUT=dir]
	@$(REPRODUCE) $(call option,--out,$(OUT)) packedness

data: $(JAR) ## Show and download the data sets [LIST=1 SETS="cat bat" ACCEPT=geolife MIRROR=url DATA=dir]
	@$(FETCH) $(if $(LIST),--list) $(SETS)

reference: $(JAR) ## Regenerate results/reference from what make repeat fetched [DATA=dir WHOLE=dir, with all of Taxi and GeoLife]
	@$(REPRODUCE) --as-reference --out results/reference paper
	@for name in compare gap projection jitter networks packedness; do \
	  $(REPRODUCE) --as-reference --out results/reference/$$name $$name || exit; done
	$(if $(WHOLE),@$(RUN) reproduce --data $(call path,$(WHOLE)) --out results/reference/whole whole)

# From clean, so that the linter also sees the classes that a quick build compiled.
test: clean ## Run the formatter check, the linter, the null checker and all tests
	$(MVN) verify

format: ## Format the source
	$(MVN) -q spotless:apply

bench: ## Measure speed and memory against their targets [DATA=dir ONLY=regex]
	$(MVN) -q -Dquick -Pbench test-compile
	$(LOCALE) "$(JAVA)" -cp "target/bench/classes:target/bench/test-classes:$$(cat target/bench/classpath.txt)" \
	  lowdensity.bench.Bench $(call path,$(DATA)) "$(ONLY)"

HOME_OF_INSTALL = "$(DESTDIR)"$(call path,$(PREFIX))

install: $(JAR) ## Install the lowdensity command [PREFIX=~/.local]
	install -d $(HOME_OF_INSTALL)/bin $(HOME_OF_INSTALL)/share/lowdensity $(HOME_OF_INSTALL)/share/bash-completion/completions
	install -m 644 $(JAR) $(HOME_OF_INSTALL)/share/lowdensity/lowdensity.jar
	install -m 755 src/main/sh/lowdensity $(HOME_OF_INSTALL)/bin/lowdensity
	rm -f $(HOME_OF_INSTALL)/share/lowdensity/lowdensity.jsa
	@# A small run leaves the classes that it loaded, so that the command starts sooner. It works without them.
	@-cd $(HOME_OF_INSTALL)/share/lowdensity && printf 'id,time,lon,lat\na,2024-01-01 09:00:00,4.1,50.1\na,2024-01-01 09:01:00,4.2,50.2\na,2024-01-01 09:02:00,4.1,50.3\n' > first.csv && \
	  $(LOCALE) "$(JAVA)" -XX:ArchiveClassesAtExit=lowdensity.jsa -jar "$$PWD/lowdensity.jar" density first.csv > /dev/null 2>&1; rm -f first.csv
	$(RUN) completion > $(HOME_OF_INSTALL)/share/bash-completion/completions/lowdensity

uninstall: ## Remove it again [PREFIX=~/.local]
	rm -f $(HOME_OF_INSTALL)/bin/lowdensity $(HOME_OF_INSTALL)/share/lowdensity/lowdensity.jar $(HOME_OF_INSTALL)/share/lowdensity/lowdensity.jsa \
	  $(HOME_OF_INSTALL)/share/bash-completion/completions/lowdensity

clean: ## Remove what was built; results and data stay
	rm -rf target

help: ## Show this list
	@awk -F ':.*## ' '/^[a-z]+:.*## / { printf "  %-12s %s\n", $$1, $$2 }' Makefile

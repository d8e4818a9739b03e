# shellcheck shell=bash
# A brief run of each fuzz target.
. .ci/common.sh

SEED=1 tests/fuzz/run.sh 15

# shellcheck shell=bash
# A brief run of each fuzz target.
. .ci/common.sh

tests/fuzz/run.sh 15

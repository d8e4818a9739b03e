"""Cargo would strip nothing in a build for macOS, not even a build script: unstripped.py MANIFEST...

It reads Cargo's plan, which is an unstable feature, and compiles nothing.
"""

import json
import os
import subprocess
import sys

COMMANDS = [["build"], ["build", "--release"], ["test"], ["bench"]]


def stripped_units(manifest, command):
    options = ["--quiet", "--locked", "--workspace", f"--manifest-path={manifest}", "--target=aarch64-apple-darwin"]
    options += ["-Zunstable-options", "--unit-graph"]
    plan = subprocess.check_output(["cargo", *command, *options], env={**os.environ, "RUSTC_BOOTSTRAP": "1"})
    compiled = [unit for unit in json.loads(plan)["units"] if unit["mode"] != "run-custom-build"]
    # Cargo decides on any other value later, and then strips what has no debug information.
    never = {"resolved": "None"}
    return {unit["target"]["name"] for unit in compiled if unit["profile"]["strip"] != never}


def main():
    for manifest in sys.argv[1:]:
        for command in COMMANDS:
            if names := stripped_units(manifest, command):
                sys.exit(f"in {manifest}, cargo {' '.join(command)} may strip {sorted(names)}")


main()

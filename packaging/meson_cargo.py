#!/usr/bin/env python3
"""Builds the static library for Meson, which cannot fetch it from Cargo's folder: CARGO TARGET FOLDER OUTPUT"""

import shutil
import subprocess
import sys
from pathlib import Path


def build(cargo: str, target: str, folder: Path, output: Path) -> None:
    options = ["--quiet", "--release", "--locked", "--package=fileuri-c", "--crate-type=staticlib"]
    root = Path(__file__).resolve().parents[1]
    subprocess.run([cargo, "rustc", *options, f"--target={target}", f"--target-dir={folder}"], cwd=root, check=True)
    # Keeping the file's time spares the programs a new link.
    shutil.copy2(folder / target / "release" / output.name, output)


if __name__ == "__main__":
    build(sys.argv[1], sys.argv[2], Path(sys.argv[3]).resolve(), Path(sys.argv[4]))

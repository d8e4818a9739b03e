"""Builds the shared library with Cargo, and puts it inside the package."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

from setuptools import Distribution, setup
from setuptools.command.bdist_wheel import bdist_wheel
from setuptools.command.build_py import build_py

MANIFEST = Path(__file__).resolve().parents[2] / "Cargo.toml"
LIBRARY = {"win32": "fileuri.dll", "darwin": "libfileuri.dylib"}.get(sys.platform, "libfileuri.so")


class BuildWithLibrary(build_py):
    def run(self) -> None:
        super().run()
        cargo = shutil.which("cargo")
        if cargo is None:
            sys.exit("fileuri needs Rust's cargo to build from source; install Rust, or use a wheel")
        target = Path(os.environ.get("CARGO_TARGET_DIR", "build/cargo")).resolve()
        options = ["--release", "--locked", "--lib", "--crate-type=cdylib", f"--target-dir={target}"]
        subprocess.run([cargo, "rustc", f"--manifest-path={MANIFEST}", *options, "--", "-Cstrip=symbols"], check=True)
        package = Path(self.build_lib, "fileuri")
        for file in [target / "release" / LIBRARY, *MANIFEST.parent.glob("LICENSE-*")]:
            shutil.copy(file, package)


class WheelForAnyPython(bdist_wheel):
    def get_tag(self) -> tuple[str, str, str]:
        return "py3", "none", super().get_tag()[2]


class PlatformDistribution(Distribution):
    def has_ext_modules(self) -> bool:
        return True


setup(
    version=re.findall(r'^version = "(.+)"', MANIFEST.read_text(encoding="utf-8"), re.MULTILINE)[0],
    cmdclass={"build_py": BuildWithLibrary, "bdist_wheel": WheelForAnyPython},
    distclass=PlatformDistribution,
)

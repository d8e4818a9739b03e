"""Takes the version from Cargo, and puts the crate fileuri, which lies above this folder, in the source distribution."""

import re
import subprocess
import sysconfig
import tarfile
import tempfile
from pathlib import Path

from setuptools import setup
from setuptools.command.sdist import sdist

MANIFEST = Path("Cargo.toml").read_text(encoding="utf-8")
VERSION: str = re.findall(r'^version = "(.+)"', MANIFEST, re.MULTILINE)[0]
# How Cargo.toml names the crate fileuri: in the checkout, and in a source distribution.
OUTSIDE = 'path = "../.."'
INSIDE = f'path = "crate/fileuri-{VERSION}"'


class SourcesWithCrate(sdist):
    def make_release_tree(self, base_dir: str, files: list[str]) -> None:
        super().make_release_tree(base_dir, files)
        if OUTSIDE not in MANIFEST:
            return
        with tempfile.TemporaryDirectory() as folder:
            options = ["--quiet", "--package=fileuri", "--no-verify", "--allow-dirty", f"--target-dir={folder}"]
            subprocess.run(["cargo", "package", *options], cwd="../..", check=True)
            with tarfile.open(Path(folder, "package", f"fileuri-{VERSION}.crate")) as crate:
                crate.extractall(Path(base_dir, "crate"))
        # The file in the tree may be a hard link to ours.
        manifest = Path(base_dir, "Cargo.toml")
        manifest.unlink()
        manifest.write_text(MANIFEST.replace(OUTSIDE, INSIDE), encoding="utf-8")


def wheel_options() -> dict[str, str]:
    """One wheel serves each CPython from 3.10 on. A free-threaded one lacks that stable ABI, and gets its own wheel."""
    if sysconfig.get_config_var("Py_GIL_DISABLED"):
        return {}
    return {"py_limited_api": "cp310"}


setup(version=VERSION, cmdclass={"sdist": SourcesWithCrate}, options={"bdist_wheel": wheel_options()})

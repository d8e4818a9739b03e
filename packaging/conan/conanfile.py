"""The Conan recipe: conan create packaging/conan. Building it needs Rust and CMake on the PATH."""

import re
from pathlib import Path
from typing import ClassVar

from conan import ConanFile
from conan.tools.cmake import CMake, CMakeToolchain, cmake_layout
from conan.tools.files import copy, rm, rmdir

SOURCES = ["Cargo.*", "CMakeLists.txt", "LICENSE-*", "README.md", "cbindgen.toml"]
SOURCES += ["build.rs", "src/*", "capi/*", "cmake/*", "include/*"]


class FileUri(ConanFile):
    name = "fileuri"
    description = "Converts file paths to file: URIs and back, in any path style"
    license = "MIT OR Apache-2.0"
    package_type = "library"
    settings = ("os", "arch", "compiler", "build_type")
    options: ClassVar[dict[str, list[bool]]] = {"shared": [True, False]}
    default_options: ClassVar[dict[str, bool]] = {"shared": False}
    languages = "C"

    def _root(self) -> Path:
        return Path(self.recipe_folder).parents[1]

    def _is_shared(self) -> bool:
        return bool(getattr(self.options, "shared"))  # noqa: B009 - Conan replaces the dictionary.

    def set_version(self) -> None:
        manifest = (self._root() / "Cargo.toml").read_text(encoding="utf-8")
        self.version = re.findall(r'^version = "(.+)"', manifest, re.MULTILINE)[0]

    def export_sources(self) -> None:
        for pattern in SOURCES:
            copy(self, pattern, self._root(), self.export_sources_folder, excludes=("target", "build"))

    def layout(self) -> None:
        cmake_layout(self)

    def generate(self) -> None:
        toolchain = CMakeToolchain(self)
        toolchain.cache_variables.update(FILEURI_TESTS=False, FILEURI_COMMAND=False)
        toolchain.generate()

    def build(self) -> None:
        cmake = CMake(self)
        cmake.configure()
        cmake.build()

    def package(self) -> None:
        CMake(self).install()
        package = Path(self.package_folder)
        copy(self, "LICENSE-*", self.source_folder, package / "licenses")
        # Conan writes its own CMake and pkg-config files, and a package holds one kind of library.
        for folder in ("lib/cmake", "lib/pkgconfig", "share"):
            rmdir(self, package / folder)
        for pattern in ["libfileuri.a", "fileuri.lib"] if self._is_shared() else ["*.so*", "*.dylib", "*.dll*"]:
            rm(self, pattern, package, recursive=True)

    def package_info(self) -> None:
        is_msvc_dll = (Path(self.package_folder) / "lib" / "fileuri.dll.lib").exists()
        self.cpp_info.libs = ["fileuri.dll.lib" if is_msvc_dll else "fileuri"]
        self.cpp_info.defines = ["FILEURI_SHARED"] if self._is_shared() else []

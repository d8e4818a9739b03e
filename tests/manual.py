"""Runs each code block of the manual. What a comment has after `=>` must be a line of the block's output, in order.

It builds in the checkout, and needs the library, the command and the Python package installed: see .ci/manual.sh.
"""

import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
COMPILE = "-Wall -Wextra -Werror $(pkg-config --cflags --libs fileuri) -o app && ./app"
MINIMAL = (ROOT / "examples-c/minimal.c").read_text()


def c(code):
    whole = code if "int main" in code else f"#include <fileuri.h>\n#include <stdio.h>\nint main(void) {{\n{code}}}\n"
    return {"app.c": whole}, f"cc app.c {COMPILE}"


def rust(code):
    manifest = f'[package]\nname = "app"\nedition = "2024"\n[dependencies]\nfileuri = {{ path = "{ROOT}" }}\n'
    return {"Cargo.toml": manifest, "src/main.rs": code}, f"cp {ROOT}/Cargo.lock . && cargo run --quiet"


def lua(code):
    """The block is a plug-in manager's spec."""
    start = f"print = function(text) io.stdout:write(text, '\\n') end; dofile('spec.lua').config({{ dir = '{ROOT}' }})"
    return {"spec.lua": code, "start.lua": start}, "nvim --headless -n -i NONE -u NONE -c 'luafile start.lua' -c qall"


def cmake(code):
    project = f"cmake_minimum_required(VERSION 3.21)\nproject(app C)\nadd_executable(app app.c)\n{code}"
    return {"CMakeLists.txt": project, "app.c": MINIMAL}, "cmake -B build && cmake --build build && build/app"


def meson(code):
    script = "meson setup --force-fallback-for=fileuri build && meson compile -C build && build/app"
    files = {"meson.build": f"project('app', 'c')\n{code}", "app.c": MINIMAL}
    return files, f"mkdir subprojects && git clone --quiet {ROOT} subprojects/fileuri && {script}"


def in_checkout(name, command):
    """These samples load what Cargo built in the checkout, and must not find the installed library instead."""
    script = f"unset LD_LIBRARY_PATH; mv {name} {ROOT}; cd {ROOT}; {command}"
    return lambda code: ({name: code}, script)


def sh(code):
    # CI's first step is the test command, and so it does not run twice.
    return {}, f"cd {ROOT}\n" + code.replace("cargo test --workspace\n", "")


RUNNERS = {
    "c": c,
    "cmake": cmake,
    "cpp": lambda code: ({"app.cpp": code}, f"c++ -std=c++17 app.cpp {COMPILE}"),
    "csharp": in_checkout("app.cs", "mcs -warnaserror app.cs && LD_LIBRARY_PATH=target/release mono app.exe"),
    "js": in_checkout("app.js", "node app.js"),
    "lua": lua,
    "meson": meson,
    "perl": in_checkout("app.pl", "perl app.pl"),
    "python": lambda code: ({"app.py": code}, "python app.py"),
    "rust": rust,
    "sh": sh,
}


def run(language, code):
    """Returns what went wrong, if anything did."""
    files, script = RUNNERS[language](code)
    with tempfile.TemporaryDirectory() as folder:
        for name, text in files.items():
            Path(folder, name).parent.mkdir(exist_ok=True)
            Path(folder, name).write_text(text, encoding="utf-8")
        command = [shutil.which("bash"), "-e", "-o", "pipefail", "-c", script]
        done = subprocess.run(
            command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, text=True, check=False
        )
    lines = iter(done.stdout.splitlines())
    expected = re.findall(r"(?:#|//|--|/\*) => (.*?)(?: \*/)?$", code, re.MULTILINE)
    if done.returncode or not all(line in lines for line in expected):
        return f"expected {expected}, and got status {done.returncode} with:\n{done.stdout}{done.stderr}"
    return None


def main():
    blocks = failures = 0
    for page in sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")]):
        for language, code in re.findall(r"^```(\w*)\n(.*?)^```$", page.read_text("utf-8"), re.MULTILINE | re.DOTALL):
            blocks += 1
            if problem := run(language, code):
                failures += 1
                print(f"{page.name}:\n{code}{problem}", flush=True)
    print(f"{blocks - failures} of {blocks} code blocks ran")
    sys.exit(failures > 0 or blocks == 0)


if __name__ == "__main__":
    main()

"""Compares walking with Python's ntpath and posixpath, and with vscode-uri: walking.py LIBFILEURI.so [COUNT]

NODE_PATH must lead to the npm package vscode-uri. docs/dialects.md lists each kind of difference that is allowed here.
"""

import collections
import json
import ntpath
import posixpath
import random
import re
import subprocess
import sys
from pathlib import Path
from urllib.parse import quote

sys.path.append(str(Path(__file__).parents[1] / "support"))
from library import Library

NAMES = ["a", "A", "src", "b c", "é", "É", "100%", "a#b", ".git", "x.tar.gz", "..", "..", ".", "", "a.", "nul"]
ROOTS = {
    "posix": ["", "/", "/", "//"],
    "windows": [
        "",
        "",
        "C:\\",
        "c:/",
        "D:\\",
        "C:",
        "d:",
        "\\",
        "\\\\server\\share\\",
        "//SERVER/share/",
        "\\\\?\\C:\\",
    ],
}
ORIGINS = ["file:///", "file:///", "sftp://host/", "vscode-remote://wsl%2Bubuntu/", "git:/"]
VSCODE = """
const { URI, Utils } = require("vscode-uri");
const calls = { uri_join: Utils.joinPath, uri_parent: Utils.dirname, uri_name: Utils.basename };
const requests = JSON.parse(require("fs").readFileSync(0, "utf8"));
console.log(JSON.stringify(requests.map(([call, uri, ...rest]) => calls[call](URI.parse(uri), ...rest).toString())));
"""


def names(choose, separators="/"):
    return "".join(name + choose.choice(separators) for name in choose.choices(NAMES, k=choose.randrange(4)))[:-1]


def python_answer(module, call, cwd, directory, path):
    if call == "path_join":
        return module.join(directory, path)
    if call == "path_relative":
        try:
            return module.relpath(module.join(cwd, path), module.join(cwd, directory))
        except ValueError:
            return module.normpath(module.join(cwd, path))
    # Python's split takes a final separator for an empty name.
    drive, rest = module.splitdrive(path)
    if not (trimmed := rest.rstrip("/\\")):
        return "" if call == "path_name" else path or "."
    parent, name = module.split(drive + trimmed)
    return name if call == "path_name" else parent or "."


def path_difference(call, inputs, ours, theirs):
    """The listed kind of a difference, or None."""
    text = " ".join(inputs)
    if "\\\\?\\" in text:
        return "a verbatim path"
    if call == "path_relative" and re.search(r"a\.([\\/ ]|$)|nul([\\/]| |$)", text):
        return "a name that Windows trims or takes for a device"
    if call == "path_relative" and any(re.match(r"d:(?![\\/])", path) for path in inputs):
        return "another drive's directory"
    if call == "path_join" and re.match(r"[Cd]:(?![\\/])", inputs[1]) and ours.lower() == theirs.lower():
        return "the directory's spelling of its drive"
    if call != "path_name" and ours is not None and ours.rstrip("/\\") == theirs.rstrip("/\\"):
        return "separators after a root"
    return None


def uri_difference(call, inputs, ours, theirs):
    if call == "uri_join" and inputs[1].startswith("/"):
        return "an absolute path is refused"
    if call != "uri_join" and re.search(r"/\.\.?(/|$|[?#])", inputs[0]):
        return "dot segments are resolved first"
    if call == "uri_name":
        return None
    bare = re.split("[?#]", theirs)[0]
    if re.sub("/+", "/", ours + "/") != re.sub("/+", "/", bare + "/"):
        return None
    return "final and doubled slashes" if bare == theirs else "the query and the fragment are dropped"


def judge(tally, classify, call, inputs, ours, theirs):
    ours = None if ours is None else ours.decode()
    kind = "the same" if ours == theirs else classify(call, inputs, ours, theirs)
    tally[kind] += 1
    if kind is None and tally[None] < 30:
        print(f"{call}{inputs} gave {ours!r}, not {theirs!r}")


def with_python(library, choose, count):
    tally = collections.Counter()
    for style, module, cwd in (("posix", posixpath, "/w"), ("windows", ntpath, "C:\\w")):
        converter = library.converter(f"style={style}", f"cwd={cwd}")
        for _ in range(count):
            call = choose.choice(["path_join", "path_parent", "path_name", "path_relative"])
            both = [choose.choice(ROOTS[style]) + names(choose, module.sep * 3 + "/").lstrip("/\\") for _ in range(2)]
            inputs = both if call in ("path_join", "path_relative") else both[1:]
            theirs = python_answer(module, call, cwd, *both)
            judge(tally, path_difference, call, inputs, getattr(converter, call)(*inputs), theirs)
    return tally


def with_vscode(library, choose, count):
    converter, tally, requests = library.converter("style=posix"), collections.Counter(), []
    for _ in range(count):
        call = choose.choice(["uri_join", "uri_parent", "uri_name"])
        uri = choose.choice(ORIGINS) + quote(names(choose).lstrip("/")) + choose.choice(["", "", "", "", "?q", "#f"])
        requests.append([call, uri, names(choose) or "a"] if call == "uri_join" else [call, uri])
    node = subprocess.run(
        ["node", "-e", VSCODE], input=json.dumps(requests), capture_output=True, text=True, check=True
    )
    for (call, *inputs), theirs in zip(requests, json.loads(node.stdout), strict=True):
        judge(tally, uri_difference, call, inputs, getattr(converter, call)(*inputs), theirs)
    return tally


def main():
    library, choose, count = Library(sys.argv[1]), random.Random(1), int(sys.argv[2]) if len(sys.argv) > 2 else 30_000
    tallies = {
        "ntpath and posixpath": with_python(library, choose, count),
        "vscode-uri": with_vscode(library, choose, count),
    }
    for peer, tally in tallies.items():
        print(
            f"{peer}: {tally.total()} inputs;",
            "; ".join(f"{kind or 'NOT LISTED'}: {n}" for kind, n in tally.most_common()),
        )
    sys.exit(any(None in tally for tally in tallies.values()))


main()

"""Compares the parts of URIs with vscode-uri, and names with ntpath and posixpath: parts.py LIBFILEURI.so [COUNT]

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

sys.path.append(str(Path(__file__).parents[1] / "support"))
from library import Library

PARTS = ["scheme", "authority", "path", "query", "fragment"]
ORIGINS = ["file:///", "file:///", "file:/", "file:", "file://", "FILE://Box/", "file://Server/", "file:////", "", "/"]
ORIGINS += ["file:///C:/", "file:///c%3A/", "git:/D:", "untitled:", "untitled:C:", "https://Box", "http:", "1_:", "+:"]
ORIGINS += ["sftp://U%3As:P%40@Box:22/", "x://[::1]:8/", "vscode-remote://wsl%2BUbuntu/", "x://É%2F/", " x:", "//h/"]
PIECES = ["/", "/", "/", "/", "a", "B", "..", ".", " ", "é", "İΣ", "資", "🦆", "+", ":", "@", "[", "]", "\\", "=", "&"]
PIECES += ["?", "#", "%", "%20", "%2F", "%25", "%3a", "%3F", "%C3%A9", "%C3", "%A9", "%FF", "%zz", "%4", "%ED%A0%80"]
PIECES += ["%F0%9F%A6%86", "%00", "\n", "\u2028", "\t", "\ufeff", "C:", "'", "~"]
SCHEMES = ["file", "https", "git", "File", "", "a+b.c-d", "9", "a b", "é"]

# It takes the platform from `process` when it is loaded.
VSCODE = """
const [platform, requests] = JSON.parse(require("fs").readFileSync(0, "utf8"));
Object.defineProperty(process, "platform", { value: platform });
const { URI } = require("vscode-uri");
const calls = {
  to_path: (uri) => uri.fsPath,
  uri_part: (uri, part) => uri[part],
  uri_with: (uri, part, value) => uri.with({ [part]: value }).toString(),
};
function answer([call, uri, ...rest]) {
  try {
    return calls[call](URI.parse(uri), ...rest);
  } catch {
    return null;
  }
}
console.log(JSON.stringify(requests.map(answer)));
"""

NAMES = ["a", "B.c", "x.tar.gz", ".git", ".a.b", "..a", "...", "a.", "b c", "é.É", "..", "..", ".", "", "nul", "c:x"]
ROOTS = {
    "posix": ["", "", "/", "/", "//", "///"],
    "windows": ["", "", "", "C:\\", "c:/", "C:", "\\", "/", "\\\\box\\share\\", "//box/s.d/", "\\\\?\\C:\\", "//./C:/"],
}


def pieces(choose, most):
    return "".join(choose.choices(PIECES, k=choose.randrange(most)))


def uri_request(choose):
    call = choose.choice(["to_path", "uri_part", "uri_with"])
    uri, part = choose.choice(ORIGINS) + pieces(choose, 9), choose.choice(PARTS)
    if call == "to_path":
        return [call, uri]
    if call == "uri_part":
        return [call, uri, part]
    return [call, uri, part, choose.choice(SCHEMES) if part == "scheme" else pieces(choose, 6)]


def uri_difference(call, inputs, ours, theirs):
    """The listed kind of a difference, or None."""
    if theirs is None:
        return None
    if ours is not None:
        without_sigmas = [re.sub("%CF%8[23]|[\u03c2\u03c3]", "", text) for text in (ours, theirs)]
        return "a final sigma in a host" if len(set(without_sigmas)) == 1 else None
    if "\0" in theirs or (call == "uri_with" and "%00" in inputs[0] and "%00" in theirs):
        return "a NUL is refused"
    authority = inputs[2] if inputs[1:2] == ["authority"] else "".join(re.findall("^[^/?#]*//([^/?#]*)", inputs[0]))
    if call == "uri_with" and re.search(r"(:|%3a)[^:]*([/?#]|%2F|%3F)[^:]*$", authority):
        return "a delimiter in a port is refused"
    return None


def python_answer(module, call, path):
    if call == "path_normalize":
        return module.normpath(path)
    # Python takes a final separator for an empty name, and a share's name for a file's.
    stem, extension = module.splitext(module.basename(module.join("x", last_names(module, path))))
    return extension if call == "path_extension" else stem


def last_names(module, path):
    _, rest = module.splitdrive(path)
    return "./" + rest.rstrip(module.sep + "/") if rest.strip(module.sep + "/") else ""


def path_difference(call, inputs, ours, theirs):
    (path,) = inputs
    if ours is None:
        return None
    if call != "path_normalize" and path.startswith("\\\\?\\") and "/" in path:
        return "a slash is part of a verbatim name"
    if call != "path_normalize":
        return "only the first of leading periods is passed over" if re.search(r"\.\.[.a][\\/]*$", path) else None
    if path.startswith("\\\\?\\"):
        return "a verbatim path is untouched" if ours == path else None
    if ours.startswith("\\\\.\\") and re.search(r"[\\/]\.\.([\\/]|$)", path):
        return "dot segments stop at a device prefix"
    if theirs.startswith("//") and theirs[1:].rstrip("/") == ours.rstrip("/"):
        return "two leading slashes become one"
    if re.fullmatch(r"(\.\\)?" + re.escape(theirs) + r"(\\\.?|\.\\)?", ours) and re.search(r"^\.\\.|[\\:]\.\\?$", ours):
        return "a period keeps the kind of the path"
    return trailing(ours, theirs)


def trailing(ours, theirs):
    return "a final separator is as it was given" if ours.rstrip("\\/") == theirs.rstrip("\\/") else None


def judge(tally, classify, call, inputs, ours, theirs):
    ours = None if ours is None else ours.decode()
    kind = "the same" if ours == theirs else classify(call, inputs, ours, theirs)
    tally[kind] += 1
    if kind is None and tally[None] < 30:
        print(f"{call}{inputs} gave {ours!r}, not {theirs!r}")


def with_vscode(library, choose, count):
    tally = collections.Counter()
    for style, platform in (("posix", "linux"), ("windows", "win32")):
        converter = library.converter(f"style={style}", "dialect=vscode", "reading=vscode")
        requests = [uri_request(choose) for _ in range(count)]
        text = json.dumps([platform, requests])
        node = subprocess.run(["node", "-e", VSCODE], input=text, capture_output=True, text=True, check=True)
        for (call, *inputs), theirs in zip(requests, json.loads(node.stdout), strict=True):
            arguments = [PARTS.index(text) if at == 1 else text for at, text in enumerate(inputs)]
            judge(tally, uri_difference, call, inputs, getattr(converter, call)(*arguments), theirs)
    return tally


def with_python(library, choose, count):
    tally = collections.Counter()
    for style, module in (("posix", posixpath), ("windows", ntpath)):
        converter = library.converter(f"style={style}")
        for _ in range(count):
            call = choose.choice(["path_normalize", "path_normalize", "path_extension", "path_stem"])
            names = [
                name + choose.choice(module.sep * 3 + "/") for name in choose.choices(NAMES, k=choose.randrange(6))
            ]
            path = choose.choice(ROOTS[style]) + "".join(names)[:-1].lstrip("/\\")
            ours = getattr(converter, call)(path)
            judge(tally, path_difference, call, [path], ours, python_answer(module, call, path))
    return tally


def main():
    library, choose = Library(sys.argv[1]), random.Random(1)
    count = int(sys.argv[2]) if len(sys.argv) > 2 else 30_000
    tallies = {
        "vscode-uri": with_vscode(library, choose, count),
        "normpath and splitext": with_python(library, choose, count),
    }
    for peer, tally in tallies.items():
        kinds = "; ".join(f"{kind or 'NOT LISTED'}: {number}" for kind, number in tally.most_common())
        print(f"{peer}: {tally.total()} inputs; {kinds}")
    sys.exit(any(None in tally for tally in tallies.values()))


main()

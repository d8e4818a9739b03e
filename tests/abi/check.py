"""Holds the ABI to baseline.txt: check.py LIBFILEURI.so [--record]

The baseline has a line for each export, prototype, constant and struct member, as on 64-bit Linux.
No line may go or change. --record adds the lines of what is new.
"""

import re
import subprocess
import sys
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
HEADER = HERE.parents[1] / "include/fileuri.h"


def output(*command):
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def layouts_and_constants(header, folder):
    lines = []
    for name in re.findall(r"^#define (FILEURI_(?!API|CALL|VERSION)\w+) ", header, re.MULTILINE):
        lines.append(f'printf("constant {name} = %ju\\n", (uintmax_t){name});')
    for name, body in re.findall(r"typedef struct (\w+) \{(.*?)\}", header, re.DOTALL):
        lines.append(f'printf("struct {name}: size %zu\\n", sizeof({name}));')
        for member in re.findall(r"\s*([^;]+);", body):
            field = re.split(r"[ *]", member)[-1]
            lines.append(f'printf("struct {name}: {member} at %zu\\n", offsetof({name}, {field}));')
    source = folder / "describe.c"
    source.write_text(f'#include "{HEADER}"\n#include <stdio.h>\nint main(void) {{ {" ".join(lines)} }}\n')
    output("gcc", source, "-o", folder / "describe", "-aux-info", folder / "prototypes")
    return output(folder / "describe").splitlines()


def describe(library):
    header = re.sub(r"//.*|(?s:/\*.*?\*/)", "", HEADER.read_text())
    # The calling convention is empty on Linux.
    header = header.replace("(FILEURI_CALL ", "(")
    with tempfile.TemporaryDirectory() as folder:
        facts = layouts_and_constants(header, Path(folder))
        facts += re.findall(r"extern (.*\bfileuri_\w+ \(.*\));", Path(folder, "prototypes").read_text())
    facts += [" ".join(each.split()) for each in re.findall(r"typedef [^{;]*(?=;)", header)]
    exports = output("nm", "-D", "--defined-only", "--format=just-symbols", library).split()
    declared = re.findall(r"FILEURI_API\s+[\w *]+?(fileuri_\w+)\(", header)
    if sorted(exports) != sorted(declared):
        sys.exit(f"the exports and the header differ in {set(exports) ^ set(declared)}")
    return set(facts)


def main():
    baseline = HERE / "baseline.txt"
    recorded, current = set(baseline.read_text().splitlines()), describe(sys.argv[1])
    if broken := recorded - current:
        sys.exit("the ABI is broken. These are gone or changed:\n  " + "\n  ".join(sorted(broken)))
    if "--record" in sys.argv:
        baseline.write_text("".join(f"{fact}\n" for fact in sorted(current)))
    elif added := current - recorded:
        sys.exit("these are new; add them to the baseline with --record:\n  " + "\n  ".join(sorted(added)))
    print(f"the ABI matches its baseline of {len(current)} lines")


main()

#!/usr/bin/env python3
"""Adds to src/c/reserved/ every name that the headers of a generated file own, on any system.

    reserved_names.py SOFTY2C           rewrite the lists
    reserved_names.py SOFTY2C --check   fail if they lack a name

It reads the headers at hand and those of PyPI's ziglang, as C and as C++. No name is ever taken
out, since the lists also cover older headers and Microsoft's.
"""

import re
import subprocess
import sys
import sysconfig
import textwrap
from pathlib import Path

LISTS = Path(__file__).resolve().parent.parent / "src/c/reserved"
ZIG = [sys.executable, "-m", "ziglang", "clang"]
NAME = re.compile(r"\b[A-Za-z_]\w*")
# The compiler reserves these families by their prefix.
BY_PREFIX = re.compile(r"_[_A-Z]|sy_|SY_|main$")
KEYWORDS = [
    "alignas",
    "alignof",
    "constexpr",
    "nullptr",
    "static_assert",
    "thread_local",
    "typeof",
    "typeof_unqual",
    "and",
    "and_eq",
    "asm",
    "bitand",
    "bitor",
    "catch",
    "char16_t",
    "char32_t",
    "char8_t",
    "class",
    "co_await",
    "co_return",
    "co_yield",
    "compl",
    "concept",
    "const_cast",
    "consteval",
    "constinit",
    "decltype",
    "delete",
    "dynamic_cast",
    "explicit",
    "export",
    "friend",
    "mutable",
    "namespace",
    "new",
    "noexcept",
    "not",
    "not_eq",
    "operator",
    "or",
    "or_eq",
    "private",
    "protected",
    "public",
    "reinterpret_cast",
    "requires",
    "static_cast",
    "template",
    "this",
    "throw",
    "try",
    "typeid",
    "typename",
    "using",
    "virtual",
    "wchar_t",
    "xor",
    "xor_eq",
]


def compilers() -> list[list[str]]:
    """Commands that read a file from standard input, one for each set of headers and dialect."""
    root = Path(sysconfig.get_path("platlib")) / "ziglang/lib"
    headers = {
        "aarch64-macos": ["any-darwin-any"],
        "x86_64-macos": ["any-darwin-any"],
        "x86_64-linux-musl": ["x86_64-linux-musl", "generic-musl"],
        "x86_64-linux-gnu": ["x86-linux-gnu", "generic-glibc", "x86-linux-any", "any-linux-any"],
        "x86_64-windows-gnu": ["any-windows-any"],
    }
    commands = [
        [*ZIG, f"--target={target}", "-nostdinc", "-ferror-limit=0", "-x", "c", "-std=gnu23"]
        + ["-D_GNU_SOURCE"]
        + (["-D__GLIBC_MINOR__=99"] if target.endswith("linux-gnu") else [])
        + [f"-isystem{root / 'include'}"]
        + [f"-isystem{root / 'libc/include' / folder}" for folder in folders]
        for target, folders in headers.items()
    ]
    for compiler in ["gcc", "x86_64-w64-mingw32-gcc"]:
        commands.append([compiler, "-x", "c", "-std=gnu2x", "-O2"])
    for compiler in ["g++", "x86_64-w64-mingw32-g++"]:
        commands.append([compiler, "-x", "c++", "-O2"])
    return commands


def run(command: list[str], text: str) -> subprocess.CompletedProcess[str]:
    return subprocess.run([*command, "-"], input=text, capture_output=True, text=True, check=False)


def owned(compiler: list[str], header: str) -> dict[str, set[str]]:
    """What each list must hold for this compiler."""
    accepted = run([*compiler, "-fsyntax-only"], header)
    if accepted.returncode:
        sys.exit(f"{' '.join(compiler)} refuses the runtime:\n{accepted.stderr[:2000]}")
    macros = re.findall(
        r"^#define (\w+)(\(?)", run([*compiler, "-E", "-dM"], header).stdout, re.MULTILINE
    )
    plain = {name for name, bracket in macros if not bracket}
    words = set(NAME.findall(run([*compiler, "-E", "-P"], header).stdout)) - plain
    candidates = sorted(word for word in words if not BY_PREFIX.match(word))
    # A name is declared at file scope if a variable of a type of our own cannot take it.
    probes = "".join(f"static struct sy_probe *{word};\n" for word in candidates)
    errors = run([*compiler, "-fsyntax-only"], f'{header}\n#line 1 "probe"\n{probes}').stderr
    lines = re.findall(r"^probe:(\d+):\d+: error", errors, re.MULTILINE)
    return {
        "everywhere": plain | set(KEYWORDS),
        "file_scope": {candidates[int(line) - 1] for line in lines},
        "functions": {name for name, bracket in macros if bracket},
    }


def main() -> None:
    softy2c, *flags = sys.argv[1:]
    header = subprocess.check_output([softy2c, "--emit", "runtime"], text=True)
    found = [owned(compiler, "#include <math.h>\n" + header) for compiler in compilers()]
    # The plain C's names are not `static`, so gcc takes these for its built-in functions.
    others = "".join(f"#include <{name}.h>\n" for name in ["complex", "ctype", "fenv", "wctype"])
    found.append({**owned(["gcc", "-x", "c"], others), "everywhere": set(), "functions": set()})
    earlier: set[str] = set()
    for kind in ["everywhere", "file_scope", "functions"]:
        path = LISTS / f"{kind}.txt"
        listed = set(path.read_text().split())
        wanted = {name for each in found for name in each[kind] if not BY_PREFIX.match(name)}
        missing = wanted - listed - earlier
        if flags == ["--check"] and missing:
            sys.exit(f"{path.name} lacks {' '.join(sorted(missing))}")
        if not flags:
            names = " ".join(sorted((listed | wanted) - earlier))
            path.write_text(textwrap.fill(names, 100, break_long_words=False) + "\n")
            print(f"{path.name}: {len(missing)} added")
        earlier |= listed | wanted


if __name__ == "__main__":
    main()
